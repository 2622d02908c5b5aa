/* The paper's Algorithms 4 to 7 at work within an allowance of effort. */
#ifndef SEARCH_ROUNDINGS_H
#define SEARCH_ROUNDINGS_H

#include "paper/algorithm4_hyperplane.h"
#include "paper/algorithm5_clustering.h"
#include "search/workshop.h"

/* Vc+2opt or Hyp+2opt, until the effort is used up. */
gpb_status roundings_run(workshop *shop, gpb_heuristic kind, gpb_error *error);

/* Counts the work of a rounding, one group at a time. */
typedef struct meter {
    effort *run;
    gpb_heuristic kind; /* GPB_HEURISTIC_HYP or GPB_HEURISTIC_VC */
    double groups;      /* that have been filled */
} meter;

/* Single samples of Algorithm 4, 5 or 6, without Algorithm 7. */
typedef struct rounder {
    meter count;
    hyperplane planes;
    clustering clusters;
} rounder;

gpb_status rounder_init(rounder *rounding, gpb_heuristic kind, effort *run, gpb_error *error);
void rounder_free(rounder *rounding);

/* Vertices that find no room in K groups are left UNASSIGNED. */
void rounder_sample(rounder *rounding, size_t *group);

#endif
