/* Step k reflects rows and columns k + 1 onwards by I - v v', so that column k ends at row k + 1.
 * With p = A v and w = p - (v'p / 2) v, that changes A to A - v w' - w v'.
 *
 * The changes of LANES steps are made together. Until then a step only reads the stored matrix,
 * and corrects what it reads by the pairs (v, w) that are pending. */
#define WIDE_UNROLLED
#include "base/wide.h"

#include "linalg/tridiagonal.h"

#include <math.h>
#include <string.h>

typedef struct reduction {
    const tridiagonal *form;
    size_t end;      /* n, rounded up to LANES */
    size_t top;      /* the first column of the block in hand */
    size_t k;        /* the step */
    float *pending;  /* v and w of each step of the block, in turn */
    float *products; /* a part of A v for each member of the team */
} reduction;

static float *pending_vector(const reduction *r, size_t index)
{
    return r->pending + index * r->form->stride;
}

static team *crew_for(const reduction *r)
{
    return r->end - r->k >= LEAST_SHARED_ORDER ? r->form->crew : NULL;
}

/* x -= the pending vectors times `factors`, and then x_i = 0 up to row `last_zero`. */
static inline void subtract_pending(const reduction *r, size_t count, const float *factors,
                                    size_t last_zero, float *x)
{
    for (size_t i = r->top; i < r->end; i += LANES) {
        float along_v[LANES] = {0};
        float along_w[LANES] = {0};
        for (size_t index = 0; index + 1 < count; index += 2) {
            const float *v = pending_vector(r, index) + i;
            const float *w = v + r->form->stride;
#pragma omp simd
            for (size_t l = 0; l < LANES; l++) {
                along_v[l] += v[l] * factors[index];
                along_w[l] += w[l] * factors[index + 1];
            }
        }
#pragma omp simd
        for (size_t l = 0; l < LANES; l++) {
            const float kept = (float)((int)(i + l) > (int)last_zero);
            x[i + l] = (x[i + l] - along_v[l] - along_w[l]) * kept;
        }
    }
}

/* Finishes column k, takes T's entries from it, and leaves v there, with v'v = 2 or v = 0. */
static void choose_reflection(const reduction *r)
{
    const tridiagonal *form = r->form;
    const size_t k = r->k;
    const size_t count = 2 * (k - r->top);
    float *x = form->columns + k * form->stride;
    float *v = pending_vector(r, count);
    float factors[2 * LANES];
    form->diagonal[k] = x[k];
    for (size_t index = 0; index < count; index++) {
        factors[index] = pending_vector(r, index ^ 1U)[k];
        form->diagonal[k] -= factors[index] * pending_vector(r, index)[k];
    }
    subtract_pending(r, count, factors, k, x);
    float scale = 0;
    if (k + 1 < form->n) {
        const float length = copysignf(sqrtf(padded_dot(x, x, r->top, r->end)), x[k + 1]);
        form->beside[k + 1] = -length;
        x[k + 1] += length;
        scale = fabsf(length) > 1e-12F ? 1 / sqrtf(length * x[k + 1]) : 0;
    }
#pragma omp simd
    for (size_t i = r->top; i < r->end; i++) {
        v[i] = x[i] *= scale;
    }
}

/* The stored matrix times v. An entry below the diagonal blocks stands for two, and so serves both
 * its column's sum and its row's. */
WIDE static void multiply(const void *context, portion own)
{
    const reduction *r = context;
    const size_t stride = r->form->stride;
    const float *v = pending_vector(r, 2 * (r->k - r->top));
    float *product = r->products + own.index * stride;
    float unused[LANES] = {0};
    memset(product + r->top, 0, (r->end - r->top) * sizeof(float));
    const size_t first = (r->k + 1) / GROUP;
    const size_t count = round_up_to(r->form->n, GROUP) / GROUP - first;
    const size_t hop = GROUP * own.count; /* to this member's next columns */
    for (size_t turn = 0; turn < count; turn++) {
        /* Back and forth, so that a pass starts with what the last one left in the cache. */
        const size_t group = first + (r->k % 2 == 0 ? turn : count - 1 - turn);
        if (own.count > 1 && group % own.count != own.index) {
            continue;
        }
        const size_t j = group * GROUP;
        const float *column = r->form->columns + j * stride;
        const size_t ahead = turn + own.count >= count ? j : r->k % 2 == 0 ? j + hop : j - hop;
        const float *next = r->form->columns + ahead * stride;
        const size_t top = j / LANES * LANES;
        const float v_j[GROUP] = {v[j], v[j + 1], v[j + 2], v[j + 3]};
        float sums[GROUP][LANES] = {{0}};
        for (size_t i = top; i < r->end; i += LANES) {
#pragma GCC unroll 4
            for (size_t c = 0; c < GROUP; c++) {
                PREFETCH(next + c * stride + i);
            }
            float *p = i == top ? unused : product + i;
#pragma omp simd
            for (size_t l = 0; l < LANES; l++) {
                float sum = p[l];
#pragma GCC unroll 4
                for (size_t c = 0; c < GROUP; c++) {
                    sums[c][l] += column[c * stride + i + l] * v[i + l];
                    sum += column[c * stride + i + l] * v_j[c];
                }
                p[l] = sum;
            }
        }
#pragma GCC unroll 4
        for (size_t c = 0; c < GROUP; c++) {
            product[j + c] += lane_sum(sums[c]);
        }
    }
}

