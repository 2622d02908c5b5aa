/* Where the founders of a population start, and which starts have done well. */
#ifndef SEARCH_STARTS_H
#define SEARCH_STARTS_H

#include "search/population/rivalry.h"
#include "search/roundings.h"

typedef enum origin {
    ORIGIN_PRUNED,     /* a random partition of the network without its leaves and paths */
    ORIGIN_CLUSTERS,   /* a random partition of a contracted network */
    ORIGIN_AFFINITY,   /* the search's own rounding */
    ORIGIN_CLUSTERING, /* Algorithm 5 or 6 */
    ORIGIN_HYPERPLANE, /* Algorithm 4 */
    ORIGIN_RANDOM,
    ORIGIN_COUNT
} origin;

/* These need a multilevel annealing, and have no draft. */
static inline bool origin_is_contracted(origin start)
{
    return start == ORIGIN_PRUNED || start == ORIGIN_CLUSTERS;
}

typedef struct starts {
    workshop *shop;
    bool usable[ORIGIN_COUNT]; /* at hand, and cheap enough */
    running_mean cuts[ENGINE_COUNT][ORIGIN_COUNT];
    rounder clusters;
    rounder planes;
} starts;

/* `turn` is the work of the annealing that follows a start. */
gpb_status starts_init(starts *from, workshop *shop, double turn, gpb_error *error);
void starts_free(starts *from);

origin starts_choose(const starts *from, engine e);

/* Puts a start in the workshop's draft. It may be overloaded. */
void starts_draft(starts *from, origin start);

#endif
