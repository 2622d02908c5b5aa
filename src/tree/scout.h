/* Looking for better partitions from the solutions of the nodes. */
#ifndef TREE_SCOUT_H
#define TREE_SCOUT_H

#include "tree/board.h"

typedef struct sighting {
    const contraction *where;
    const double *X; /* on its classes */
    uint64_t seed;
    watch *clock;
} sighting;

/* Reads X as a partition, which finds the one that it is if its entries are whole. */
gpb_status scout_read_off(board *shared, const sighting *seen, gpb_error *error);

/* Runs the caller's heuristic from X, for a share of its usual work. */
gpb_status scout_search(board *shared, const sighting *seen, double share, gpb_error *error);

#endif
