/* Tells whether the BLAS and the LAPACK at hand count in 32-bit integers, as gpbound does. Their
 * 64-bit builds have the same function names, so they link without complaint and then misread every
 * size. configure runs these probes on what it links, and the library on what is loaded. */
#ifndef BASE_BLAS_WIDTH_H
#define BASE_BLAS_WIDTH_H

#include <stdbool.h>
#include <stdint.h>

/* The probes pass room for 64 bits, so that they are safe with either width. */
double dasum_(const int64_t *count, const double *x, const int64_t *stride);
void ilaver_(int64_t *major, int64_t *minor, int64_t *patch);

/* dasum adds up `count` numbers, and none if the count is not positive. Read as 64 bits, only the
 * first count below is positive. Either half of the two, read as 32 bits, gives another pattern. */
static inline bool blas_is_wide(void)
{
    const int64_t one = 1;
    const int64_t negative = INT64_MIN + 1;
    const double x = 1;
    return dasum_(&one, &x, &one) != 0 && dasum_(&negative, &x, &one) == 0;
}

/* ilaver writes a small version number, which clears the set bits in both halves or in one. */
static inline bool lapack_is_wide(void)
{
    int64_t major = -1;
    int64_t minor = -1;
    int64_t patch = -1;
    ilaver_(&major, &minor, &patch);
    return major >= 0 && major <= INT32_MAX;
}

#endif
