/* Algorithm 5: vector clustering (Vc) for k-equipartition.
 *
 * Each group starts from a random unassigned vertex and takes the m - 1 unassigned vertices most
 * similar to it. With V V' = X and unit vectors v_i, row x_i of X holds the cosines between v_i
 * and all vectors. Two vertices are similar if they stand alike to the rest (Section 5.2.1):
 *
 *     sim(v_i, v_j) = x_i' x_j.
 *
 * So V is never needed, and X need not be semidefinite. If X is a partition's own matrix, x_i' x_j
 * is m within a group and 0 across, so every sample returns that partition.
 * The printed lines are in draw_samples. */
#include "paper/algorithm5_clustering.h"

#include "base/error.h"
#include "base/memory.h"
#include "linalg/dense.h"

/* x_i' x_j for every j. */
static const double *similarities_to(clustering *rounding, size_t i)
{
    const size_t n = rounding->n;
    double *row = rounding->similarity + i * n;
    if (!rounding->known[i]) {
        dense_multiply(n, n, 1, rounding->X, DENSE_PLAIN, rounding->X + i * n, DENSE_PLAIN, row);
        rounding->known[i] = true;
    }
    return row;
}

void rank_by_similarity(clustering *rounding, size_t i, const size_t *group)
{
    rank_unassigned(rounding->n, similarities_to(rounding, i), group, rounding->list);
}

static void draw_samples(clustering *rounding, const sampling *task)
{
    const size_t n = task->problem->n;
    const size_t k = task->problem->groups;
    const size_t m = n / k;
    size_t *group = task->group;
    for (size_t iter = 1; iter <= task->M && has_time_for(task->limit, NEXT_SAMPLE); iter++) {
        unassign_all(n, group);
        for (size_t t = 0; t < k && has_time_for(task->limit, NEXT_GROUP); t++) {
            /* i <- a random unassigned vertex;  P_t <- {i} */
            const size_t i = random_unassigned(task->random, n - t * m, group);
            group[i] = t;
            /* P_t <- P_t + argmaxk(x_i' x_j, m - 1) over the unassigned j */
            rank_by_similarity(rounding, i, group);
            for (size_t place = 0; place < m - 1; place++) {
                group[rounding->list[place].vertex] = t;
            }
        }
        sampling_improve_and_keep(task);
    }
}

/* Algorithm 5. */
gpb_status equipartition_clustering(const sampling *task, gpb_error *error)
{
    clustering rounding;
    const gpb_status status = clustering_init(&rounding, task->problem->n, task->X, error);
    if (status == GPB_OK) {
        draw_samples(&rounding, task);
    }
    clustering_free(&rounding);
    return status;
}

gpb_status clustering_init(clustering *rounding, size_t n, const double *X, gpb_error *error)
{
    const size_t entries = n * n;
    *rounding = (clustering){.n = n,
                             .X = X,
                             .similarity = NEW(double, entries),
                             .known = NEW(bool, n),
                             .list = NEW(ranked, n)};
    const bool made =
        rounding->similarity != NULL && rounding->known != NULL && rounding->list != NULL;
    return made ? GPB_OK : FAIL_MEMORY(error);
}

void clustering_free(clustering *rounding)
{
    memory_free(rounding->similarity);
    memory_free(rounding->known);
    memory_free(rounding->list);
}
