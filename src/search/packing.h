/* Feasibility alone. Fitting the vertices into K groups is bin packing, so it may fail. */
#ifndef SEARCH_PACKING_H
#define SEARCH_PACKING_H

#include "paper/argmaxk.h"
#include "search/effort.h"

typedef struct packer {
    const gpb_problem *problem;
    size_t groups;
    ranked *by_load; /* the heaviest vertex first */
    int64_t *weight; /* of each group */
    size_t *queue;   /* the groups, in the order that best fit needs */
    size_t *members; /* of the two groups at hand */
} packer;

gpb_status packer_init(packer *pack, const gpb_problem *problem, size_t groups, gpb_error *error);
void packer_free(packer *pack);

/* Places the vertices whose group is UNASSIGNED or too high, and then spends up to `work` on
 * removing overloads; a little even if the run is halted. True if the partition is feasible. */
bool packer_complete(packer *pack, effort *run, double work, size_t *group);

#endif
