/* The best different partitions so far, from which new ones are bred. */
#ifndef SEARCH_POPULATION_H
#define SEARCH_POPULATION_H

#include "search/population/style.h"

enum { POPULATION_MAX = 32 };

typedef struct specimen {
    size_t *group;
    double cut;
    style manner;
} specimen;

typedef struct population {
    const cost_network *net;
    size_t room;
    size_t count;
    specimen members[POPULATION_MAX]; /* the least cut first */
    size_t *storage;
} population;

gpb_status population_init(population *pool, const cost_network *net, size_t room,
                           gpb_error *error);
void population_free(population *pool);

/* Admits a copy of the newcomer, if it is good enough. True if the pool is the better for it. */
bool population_admit(population *pool, effort *run, const specimen *newcomer);

#endif