/* From the parts of the product to w. Up to row k they hold sums that mean nothing. */
static void find_change(const reduction *r, size_t parts)
{
    const size_t count = 2 * (r->k - r->top);
    const float *v = pending_vector(r, count);
    float *w = pending_vector(r, count + 1);
    float *p = r->products;
    for (size_t part = 1; part < parts; part++) {
#pragma omp simd
        for (size_t i = r->top; i < r->end; i++) {
            p[i] += p[i + part * r->form->stride];
        }
    }
    float factors[2 * LANES];
    for (size_t index = 0; index < count; index++) {
        factors[index] = padded_dot(pending_vector(r, index ^ 1U), v, r->top, r->end);
    }
    subtract_pending(r, count, factors, r->k, p);
    const float half = padded_dot(v, p, r->top, r->end) / 2;
#pragma omp simd
    for (size_t i = r->top; i < r->end; i++) {
        w[i] = p[i] - half * v[i];
    }
}

/* Makes the block's changes in the columns after it. */
WIDE static void change(const void *context, portion own)
{
    const reduction *r = context;
    const size_t stride = r->form->stride;
    for (size_t j = r->top + LANES + own.index * TILE_COLUMNS; j < r->form->n;
         j += own.count * TILE_COLUMNS) {
        float factors[PANEL * TILE_COLUMNS];
        for (size_t index = 0; index < PANEL; index++) {
            for (size_t c = 0; c < TILE_COLUMNS; c++) {
                factors[c + index * TILE_COLUMNS] = -pending_vector(r, index ^ 1U)[j + c];
            }
        }
        for (size_t i = j / LANES * LANES; i < r->end; i += LANES) {
            add_tile(r->pending + i, PANEL, factors, stride, r->form->columns + i + j * stride);
        }
    }
}

WIDE void tridiagonal_reduce(const tridiagonal *form)
{
    reduction r = {.form = form,
                   .end = round_up_to(form->n, LANES),
                   .pending = form->scratch,
                   .products = form->scratch + PANEL * form->stride};
    form->beside[0] = 0;
    for (; r.k < form->n; r.k++) {
        r.top = r.k / LANES * LANES;
        choose_reflection(&r);
        find_change(&r, team_run(crew_for(&r), multiply, &r));
        if (r.k + 1 == r.top + LANES) {
            (void)team_run(crew_for(&r), change, &r);
        }
    }
}

WIDE void tridiagonal_measure_overlaps(const tridiagonal *form)
{
    const size_t end = round_up_to(form->n, LANES);
    for (size_t k = 0; k < round_up_to(form->n - 1, GROUP); k++) {
        const float *v = form->columns + k * form->stride;
        const size_t first = k / GROUP * GROUP;
        for (size_t c = 0; first + c < k; c++) {
            form->overlaps[k * GROUP + c] =
                padded_dot(form->columns + (first + c) * form->stride, v, k / LANES * LANES, end);
        }
    }
}

/* How much of each of GROUP reflections comes off each vector of the panel. They apply from the
 * last to the first, so each one's share is corrected for those that came before it. */
static inline void measure_shares(const tridiagonal *form, size_t first, const float *panel,
                                  float shares[GROUP][PANEL])
{
    const float *v = form->columns + first * form->stride;
    float left[GROUP][LANES] = {{0}};
    float right[GROUP][LANES] = {{0}};
    for (size_t i = first + 1; i < form->n; i++) {
#pragma omp simd
        for (size_t l = 0; l < LANES; l++) {
#pragma GCC unroll 4
            for (size_t c = 0; c < GROUP; c++) {
                left[c][l] += v[i + c * form->stride] * panel[l + i * PANEL];
                right[c][l] += v[i + c * form->stride] * panel[l + LANES + i * PANEL];
            }
        }
    }
#pragma GCC unroll 4
    for (size_t c = 0; c < GROUP; c++) {
        memcpy(shares[c], left[c], sizeof left[c]);
        memcpy(shares[c] + LANES, right[c], sizeof right[c]);
    }
    for (size_t later = GROUP - 1; later > 0; later--) {
        for (size_t c = 0; c < later; c++) {
            const float overlap = form->overlaps[(first + later) * GROUP + c];
#pragma omp simd
            for (size_t l = 0; l < PANEL; l++) {
                shares[c][l] -= overlap * shares[later][l];
            }
        }
    }
}

WIDE void tridiagonal_transform_back(const tridiagonal *form, float *restrict panel)
{
    for (size_t end = round_up_to(form->n - 1, GROUP); end > 0; end -= GROUP) {
        const float *v = form->columns + (end - GROUP) * form->stride;
        float shares[GROUP][PANEL];
        measure_shares(form, end - GROUP, panel, shares);
        for (size_t i = end - GROUP + 1; i < form->n; i++) {
            float *row = panel + i * PANEL;
#pragma omp simd
            for (size_t l = 0; l < LANES; l++) {
                float left = row[l];
                float right = row[l + LANES];
#pragma GCC unroll 4
                for (size_t c = 0; c < GROUP; c++) {
                    left -= v[i + c * form->stride] * shares[c][l];
                    right -= v[i + c * form->stride] * shares[c][l + LANES];
                }
                row[l] = left;
                row[l + LANES] = right;
            }
        }
    }
}
