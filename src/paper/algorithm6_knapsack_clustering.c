/* Algorithm 6: vector clustering (Vc) under knapsack constraints.
 *
 * As Algorithm 5, but a group goes through all unassigned vertices, the most similar first, and
 * takes each that keeps its weight w_t within W. Groups are opened until no vertex is left.
 * The printed lines are in draw_samples, and their innermost loop is fill_knapsack. */
#include "paper/algorithm6_knapsack_clustering.h"

size_t fill_knapsack(const gpb_problem *problem, const ranked *list, size_t count, size_t t,
                     int64_t w_t, size_t *group)
{
    const int64_t *a = problem->load;
    const int64_t W = problem->load_limit;
    size_t taken = 0;
    for (size_t place = 0; place < count; place++) {
        const size_t j = list[place].vertex;
        if (w_t + a[j] <= W) {
            w_t += a[j];
            group[j] = t; /* P_t <- P_t + {j} */
            taken++;
        }
    }
    return taken;
}

static void draw_samples(clustering *rounding, const sampling *task)
{
    const gpb_problem *problem = task->problem;
    const size_t K = problem->groups;
    size_t *group = task->group;
    for (size_t iter = 1; iter <= task->M && has_time_for(task->limit, NEXT_SAMPLE); iter++) {
        /* Departure: the paper empties the groups, and sets V_0 <- [n] and t <- 1, before this
         * loop. Every sample after the first would then find nothing to do. */
        unassign_all(problem->n, group);
        size_t left = problem->n; /* |V_0| */
        /* While V_0 is not empty. Departure: the paper has no limit K on t. */
        for (size_t t = 0; left > 0 && t < K && has_time_for(task->limit, NEXT_GROUP); t++) {
            /* i <- a random unassigned vertex;  P_t <- {i};  w_t <- a_i */
            const size_t i = random_unassigned(task->random, left--, group);
            group[i] = t;
            const int64_t w_t = problem->load[i];
            /* I <- the unassigned vertices, to be taken in the order of x_j' x_i */
            rank_by_similarity(rounding, i, group);
            left -= fill_knapsack(problem, rounding->list, left, t, w_t, group);
        }
        sampling_improve_and_keep(task);
    }
}

/* Algorithm 6. */
gpb_status knapsack_clustering(const sampling *task, gpb_error *error)
{
    clustering rounding;
    const gpb_status status = clustering_init(&rounding, task->problem->n, task->X, error);
    if (status == GPB_OK) {
        draw_samples(&rounding, task);
    }
    clustering_free(&rounding);
    return status;
}
