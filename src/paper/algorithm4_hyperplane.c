/* Algorithm 4: hyperplane rounding (Hyp), after Goemans and Williamson, and Frieze and Jerrum.
 *
 * A partition's X has 1 for a pair in one group and 0 otherwise. The map
 *
 *     X <- (k X - e e') / (k - 1)
 *
 * turns these into 1 and -1 / (k - 1), the inner products of the k corners of a regular simplex.
 * With V V' = X, the vertices of one group share a corner v_i, and so lie equally far along any
 * direction r. Each group therefore draws a direction and takes the vertices furthest along it.
 * The printed lines are in hyperplane_init and draw_samples. */
#include "paper/algorithm4_hyperplane.h"

#include "base/error.h"
#include "base/memory.h"
#include "linalg/dense.h"
#include "paper/algorithm6_knapsack_clustering.h"
#include "paper/tuning.h"

/* Departure: the paper has equipartitions only. For the other problems, k is the total weight
 * over the capacity; and it is at least 2, to keep the map defined. */
static double simplex_corners(const gpb_problem *problem)
{
    double total = 0;
    for (size_t i = 0; i < problem->n; i++) {
        total += (double)problem->load[i];
    }
    return fmax(2, total / fmax(1, (double)problem->load_limit));
}

/* V = Q sqrt(Lambda), from the eigenvectors Q that V holds. Departure: an iterate need not be
 * semidefinite, so the negative eigenvalues are dropped. */
static void keep_positive_part(hyperplane *rounding, size_t n, const double *lambda)
{
    const double threshold = fmax(0, NEGLIGIBLE_EIGENVALUE * lambda[n - 1]);
    for (size_t j = 0; j < n; j++) {
        if (lambda[j] > threshold) {
            const double length = sqrt(lambda[j]);
            for (size_t i = 0; i < n; i++) {
                rounding->V[rounding->rank * n + i] = length * rounding->V[j * n + i];
            }
            rounding->rank++;
        }
    }
}

static gpb_status decompose(hyperplane *rounding, size_t n, gpb_error *error)
{
    double *lambda = rounding->score;
    eigen_workspace space;
    TRY(eigen_workspace_init(&space, n, error));
    const gpb_status status = dense_eigenvectors(&space, n, rounding->V, lambda, error);
    eigen_workspace_free(&space);
    if (status == GPB_OK) {
        keep_positive_part(rounding, n, lambda);
    }
    return status;
}

gpb_status hyperplane_init(hyperplane *rounding, const gpb_problem *problem, const double *X,
                           gpb_error *error)
{
    const size_t n = problem->n;
    const size_t entries = n * n;
    *rounding = (hyperplane){.V = NEW(double, entries),
                             .r = NEW(double, n),
                             .score = NEW(double, n),
                             .list = NEW(ranked, n)};
    if (rounding->V == NULL || rounding->r == NULL || rounding->score == NULL ||
        rounding->list == NULL) {
        return FAIL_MEMORY(error);
    }
    /* Transformation: X <- (k X - e e') / (k - 1) */
    const double k = simplex_corners(problem);
    for (size_t entry = 0; entry < n * n; entry++) {
        rounding->V[entry] = isfinite(X[entry]) ? (k * X[entry] - 1) / (k - 1) : 0;
    }
    /* Get V such that V V' = X */
    return decompose(rounding, n, error);
}

void hyperplane_free(hyperplane *rounding)
{
    memory_free(rounding->V);
    memory_free(rounding->r);
    memory_free(rounding->score);
    memory_free(rounding->list);
}

/* score_i = v_i' r_t, for a new direction r_t. Departure: the paper prints r ~ U(0, 1). That
 * confines r to one orthant, and V is only defined up to rotation, so r must be standard normal. */
static void project_on_random_direction(hyperplane *rounding, size_t n, random_stream *random)
{
    for (size_t j = 0; j < rounding->rank; j++) {
        rounding->r[j] = random_normal(random);
    }
    if (rounding->rank == 0) {
        /* X says nothing, so any order is as good as another. */
        for (size_t i = 0; i < n; i++) {
            rounding->score[i] = random_uniform(random);
        }
        return;
    }
    dense_multiply(n, rounding->rank, 1, rounding->V, DENSE_PLAIN, rounding->r, DENSE_PLAIN,
                   rounding->score);
}

static void draw_samples(hyperplane *rounding, const sampling *task)
{
    const gpb_problem *problem = task->problem;
    const size_t n = problem->n;
    const size_t k = problem->groups;
    for (size_t iter = 1; iter <= task->M && has_time_for(task->limit, NEXT_SAMPLE); iter++) {
        unassign_all(n, task->group);
        size_t left = n;
        for (size_t t = 0; t < k && left > 0 && has_time_for(task->limit, NEXT_GROUP); t++) {
            project_on_random_direction(rounding, n, task->random);
            /* P_t <- argmaxk(v_i' r_t, m) over the unassigned i. Departure: the group takes each
             * vertex that fits, as in Algorithm 6. In an equipartition, those are the first m. */
            rank_unassigned(n, rounding->score, task->group, rounding->list);
            left -= fill_knapsack(problem, rounding->list, left, t, 0, task->group);
        }
        sampling_improve_and_keep(task);
    }
}

/* Algorithm 4. */
gpb_status hyperplane_rounding(const sampling *task, gpb_error *error)
{
    hyperplane rounding;
    const gpb_status status = hyperplane_init(&rounding, task->problem, task->X, error);
    if (status == GPB_OK) {
        draw_samples(&rounding, task);
    }
    hyperplane_free(&rounding);
    return status;
}
