/* Every allocation of the library goes through here, so that tests can make each one fail. */
#ifndef BASE_MEMORY_H
#define BASE_MEMORY_H

#include <stddef.h>

/* Zeroed room for `count` items. NULL only on failure, even if `count` is 0. */
void *memory_new(size_t count, size_t size);

/* As realloc: on failure NULL, and the old block stands. New room is not zeroed. */
void *memory_resize(void *block, size_t count, size_t size);

void memory_free(void *block);

#define NEW(type, count) ((type *)memory_new((count), sizeof(type)))

#endif
