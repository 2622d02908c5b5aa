#include "proof/factors.h"

#include "base/error.h"
#include "base/memory.h"
#include "linalg/dense.h"

#include <math.h>
#include <string.h>

/* Raising the shift by d adds d (n - n/K) to B, and each eigenvector v below the shift takes
 * away d (c - (e'v)^2 / K). The best shift is the eigenvalue at which the two balance. It does
 * at least as well as 0, which is Algorithm 2, and as the least eigenvalue. */
static size_t count_below_best_shift(const subproblem *problem, const double *vectors)
{
    const size_t n = problem->n;
    const double K = (double)problem->groups;
    double slope = (double)n * (1 - 1 / K);
    size_t k = 0;
    for (; k + 1 < n; k++) {
        double sum = 0;
        for (size_t i = 0; i < n; i++) {
            sum += vectors[i + k * n];
        }
        slope -= (double)problem->largest_group - sum * sum / K;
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
    made->minus = count_below_best_shift(problem, made->columns);
    made->plus = n - made->minus;
    for (size_t k = 0; k < n; k++) {
        const double length = sqrt(fabs(values[k] - values[made->minus]));
        for (size_t i = 0; i < n; i++) {
            made->columns[i + k * n] *= length;
        }
    }
    return GPB_OK;
}

gpb_status factors_init(real_factors *made, const subproblem *problem, const multipliers *dual,
                        gpb_error *error)
{
    const size_t n = problem->n;
    *made = (real_factors){.n = n, .columns = NEW(double, (n + 4) * n)};
    if (made->columns == NULL) {
        return FAIL_MEMORY(error);
    }
    made->y = made->columns + n * n;
    made->scratch = made->y + n;
    memcpy(made->columns, dual->Z, n * n * sizeof(double));
    memcpy(made->y, dual->y, n * sizeof(double));
    if (problem->full) {
        multipliers_decouple(problem, made->columns, made->y, made->scratch);
    }
    return split_spectrum(made, problem, error);
}

void factors_free(real_factors *made)
{
    memory_free(made->columns);
}

gpb_status factors_make_triangular(real_factors *made, double negligible, gpb_error *error)
{
    const size_t n = made->n;
    const size_t entries = n * n;
    double *F = made->columns + made->minus * n;
    double *product = NEW(double, entries);
    int *pivots = NEW(int, n);
    const bool ready = product != NULL && pivots != NULL;
    if (ready) {
        dense_gram(n, made->plus, 1, F, product);
        const size_t rank = dense_pivoted_cholesky(n, product, negligible, pivots, made->scratch);
        made->plus = rank < made->plus ? rank : made->plus;
        for (size_t k = 0; k < made->plus; k++) {
            for (size_t i = 0; i < n; i++) {
                F[(size_t)pivots[i] - 1 + k * n] = i >= k ? product[i + k * n] : 0;
            }
        }
    }
    memory_free(product);
    memory_free(pivots);
    return ready ? GPB_OK : FAIL_MEMORY(error);
}

double factors_size(const real_factors *made)
{
    const size_t n = made->n;
    double *squares = memset(made->scratch, 0, n * sizeof(double));
    for (size_t k = 0; k < made->minus + made->plus; k++) {
        for (size_t i = 0; i < n; i++) {
            squares[i] += made->columns[i + k * n] * made->columns[i + k * n];
        }
    }
    double size = 0;
    for (size_t i = 0; i < n; i++) {
        size = squares[i] <= size ? size : squares[i];
    }
    return size;
}
