/* The work on one node by flows, once its deductions are made. */
#ifndef TREE_FLOW_NODE_H
#define TREE_FLOW_NODE_H

#include "tree/node.h"

/* Gives the node a leaf, and splits it unless that reaches the goal. */
gpb_status flow_node_solve(worker *self, proof_node *node, const contraction *where, uint64_t seed,
                           gpb_error *error);

#endif
