#include "fast/assess.h"

#include "base/error.h"
#include "linalg/dense.h"

#include <float.h>

static gpb_status copy_triangles(const triangle_list *from, triangle_list *to, gpb_error *error)
{
    to->count = 0;
    for (size_t k = 0; k < from->count; k++) {
        TRY(triangle_list_append(to, from->items[k], error));
    }
    return GPB_OK;
}

static double cut_of(const gpb_graph *graph, const double *X)
{
    double sum = 0;
    for (size_t e = 0; e < graph->m; e++) {
        const graph_edge *edge = &graph->edges[e];
        sum += edge->cost * (1 - X[edge->to + edge->from * graph->n]);
    }
    return sum;
}

/* Every feasible X has cut >= this + <Z, X>. */
static double dual_constant(const gpb_problem *problem, const multipliers *dual)
{
    double sum = problem->total_cost;
    for (size_t i = 0; i < problem->n; i++) {
        sum += dual->y[i] * (problem->a[i] - problem->W) - dual->Z[i + i * problem->n];
    }
    for (size_t k = 0; k < dual->triangles.count; k++) {
        sum -= dual->triangles.items[k].multiplier;
    }
    return sum;
}

/* The least <Z, X> when X - shift J has trace n - n shift and eigenvalues from 0 to c: all of
 * that trace goes to Z's least eigenvalues. */
static double least_product(const gpb_problem *problem, const double *Z, const double *ascending)
{
    const size_t n = problem->n;
    const double shift = problem_cone_shift(problem);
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
    const gpb_problem *problem = s->problem;
    const double *Z = point->dual.Z;
    splitting_export(s, point);
    TRY(copy_triangles(&s->triangles, &point->dual.triangles, error));
    TRY(projector_eigenvalues(&s->cone, Z, s->scratch, error));
    const double constant = dual_constant(problem, &point->dual);
    *result = (assessment){.primal = cut_of(problem->graph, point->X),
                           .value = constant + dense_dot(s->n * s->n, Z, point->X),
                           .bound = constant + least_product(problem, Z, s->scratch),
                           .noise = FLT_EPSILON * (double)s->n * fabs(s->scratch[s->n - 1])};
    point->value = result->value;
    return GPB_OK;
}
