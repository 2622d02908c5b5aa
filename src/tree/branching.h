/* Which pair of classes to split on. */
#ifndef TREE_BRANCHING_H
#define TREE_BRANCHING_H

#include "graph/contraction.h"

/* X is the case's solution. Some pair must be undecided. */
gpb_status branching_choose(const contraction *where, const double *X, decision *pair,
                            gpb_error *error);

#endif
