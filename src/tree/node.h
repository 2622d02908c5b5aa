/* The work on one node: deductions, then the relaxation, and then a leaf and perhaps a split. */
#ifndef TREE_NODE_H
#define TREE_NODE_H

#include "tree/board.h"

/* What one thread keeps from node to node. */
typedef struct worker {
    board *shared;
    budget budget;        /* of the node in hand */
    double search_credit; /* the share of a usual search that its work so far has earned */
} worker;

/* Whether there is time for another node. */
bool node_fits(const worker *self);

gpb_status node_solve(worker *self, task given, gpb_error *error);

#endif
