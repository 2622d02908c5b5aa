/* Arrays that grow at their end. */
#ifndef BASE_GROWTH_H
#define BASE_GROWTH_H

#include "base/memory.h"

/* The block, or a larger copy of it, with room for `wanted` items; `room` counts them. NULL on
 * failure, and the old block then stands. */
static inline void *memory_grow(void *block, size_t *room, size_t wanted, size_t size)
{
    if (block != NULL && wanted <= *room) {
        return block;
    }
    const size_t larger = wanted + wanted / 2 + 16;
    void *grown = memory_resize(block, larger, size);
    if (grown != NULL) {
        *room = larger;
    }
    return grown;
}

#endif
