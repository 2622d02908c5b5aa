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
    LEAST_FOLLOWED_ORDER = 300 /* in single precision, where a decomposition is quick */
};

/* Beyond this many vectors, following them costs as much as LAPACK's decomposition. */
static size_t most_tracked(size_t n)
{
    return n / 5;
}

/* The rank, and some vectors just below zero that may be the next to cross. 0 if too many. */
static size_t vectors_to_track(const projector *p)
{
    const size_t count = p->rank + p->rank / 8 + 8;
    return count <= p->most_followed ? count : 0;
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
    const size_t in_single = n >= LEAST_FOLLOWED_ORDER ? n / 20 : 0;
    team *crew = p->crew;
    projector_free(p);
    *p = (projector){.n = n, .precision = kind, .side = side, .crew = crew};
    p->most_followed = kind == PRECISION_SINGLE ? in_single : most_tracked(n);
    p->numbers =
        memory_new(number_count(n), kind == PRECISION_SINGLE ? sizeof(float) : sizeof(double));
    p->integers = NEW(int, integer_count(n));
    if (p->numbers == NULL || p->integers == NULL) {
        return FAIL_MEMORY(error);
    }
    return kind == PRECISION_SINGLE ? spectrum_init(&p->quick, n, error) : GPB_OK;
}

void projector_free(projector *p)
{
    memory_free(p->numbers);
    memory_free(p->integers);
    spectrum_free(&p->quick);
    *p = (projector){0};
}

double projector_bytes(size_t n)
{
    const double in_single = (double)number_count(n) * sizeof(float);
    return in_single + fmax(in_single, spectrum_bytes(n));
}

static bool decompose_single(projector *p, double *packed)
{
    spectrum *quick = &p->quick;
    quick->form.crew = p->crew;
    if (!spectrum_load(quick, packed, STORED_PACKED, p->side)) {
        return false;
    }
    p->rank = spectrum_rank(quick);
    p->tracked = vectors_to_track(p);
    if (!spectrum_find(quick, p->tracked > 0 ? p->tracked : p->rank, p->rank)) {
        return false;
    }
    const arrays_single m = lay_out_single(p);
    for (size_t k = 0; k < p->tracked; k++) {
        memcpy(m.basis + k * p->n, quick->vectors + k * quick->form.stride, p->n * sizeof(float));
    }
    spectrum_add_part(quick, p->rank, p->side < 0, packed);
    return true;
}

static void tridiagonalise(const arrays_double *m, int *info)
{
    dsytrd_("L", &m->n, m->A, &m->n, m->values, m->subdiagonal, m->reflectors, m->work,
            &m->work_length, info, 1);
}

/* What dsyevd does, except that only the eigenvectors in use are transformed back. */
static bool decompose_double(projector *p, double *packed)
{
    const arrays_double m = lay_out_double(p);
    const size_t n = p->n;
    const int integer_length = (int)integer_count(n);
    int info = 0;
    if (!take_in_double(p, &m, packed)) {
        return false;
    }
    tridiagonalise(&m, &info);
    dstedc_("I", &m.n, m.values, m.subdiagonal, m.vectors, &m.n, m.work, &m.work_length,
            p->integers, &integer_length, &info, 1);
    if (info != 0) {
        return false;
    }
    p->rank = count_positive_double(n, m.values);
    p->tracked = vectors_to_track(p);
    const size_t wanted = p->tracked > 0 ? p->tracked : p->rank;
    const int columns = (int)wanted;
    double *V = m.vectors + (n - wanted) * n;
    dormtr_("L", "L", "N", &m.n, &columns, m.A, &m.n, m.reflectors, V, &m.n, m.work, &m.work_length,
            &info, 1, 1, 1);
    memcpy(m.basis, V, p->tracked * n * sizeof(double));
    rebuild_double(&m, p->rank, m.vectors + n * n, m.values + n);
    return hand_back_double(p, &m, packed);
}

static gpb_status fail_to_decompose(gpb_error *error)
{
    return FAIL(
        error, GPB_ERROR_NUMERICAL,
        "an eigendecomposition failed: the iterates overflowed, or LAPACK did not converge");
}

/* Where single precision fails, double precision takes over for good. */
static gpb_status project(projector *p, double *packed, double accuracy, gpb_error *error)
{
    if (p->precision == PRECISION_SINGLE) {
        if ((p->tracked > 0 && follow_single(p, packed, accuracy)) || decompose_single(p, packed)) {
            return GPB_OK;
        }
        TRY(projector_prepare(p, p->n, PRECISION_DOUBLE, error));
    }
    return (p->tracked > 0 && follow_double(p, packed, accuracy)) || decompose_double(p, packed)
               ? GPB_OK
               : fail_to_decompose(error);
}

gpb_status projector_apply(projector *p, double *packed, double accuracy, gpb_error *error)
{
    if (++p->calls % REFRESH_PERIOD == 0) {
        p->tracked = 0;
    }
    TRY(project(p, packed, accuracy, error));
    if (2 * p->rank > p->n) {
        p->side = -p->side;
        p->rank = p->n - p->rank;
    }
    return GPB_OK;
}

static bool least_in_single(projector *p, const double *matrix, spectrum_end *end)
{
    p->quick.form.crew = p->crew;
    if (!spectrum_load(&p->quick, matrix, STORED_FULL, -1)) {
        return false;
    }
    spectrum_largest(&p->quick, end->count, end->values);
    for (size_t k = 0; k < end->count; k++) {
        end->values[k] = -end->values[k];
    }
    end->radius = spectrum_radius(&p->quick);
    return true;
}

static bool least_in_double(const projector *p, const double *matrix, spectrum_end *end)
{
    const arrays_double m = lay_out_double(p);
    int info = 0;
    if (!isfinite(narrow_double(p->n * p->n, 1, matrix, m.A))) {
        return false;
    }
    tridiagonalise(&m, &info);
    dsterf_(&m.n, m.values, m.subdiagonal, &info);
    memcpy(end->values, m.values, end->count * sizeof(double));
    end->radius = fmax(-m.values[0], m.values[p->n - 1]);
    return info == 0;
}

gpb_status projector_least_eigenvalues(projector *p, const double *matrix, spectrum_end *end,
                                       gpb_error *error)
{
    const bool found = p->precision == PRECISION_SINGLE ? least_in_single(p, matrix, end)
                                                        : least_in_double(p, matrix, end);
    return found ? GPB_OK : fail_to_decompose(error);
}
