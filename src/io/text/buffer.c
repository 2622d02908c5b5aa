#include "io/text/buffer.h"

#include "base/error.h"
#include "base/machine.h"
#include "base/memory.h"

#include <string.h>

enum { LEAST_ROOM = 16, SMALL_BYTES = 32000000 };

gpb_status buffer_require_memory(double bytes, gpb_error *error)
{
    return bytes < SMALL_BYTES ? GPB_OK : machine_require_memory(bytes, "reading the file", error);
}

void *array_grow(void *block, size_t *room, size_t needed, size_t size, gpb_error *error)
{
    const size_t doubled = *room < LEAST_ROOM ? LEAST_ROOM : 2 * *room;
    const size_t wanted = needed > doubled ? needed : doubled;
    if (buffer_require_memory((double)wanted * (double)size, error) != GPB_OK) {
        return NULL;
    }
    void *grown = memory_resize(block, wanted, size);
    if (grown == NULL) {
        (void)FAIL_MEMORY(error);
        return NULL;
    }
    *room = wanted;
    return grown;
}

gpb_status buffer_reserve(buffer *target, size_t extra, gpb_error *error)
{
    if (target->bytes != NULL && extra < target->room - target->length) {
        return GPB_OK;
    }
    char *grown = array_grow(target->bytes, &target->room, target->length + extra + 1, 1, error);
    if (grown == NULL) {
        return GPB_ERROR_MEMORY;
    }
    target->bytes = grown;
    return GPB_OK;
}

void buffer_advance(buffer *target, size_t count)
{
    target->length += count;
    target->bytes[target->length] = '\0';
}

gpb_status buffer_append(buffer *target, span text, gpb_error *error)
{
    TRY(buffer_reserve(target, text.length, error));
    if (text.length > 0) {
        memcpy(target->bytes + target->length, text.start, text.length);
    }
    buffer_advance(target, text.length);
    return GPB_OK;
}

span buffer_span(const buffer *source)
{
    return (span){source->bytes != NULL ? source->bytes : "", source->length};
}

void buffer_free(buffer *target)
{
    memory_free(target->bytes);
    *target = (buffer){0};
}
