#define WIDE_UNROLLED
#include "base/wide.h"

#include "linalg/spectrum.h"

#include "base/error.h"
#include "base/memory.h"
#include "linalg/packed.h"

#include <math.h>
#include <string.h>

enum { ALIGNMENT = LANES * sizeof(float) };

/* Of the radius: an eigenvalue below this is rounding error. */
static const float NEGLIGIBLE = 2e-7F;

/* An odd number of cache lines, so that the columns of a pass do not all fall on the same ones. */
static size_t stride_for(size_t n)
{
    return round_up_to(n, PANEL) + LANES;
}

/* The scratch of the reduction, or a panel for each member of a team. */
static size_t scratch_columns(size_t n)
{
    return n >= LEAST_SHARED_ORDER ? MOST_TEAM_MEMBERS * PANEL : MOST_TEAM_MEMBERS + PANEL;
}

static size_t float_count(size_t n)
{
    return stride_for(n) * (2 * round_up_to(n, PANEL) + 3 + GROUP + scratch_columns(n));
}

static size_t double_count(size_t n)
{
    return n * (n + (size_t)4 * LANES);
}

double spectrum_bytes(size_t n)
{
    return (double)float_count(n) * sizeof(float) + (double)double_count(n) * sizeof(double);
}

gpb_status spectrum_init(spectrum *s, size_t n, gpb_error *error)
{
    const size_t stride = stride_for(n);
    const size_t matrix = stride * round_up_to(n, PANEL);
    *s = (spectrum){.block = memory_new((size_t)spectrum_bytes(n) + ALIGNMENT, 1)};
    if (s->block == NULL) {
        return FAIL_MEMORY(error);
    }
    char *start = s->block;
    float *floats = (void *)(start + (ALIGNMENT - (uintptr_t)start % ALIGNMENT));
    s->vectors = floats + matrix;
    s->values = s->vectors + matrix;
    s->form = (tridiagonal){.n = n,
                            .stride = stride,
                            .columns = floats,
                            .diagonal = s->values + stride,
                            .beside = s->values + 2 * stride,
                            .overlaps = s->values + 3 * stride,
                            .scratch = s->values + (3 + GROUP) * stride};
    s->work = (void *)(floats + float_count(n));
    s->inner_vectors = s->work + n * 4 * LANES;
    return GPB_OK;
}

void spectrum_free(spectrum *s)
{
    memory_free(s->block);
    *s = (spectrum){0};
}

static const double *column_of(const double *matrix, storage kind, size_t n, size_t j)
{
    return matrix + (kind == STORED_PACKED ? packed_column(n, j) : j * n);
}

WIDE static double sum_of_sizes(const double *matrix, storage kind, size_t n)
{
    double sum = 0;
    for (size_t j = 0; j < n; j++) {
        const double *column = column_of(matrix, kind, n, j);
#pragma omp simd reduction(+ : sum)
        for (size_t i = j; i < n; i++) {
            sum += fabs(column[i]);
        }
    }
    return sum;
}

/* Entries that cannot matter become 0, since products of them would be slow subnormal numbers. */
static inline float narrowed(double value)
{
    return fabs(value) > 1e-14 ? (float)value : 0;
}

WIDE static void narrow(const tridiagonal *form, const double *matrix, storage kind, double factor)
{
    const size_t n = form->n;
    for (size_t j = 0; j < n; j++) {
        const double *from = column_of(matrix, kind, n, j);
        float *to = form->columns + j * form->stride;
#pragma omp simd
        for (size_t i = j; i < n; i++) {
            to[i] = narrowed(factor * from[i]);
        }
        for (size_t i = j / LANES * LANES; i < j; i++) {
            to[i] = form->columns[j + i * form->stride];
        }
    }
}

bool spectrum_load(spectrum *s, const double *matrix, storage kind, double sign)
{
    const double size = sum_of_sizes(matrix, kind, s->form.n) / (double)s->form.n;
    if (!isfinite(size)) {
        return false;
    }
    s->scale = size > 1e-300 ? size : 1;
    narrow(&s->form, matrix, kind, sign / s->scale);
    tridiagonal_reduce(&s->form);
    return true;
}

size_t spectrum_rank(const spectrum *s)
{
    return tridiagonal_count_above(&s->form, NEGLIGIBLE * tridiagonal_radius(&s->form));
}

double spectrum_radius(const spectrum *s)
{
    return s->scale * tridiagonal_radius(&s->form);
}

void spectrum_largest(spectrum *s, size_t count, double *values)
{
    tridiagonal_eigenvalues(&s->form, -tridiagonal_radius(&s->form), count, s->values);
    for (size_t k = 0; k < count; k++) {
        values[k] = s->scale * s->values[k];
    }
}

static team *crew_for(const spectrum *s)
{
    return s->form.n >= LEAST_SHARED_ORDER ? s->form.crew : NULL;
}

