/* A seeded generator (SplitMix64) whose integers are the same on every machine. */
#ifndef BASE_RANDOM_H
#define BASE_RANDOM_H

#include <math.h>
#include <stddef.h>
#include <stdint.h>

typedef struct random_stream {
    uint64_t state; /* the seed, at first */
} random_stream;

static inline uint64_t random_bits(random_stream *stream)
{
    stream->state += UINT64_C(0x9e3779b97f4a7c15);
    uint64_t bits = stream->state;
    bits = (bits ^ (bits >> 30U)) * UINT64_C(0xbf58476d1ce4e5b9);
    bits = (bits ^ (bits >> 27U)) * UINT64_C(0x94d049bb133111eb);
    return bits ^ (bits >> 31U);
}

/* From 0 to bound - 1, for a bound of at most 2^32. */
static inline size_t random_below(random_stream *stream, size_t bound)
{
    return (size_t)(((random_bits(stream) >> 32U) * (uint64_t)bound) >> 32U);
}

/* Uniform on [0, 1). */
static inline double random_uniform(random_stream *stream)
{
    return (double)(random_bits(stream) >> 11U) * 0x1p-53;
}

/* Standard normal, by the Box-Muller transform. */
static inline double random_normal(random_stream *stream)
{
    const double radius = sqrt(-2 * log(1 - random_uniform(stream)));
    return radius * cos(6.283185307179586 * random_uniform(stream));
}

#endif
