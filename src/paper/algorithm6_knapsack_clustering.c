/* Algorithm 6: vector clustering (Vc) under knapsack constraints.
 *
 * As Algorithm 5, but a group goes through all unassigned vertices, the most similar first, and
 * takes each that keeps its weight w_t within W. Groups are opened until no vertex is left. */
#include "paper/algorithm6_knapsack_clustering.h"

/* For each j in turn: if w_t + a_j <= W, then w_t <- w_t + a_j and P_t <- P_t + {j} */
size_t fill_knapsack(const gpb_problem *problem, const ranked *list, size_t count, size_t t,
                     int64_t weight, size_t *group)
{
    size_t passed = 0;
    for (size_t place = 0; place < count; place++) {
        const size_t j = list[place].vertex;
        if (weight + problem->load[j] <= problem->load_limit) {
            weight += problem->load[j];
            group[j] = t;
        } else {
            passed++;
        }
    }
    return passed;
}

void clustering_sample_knapsack(clustering *rounding, const sampling *task)
{
    const gpb_problem *problem = task->problem;
    /* Departure: the paper empties the groups, and sets V_0 <- [n] and t <- 1, once only. Every
     * sample after the first would then find nothing to do. */
    unassign_all(problem->n, task->group);
    size_t left = problem->n; /* |V_0| */
    /* Departure: the paper has no limit K on t. */
    for (size_t t = 0; left > 0 && t < problem->groups && ask(task->next_group); t++) {
        /* i <- a random unassigned vertex; P_t <- {i}; w_t <- a_i */
        const size_t i = clustering_open_group(rounding, task, t, left);
        left = fill_knapsack(problem, rounding->list, left - 1, t, problem->load[i], task->group);
    }
}

/* Algorithm 6. */
gpb_status knapsack_clustering(const sampling *task, gpb_error *error)
{
    clustering rounding;
    const gpb_status status = clustering_init(&rounding, task->problem->n, task->X, error);
    for (bool more = status == GPB_OK; more; more = ask(task->next_sample)) {
        clustering_sample_knapsack(&rounding, task);
        sampling_keep_if_best(task);
    }
    clustering_free(&rounding);
    return status;
}
