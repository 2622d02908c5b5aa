/* What every heuristic works with, and the ways to work. */
#ifndef SEARCH_WORKSHOP_H
#define SEARCH_WORKSHOP_H

#include "search/annealing/walk.h"
#include "search/packing.h"

typedef struct workshop {
    effort run;
    packer pack;
    cost_network net;
    grouping state;
    size_t *draft; /* room for one partition */
} workshop;

/* Makes the draft the grouping's partition. */
void workshop_adopt_draft(workshop *shop);

/* Offers the outcome of a walk to the run. If the walk ended overloaded, up to `work` first goes
 * into packing. False if the walk has no feasible partition even then. */
bool workshop_collect(workshop *shop, walker *walk, double work);

/* The paper's baseline, simulated annealing. */
void baseline_run(workshop *shop);

/* GPB_HEURISTIC_SEARCH. */
gpb_status search_run(workshop *shop, gpb_error *error);

/* The same on a small share of the budget. It needs X. */
gpb_status glance_run(workshop *shop, gpb_error *error);

#endif
