#include "linalg/projector.h"

#include "base/error.h"
#include "base/memory.h"
#include "linalg/fortran.h"
#include "linalg/packed.h"

#include <math.h>
#include <string.h>

enum {
    MOST_REFINEMENTS = 4, /* in one call, before a decomposition is the cheaper way */
    REFRESH_PERIOD = 100, /* following cannot find an eigenvector orthogonal to all it has seen */
    NOT_FINITE = -1,
    UNTRIED = -2
};

/* Beyond this many vectors, following them costs as much as a decomposition. */
static size_t most_tracked(size_t n)
{
    return n / 5;
}

/* The rank, and some vectors just below zero that may be the next to cross. 0 if too many. */
static size_t vectors_to_track(size_t n, size_t rank)
{
    const size_t count = rank + rank / 8 + 8;
    return count <= most_tracked(n) ? count : 0;
}

/* What stedc needs, and room for the blocked forms of the other routines. */
static size_t work_length(size_t n)
{
    return n * n + 70 * n + 4200;
}

static size_t integer_count(size_t n)
{
    return 5 * n + 3;
}

static size_t number_count(size_t n)
{
    return (2 * n + most_tracked(n) + 3) * n + work_length(n);
}

#define REAL float
#define TYPED(name) name##_single
#define LAPACK(name) s##name##_
#include "linalg/projector_kernels.h"
#undef REAL
#undef TYPED
#undef LAPACK

#define REAL double
#define TYPED(name) name##_double
#define LAPACK(name) d##name##_
#include "linalg/projector_kernels.h"

gpb_status projector_prepare(projector *p, size_t n, precision kind, gpb_error *error)
{
    const double side = p->side < 0 ? -1 : 1;
    projector_free(p);
    *p = (projector){.n = n, .precision = kind, .side = side};
    p->numbers =
        memory_new(number_count(n), kind == PRECISION_SINGLE ? sizeof(float) : sizeof(double));
    p->integers = NEW(int, integer_count(n));
    return p->numbers != NULL && p->integers != NULL ? GPB_OK : FAIL_MEMORY(error);
}

void projector_free(projector *p)
{
    memory_free(p->numbers);
    memory_free(p->integers);
    *p = (projector){0};
}

double projector_bytes(size_t n)
{
    return (double)number_count(n) * sizeof(double);
}

static gpb_status status_of(int info, gpb_error *error)
{
    if (info != 0) {
        return FAIL(error, GPB_ERROR_NUMERICAL, "an eigendecomposition failed: %s",
                    info == NOT_FINITE ? "the iterates overflowed" : "LAPACK did not converge");
    }
    return GPB_OK;
}

/* Single precision can fail on a sound matrix: by overflow, and because some of OpenBLAS's kernels
 * for older processors now and then return a NaN. */
static gpb_status use_double_precision(projector *p, gpb_error *error)
{
    return p->precision == PRECISION_DOUBLE ? GPB_OK
                                            : projector_prepare(p, p->n, PRECISION_DOUBLE, error);
}

gpb_status projector_apply(projector *p, double *packed, double accuracy, gpb_error *error)
{
    if (++p->calls % REFRESH_PERIOD == 0) {
        p->tracked = 0;
    }
    int info = p->precision == PRECISION_SINGLE ? project_single(p, packed, accuracy) : UNTRIED;
    if (info != 0) {
        TRY(use_double_precision(p, error));
        info = project_double(p, packed, accuracy);
    }
    if (2 * p->rank > p->n) {
        p->side = -p->side;
        p->rank = p->n - p->rank;
    }
    return status_of(info, error);
}

gpb_status projector_eigenvalues(projector *p, const double *matrix, double *values,
                                 gpb_error *error)
{
    if (p->precision == PRECISION_SINGLE && eigenvalues_single(p, matrix, values) == 0) {
        return GPB_OK;
    }
    TRY(use_double_precision(p, error));
    return status_of(eigenvalues_double(p, matrix, values), error);
}
