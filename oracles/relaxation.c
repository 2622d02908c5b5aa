/* The relaxations, written afresh from the raw instance. X_ij stands for "i and j share a group",
 * so the cut is sum w - sum_{i<j} w_ij X_ij. With at most K groups, X - J / K is semidefinite. */
#include "oracles/program.h"

#include "oracles/support.h"

#include <math.h>
#include <stdlib.h>

static void set_objective(program *p, const raw_problem *raw)
{
    mpq_t unit;
    mpq_init(unit);
    raw_edge_unit(raw, unit);
    for (size_t k = 0; k < raw->edge_count; k++) {
        const raw_edge *edge = &raw->edges[k];
        const double w = raw_ratio(edge->w, unit);
        p->constant += w;
        p->C[edge->i * p->n + edge->j] = -w / 2;
        p->C[edge->j * p->n + edge->i] = -w / 2;
    }
    mpq_clear(unit);
}

static void add_capacity_rows(program *p, const raw_problem *raw)
{
    const double W = raw_ratio(raw->W, raw->W);
    const double least = raw_is_full(raw) ? W : -INFINITY;
    program_entry *row = ZEROS(program_entry, p->n);
    for (size_t i = 0; i < p->n; i++) {
        for (size_t j = 0; j < p->n; j++) {
            row[j] = (program_entry){i, j, raw_ratio(raw->a[j], raw->W) / (i == j ? 1 : 2)};
        }
        program_add_row(p, row, p->n, least, W);
    }
    free(row);
}

void program_relax(program *p, const raw_problem *raw, gpb_relaxation relaxation)
{
    const size_t n = raw->n;
    program_init(p, n);
    p->shift = raw->K < n ? 1 / (double)raw->K : 0;
    set_objective(p, raw);
    for (size_t i = 0; i < n; i++) {
        program_add_row(p, &(program_entry){i, i, 1}, 1, 1, 1);
    }
    add_capacity_rows(p, raw);
    for (size_t k = 0; k < n * n && relaxation != GPB_RELAXATION_SDP; k++) {
        if (k % (n + 1) != 0) {
            p->L[k] = 0;
            p->U[k] = 1;
        }
    }
}

/* X_ij + X_il - X_jl <= 1. */
static void add_triangle(program *p, size_t i, size_t j, size_t l)
{
    const program_entry row[] = {{i, j, 0.5}, {i, l, 0.5}, {j, l, -0.5}};
    program_add_row(p, row, 3, -INFINITY, 1);
}

void program_add_all_triangles(program *p)
{
    for (size_t i = 0; i < p->n; i++) {
        for (size_t j = i + 1; j < p->n; j++) {
            for (size_t l = j + 1; l < p->n; l++) {
                add_triangle(p, i, j, l);
                add_triangle(p, j, i, l);
                add_triangle(p, l, i, j);
            }
        }
    }
}

/* The limit on the sum of the groups' squared sums (doc/certificate.md). Weights count in W. */
static double squares_limit(const raw_problem *raw, const gpb_inequality *inequality, double sum)
{
    const double K = (double)raw->K;
    const double q = floor(inequality->family == GPB_INEQUALITY_LOAD ? sum : sum / K);
    return inequality->family == GPB_INEQUALITY_LOAD ? q + (sum - q) * (sum - q)
                                                     : (2 * q + 1) * sum - K * q * (q + 1);
}

/* The limit is worked out here, so an inequality cannot be other than valid. */
static void add_inequality(program *p, const raw_problem *raw, const gpb_inequality *inequality)
{
    const bool is_load = inequality->family == GPB_INEQUALITY_LOAD;
    const double sign = is_load ? 1 : -1;
    const size_t *vertices = inequality->vertices;
    double *x = ZEROS(double, inequality->vertex_count);
    program_entry *row = ZEROS(program_entry, inequality->vertex_count * inequality->vertex_count);
    size_t count = 0;
    double sum = 0;
    double squares = 0;
    for (size_t k = 0; k < inequality->vertex_count; k++) {
        x[k] = is_load ? raw_ratio(raw->a[vertices[k]], raw->W) : inequality->coefficients[k];
        sum += x[k];
        squares += x[k] * x[k];
        for (size_t l = 0; l < k; l++) {
            row[count++] = (program_entry){vertices[l], vertices[k], sign * x[l] * x[k] / 2};
        }
    }
    program_add_row(p, row, count, -INFINITY,
                    sign * (squares_limit(raw, inequality, sum) - squares) / 2);
    free(row);
    free(x);
}

void program_add_listed(program *p, const raw_problem *raw, const gpb_iterate *iterate)
{
    for (size_t k = 0; k < iterate->triangle_count; k++) {
        const gpb_triangle *triangle = &iterate->triangles[k];
        add_triangle(p, triangle->apex, triangle->left, triangle->right);
    }
    for (size_t k = 0; k < iterate->inequality_count; k++) {
        add_inequality(p, raw, iterate->inequalities[k]);
    }
}

/* An iterate leaves out the multipliers of diag X = e and of the bounds on X. They are what
 * remains of the dual equation; where X has no bounds, what remains is an error. */
static void complete_dual(const program *p, program_point *point)
{
    const size_t n = p->n;
    for (size_t k = 0; k < n * n; k++) {
        point->S[k] = p->C[k] - point->Z[k];
    }
    program_subtract_rows(p, point->multipliers, point->S);
    for (size_t i = 0; i < n; i++) {
        point->multipliers[i] = point->S[i * n + i];
    }
    for (size_t k = 0; k < n * n; k++) {
        point->S[k] = isfinite(p->L[k]) ? point->S[k] : 0;
    }
}

void program_adopt(program *p, const raw_problem *raw, const gpb_iterate *iterate,
                   program_point *point)
{
    const size_t n = p->n;
    program_add_listed(p, raw, iterate);
    program_point_init(point, p);
    const double unit = raw_edge_scale(raw);
    const double W = mpq_sgn(raw->W) != 0 ? mpq_get_d(raw->W) : 1;

    for (size_t k = 0; k < n * n; k++) {
        point->X[k] = iterate->X[k];
        point->Z[k] = iterate->Z[k] / unit;
    }
    /* The iterate counts the multiplier of an upper limit as positive, a program as negative. */
    for (size_t i = 0; i < n; i++) {
        point->multipliers[n + i] = -iterate->y[i] * W / unit;
    }
    for (size_t k = 0; k < iterate->triangle_count; k++) {
        point->multipliers[2 * n + k] = -iterate->triangles[k].multiplier / unit;
    }
    for (size_t k = 0; k < iterate->inequality_count; k++) {
        const gpb_inequality *inequality = iterate->inequalities[k];
        const double size = inequality->family == GPB_INEQUALITY_LOAD ? W : 1;
        point->multipliers[2 * n + iterate->triangle_count + k] =
            -inequality->multiplier * size * size / unit;
    }
    for (size_t k = 0; k < p->row_count; k++) {
        const double value = program_row_value(p, k, point->X);
        point->slacks[k] = fmin(fmax(value, p->rows[k].lower), p->rows[k].upper);
    }
    complete_dual(p, point);
}
