#include "proof/iterate.h"

#include "base/error.h"
#include "base/memory.h"
#include "linalg/dense.h"

#include <math.h>
#include <string.h>

gpb_status multipliers_init(multipliers *dual, size_t n, gpb_error *error)
{
    const size_t entries = n * n;
    *dual = (multipliers){.Z = NEW(double, entries), .y = NEW(double, n)};
    return dual->Z != NULL && dual->y != NULL ? GPB_OK : FAIL_MEMORY(error);
}

void multipliers_free(multipliers *dual)
{
    memory_free(dual->Z);
    memory_free(dual->y);
    pool_free(&dual->inequalities);
    dual->Z = dual->y = NULL;
}

gpb_status multipliers_copy(size_t n, const multipliers *from, multipliers *to, gpb_error *error)
{
    memcpy(to->Z, from->Z, n * n * sizeof(double));
    memcpy(to->y, from->y, n * sizeof(double));
    return pool_copy(&from->inequalities, &to->inequalities, error);
}

gpb_status iterate_init(iterate *point, size_t n, gpb_error *error)
{
    const size_t entries = n * n;
    *point = (iterate){
        .X = NEW(double, entries), .value = NAN, .eigenvalue_bound = NAN, .lp_bound = NAN};
    if (multipliers_init(&point->dual, n, error) != GPB_OK || point->X == NULL) {
        iterate_free(point);
        return FAIL_MEMORY(error);
    }
    return GPB_OK;
}

void iterate_free(iterate *point)
{
    memory_free(point->X);
    point->X = NULL;
    multipliers_free(&point->dual);
}

/* When the groups are full, (X - J/K) a = 0, so the part of Z along a is arbitrary: any sym(u a')
 * may move from Z to y. With z = Z a / a'a, the choice u = 2 z - (a'z + eigenvalue) a / a'a leaves
 * (Z - sym(u a')) a = eigenvalue a. A large eigenvalue keeps a apart from those near zero. */
void multipliers_decouple(const subproblem *problem, double *Z, double *y, double *scratch)
{
    const size_t n = problem->n;
    const double *a = problem->a;
    const double square = dense_dot(n, a, a);
    double *u = scratch;
    double eigenvalue = 0;
    for (size_t i = 0; i < n; i++) {
        u[i] = dense_dot(n, Z + i * n, a) / square;
        eigenvalue = fmax(eigenvalue, fabs(Z[i + i * n]));
    }
    const double along = (dense_dot(n, a, u) + eigenvalue) / square;
    for (size_t i = 0; i < n; i++) {
        u[i] = 2 * u[i] - along * a[i];
        y[i] -= u[i];
    }
    for (size_t j = 0; j < n; j++) {
        for (size_t i = 0; i < n; i++) {
            Z[i + j * n] -= (u[i] * a[j] + u[j] * a[i]) / 2;
        }
    }
}
