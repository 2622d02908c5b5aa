/* The pair to branch on, from the lengths that a packing has seen. */
#ifndef FLOW_FLOW_BRANCHING_H
#define FLOW_FLOW_BRANCHING_H

#include "flow/flow_packing.h"

/* False if every pair of classes is apart. The packing cannot go on afterwards. A `hurried` choice
 * takes no search. */
bool flow_choose_pair(packing *pack, bool hurried, decision *pair);

#endif
