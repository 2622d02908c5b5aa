/* What the mean lengths of a packing suggest: where to cut, and the pair to branch on. */
#ifndef FLOW_FLOW_BRANCHING_H
#define FLOW_FLOW_BRANCHING_H

#include "flow/flow_packing.h"
#include "method/budget.h"

/* Copies the graph's edges, with lower costs where the lengths say that they are cut. */
void flow_discount_edges(const packing *pack, graph_edge *edges);

/* False if every pair of classes is apart. The packing cannot go on afterwards. Candidates are
 * compared while the budget lasts. */
bool flow_choose_pair(packing *pack, const budget *limits, decision *pair);

#endif
