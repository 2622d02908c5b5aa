#include "method/history.h"

#include <math.h>

/* A full history loses every second moment, and takes new ones more rarely. */
void history_append(history *past, gpb_moment now)
{
    if (past->count == HISTORY_ROOM) {
        past->count /= 2;
        for (size_t k = 0; k < past->count; k++) {
            past->moments[k] = past->moments[2 * k];
        }
        past->spacing = now.seconds / (double)past->count;
    }
    past->moments[past->count++] = now;
}

static bool differ(double one, double other)
{
    return one != other && !(isnan(one) && isnan(other));
}

void history_note(history *past, gpb_moment now)
{
    const gpb_moment *last = past->count > 0 ? &past->moments[past->count - 1] : NULL;
    if (last == NULL ||
        (now.seconds >= last->seconds + past->spacing &&
         (differ(now.lower_bound, last->lower_bound) ||
          differ(now.upper_bound, last->upper_bound) || now.nodes != last->nodes))) {
        history_append(past, now);
    }
}
