/* A partition under change, with the sums that price any move or swap in constant time. */
#ifndef SEARCH_GROUPING_H
#define SEARCH_GROUPING_H

#include "search/cost_network.h"

typedef struct grouping {
    const cost_network *net;
    size_t groups;
    int64_t limit;   /* on a group's weight; a grouping may break it */
    size_t *group;   /* of each vertex */
    size_t *size;    /* of each group */
    int64_t *weight; /* of each group */
    double *link;    /* link[g n + v] is the cost of the edges between v and group g */
    double cut;
    size_t overloaded; /* the groups that break the limit */
} grouping;

/* Room for the partitions of `net`, and of any smaller network that is put in its place. */
gpb_status grouping_init(grouping *state, const cost_network *net, size_t groups, int64_t limit,
                         gpb_error *error);
void grouping_free(grouping *state);

/* These three return the work that they took. `group` may be the grouping's own array; a move
 * or a swap must be between different groups. */
double grouping_assign(grouping *state, const size_t *group);
double grouping_move(grouping *state, size_t v, size_t to);
double grouping_swap(grouping *state, size_t u, size_t v);

/* How far group g is over its limit with `load` more; negative if there is room left. Every test of
 * a group's capacity goes through this. */
static inline int64_t grouping_excess(const grouping *state, size_t g, int64_t load)
{
    return state->weight[g] + load - state->limit;
}

/* The total load over the limit: above 1, the capacity is a constraint. */
static inline double grouping_groups_needed(const grouping *state)
{
    return state->net->total_load / (state->limit > 0 ? (double)state->limit : 1);
}

/* A guess at the number of groups in a good partition. Negative costs call for a few more than the
 * capacity does. */
static inline size_t grouping_likely_groups(const grouping *state)
{
    const double likely = 2 * grouping_groups_needed(state) + LIKELY_EXTRA_GROUPS;
    return likely < (double)state->groups ? (size_t)likely : state->groups;
}

/* The room that each group has to spare, if all weigh the same. */
static inline double grouping_spare_room(const grouping *state)
{
    return (double)state->limit - state->net->total_load / (double)state->groups;
}

/* Whether that is a small fraction of the mean load. */
static inline bool grouping_is_tight(const grouping *state)
{
    return grouping_spare_room(state) < TIGHT_ROOM * network_mean_load(state->net);
}

/* Lists the groups that have vertices and one that has none, going round from `first`. Returns how
 * many there are. */
size_t grouping_list_open(const grouping *state, size_t first, size_t *open);

/* How much the cut falls if v moves to group `to`. */
static inline double grouping_move_gain(const grouping *state, size_t v, size_t to)
{
    const size_t n = state->net->n;
    return state->link[to * n + v] - state->link[state->group[v] * n + v];
}

/* What u and v gain by each moving alone, less twice their own edge, which stays in the cut. */
static inline double grouping_swap_gain(const grouping *state, size_t u, size_t v)
{
    return grouping_move_gain(state, u, state->group[v]) +
           grouping_move_gain(state, v, state->group[u]) - 2 * network_cost(state->net, u, v);
}

static inline bool grouping_move_fits(const grouping *state, size_t v, size_t to)
{
    return grouping_excess(state, to, state->net->load[v]) <= 0;
}

static inline bool grouping_swap_fits(const grouping *state, size_t u, size_t v)
{
    const int64_t shift = state->net->load[u] - state->net->load[v];
    return grouping_excess(state, state->group[v], shift) <= 0 &&
           grouping_excess(state, state->group[u], -shift) <= 0;
}

#endif
