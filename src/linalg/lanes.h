/* Small pieces of the vectorised routines in single precision. Every length is a multiple of
 * LANES, so that no loop has a remainder. */
#ifndef LINALG_LANES_H
#define LINALG_LANES_H

#include <stddef.h>

enum { LANES = 16, PANEL = 2 * LANES, TILE_COLUMNS = 8 };

static inline size_t round_up_to(size_t count, size_t multiple)
{
    return (count + multiple - 1) / multiple * multiple;
}

/* By halves, since a compiler would add the lanes one after another. */
static inline float lane_sum(const float *lanes)
{
    float eight[8];
    float four[4];
#pragma omp simd
    for (size_t l = 0; l < 8; l++) {
        eight[l] = lanes[l] + lanes[l + 8];
    }
#pragma omp simd
    for (size_t l = 0; l < 4; l++) {
        four[l] = eight[l] + eight[l + 4];
    }
    return (four[0] + four[2]) + (four[1] + four[3]);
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

/* Adds to LANES rows of TILE_COLUMNS columns the product of `count` vectors, which start at those
 * rows, with as many rows of `factors`. Vectors and columns are `stride` apart. */
static inline void add_tile(const float *vectors, size_t count, const float *factors, size_t stride,
                            float *columns)
{
    float sums[TILE_COLUMNS][LANES] = {{0}};
    for (size_t k = 0; k < count; k++) {
#pragma omp simd
        for (size_t l = 0; l < LANES; l++) {
#pragma GCC unroll 8
            for (size_t c = 0; c < TILE_COLUMNS; c++) {
                sums[c][l] += vectors[l + k * stride] * factors[c + k * TILE_COLUMNS];
            }
        }
    }
#pragma GCC unroll 8
    for (size_t c = 0; c < TILE_COLUMNS; c++) {
#pragma omp simd
        for (size_t l = 0; l < LANES; l++) {
            columns[l + c * stride] += sums[c][l];
        }
    }
}

#endif
