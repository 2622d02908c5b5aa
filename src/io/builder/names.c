#include "io/builder/names.h"

#include "base/error.h"
#include "base/memory.h"

span names_get(const name_table *names, size_t number)
{
    const size_t start = names->offsets[number];
    return (span){names->text.bytes + start, names->offsets[number + 1] - start - 1};
}

/* The slot that holds the name, or the free one that would. The hash is FNV-1a. */
static size_t slot_of(const name_table *names, span name)
{
    uint64_t hash = UINT64_C(0xcbf29ce484222325);
    for (size_t i = 0; i < name.length; i++) {
        hash = (hash ^ (unsigned char)name.start[i]) * UINT64_C(0x100000001b3);
    }
    const size_t mask = names->slot_count - 1;
    size_t slot = (size_t)(hash ^ hash >> 32U) & mask;
    while (names->slots[slot] != 0 && !span_equal(names_get(names, names->slots[slot] - 1), name)) {
        slot = (slot + 1) & mask;
    }
    return slot;
}

size_t names_find(const name_table *names, span name)
{
    const size_t entry = names->count > 0 ? names->slots[slot_of(names, name)] : 0;
    return entry > 0 ? entry - 1 : NAME_ABSENT;
}

static gpb_status grow_table(name_table *names, gpb_error *error)
{
    size_t *offsets =
        array_grow(names->offsets, &names->room, names->count + 2, sizeof *offsets, error);
    if (offsets == NULL) {
        return GPB_ERROR_MEMORY;
    }
    names->offsets = offsets;
    offsets[0] = 0;
    uint32_t *slots = NEW(uint32_t, 4 * names->room); /* the room is a power of two */
    if (slots == NULL) {
        return FAIL_MEMORY(error);
    }
    memory_free(names->slots);
    names->slots = slots;
    names->slot_count = 4 * names->room;
    for (size_t i = 0; i < names->count; i++) {
        slots[slot_of(names, names_get(names, i))] = (uint32_t)i + 1;
    }
    return GPB_OK;
}

gpb_status names_add(name_table *names, span name, size_t *number, gpb_error *error)
{
    *number = names_find(names, name);
    if (*number != NAME_ABSENT) {
        return GPB_OK;
    }
    if (names->count + 2 > names->room) {
        TRY(grow_table(names, error));
    }
    TRY(buffer_append(&names->text, name, error));
    TRY(buffer_append(&names->text, (span){"", 1}, error));
    *number = names->count;
    const size_t slot = slot_of(names, name);
    names->slots[slot] = (uint32_t)++names->count;
    names->offsets[names->count] = names->text.length;
    return GPB_OK;
}

void names_free(name_table *names)
{
    buffer_free(&names->text);
    memory_free(names->offsets);
    memory_free(names->slots);
    *names = (name_table){0};
}
