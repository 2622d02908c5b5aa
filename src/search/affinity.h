/* A rounding of X that needs no set-up, and that leaves groups as small as X has them. */
#ifndef SEARCH_AFFINITY_H
#define SEARCH_AFFINITY_H

#include "search/workshop.h"

/* Puts a sample in the draft, with UNASSIGNED for a vertex that fits nowhere. If X is the matrix of
 * a feasible partition into the grouping's number of groups, the sample is that partition. The
 * grouping serves as work space, and must be assigned afresh. */
void affinity_sample(workshop *shop);

#endif
