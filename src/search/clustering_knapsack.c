/* Algorithm 6: vector clustering (Vc) under knapsack constraints.
 *
 * As Algorithm 5, but a group goes through all unassigned vertices, the most similar first, and
 * takes each that keeps its weight w_t within W. Groups are opened until no vertex is left.
 *
 * The loop over M samples, which keeps the best, is in sampling.c. */
#include "search/clustering.h"

void clustering_sample_knapsack(clustering *rounding, effort *run, size_t *group)
{
    const gpb_problem *problem = run->request->problem;
    /* Departure: the paper empties the groups, and sets V_0 <- [n] and t <- 1, once only. Every
     * sample after the first would then find nothing to do. */
    unassign_all(problem->n, group);
    size_t left = problem->n; /* |V_0| */
    /* Departure: the paper has no limit K on t. */
    for (size_t t = 0; left > 0 && t < problem->groups && !run->halted; t++) {
        /* i <- a random unassigned vertex; P_t <- {i}; w_t <- a_i */
        const size_t i = clustering_open_group(rounding, run, t, left, group);
        /* For j by falling <x_j, x_i>: if w_t + a_j <= W, then w_t <- w_t + a_j and j joins P_t */
        left = ranking_fill_group(problem, rounding->list, left - 1, t, problem->load[i], group);
    }
}
