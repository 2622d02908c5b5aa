/* Algorithm 6: vector clustering (Vc) under knapsack constraints. */
#ifndef PAPER_ALGORITHM6_KNAPSACK_CLUSTERING_H
#define PAPER_ALGORITHM6_KNAPSACK_CLUSTERING_H

#include "paper/algorithm5_clustering.h"

gpb_status knapsack_clustering(const sampling *task, gpb_error *error);

/* Goes down the list and puts into group t, which weighs w_t, each vertex that still fits.
 * Returns how many it took. */
size_t fill_knapsack(const gpb_problem *problem, const ranked *list, size_t count, size_t t,
                     int64_t w_t, size_t *group);

#endif
