/* In random order, each vertex that is still alone joins the best cluster next to it. A matching
 * would hardly shrink a graph with hubs, whose leaves have no one else to pair with. */
#include "search/mesh/clusters.h"

#include "base/error.h"
#include "search/mesh/tuning.h"

typedef struct gathering {
    const cost_network *fine;
    const uint64_t *colour;
    int64_t heaviest;
    uint32_t *leader; /* of each vertex's cluster */
    int64_t *load;    /* of each leader's cluster */
    bool *joined;     /* the vertex is no longer alone */
    uint32_t *order;
    uint32_t *waiting; /* at each vertex, and last at none, 1 + a leaf that is still alone */
} gathering;

static bool may_join(const gathering *all, uint32_t v, uint32_t c)
{
    return all->load[c] + all->load[v] <= all->heaviest &&
           (all->colour == NULL || all->colour[c] == all->colour[v]);
}

/* The cluster with the strongest tie for its load, which keeps clusters round and even. A little
 * noise breaks ties, and makes every hierarchy different. */
static uint32_t best_cluster(const gathering *all, uint32_t v, tally *sums, random_stream *random)
{
    const network_row row = network_row_of(all->fine, v);
    for (size_t e = 0; e < row.count; e++) {
        tally_add(sums, all->leader[row.neighbour[e]], row.cost[e]);
    }
    const double least_load = network_mean_load(all->fine) * LOAD_OFFSET + 1;
    uint32_t best = v;
    double best_rating = 0;
    uint32_t c = 0;
    for (double tie = 0; tally_take(sums, &c, &tie);) {
        const double noise = 1 + RATING_NOISE * random_uniform(random);
        const double rating =
            may_join(all, v, c) ? tie * noise / ((double)all->load[c] + least_load) : 0;
        best = rating > best_rating ? c : best;
        best_rating = rating > best_rating ? rating : best_rating;
    }
    return best;
}

/* Leaves of a full cluster pair up with each other, and so do vertices without edges. */
static uint32_t fellow_leaf(const gathering *all, uint32_t v)
{
    const network_row row = network_row_of(all->fine, v);
    if (row.count > 1 || (row.count == 1 && row.cost[0] < 0)) {
        return v;
    }
    uint32_t *waiting = &all->waiting[row.count == 1 ? row.neighbour[0] : all->fine->n];
    const uint32_t fellow = *waiting > 0 && may_join(all, v, *waiting - 1) ? *waiting - 1 : v;
    *waiting = fellow == v ? v + 1 : 0;
    return fellow;
}

static void gather(const gathering *all, tally *sums, effort *run)
{
    const cost_network *fine = all->fine;
    for (uint32_t v = 0; v < fine->n; v++) {
        const size_t place = v - random_below(&run->random, v % SHUFFLED_BLOCK + 1);
        all->order[v] = all->order[place];
        all->order[place] = v;
        all->leader[v] = v;
        all->load[v] = fine->load[v];
    }
    for (size_t place = 0; place < fine->n && !run->halted; place++) {
        const uint32_t v = all->order[place];
        if (all->joined[v]) {
            continue;
        }
        uint32_t c = best_cluster(all, v, sums, &run->random);
        c = c == v ? fellow_leaf(all, v) : c;
        if (c != v) {
            all->leader[v] = c;
            all->load[c] += fine->load[v];
            all->joined[c] = true;
        }
        effort_spend(run, CLUSTERING_WORK * (double)(ROW_OVERHEAD + network_row_of(fine, v).count));
    }
}

/* Numbers the clusters in the order of their leaders, which keeps neighbours close in memory. */
static void number_clusters(const gathering *all, clustering *map)
{
    map->count = 0;
    for (size_t v = 0; v < all->fine->n; v++) {
        map->cluster[v] = (uint32_t)map->count;
        map->count += all->leader[v] == v;
    }
    for (size_t v = 0; v < all->fine->n; v++) {
        map->cluster[v] = map->cluster[all->leader[v]];
    }
}

gpb_status clusters_find(clustering *map, const uint64_t *colour, int64_t heaviest, tally *sums,
                         effort *run, gpb_error *error)
{
    const size_t n = map->fine->n;
    const gathering all = {.fine = map->fine,
                           .colour = colour,
                           .heaviest = heaviest,
                           .leader = NEW(uint32_t, n),
                           .load = NEW(int64_t, n),
                           .joined = NEW(bool, n),
                           .order = NEW(uint32_t, n),
                           .waiting = NEW(uint32_t, n + 1)};
    const bool made = all.leader != NULL && all.load != NULL && all.joined != NULL &&
                      all.order != NULL && all.waiting != NULL;
    if (made) {
        gather(&all, sums, run);
        number_clusters(&all, map);
    }
    memory_free(all.leader);
    memory_free(all.load);
    memory_free(all.joined);
    memory_free(all.order);
    memory_free(all.waiting);
    return made ? GPB_OK : FAIL_MEMORY(error);
}

/* Chains each cluster's vertices, from first[c] through `next`. Returns their rows' length. */
static size_t chain_members(const clustering *map, uint32_t *first, uint32_t *next)
{
    for (size_t c = 0; c < map->count; c++) {
        first[c] = NOBODY;
    }
    size_t entries = 0;
    for (uint32_t v = 0; v < map->fine->n; v++) {
        if (map->cluster[v] != NOBODY) {
            next[v] = first[map->cluster[v]];
            first[map->cluster[v]] = v;
            entries += network_row_of(map->fine, v).count;
        }
    }
    return entries;
}

static void merge_rows(const clustering *map, cost_network *coarse, const uint32_t *first,
                       const uint32_t *next, tally sums)
{
    size_t entry = 0;
    for (uint32_t c = 0; c < coarse->n; c++) {
        for (uint32_t v = first[c]; v != NOBODY; v = next[v]) {
            const network_row row = network_row_of(map->fine, v);
            for (size_t e = 0; e < row.count; e++) {
                const uint32_t other = map->cluster[row.neighbour[e]];
                tally_add(&sums, other == NOBODY ? c : other, row.cost[e]);
            }
            coarse->load[c] += map->fine->load[v];
        }
        while (tally_take(&sums, &coarse->neighbour[entry], &coarse->cost[entry])) {
            entry += coarse->neighbour[entry] != c;
        }
        coarse->start[c + 1] = entry;
        coarse->total_load += (double)coarse->load[c];
    }
    coarse->least_cost = map->fine->least_cost;
}

gpb_status clusters_contract(const clustering *map, cost_network *coarse, tally *sums, effort *run,
                             gpb_error *error)
{
    *coarse = (cost_network){0};
    uint32_t *first = NEW(uint32_t, map->count + map->fine->n);
    if (first == NULL) {
        return FAIL_MEMORY(error);
    }
    uint32_t *next = first + map->count;
    const size_t entries = chain_members(map, first, next);
    const gpb_status status = network_allocate(coarse, map->count, entries + 1, false, error);
    if (status == GPB_OK) {
        merge_rows(map, coarse, first, next, *sums);
        effort_spend(run, CONTRACTION_WORK * (double)(entries + ROW_OVERHEAD * map->count));
    }
    memory_free(first);
    return status;
}
