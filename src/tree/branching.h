/* Which pair of classes to split on. */
#ifndef TREE_BRANCHING_H
#define TREE_BRANCHING_H

#include "graph/contraction.h"
#include "proof/iterate.h"

/* False if every pair is apart, and nothing is left to decide. */
bool branching_choose(const contraction *where, const iterate *point, decision *pair);

#endif
