/* A mean of cuts in which the latest counts most, since a search gets better as it goes. */
#ifndef SEARCH_RUNNING_MEAN_H
#define SEARCH_RUNNING_MEAN_H

#include <math.h>
#include <stdbool.h>
#include <stddef.h>

/* All zeros is a mean of nothing. */
typedef struct running_mean {
    size_t tries;
    bool known; /* some try has had a cut */
    double mean;
} running_mean;

/* An infinite cut stands for a try that found no partition. */
static inline void running_add(running_mean *cuts, double cut)
{
    cuts->tries++;
    if (cut < HUGE_VAL) {
        cuts->mean = cuts->known ? cuts->mean + (cut - cuts->mean) / 4 : cut;
        cuts->known = true;
    }
}

static inline double running_value(running_mean cuts)
{
    return cuts.known ? cuts.mean : HUGE_VAL;
}

#endif
