#include "fast/assess.h"

#include "base/error.h"
#include "linalg/dense.h"

#include <float.h>

static double cut_of(const subproblem *problem, const double *X)
{
    double sum = 0;
    for (size_t e = 0; e < problem->edge_count; e++) {
        const graph_edge *edge = &problem->edges[e];
        sum += edge->cost * (1 - X[edge->to + edge->from * problem->n]);
    }
    return sum;
}

/* Every feasible X has cut >= this + <Z, X>. */
static double dual_constant(const splitting *s, const multipliers *dual)
{
    const subproblem *problem = s->problem;
    double sum = problem->total_cost;
    for (size_t i = 0; i < problem->n; i++) {
        sum += dual->y[i] * (problem->a[i] - problem->W) - dual->Z[i + i * problem->n];
    }
    for (size_t k = 0; k < s->inequalities.count; k++) {
        sum -=
            s->inequalities.items[s->scaled.items[k].source].multiplier * s->scaled.items[k].limit;
    }
    return sum;
}

/* The least <Z, X> when X - shift J has trace n - n shift and eigenvalues from 0 to c: all of
 * that trace goes to Z's least eigenvalues. */
static double least_product(const subproblem *problem, const double *Z, const double *ascending)
{
    const size_t n = problem->n;
    const double shift = subproblem_cone_shift(problem);
    const double c = (double)problem->largest_group;
    double sum = 0;
#pragma omp simd reduction(+ : sum)
    for (size_t i = 0; i < n * n; i++) {
        sum += Z[i];
    }
    sum *= shift;
    double trace = (double)n * (1 - shift);
    for (size_t k = 0; k < n && trace > 0; k++) {
        sum += (trace < c ? trace : c) * ascending[k];
        trace -= c;
    }
    return sum;
}

gpb_status assess(splitting *s, iterate *point, assessment *result, gpb_error *error)
{
    const subproblem *problem = s->problem;
    const double *Z = point->dual.Z;
    splitting_export(s, point);
    TRY(pool_copy(&s->inequalities, &point->dual.inequalities, error));
    const size_t needed = s->n / problem->largest_group + 1;
    spectrum_end least = {.count = needed < s->n ? needed : s->n, .values = s->scratch};
    TRY(projector_least_eigenvalues(&s->cone, Z, &least, error));
    const double constant = dual_constant(s, &point->dual);
    *result = (assessment){.primal = cut_of(problem, point->X),
                           .value = constant + dense_dot(s->n * s->n, Z, point->X),
                           .bound = constant + least_product(problem, Z, s->scratch),
                           .noise = FLT_EPSILON * (double)s->n * least.radius};
    point->value = result->value;
    return GPB_OK;
}
