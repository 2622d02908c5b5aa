#include "linalg/dense.h"

#include "base/error.h"
#include "base/memory.h"
#include "linalg/fortran.h"

#include <math.h>

/* LAPACK stops the program on a leading dimension of 0, even for an empty matrix. */
static int leading(size_t rows)
{
    return rows > 0 ? (int)rows : 1;
}

gpb_status eigen_workspace_init(eigen_workspace *space, size_t order, gpb_error *error)
{
    *space = (eigen_workspace){0};
    if (order > GPB_MAX_VERTICES) {
        return FAIL(error, GPB_ERROR_LIMIT, "a matrix has order %zu, and the limit is %d", order,
                    GPB_MAX_VERTICES);
    }
    /* dsyevd's minimum, and room for its blocked reduction at small orders. */
    const size_t length = 2 * order * order + 70 * order + 1;
    space->work_length = (int)length;
    space->integer_length = (int)(5 * order + 3);
    space->work = NEW(double, length);
    space->integers = NEW(int, 5 * order + 3);
    if (space->work == NULL || space->integers == NULL) {
        eigen_workspace_free(space);
        return FAIL_MEMORY(error);
    }
    return GPB_OK;
}

void eigen_workspace_free(eigen_workspace *space)
{
    memory_free(space->work);
    memory_free(space->integers);
    *space = (eigen_workspace){0};
}

static bool lower_triangle_is_finite(size_t n, const double *matrix)
{
    bool finite = true;
    for (size_t j = 0; j < n; j++) {
        for (size_t i = j; i < n; i++) {
            finite &= fabs(matrix[i + j * n]) < HUGE_VAL;
        }
    }
    return finite;
}

static gpb_status decompose(eigen_workspace *space, const char *job, size_t n, double *matrix,
                            double *values, gpb_error *error)
{
    /* LAPACK prints a complaint of its own when it meets a NaN. */
    if (!lower_triangle_is_finite(n, matrix)) {
        return FAIL(error, GPB_ERROR_NUMERICAL, "the iterates left the range of a double");
    }
    const int order = (int)n;
    const int stride = leading(n);
    int info = 0;
    dsyevd_(job, "L", &order, matrix, &stride, values, space->work, &space->work_length,
            space->integers, &space->integer_length, &info, 1, 1);
    if (info != 0) {
        return FAIL(error, GPB_ERROR_NUMERICAL, "LAPACK's dsyevd failed with code %d", info);
    }
    return GPB_OK;
}

gpb_status dense_eigenvectors(eigen_workspace *space, size_t n, double *matrix, double *values,
                              gpb_error *error)
{
    return decompose(space, "V", n, matrix, values, error);
}

gpb_status dense_eigenvalues(eigen_workspace *space, size_t n, double *matrix, double *values,
                             gpb_error *error)
{
    return decompose(space, "N", n, matrix, values, error);
}

bool dense_cholesky(size_t n, double *matrix)
{
    const int order = (int)n;
    const int stride = leading(n);
    int info = 0;
    dpotrf_("L", &order, matrix, &stride, &info, 1);
    return info == 0;
}

void dense_cholesky_solve(size_t n, const double *factor, double *x)
{
    const int order = (int)n;
    const int stride = leading(n);
    const int step = 1;
    dtrsv_("L", "N", "N", &order, factor, &stride, x, &step, 1, 1, 1);
    dtrsv_("L", "T", "N", &order, factor, &stride, x, &step, 1, 1, 1);
}

size_t dense_pivoted_cholesky(size_t n, double *matrix, double tolerance, int *pivots, double *work)
{
    const int order = (int)n;
    const int stride = leading(n);
    int rank = 0;
    int info = 0;
    dpstrf_("L", &order, matrix, &stride, pivots, &rank, &tolerance, work, &info, 1);
    return (size_t)rank;
}

void dense_gram(size_t n, size_t columns, double scale, const double *V, double *product)
{
    const int order = (int)n;
    const int inner = (int)columns;
    const int stride = leading(n);
    const double zero = 0;
    dsyrk_("L", "N", &order, &inner, &scale, V, &stride, &zero, product, &stride, 1, 1);
    dense_mirror(n, product);
}

void dense_add_gram(size_t n, size_t first, size_t columns, const double *V, double *matrix)
{
    const int order = (int)(n - first);
    const int inner = (int)columns;
    const int stride = leading(n);
    const double one = 1;
    dsyrk_("L", "N", &order, &inner, &one, V + first, &stride, &one, matrix + first * (n + 1),
           &stride, 1, 1);
}

void dense_multiply(size_t rows, size_t inner, size_t columns, const double *A,
                    dense_transpose op_A, const double *B, dense_transpose op_B, double *product)
{
    const int m = (int)rows;
    const int n = (int)columns;
    const int k = (int)inner;
    const int stride_A = leading(op_A == DENSE_PLAIN ? rows : inner);
    const int stride_B = leading(op_B == DENSE_PLAIN ? inner : columns);
    const int stride = leading(rows);
    const double one = 1;
    const double zero = 0;
    dgemm_(op_A == DENSE_PLAIN ? "N" : "T", op_B == DENSE_PLAIN ? "N" : "T", &m, &n, &k, &one, A,
           &stride_A, B, &stride_B, &zero, product, &stride, 1, 1);
}

void dense_mirror(size_t n, double *matrix)
{
    enum { STRIP = 16 }; /* columns at a time, so that the strided writes share cache lines */
    for (size_t first = 0; first < n; first += STRIP) {
        for (size_t i = first + 1; i < n; i++) {
            for (size_t j = first; j < i && j < first + STRIP; j++) {
                matrix[j + i * n] = matrix[i + j * n];
            }
        }
    }
}

double dense_dot(size_t length, const double *x, const double *y)
{
    double sum = 0;
    for (size_t i = 0; i < length; i++) {
        sum += x[i] * y[i];
    }
    return sum;
}

double dense_norm(size_t length, const double *x)
{
    return sqrt(dense_dot(length, x, x));
}

double dense_relative_spread(size_t length, const double *x)
{
    double sum = 0;
    for (size_t i = 0; i < length; i++) {
        sum += x[i];
    }
    const double squares = (double)length * dense_dot(length, x, x);
    return sum > 0 ? sqrt(fmax(0, squares / (sum * sum) - 1)) : 0;
}
