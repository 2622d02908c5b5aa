/* Annealing on a hierarchy of contracted networks, from the coarsest back to the graph itself. */
#ifndef SEARCH_MULTILEVEL_H
#define SEARCH_MULTILEVEL_H

#include "search/annealing/anneal.h"

typedef struct multilevel_plan {
    /* Only vertices of one colour are joined, and they start in group colour % K. */
    const size_t *colour;
    bool from_scratch; /* ignore those groups, and start at random */
    bool pruning_only; /* contract only the leaves and the paths */
    schedule cooling;  /* as for the graph itself; the levels share its work */
} multilevel_plan;

/* The outcome is as anneal's. `group` is room for one partition. */
gpb_status multilevel_anneal(walker *walk, const multilevel_plan *plan, size_t *group,
                             gpb_error *error);

#endif
