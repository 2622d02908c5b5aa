/* The best different partitions so far, from which children are made. */
#ifndef SEARCH_POPULATION_H
#define SEARCH_POPULATION_H

#include "search/cost_network.h"
#include "search/effort.h"
#include "search/population/tuning.h"

typedef struct individual {
    size_t *group;
    double cut;
} individual;

typedef struct population {
    const cost_network *net;
    size_t room;
    size_t count;
    individual members[POPULATION_MAX]; /* the least cut first */
    size_t *storage;
} population;

gpb_status population_init(population *pool, const cost_network *net, size_t room,
                           gpb_error *error);
void population_free(population *pool);

/* Admits a copy of a partition, if it is good enough. True if the pool is the better for it. */
bool population_admit(population *pool, effort *run, const size_t *newcomer, double cut);

#endif
