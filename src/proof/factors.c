#include "proof/factors.h"

#include "base/error.h"
#include "base/memory.h"
#include "linalg/dense.h"
#include "linalg/spectrum.h"

#include <float.h>
#include <math.h>
#include <string.h>

/* Raising the shift by d adds d (n - n/K) to B, and each eigenvector v below the shift takes
 * away d (c - (e'v)^2 / K). The best shift is the eigenvalue at which the two balance. It does
 * at least as well as 0, which is Algorithm 2, and as the least eigenvalue. `sums` has e'v for
 * the `count` least eigenvalues. */
static size_t count_below_best_shift(const subproblem *problem, const double *sums, size_t count)
{
    const size_t n = problem->n;
    const double K = (double)problem->groups;
    double slope = (double)n * (1 - 1 / K);
    size_t k = 0;
    for (; k + 1 < count; k++) {
        slope -= (double)problem->largest_group - sums[k] * sums[k] / K;
        if (slope <= 1e-6) {
            break;
        }
    }
    return k;
}

static gpb_status split_spectrum(real_factors *made, const subproblem *problem, gpb_error *error)
{
    const size_t n = made->n;
    double *values = made->scratch;
    eigen_workspace space;
    TRY(eigen_workspace_init(&space, n, error));
    const gpb_status status = dense_eigenvectors(&space, n, made->columns, values, error);
    eigen_workspace_free(&space);
    TRY(status);
    double *sums = memset(made->scratch + n, 0, n * sizeof(double));
    for (size_t k = 0; k < n; k++) {
        for (size_t i = 0; i < n; i++) {
            sums[k] += made->columns[i + k * n];
        }
    }
    made->minus = count_below_best_shift(problem, sums, n);
    made->plus = n - made->minus;
    made->H = made->columns;
    made->F = made->columns + made->minus * n;
    for (size_t k = 0; k < n; k++) {
        const double length = sqrt(fabs(values[k] - values[made->minus]));
        for (size_t i = 0; i < n; i++) {
            made->columns[i + k * n] *= length;
        }
    }
    return GPB_OK;
}

/* Replaces F by a factor of the same product in which half of the entries are 0. */
static gpb_status make_triangular(real_factors *made, gpb_error *error)
{
    const size_t n = made->n;
    const size_t entries = n * n;
    double *product = NEW(double, entries);
    int *pivots = NEW(int, n);
    const bool ready = product != NULL && pivots != NULL;
    if (ready) {
        dense_gram(n, made->plus, 1, made->F, product);
        const size_t rank = dense_pivoted_cholesky(n, product, -1, pivots, made->scratch);
        made->plus = rank < made->plus ? rank : made->plus;
        for (size_t k = 0; k < made->plus; k++) {
            for (size_t i = 0; i < n; i++) {
                made->F[(size_t)pivots[i] - 1 + k * n] = i >= k ? product[i + k * n] : 0;
            }
        }
    }
    memory_free(product);
    memory_free(pivots);
    return ready ? GPB_OK : FAIL_MEMORY(error);
}

/* ---- The quick way ----
 *
 * H needs only the few eigenpairs below the shift, and those in single precision. Then
 * Z - shift I + H H' is semidefinite but for their errors. Lowering the shift by a small slack
 * makes up for those, at a cost to B of n times the slack, and F is then a Cholesky factor. */

/* Of the spectrum's radius, for the first attempt. Each further one takes four times as much. */
static const double FIRST_SLACK = 2 * FLT_EPSILON;

typedef struct lower_end {
    double shift;
    double slack; /* 0 if the quick way is closed */
} lower_end;

