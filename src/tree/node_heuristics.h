/* Looking for better partitions from the solutions of the nodes. */
#ifndef TREE_NODE_HEURISTICS_H
#define TREE_NODE_HEURISTICS_H

#include "tree/board.h"

typedef struct node_solution {
    const contraction *where;
    const double *X; /* on its classes */
    uint64_t seed;
    budget *budget;
} node_solution;

/* Reads X as a partition, which finds the one that it is if its entries are whole. */
gpb_status node_round(board *shared, const node_solution *seen, gpb_error *error);

/* Runs the caller's heuristic from X, for a share of its usual work. */
gpb_status node_search(board *shared, const node_solution *seen, double share, gpb_error *error);

#endif
