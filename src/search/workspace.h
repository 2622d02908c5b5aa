/* What every heuristic works with, and the ways to work. */
#ifndef SEARCH_WORKSPACE_H
#define SEARCH_WORKSPACE_H

#include "search/annealing/walk.h"
#include "search/packing.h"

typedef struct workspace {
    effort run;
    packer pack;
    cost_network net;
    grouping state;
    size_t *draft; /* room for one partition */
} workspace;

/* Gives the grouping a partition, and counts the work. */
void workspace_assign(workspace *space, const size_t *group);

/* Gives the incumbent to the grouping and the draft. False if there is none, or if it has more
 * groups than the grouping and is not easily packed into fewer. */
bool workspace_assign_incumbent(workspace *space);

/* Offers the outcome of a walk to the run. If the walk ended overloaded, up to `work` first goes
 * into packing. False if the walk has no feasible partition even then. */
bool workspace_collect(workspace *space, walker *walk, double work);

/* GPB_HEURISTIC_HYP and GPB_HEURISTIC_VC. They need X, but no network or grouping. */
gpb_status roundings_run(workspace *space, gpb_error *error);

/* The paper's baseline, simulated annealing. */
void baseline_run(workspace *space);

/* GPB_HEURISTIC_SEARCH. */
gpb_status search_run(workspace *space, gpb_error *error);

/* The same on a small share of the default effort. It needs X. */
gpb_status brief_search_run(workspace *space, gpb_error *error);

#endif
