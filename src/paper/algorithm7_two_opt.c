/* Algorithm 7: 2-opt, for equipartitions and under knapsack constraints.
 *
 * Swapping i in P_1 with j in P_2 lowers the cut by
 *
 *     Delta = sum_{k in P_1 - i} w_jk - sum_{k in P_2 - j} w_jk
 *           + sum_{k in P_2 - j} w_ik - sum_{k in P_1 - i} w_ik,
 *
 * since the edges to a vertex's new group leave the cut and those to its old group enter it.
 * Start reading at improve_pair.
 *
 * Departure: the paper prints Delta with the Laplacian L_jk = -w_jk. That is minus the gain, and
 * its argmax is the worst swap. */
#include "paper/algorithm7_two_opt.h"

#include "base/error.h"
#include "base/memory.h"
#include "base/permutation.h"
#include "paper/tuning.h"

#include <string.h>

typedef struct swap {
    size_t s_place; /* in `members` */
    size_t t_place;
    double delta;
} swap;

/* The sums in `tie` run over whole groups, so two of them hold a w_ij that Delta leaves out. */
static double swap_gain(const two_opt *space, size_t p1, size_t i, size_t p2, size_t j)
{
    const size_t n = space->problem->n;
    const double *tie_1 = space->tie + p1 * n;
    const double *tie_2 = space->tie + p2 * n;
    return tie_1[j] - tie_2[j] + tie_2[i] - tie_1[i] - 2 * space->w[i * n + j];
}

static bool swap_fits(const two_opt *space, size_t p1, size_t i, size_t p2, size_t j)
{
    const int64_t *a = space->problem->load;
    const int64_t W = space->problem->load_limit;
    return space->weight[p1] - a[i] + a[j] <= W && space->weight[p2] - a[j] + a[i] <= W;
}

/* (s, t) <- argmax Delta over i in P_1 and j in P_2, among the swaps that keep both within W.
 * Without one that gains more than epsilon, Delta is given as epsilon. */
static swap best_swap(const two_opt *space, size_t p1, size_t p2)
{
    swap best = {.delta = space->epsilon};
    for (size_t s_place = space->first[p1]; s_place < space->first[p1 + 1]; s_place++) {
        for (size_t t_place = space->first[p2]; t_place < space->first[p2 + 1]; t_place++) {
            const size_t i = space->members[s_place];
            const size_t j = space->members[t_place];
            const double delta = swap_gain(space, p1, i, p2, j);
            if (delta > best.delta && swap_fits(space, p1, i, p2, j)) {
                best = (swap){s_place, t_place, delta};
            }
        }
    }
    return best;
}

/* Vertex `in` takes the place of a member of group t. */
static void replace_member(two_opt *space, size_t t, size_t place, size_t in)
{
    const size_t n = space->problem->n;
    const size_t out = space->members[place];
    space->members[place] = in;
    space->group[in] = t;
    space->weight[t] += space->problem->load[in] - space->problem->load[out];
    for (size_t k = 0; k < n; k++) {
        space->tie[t * n + k] += space->w[in * n + k] - space->w[out * n + k];
    }
}

/* Algorithm 7 as printed, on two groups. True if it changed them. */
static bool improve_pair(two_opt *space, size_t p1, size_t p2, time_check limit)
{
    bool changed = false;
    swap best = best_swap(space, p1, p2);
    while (best.delta > space->epsilon && has_time_for(limit, NEXT_SWAP)) {
        const size_t s = space->members[best.s_place];
        const size_t t = space->members[best.t_place];
        replace_member(space, p1, best.s_place, t); /* P_1 <- P_1 - {s} + {t} */
        replace_member(space, p2, best.t_place, s); /* P_2 <- P_2 - {t} + {s} */
        best = best_swap(space, p1, p2);
        changed = true;
    }
    return changed;
}

static bool is_empty(const two_opt *space, size_t t)
{
    return space->first[t] == space->first[t + 1];
}

