/* A graph as the heuristics walk it: each vertex with its load and its row of neighbours. */
#ifndef SEARCH_COST_NETWORK_H
#define SEARCH_COST_NETWORK_H

#include "graph/problem.h"
#include "search/tuning.h"

typedef struct cost_network {
    size_t n;
    /* A dense network keeps the whole matrix, zeros included, and all rows share one list of
     * neighbours. A sparse one keeps the edges alone, twice each. Neighbours ascend in both. */
    bool dense;
    size_t *start; /* row v has the entries start[v] to start[v + 1] - 1 */
    uint32_t *neighbour;
    double *cost;
    double least_cost;  /* of any pair, so at most 0 */
    double total_cost;  /* of all entries, so each edge twice */
    double scale;       /* the root mean square of the rows' norms; 1 if they are 0 */
    double light_scale; /* the same by the geometric mean, which a few heavy edges hardly move */
    bool prunable;      /* many vertices have one edge that outweighs their others, as leaves do */
    int64_t *load;
    double total_load;
    double load_spread; /* the loads' standard deviation over their mean; 0 in a contraction */
    bool equal_loads;
} cost_network;

typedef struct network_row {
    size_t count;
    const uint32_t *neighbour;
    const double *cost;
} network_row;

/* Room for `entries` entries, all zero. Like every _init function of the heuristics, it leaves
 * what it has allocated to the _free function, whether or not it succeeds. */
gpb_status network_allocate(cost_network *net, size_t n, size_t entries, bool dense,
                            gpb_error *error);
/* How many entries network_init makes. */
size_t network_entries(const gpb_graph *graph);
gpb_status network_init(cost_network *net, const gpb_problem *problem, gpb_error *error);
/* Derives the figures that describe the costs and loads, once those are filled in. */
void network_measure(cost_network *net);
void network_free(cost_network *net);

static inline network_row network_row_of(const cost_network *net, size_t v)
{
    const size_t start = net->start[v];
    return (network_row){net->start[v + 1] - start, net->neighbour + (net->dense ? 0 : start),
                         net->cost + start};
}

/* The cost of the pair u, v; 0 if it is no edge. */
double network_cost(const cost_network *net, size_t u, size_t v);

static inline double network_mean_load(const cost_network *net)
{
    return net->total_load / (double)net->n;
}

/* Whether a few edges far outweigh the rest. */
static inline bool network_has_heavy_edges(const cost_network *net)
{
    return net->light_scale < net->scale / HEAVY_EDGE_RATIO;
}

static inline double network_mean_degree(const cost_network *net)
{
    return (double)net->start[net->n] / (double)net->n;
}

static inline bool network_is_sparse(const cost_network *net)
{
    return !net->dense && network_mean_degree(net) < SPARSE_DEGREE;
}

/* The work of one pass over all rows. */
static inline double network_size(const cost_network *net)
{
    return (double)(net->n + net->start[net->n]);
}

#endif
