#include "paper/relaxation.h"

#include "base/error.h"
#include "graph/contraction.h"

#include <math.h>

/* Weightless groups are full too, but then X a = W e says nothing, least of all about K. */
static bool is_filled(const gpb_problem *problem)
{
    return problem->full && problem->W > 0;
}

double relaxation_shift(const gpb_problem *problem)
{
    const subproblem whole = problem_as_subproblem(problem);
    return is_filled(problem) ? 0 : subproblem_cone_shift(&whole);
}

size_t relaxation_equations(const gpb_problem *problem)
{
    return is_filled(problem) ? 2 * problem->n : problem->n;
}

size_t relaxation_first_triangle(const gpb_problem *problem)
{
    return is_filled(problem) ? 0 : problem->n;
}

/* C = L / 2. */
static void set_objective(const gpb_graph *graph, double *C)
{
    const size_t n = graph->n;
    for (size_t e = 0; e < graph->m; e++) {
        const size_t i = graph->edges[e].from;
        const size_t j = graph->edges[e].to;
        const double half = graph->edges[e].cost / 2;
        C[i + i * n] += half;
        C[j + j * n] += half;
        C[i + j * n] = -half;
        C[j + i * n] = -half;
    }
}

/* X_ii = 1. */
static gpb_status add_diagonal(general_form *form, double shift, gpb_error *error)
{
    const matrix_block *X = form->layout.blocks;
    TRY(constraints_reserve(&form->A, X->order, X->order, error));
    for (size_t i = 0; i < X->order; i++) {
        constraints_add_row(&form->A, 1 - shift, 1 - shift);
        constraints_add_entry(&form->A, X, i, i, 1);
    }
    return GPB_OK;
}

/* (X a)_i <= W, or = W. The row's matrix is (e_i a' + a e_i') / 2. */
static gpb_status add_capacities(general_form *form, const gpb_problem *problem, double shift,
                                 gpb_error *error)
{
    const size_t n = problem->n;
    const double *a = problem->a;
    constraints *list = is_filled(problem) ? &form->A : &form->B;
    TRY(constraints_reserve(list, n, 2 * n * n, error));
    double total = 0;
    for (size_t j = 0; j < n; j++) {
        total += a[j];
    }
    const double room = problem->W - shift * total;
    for (size_t i = 0; i < n; i++) {
        constraints_add_row(list, is_filled(problem) ? room : -HUGE_VAL, room);
        for (size_t j = 0; j < n; j++) {
            constraints_add_entry(list, form->layout.blocks, i, j, i == j ? a[j] : a[j] / 2);
        }
    }
    return GPB_OK;
}

/* X_ij + X_il - X_jl <= 1: if i is with j and with l, then j is with l. */
static gpb_status add_triangles(general_form *form, const pool *triangles, double shift,
                                gpb_error *error)
{
    const matrix_block *X = form->layout.blocks;
    TRY(constraints_reserve(&form->B, triangles->count, 6 * triangles->count, error));
    for (size_t t = 0; t < triangles->count; t++) {
        gpb_triangle triangle = {0};
        (void)pool_triangle(triangles, t, &triangle);
        constraints_add_row(&form->B, -HUGE_VAL, 1 - shift);
        constraints_add_entry(&form->B, X, triangle.apex, triangle.left, 0.5);
        constraints_add_entry(&form->B, X, triangle.apex, triangle.right, 0.5);
        constraints_add_entry(&form->B, X, triangle.left, triangle.right, -0.5);
    }
    return GPB_OK;
}

gpb_status relaxation_build(const gpb_problem *problem, gpb_relaxation relaxation,
                            const pool *triangles, general_form *form, gpb_error *error)
{
    const size_t n = problem->n;
    const double shift = relaxation_shift(problem);
    matrix_block X = {.order = n};
    const block_layout layout = {
        .blocks = &X, .count = 1, .order = n, .length = n * n, .largest_full = n};
    TRY(form_init(form, &layout, error));
    set_objective(problem->graph, form->C);
    if (relaxation != GPB_RELAXATION_SDP) {
        form_bound_all(form, -shift, HUGE_VAL); /* X <= 1 follows from the diagonal and the cone */
    }
    TRY(add_diagonal(form, shift, error));
    TRY(add_capacities(form, problem, shift, error));
    return add_triangles(form, triangles, shift, error);
}

/* The general form subtracts A*y and B*v from C, where a certificate adds its multipliers: so
 * their signs change. */
void relaxation_read_multipliers(const gpb_problem *problem, const scaling *factors,
                                 const general_point *point, const double *Z, multipliers *dual)
{
    const size_t n = problem->n;
    for (size_t p = 0; p < n * n; p++) {
        dual->Z[p] = factors->cost * Z[p];
    }
    for (size_t i = 0; i < n; i++) {
        dual->y[i] = -factors->cost * (is_filled(problem) ? point->y[n + i] / factors->A[n + i]
                                                          : point->v[i] / factors->B[i]);
    }
    for (size_t t = 0; t < dual->inequalities.count; t++) {
        const size_t row = relaxation_first_triangle(problem) + t;
        dual->inequalities.items[t].multiplier = -factors->cost * point->v[row] / factors->B[row];
    }
}

void relaxation_read_matrix(const gpb_problem *problem, const scaling *factors,
                            const general_point *point, double *X)
{
    const double shift = relaxation_shift(problem);
    for (size_t p = 0; p < problem->n * problem->n; p++) {
        X[p] = factors->primal * point->X[p] + shift;
    }
}
