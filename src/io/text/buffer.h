/* Memory that grows with the input, and stops growing before the machine runs out. */
#ifndef IO_TEXT_BUFFER_H
#define IO_TEXT_BUFFER_H

#include "gpbound.h"
#include "io/text/span.h"

/* Starts as {0}. Once anything was added, even nothing, a terminator follows the bytes. */
typedef struct buffer {
    char *bytes;
    size_t length;
    size_t room;
} buffer;

/* Makes room for `extra` more bytes and a terminator. */
gpb_status buffer_reserve(buffer *target, size_t extra, gpb_error *error);
/* Counts in `count` bytes that were written into reserved room. */
void buffer_advance(buffer *target, size_t count);
gpb_status buffer_append(buffer *target, span text, gpb_error *error);
span buffer_span(const buffer *source);
void buffer_free(buffer *target);

/* Enlarges an array to at least `needed` items, doubling it so that appending takes linear time.
 * NULL means GPB_ERROR_MEMORY, and that the old block stands. */
void *array_grow(void *block, size_t *room, size_t needed, size_t size, gpb_error *error);

/* As machine_require_memory, without the cost of asking about a small amount. */
gpb_status buffer_require_memory(double bytes, gpb_error *error);

#endif