/* Pairs group p1 with each other group in turn. True if any swap was made. */
static bool improve_group(two_opt *space, size_t p1, time_check limit)
{
    bool changed = false;
    for (size_t place = 0; place < space->groups; place++) {
        const size_t p2 = space->order[place];
        if (p2 == p1 || is_empty(space, p2)) {
            continue;
        }
        if (!has_time_for(limit, NEXT_SWAP)) {
            break;
        }
        if (improve_pair(space, p1, p2, limit)) {
            space->settled[p2] = false;
            changed = true;
        }
    }
    space->settled[p1] = !changed;
    return changed;
}

/* A counting sort. first[t] starts at the end of group t and walks back to its beginning. */
static void list_members(two_opt *space)
{
    const size_t n = space->problem->n;
    memset(space->first, 0, (space->groups + 1) * sizeof *space->first);
    for (size_t i = 0; i < n; i++) {
        space->first[space->group[i]]++;
    }
    for (size_t t = 0; t < space->groups; t++) {
        space->first[t + 1] += space->first[t];
    }
    for (size_t i = 0; i < n; i++) {
        space->members[--space->first[space->group[i]]] = i;
    }
}

static void sum_over_groups(two_opt *space)
{
    const gpb_problem *problem = space->problem;
    const size_t n = problem->n;
    memset(space->weight, 0, space->groups * sizeof *space->weight);
    memset(space->tie, 0, space->groups * n * sizeof *space->tie);
    for (size_t i = 0; i < n; i++) {
        space->weight[space->group[i]] += problem->load[i];
    }
    for (size_t e = 0; e < problem->graph->m; e++) {
        const graph_edge edge = problem->graph->edges[e];
        space->tie[space->group[edge.from] * n + edge.to] += edge.cost;
        space->tie[space->group[edge.to] * n + edge.from] += edge.cost;
    }
}

/* With more than two groups: pairs in random order, until none can be improved (Section 5.4). */
void two_opt_improve(two_opt *space, size_t *group, random_stream *random, time_check limit)
{
    space->group = group;
    list_members(space);
    sum_over_groups(space);
    memset(space->settled, 0, space->groups * sizeof *space->settled);
    for (bool changed = true; changed;) {
        changed = false;
        random_permutation(random, space->groups, space->order);
        for (size_t place = 0; place < space->groups; place++) {
            const size_t p1 = space->order[place];
            if (!space->settled[p1] && !is_empty(space, p1)) {
                changed |= improve_group(space, p1, limit);
            }
        }
    }
}

gpb_status two_opt_init(two_opt *space, const gpb_problem *problem, size_t groups, gpb_error *error)
{
    const size_t n = problem->n;
    const size_t pairs = n * n;
    const size_t ties = groups * n;
    *space = (two_opt){.problem = problem,
                       .groups = groups,
                       .w = NEW(double, pairs),
                       .epsilon = RELATIVE_EPSILON * problem->graph->largest_cost,
                       .tie = NEW(double, ties),
                       .weight = NEW(int64_t, groups),
                       .members = NEW(size_t, n),
                       .first = NEW(size_t, groups + 1),
                       .order = NEW(size_t, groups),
                       .settled = NEW(bool, groups)};
    if (space->w == NULL || space->tie == NULL || space->weight == NULL || space->members == NULL ||
        space->first == NULL || space->order == NULL || space->settled == NULL) {
        return FAIL_MEMORY(error);
    }
    for (size_t e = 0; e < problem->graph->m; e++) {
        const graph_edge edge = problem->graph->edges[e];
        space->w[edge.from * n + edge.to] = space->w[edge.to * n + edge.from] = edge.cost;
    }
    return GPB_OK;
}

void two_opt_free(two_opt *space)
{
    memory_free(space->w);
    memory_free(space->tie);
    memory_free(space->weight);
    memory_free(space->members);
    memory_free(space->first);
    memory_free(space->order);
    memory_free(space->settled);
}
