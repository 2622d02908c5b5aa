#include "search/annealing/coarsen.h"

#include "base/error.h"
#include "base/memory.h"
#include "base/permutation.h"
#include "paper/argmaxk.h"
#include "search/annealing/tuning.h"

#include <string.h>

typedef struct matching {
    const cost_network *fine;
    const size_t *colour;
    joining rule;
    size_t *mate;   /* a vertex that stays alone is its own */
    size_t *leader; /* of each cluster, its lower vertex */
    size_t clusters;
} matching;

static bool may_join(const matching *match, size_t u, size_t v)
{
    return match->colour[u] == match->colour[v] &&
           match->fine->load[u] + match->fine->load[v] <= match->rule.heaviest;
}

/* The least cost of an edge along which v may be joined. */
static double least_tie(const matching *match, network_row row)
{
    double total = 0;
    for (size_t e = 0; e < row.count && match->rule.dominance > 0; e++) {
        total += fabs(row.cost[e]);
    }
    return match->rule.dominance * total;
}

/* The free neighbour with the heaviest edge for its load, which keeps clusters even in size.
 * A little noise makes every hierarchy different. */
static size_t best_mate(const matching *match, random_stream *random, size_t v)
{
    const cost_network *fine = match->fine;
    const network_row row = network_row_of(fine, v);
    const double least = least_tie(match, row);
    size_t best = v;
    double best_rating = 0;
    for (size_t e = 0; e < row.count; e++) {
        const size_t u = row.neighbour[e];
        const int64_t load = fine->load[u] + fine->load[v];
        if (row.cost[e] >= least && match->mate[u] == UNASSIGNED && may_join(match, u, v)) {
            const double rating =
                row.cost[e] * (1 + random_uniform(random) / 2) / (1 + (double)load);
            if (rating > best_rating) {
                best_rating = rating;
                best = u;
            }
        }
    }
    return best;
}

/* Vertices without edges are ballast, which serves as well in larger pieces. */
static void match_isolated(matching *match)
{
    const cost_network *fine = match->fine;
    size_t u = UNASSIGNED;
    for (size_t v = 0; v < fine->n; v++) {
        if (network_row_of(fine, v).count > 0) {
            continue;
        }
        if (u != UNASSIGNED && may_join(match, u, v)) {
            match->mate[v] = u;
            match->mate[u] = v;
            u = UNASSIGNED;
        } else {
            u = v;
        }
    }
}

static void match_vertices(matching *match, random_stream *random, size_t *cluster)
{
    const size_t n = match->fine->n;
    size_t *order = match->leader;
    random_permutation(random, n, order);
    unassign_all(n, match->mate);
    for (size_t place = 0; place < n; place++) {
        const size_t v = order[place];
        if (match->mate[v] == UNASSIGNED) {
            const size_t u = best_mate(match, random, v);
            match->mate[v] = u != v ? u : UNASSIGNED; /* a later vertex may still choose v */
            match->mate[u] = u != v ? v : UNASSIGNED;
        }
    }
    match_isolated(match);
    for (size_t v = 0; v < n; v++) {
        match->mate[v] = match->mate[v] == UNASSIGNED ? v : match->mate[v];
        if (v <= match->mate[v]) {
            cluster[v] = cluster[match->mate[v]] = match->clusters;
            match->leader[match->clusters++] = v;
        }
    }
}

/* Enters the edges of v in the rows of the other clusters, merging parallel ones. Clusters take
 * their turns in ascending order, so each row ends up sorted. Row c has reached end[c]. */
static void scatter_edges(level *coarse, const cost_network *fine, size_t v, size_t *end)
{
    cost_network *net = &coarse->net;
    const size_t own = coarse->cluster[v];
    const network_row row = network_row_of(fine, v);
    for (size_t e = 0; e < row.count; e++) {
        const size_t c = coarse->cluster[row.neighbour[e]];
        if (c == own || row.cost[e] == 0) {
            continue;
        }
        if (end[c] == net->start[c] || net->neighbour[end[c] - 1] != own) {
            net->neighbour[end[c]++] = (uint32_t)own;
        }
        net->cost[end[c] - 1] += row.cost[e];
    }
}

static void close_gaps(cost_network *net, const size_t *end)
{
    size_t kept = 0;
    for (size_t c = 0; c < net->n; c++) {
        const size_t first = net->start[c];
        net->start[c] = kept;
        for (size_t entry = first; entry < end[c]; entry++, kept++) {
            net->neighbour[kept] = net->neighbour[entry];
            net->cost[kept] = net->cost[entry];
        }
    }
    net->start[net->n] = kept;
}

/* A cluster's row is no longer than its vertices' rows together, or than there are clusters. */
static size_t row_room(const matching *match, size_t c)
{
    const size_t v = match->leader[c];
    const size_t u = match->mate[v];
    const size_t room =
        network_row_of(match->fine, v).count + (u != v ? network_row_of(match->fine, u).count : 0);
    return room < match->clusters ? room : match->clusters;
}

static gpb_status contract(level *coarse, const matching *match, size_t *end, gpb_error *error)
{
    const cost_network *fine = match->fine;
    cost_network *net = &coarse->net;
    size_t entries = 0;
    for (size_t c = 0; c < match->clusters; c++) {
        end[c] = entries;
        entries += row_room(match, c);
    }
    TRY(network_allocate(net, match->clusters, entries, false, error));
    memcpy(net->start, end, net->n * sizeof *end);
    for (size_t c = 0; c < net->n; c++) {
        const size_t v = match->leader[c];
        const size_t u = match->mate[v];
        coarse->colour[c] = match->colour[v];
        net->load[c] = fine->load[v];
        scatter_edges(coarse, fine, v, end);
        if (u != v) {
            net->load[c] += fine->load[u];
            scatter_edges(coarse, fine, u, end);
        }
    }
    close_gaps(net, end);
    network_measure(net);
    return GPB_OK;
}

double level_work(const cost_network *fine)
{
    return COARSENING_ENTRY_WORK * network_size(fine) + COARSENING_VERTEX_WORK * (double)fine->n;
}

gpb_status level_init(level *coarse, const cost_network *fine, const size_t *colour, joining rule,
                      effort *run, gpb_error *error)
{
    const size_t n = fine->n;
    *coarse = (level){.cluster = NEW(size_t, n), .colour = NEW(size_t, n)};
    matching match = {fine, colour, rule, NEW(size_t, n), NEW(size_t, n), 0};
    size_t *end = NEW(size_t, n);
    gpb_status status = GPB_OK;
    if (coarse->cluster == NULL || coarse->colour == NULL || match.mate == NULL ||
        match.leader == NULL || end == NULL) {
        status = FAIL_MEMORY(error);
    } else {
        match_vertices(&match, &run->random, coarse->cluster);
        status = contract(coarse, &match, end, error);
        effort_spend(run, level_work(fine));
    }
    memory_free(match.mate);
    memory_free(match.leader);
    memory_free(end);
    return status;
}

void level_free(level *coarse)
{
    network_free(&coarse->net);
    memory_free(coarse->cluster);
    memory_free(coarse->colour);
}
