/* How a run's bounds moved, in a fixed amount of memory. */
#ifndef METHOD_HISTORY_H
#define METHOD_HISTORY_H

#include "gpbound.h"

enum { HISTORY_ROOM = 400 };

/* All zeros is an empty history. */
typedef struct history {
    size_t count;
    double spacing; /* the least seconds between two moments */
    gpb_moment moments[HISTORY_ROOM];
} history;

/* Keeps the moment if it is news, and not too soon after the last. */
void history_note(history *past, gpb_moment now);
/* Keeps it in any case. */
void history_append(history *past, gpb_moment now);

#endif
