/* Vertex names, numbered in the order in which they are first seen. */
#ifndef IO_BUILDER_NAMES_H
#define IO_BUILDER_NAMES_H

#include "io/text/buffer.h"

#define NAME_ABSENT SIZE_MAX

/* Starts as {0}. */
typedef struct name_table {
    size_t count;
    buffer text;     /* the names, each with its terminator */
    size_t *offsets; /* where each starts, and where the next would */
    size_t room;
    uint32_t *slots; /* an open hash table of 1 + a name's number; at most a quarter full */
    size_t slot_count;
} name_table;

/* The name's number, or NAME_ABSENT. */
size_t names_find(const name_table *names, span name);
/* The number of the name, which is added if it is new. */
gpb_status names_add(name_table *names, span name, size_t *number, gpb_error *error);
span names_get(const name_table *names, size_t number);
/* Finds two names that differ only where one has a letter with combining marks, such as e and an
 * acute accent, and the other a single character, such as é. False if there are none. */
bool names_find_twins(const name_table *names, span twins[2]);
/* Finds two names that differ only in letter case, in the width of characters, in invisible ones or
 * in a final full stop. Both are empty if there are none. */
gpb_status names_find_lookalikes(const name_table *names, span twins[2], gpb_error *error);
void names_free(name_table *names);

#endif