static gpb_status find_minus(real_factors *made, const subproblem *problem, spectrum *s,
                             lower_end *end, gpb_error *error)
{
    const size_t n = made->n;
    const size_t wanted = 2 + (problem->largest_group > 0 ? n / problem->largest_group : n);
    const size_t count = wanted < n ? wanted : n;
    if (!spectrum_find(s, count, 0)) {
        end->slack = 0;
        return GPB_OK;
    }
    double *sums = memset(made->scratch, 0, n * sizeof(double));
    for (size_t k = 0; k < count; k++) {
        for (size_t i = 0; i < n; i++) {
            sums[k] += s->vectors[i + k * s->form.stride];
        }
    }
    made->minus = count_below_best_shift(problem, sums, count);
    end->shift = -s->scale * s->values[made->minus];
    made->H = made->own_H = NEW(double, n * made->minus);
    for (size_t k = 0; k < made->minus && made->H != NULL; k++) {
        const double length = sqrt(fmax(0, s->scale * s->values[k] + end->shift));
        for (size_t i = 0; i < n; i++) {
            made->H[i + k * n] = length * s->vectors[i + k * s->form.stride];
        }
    }
    return made->H != NULL ? GPB_OK : FAIL_MEMORY(error);
}

static gpb_status look_at_lower_end(real_factors *made, const subproblem *problem, double allowance,
                                    lower_end *end, gpb_error *error)
{
    spectrum s;
    gpb_status status = spectrum_init(&s, made->n, error);
    if (status == GPB_OK && spectrum_load(&s, made->columns, STORED_FULL, -1)) {
        const double slack = FIRST_SLACK * spectrum_radius(&s);
        end->slack = slack * (double)made->n <= allowance ? slack : 0;
        status = end->slack > 0 ? find_minus(made, problem, &s, end, error) : GPB_OK;
    }
    spectrum_free(&s);
    return status;
}

static bool factorise_rest(real_factors *made, double shift)
{
    const size_t n = made->n;
    dense_add_gram(n, 0, made->minus, made->H, made->columns);
    for (size_t j = 0; j < n; j++) {
        made->columns[j + j * n] -= shift;
        memset(made->columns + j * n, 0, j * sizeof(double));
    }
    made->F = made->columns;
    made->plus = n;
    return dense_cholesky(n, made->columns);
}

static void take_in(real_factors *made, const subproblem *problem, const multipliers *dual)
{
    memcpy(made->columns, dual->Z, made->n * made->n * sizeof(double));
    memcpy(made->y, dual->y, made->n * sizeof(double));
    if (problem->full) {
        multipliers_decouple(problem, made->columns, made->y, made->scratch);
    }
}

gpb_status factors_init(real_factors *made, const subproblem *problem, const multipliers *dual,
                        double allowance, gpb_error *error)
{
    const size_t n = problem->n;
    *made = (real_factors){.n = n, .columns = NEW(double, (n + 4) * n)};
    if (made->columns == NULL) {
        return FAIL_MEMORY(error);
    }
    made->y = made->columns + n * n;
    made->scratch = made->y + n;
    take_in(made, problem, dual);
    lower_end end = {0};
    if (allowance > 0) {
        TRY(look_at_lower_end(made, problem, allowance, &end, error));
    }
    while (end.slack > 0 && end.slack * (double)n <= allowance) {
        if (factorise_rest(made, end.shift - end.slack)) {
            return GPB_OK;
        }
        take_in(made, problem, dual);
        end.slack *= 4;
    }
    TRY(split_spectrum(made, problem, error));
    return allowance > 0 ? make_triangular(made, error) : GPB_OK;
}

void factors_free(real_factors *made)
{
    memory_free(made->columns);
    memory_free(made->own_H);
    made->columns = made->own_H = NULL;
}

static void add_squares(size_t n, size_t columns, const double *factor, double *squares)
{
    for (size_t k = 0; k < columns; k++) {
        for (size_t i = 0; i < n; i++) {
            squares[i] += factor[i + k * n] * factor[i + k * n];
        }
    }
}

double factors_size(const real_factors *made)
{
    const size_t n = made->n;
    double *squares = memset(made->scratch, 0, n * sizeof(double));
    add_squares(n, made->minus, made->H, squares);
    add_squares(n, made->plus, made->F, squares);
    double size = 0;
    for (size_t i = 0; i < n; i++) {
        size = isnan(size) || squares[i] <= size ? size : squares[i];
    }
    return size;
}