static float *panel_of(const spectrum *s, portion own)
{
    return s->form.scratch + own.index * PANEL * s->form.stride;
}

/* A last panel is filled up with whatever the next vectors hold, since its lanes never mix. */
static void fill_panel(const spectrum *s, const float *vectors, float *panel)
{
    const size_t n = s->form.n;
    const size_t stride = s->form.stride;
    for (size_t i = 0; i < n; i++) {
#pragma GCC unroll 32
        for (size_t l = 0; l < PANEL; l++) {
            panel[l + i * PANEL] = vectors[i + l * stride];
        }
    }
    memset(panel + n * PANEL, 0, (stride - n) * PANEL * sizeof(float));
}

static void empty_panel(const spectrum *s, const float *panel, size_t width, float *vectors)
{
    const size_t stride = s->form.stride;
    for (size_t top = 0; top < s->form.n; top += LANES) {
        for (size_t l = 0; l < width; l++) {
#pragma GCC unroll 16
            for (size_t i = 0; i < LANES; i++) {
                vectors[top + i + l * stride] = panel[l + (top + i) * PANEL];
            }
        }
    }
}

static void transform_panel(const spectrum *s, size_t first, float *panel)
{
    const size_t n = s->form.n;
    const size_t stride = s->form.stride;
    const size_t width = s->count - first < PANEL ? s->count - first : PANEL;
    float *vectors = s->vectors + first * stride;
    for (size_t l = 0; l < width; l++) {
        const double *inner = s->inner_vectors + (first + l) * n;
#pragma omp simd
        for (size_t i = 0; i < n; i++) {
            vectors[i + l * stride] = narrowed(inner[i]);
        }
    }
    fill_panel(s, vectors, panel);
    tridiagonal_transform_back(&s->form, panel);
    empty_panel(s, panel, width, vectors);
}

WIDE static void transform_panels(const void *context, portion own)
{
    const spectrum *s = context;
    for (size_t first = own.index * PANEL; first < s->count; first += own.count * PANEL) {
        transform_panel(s, first, panel_of(s, own));
    }
}

bool spectrum_find(spectrum *s, size_t count, size_t rank)
{
    const float least = count > rank ? -tridiagonal_radius(&s->form) : 0;
    s->count = count;
    tridiagonal_eigenvalues(&s->form, least, count, s->values);
    if (!tridiagonal_eigenvectors(&s->form, count, s->values, s->inner_vectors, s->work)) {
        return false;
    }
    tridiagonal_measure_overlaps(&s->form);
    (void)team_run(crew_for(s), transform_panels, s);
    return true;
}

typedef struct rebuilding {
    const spectrum *s;
    size_t rank;
    double kept;
    double *packed;
} rebuilding;

/* Columns j onwards of the part, TILE_COLUMNS of them. A few vectors are taken at a time, since the
 * cache cannot follow hundreds of them down their rows. */
static void multiply_strip(const rebuilding *job, size_t j, float *strip)
{
    const spectrum *s = job->s;
    const size_t stride = s->form.stride;
    memset(strip, 0, TILE_COLUMNS * stride * sizeof(float));
    for (size_t first = 0; first < job->rank; first += PANEL) {
        const size_t count = job->rank - first < PANEL ? job->rank - first : PANEL;
        const float *vectors = s->vectors + first * stride;
        float factors[PANEL * TILE_COLUMNS];
        for (size_t k = 0; k < count; k++) {
            for (size_t c = 0; c < TILE_COLUMNS; c++) {
                factors[c + k * TILE_COLUMNS] = s->values[first + k] * vectors[j + c + k * stride];
            }
        }
        for (size_t i = j / LANES * LANES; i < s->form.n; i += LANES) {
            add_tile(vectors + i, count, factors, stride, strip + i);
        }
    }
}

WIDE static void add_strips(const void *context, portion own)
{
    const rebuilding *job = context;
    const spectrum *s = job->s;
    const size_t n = s->form.n;
    const double kept = job->kept;
    const double scale = s->scale;
    float *strip = panel_of(s, own);
    for (size_t j = own.index * TILE_COLUMNS; j < n; j += own.count * TILE_COLUMNS) {
        multiply_strip(job, j, strip);
        for (size_t c = 0; c < TILE_COLUMNS && j + c < n; c++) {
            double *column = job->packed + packed_column(n, j + c);
#pragma omp simd
            for (size_t i = j + c; i < n; i++) {
                column[i] = kept * column[i] + scale * strip[i + c * s->form.stride];
            }
        }
    }
}

void spectrum_add_part(spectrum *s, size_t rank, double kept, double *packed)
{
    rebuilding job = {.s = s, .rank = rank, .kept = kept};
    job.packed = packed;
    (void)team_run(crew_for(s), add_strips, &job);
}
