/* A symmetric matrix stored as its lower triangle, column after column. */
#ifndef LINALG_PACKED_H
#define LINALG_PACKED_H

#include <stddef.h>

static inline size_t packed_length(size_t n)
{
    return n * (n + 1) / 2;
}

/* Entry (i, j), for i >= j, is at packed_column(n, j) + i. */
static inline size_t packed_column(size_t n, size_t j)
{
    return j * (2 * n - j - 1) / 2;
}

static inline size_t packed_index(size_t n, size_t i, size_t j)
{
    return i >= j ? packed_column(n, j) + i : packed_column(n, i) + j;
}

#endif
