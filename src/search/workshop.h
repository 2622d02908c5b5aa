/* What every heuristic works with, and the three ways to work. */
#ifndef SEARCH_WORKSHOP_H
#define SEARCH_WORKSHOP_H

#include "search/grouping.h"
#include "search/packing.h"

typedef struct workshop {
    effort run;
    packer pack;
    network net;
    grouping state;
    size_t *draft; /* room for one partition */
} workshop;

/* Vc+2opt or Hyp+2opt, until `share` of the effort is used. */
gpb_status sampling_run(workshop *shop, gpb_heuristic kind, double share, gpb_error *error);

/* The paper's baseline, simulated annealing. */
void baseline_run(workshop *shop);

/* GPB_HEURISTIC_SEARCH. */
gpb_status search_run(workshop *shop, gpb_error *error);

#endif
