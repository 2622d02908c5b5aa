/* Step k reflects rows and columns k + 1 onwards by I - v v', so that column k ends at row k + 1.
 * With p = A v and w = p - (v'p / 2) v, that changes A to A - v w' - w v'. The change is put off
 * until the next step's product A v, so that a step passes over the matrix only once. */
#include "base/wide.h"

#include "linalg/tridiagonal.h"

#include <math.h>
#include <string.h>

enum { GROUP = 4 }; /* columns that a pass takes together */

typedef struct reflection {
    float *v;
    float *w;
} reflection;

static inline float lane_sum(const float *lanes)
{
    float sum = 0;
#pragma omp simd reduction(+ : sum)
    for (size_t l = 0; l < LANES; l++) {
        sum += lanes[l];
    }
    return sum;
}

/* Applies the last change to the columns from `first`, and adds A v to p. An entry below the
 * diagonal blocks stands for two, and so serves both its column's and its row's sum. */
WIDE static void change_and_multiply(const tridiagonal *form, size_t first, reflection last,
                                     reflection next)
{
    const size_t stride = form->stride;
    const size_t end = round_up_to(form->n, LANES);
    float unused[LANES] = {0};
    for (size_t j = first / GROUP * GROUP; j < form->n; j += GROUP) {
        float *column = form->columns + j * stride;
        const size_t top = j / LANES * LANES;
        float sums[GROUP][LANES] = {{0}};
        float v_j[GROUP];
        float w_j[GROUP];
        float next_j[GROUP];
#pragma GCC unroll 4
        for (size_t c = 0; c < GROUP; c++) {
            v_j[c] = last.v[j + c];
            w_j[c] = last.w[j + c];
            next_j[c] = next.v[j + c];
        }
        for (size_t i = top; i < end; i += LANES) {
            float *p = i == top ? unused : next.w + i;
#pragma omp simd
            for (size_t l = 0; l < LANES; l++) {
                const float v = last.v[i + l];
                const float w = last.w[i + l];
                const float next_v = next.v[i + l];
                float sum = p[l];
#pragma GCC unroll 4
                for (size_t c = 0; c < GROUP; c++) {
                    const float entry = column[c * stride + i + l] - v * w_j[c] - w * v_j[c];
                    column[c * stride + i + l] = entry;
                    sums[c][l] += entry * next_v;
                    sum += entry * next_j[c];
                }
                p[l] = sum;
            }
        }
#pragma GCC unroll 4
        for (size_t c = 0; c < GROUP; c++) {
            next.w[j + c] += lane_sum(sums[c]);
        }
    }
}

static inline float padded_dot(const float *x, const float *y, size_t from, size_t end)
{
    float sums[LANES] = {0};
    for (size_t i = from; i < end; i += LANES) {
#pragma omp simd
        for (size_t l = 0; l < LANES; l++) {
            sums[l] += x[i + l] * y[i + l];
        }
    }
    return lane_sum(sums);
}

/* Finishes column k, takes T's entries from it, and leaves v there, with v'v = 2 or v = 0. */
WIDE static void choose_reflection(const tridiagonal *form, size_t k, reflection last)
{
    const size_t top = k / LANES * LANES;
    const size_t end = round_up_to(form->n, LANES);
    float *x = form->columns + k * form->stride;
    const float v_k = last.v[k];
    const float w_k = last.w[k];
    form->diagonal[k] = x[k] - 2 * v_k * w_k;
    last.v[k] = last.w[k] = 0;
#pragma omp simd
    for (size_t i = top; i < end; i++) {
        x[i] = (x[i] - last.v[i] * w_k - last.w[i] * v_k) * (float)((int)i > (int)k);
    }
    if (k + 1 == form->n) {
        return;
    }
    const float length = copysignf(sqrtf(padded_dot(x, x, top, end)), x[k + 1]);
    form->beside[k + 1] = -length;
    x[k + 1] += length;
    const float factor = fabsf(length) > 1e-12F ? 1 / sqrtf(length * x[k + 1]) : 0;
#pragma omp simd
    for (size_t i = top; i < end; i++) {
        x[i] *= factor;
    }
}

/* From p to w. Above row k + 1 the pass left sums that mean nothing. */
WIDE static void finish_change(const tridiagonal *form, size_t k, reflection next)
{
    const size_t top = k / LANES * LANES;
    const size_t end = round_up_to(form->n, LANES);
    const float half = padded_dot(next.v, next.w, top, end) / 2;
#pragma omp simd
    for (size_t i = top; i < end; i++) {
        next.w[i] = (next.w[i] - half * next.v[i]) * (float)((int)i > (int)k);
    }
}

void tridiagonal_reduce(const tridiagonal *form)
{
    const size_t stride = form->stride;
    float *scratch = memset(form->scratch, 0, 4 * stride * sizeof(float));
    reflection last = {scratch, scratch + stride};
    reflection next = {scratch + 2 * stride, scratch + 3 * stride};
    form->beside[0] = 0;
    for (size_t k = 0; k < form->n; k++) {
        const size_t top = k / LANES * LANES;
        choose_reflection(form, k, last);
        memcpy(next.v + top, form->columns + k * stride + top, (stride - top) * sizeof(float));
        memset(next.w + top, 0, (stride - top) * sizeof(float));
        change_and_multiply(form, k + 1, last, next);
        finish_change(form, k, next);
        const reflection spare = last;
        last = next;
        next = spare;
    }
}

/* Two reflections at a time: (I - u u')(I - v v') y = y - v (v'y) - u (u'y - u'v v'y). The panel
 * is taken as two halves, so that four sums are in flight. */
WIDE void tridiagonal_transform_back(const tridiagonal *form, float *panel)
{
    const size_t n = form->n;
    for (size_t k = round_up_to(n - 1, 2); k > 0; k -= 2) {
        const float *u = form->columns + (k - 2) * form->stride;
        const float *v = u + form->stride;
        float along_u[2][LANES] = {{0}};
        float along_v[2][LANES] = {{0}};
        const float overlap = padded_dot(u, v, (k - 2) / LANES * LANES, round_up_to(n, LANES));
        for (size_t i = k - 1; i < n; i++) {
            const float *row = panel + i * PANEL;
#pragma omp simd
            for (size_t l = 0; l < LANES; l++) {
                along_u[0][l] += u[i] * row[l];
                along_v[0][l] += v[i] * row[l];
                along_u[1][l] += u[i] * row[l + LANES];
                along_v[1][l] += v[i] * row[l + LANES];
            }
        }
#pragma omp simd
        for (size_t l = 0; l < LANES; l++) {
            along_u[0][l] -= overlap * along_v[0][l];
            along_u[1][l] -= overlap * along_v[1][l];
        }
        for (size_t i = k - 1; i < n; i++) {
            float *row = panel + i * PANEL;
            const float u_i = u[i];
            const float v_i = v[i];
#pragma omp simd
            for (size_t l = 0; l < LANES; l++) {
                row[l] = row[l] - u_i * along_u[0][l] - v_i * along_v[0][l];
                row[l + LANES] = row[l + LANES] - u_i * along_u[1][l] - v_i * along_v[1][l];
            }
        }
    }
}
