/* Looking for better partitions from the solutions of the nodes. */
#ifndef TREE_NODE_HEURISTICS_H
#define TREE_NODE_HEURISTICS_H

#include "tree/node.h"

typedef struct node_solution {
    const contraction *where;
    const double *X; /* on its classes; NULL with flows */
    uint64_t seed;
    budget *budget;
    graph_edge *edges; /* without X: the graph's, with costs that favour the solution's cuts */
} node_solution;

/* Reads X as a partition, which finds the one that it is if its entries are whole. Without X, each
 * class is a group. */
gpb_status node_round(board *shared, const node_solution *seen, gpb_error *error);

/* Runs the caller's heuristic from X, or without X inside the case, if the worker's credit is worth
 * it, and renews its goal. */
gpb_status node_search_if_earned(worker *self, const node_solution *seen, gpb_error *error);

#endif
