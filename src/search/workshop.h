/* What every heuristic works with, and two of the ways to work. */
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

/* The paper's baseline, simulated annealing. */
void baseline_run(workshop *shop);

/* GPB_HEURISTIC_SEARCH. */
gpb_status search_run(workshop *shop, gpb_error *error);

#endif
