/* A rounding of X that needs no set-up, and that leaves groups as small as X has them. */
#ifndef SEARCH_AFFINITY_H
#define SEARCH_AFFINITY_H

#include "search/workspace.h"

/* Gives the grouping a random rounding of X, which may be overloaded. If X is the matrix of a
 * feasible partition into the grouping's number of groups, the rounding is that partition. */
void affinity_start(workspace *space);

#endif
