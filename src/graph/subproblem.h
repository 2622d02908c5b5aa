/* A problem, or one case of it, in plain doubles: all that a numerical method needs to know. Costs
 * and weights are in the working units of the problem that it comes from. */
#ifndef GRAPH_SUBPROBLEM_H
#define GRAPH_SUBPROBLEM_H

#include "graph/edge.h"
#include "linalg/packed.h"

#include <stdbool.h>

typedef struct subproblem {
    size_t n;
    size_t groups;        /* K, which may exceed n */
    size_t largest_group; /* c: the most vertices that fit in one group */
    bool full;            /* sum a = K W */
    const double *a;
    double W;
    const graph_edge *edges;
    size_t edge_count;
    double total_cost;
    double largest_cost; /* in size */
    const bool *apart;   /* a packed matrix: the pairs with X_ij = 0. NULL if there are none */
} subproblem;

/* The relaxations' cone is X - shift J >= 0: the shift is 1 / K, or 0 when K is no constraint. */
static inline double subproblem_cone_shift(const subproblem *problem)
{
    return problem->groups < problem->n || problem->full ? 1 / (double)problem->groups : 0;
}

static inline bool subproblem_is_apart(const subproblem *problem, size_t i, size_t j)
{
    return problem->apart != NULL && problem->apart[packed_index(problem->n, i, j)];
}

#endif
