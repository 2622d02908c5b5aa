/* Random orders of the vertices, for the generators and the heuristics. */
#ifndef BASE_PERMUTATION_H
#define BASE_PERMUTATION_H

#include "base/random.h"

/* Fills `order` with 0 to n - 1 in uniformly random order (Fisher and Yates). */
static inline void random_permutation(random_stream *stream, size_t n, size_t *order)
{
    for (size_t i = 0; i < n; i++) {
        const size_t j = random_below(stream, i + 1);
        order[i] = j < i ? order[j] : i;
        order[j] = i;
    }
}

#endif
