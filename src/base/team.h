/* Threads that share one loop after another. They sleep when no loop has come for a moment. */
#ifndef BASE_TEAM_H
#define BASE_TEAM_H

#include "gpbound.h"

#include <pthread.h>

enum { MOST_TEAM_MEMBERS = 8 };

typedef struct team team;

/* Which part of a loop to do: number `index` of `count`. */
typedef struct portion {
    size_t index;
    size_t count;
} portion;

typedef void (*team_work)(const void *context, portion own);

/* The calling thread counts as a member. A team may be smaller than was wanted, and NULL stands
 * for the calling thread alone. */
team *team_new(size_t wanted);
void team_free(team *crew);

/* Returns when every portion is done, with their number. */
size_t team_run(team *crew, team_work work, const void *context);

/* Starts a thread that leaves all signals to the others. */
bool thread_start(pthread_t *thread, void *(*body)(void *), void *argument);

#endif
