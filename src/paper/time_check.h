/* The paper runs Algorithms 4 to 7 for a given time. Here their caller keeps that time. */
#ifndef PAPER_TIME_CHECK_H
#define PAPER_TIME_CHECK_H

#include <stdbool.h>
#include <stddef.h>

typedef enum heuristic_step {
    NEXT_SAMPLE, /* one pass of the outer loop of Algorithm 4, 5 or 6 */
    NEXT_GROUP,  /* filling one group of a sample */
    NEXT_SWAP    /* Algorithm 7's search for the best swap between two groups */
} heuristic_step;

/* All zeros is no limit. */
typedef struct time_check {
    bool (*allows)(void *context, heuristic_step step);
    void *context;
} time_check;

static inline bool has_time_for(time_check limit, heuristic_step step)
{
    return limit.allows == NULL || limit.allows(limit.context, step);
}

#endif
