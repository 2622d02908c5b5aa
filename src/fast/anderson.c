#include "base/wide.h"

#include "fast/anderson.h"

#include "base/error.h"
#include "base/memory.h"
#include "linalg/dense.h"

#include <math.h>
#include <string.h>

enum {
    LONG_VECTOR = 1 << 21, /* from here on, half the depth is worth the memory that it saves */
    CHUNK = 2048 /* numbers at a time: they stay in the cache, and float sums stay accurate */
};

static const double TOLERATED_GROWTH = 2;
static const double REGULARISATION = 1e-7; /* the accuracy of a float */

static size_t depth_for(size_t length)
{
    return length < LONG_VECTOR ? ANDERSON_DEPTH : ANDERSON_DEPTH / 2;
}

static size_t vector_count(size_t length)
{
    return 2 * depth_for(length) + 3;
}

gpb_status anderson_init(anderson *history, size_t length, gpb_error *error)
{
    *history = (anderson){.length = length,
                          .depth = depth_for(length),
                          .dF = memory_new(length, vector_count(length) * sizeof(float))};
    if (history->dF == NULL) {
        return FAIL_MEMORY(error);
    }
    history->dG = history->dF + history->depth * length;
    history->residual = history->dG + history->depth * length;
    history->last_residual = history->residual + length;
    history->last_step = history->last_residual + length;
    return GPB_OK;
}

void anderson_free(anderson *history)
{
    memory_free(history->dF);
}

double anderson_bytes(size_t length)
{
    return (double)length * (double)vector_count(length) * sizeof(float);
}

void anderson_restart(anderson *history)
{
    history->steps = 0;
}

static size_t chunk_end(const anderson *history, size_t start)
{
    return start + CHUNK < history->length ? start + CHUNK : history->length;
}

/* Stores the newest differences in `slot`, and updates the inner products. */
WIDE static void record(anderson *history, size_t slot, size_t count)
{
    const float *f = history->residual;
    float *dF = history->dF + slot * history->length;
    float *dG = history->dG + slot * history->length;
    double products[ANDERSON_DEPTH] = {0};
    memset(history->overlap, 0, sizeof history->overlap);
    for (size_t start = 0; start < history->length; start += CHUNK) {
        const size_t end = chunk_end(history, start);
#pragma omp simd
        for (size_t i = start; i < end; i++) {
            dF[i] = f[i] - history->last_residual[i];
            dG[i] = history->last_step[i] + dF[i];
        }
        for (size_t k = 0; k < count; k++) {
            const float *other = history->dF + k * history->length;
            float product = 0;
            float overlap = 0;
#pragma omp simd reduction(+ : product, overlap)
            for (size_t i = start; i < end; i++) {
                product += other[i] * dF[i];
                overlap += other[i] * f[i];
            }
            products[k] += product;
            history->overlap[k] += overlap;
        }
    }
    for (size_t k = 0; k < count; k++) {
        history->gram[slot][k] = history->gram[k][slot] = products[k];
    }
}

/* Solves the normal equations. False if the differences are dependent. */
static bool fit(const anderson *history, size_t count, double *gamma)
{
    double system[ANDERSON_DEPTH * ANDERSON_DEPTH];
    for (size_t j = 0; j < count; j++) {
        memcpy(system + j * count, history->gram[j], count * sizeof(double));
        system[j + j * count] += REGULARISATION * history->gram[j][j];
        gamma[j] = history->overlap[j];
    }
    if (!dense_cholesky(count, system)) {
        return false;
    }
    dense_cholesky_solve(count, system, gamma);
    return true;
}

/* Forms the step f - dG gamma, and returns its length. */
WIDE static double form_step(anderson *history, size_t count, const double *gamma)
{
    float *step = history->last_step;
    double squares = 0;
    for (size_t start = 0; start < history->length; start += CHUNK) {
        const size_t end = chunk_end(history, start);
        memcpy(step + start, history->residual + start, (end - start) * sizeof(float));
        for (size_t k = 0; k < count; k++) {
            const float *dG = history->dG + k * history->length;
            const float weight = (float)gamma[k];
#pragma omp simd
            for (size_t i = start; i < end; i++) {
                step[i] -= weight * dG[i];
            }
        }
#pragma omp simd reduction(+ : squares)
        for (size_t i = start; i < end; i++) {
            squares += (double)step[i] * step[i];
        }
    }
    return sqrt(squares);
}

/* While T drifts with a constant f, the fit can ask for a step of any length, and the size of f
 * would not show an overshoot. So a step beyond the reach is replaced by the plain one. */
WIDE static void take_step(anderson *history, size_t count, const double *gamma, double reach,
                           double *T)
{
    if (!(form_step(history, count, gamma) <= reach)) {
        (void)form_step(history, 0, gamma);
    }
    const float *step = history->last_step;
#pragma omp simd
    for (size_t i = 0; i < history->length; i++) {
        T[i] += step[i];
    }
}

static void retreat(anderson *history, double *T)
{
    for (size_t i = 0; i < history->length; i++) {
        T[i] += (double)history->last_residual[i] - (double)history->last_step[i];
    }
    anderson_restart(history);
}

void anderson_step(anderson *history, double norm, double reach, double *T)
{
    if (history->steps > 1 && norm > TOLERATED_GROWTH * history->last_norm) {
        retreat(history, T);
        return;
    }
    size_t count = history->steps < history->depth ? history->steps : history->depth;
    double gamma[ANDERSON_DEPTH] = {0};
    if (count > 0) {
        record(history, (history->steps - 1) % history->depth, count);
        count = fit(history, count, gamma) ? count : 0;
    }
    take_step(history, count, gamma, reach, T);
    float *spare = history->last_residual;
    history->last_residual = history->residual;
    history->residual = spare;
    history->last_norm = norm;
    history->steps++;
}
