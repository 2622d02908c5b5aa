#include "search/grouping.h"

#include "base/error.h"
#include "base/memory.h"

#include <string.h>

gpb_status grouping_init(grouping *state, const cost_network *net, size_t groups, int64_t limit,
                         gpb_error *error)
{
    *state = (grouping){.net = net, .groups = groups, .limit = limit};
    state->group = NEW(size_t, net->n);
    state->size = NEW(size_t, groups);
    state->weight = NEW(int64_t, groups);
    state->link = NEW(double, groups * net->n);
    const bool made =
        state->group != NULL && state->size != NULL && state->weight != NULL && state->link != NULL;
    return made ? GPB_OK : FAIL_MEMORY(error);
}

void grouping_free(grouping *state)
{
    memory_free(state->group);
    memory_free(state->size);
    memory_free(state->weight);
    memory_free(state->link);
}

double grouping_assign(grouping *state, const size_t *group)
{
    const cost_network *net = state->net;
    const size_t n = net->n;
    memmove(state->group, group, n * sizeof *group);
    memset(state->size, 0, state->groups * sizeof *state->size);
    memset(state->weight, 0, state->groups * sizeof *state->weight);
    memset(state->link, 0, state->groups * n * sizeof *state->link);
    double twice_cut = 0;
    for (size_t v = 0; v < n; v++) {
        const network_row row = network_row_of(net, v);
        double *link = state->link + group[v] * n;
        for (size_t e = 0; e < row.count; e++) {
            link[row.neighbour[e]] += row.cost[e];
            twice_cut += group[row.neighbour[e]] != group[v] ? row.cost[e] : 0;
        }
        state->size[group[v]]++;
        state->weight[group[v]] += net->load[v];
    }
    state->cut = twice_cut / 2;
    state->overloaded = 0;
    for (size_t g = 0; g < state->groups; g++) {
        state->overloaded += grouping_excess(state, g, 0) > 0;
    }
    return 2 * network_size(net) + DENSE_ENTRY_WORK * (double)(state->groups * n);
}

static void add_weight(grouping *state, size_t g, int64_t load)
{
    state->overloaded -= grouping_excess(state, g, 0) > 0;
    state->weight[g] += load;
    state->overloaded += grouping_excess(state, g, 0) > 0;
}

static double shift_links(const cost_network *net, size_t v, double *restrict from,
                          double *restrict to)
{
    const network_row row = network_row_of(net, v);
    if (net->dense) {
#pragma omp simd
        for (size_t u = 0; u < row.count; u++) {
            from[u] -= row.cost[u];
            to[u] += row.cost[u];
        }
        return DENSE_ENTRY_WORK * (double)row.count;
    }
    for (size_t e = 0; e < row.count; e++) {
        from[row.neighbour[e]] -= row.cost[e];
        to[row.neighbour[e]] += row.cost[e];
    }
    return SPARSE_ENTRY_WORK * (double)row.count;
}

double grouping_move(grouping *state, size_t v, size_t to)
{
    const cost_network *net = state->net;
    const size_t from = state->group[v];
    state->cut -= grouping_move_gain(state, v, to);
    state->group[v] = to;
    state->size[from]--;
    state->size[to]++;
    add_weight(state, from, -net->load[v]);
    add_weight(state, to, net->load[v]);
    return MOVE_WORK + shift_links(net, v, state->link + from * net->n, state->link + to * net->n);
}

double grouping_swap(grouping *state, size_t u, size_t v)
{
    const size_t left = state->group[u];
    const double work = grouping_move(state, u, state->group[v]);
    return work + grouping_move(state, v, left);
}

size_t grouping_list_open(const grouping *state, size_t first, size_t *open)
{
    size_t count = 0;
    bool has_empty = false;
    size_t g = first;
    for (size_t seen = 0; seen < state->groups; seen++, g = g + 1 < state->groups ? g + 1 : 0) {
        if (state->size[g] > 0 || !has_empty) {
            open[count++] = g;
            has_empty |= state->size[g] == 0;
        }
    }
    return count;
}
