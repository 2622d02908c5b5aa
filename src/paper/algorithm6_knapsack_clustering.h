/* Algorithm 6: vector clustering (Vc) under knapsack constraints. */
#ifndef PAPER_ALGORITHM6_KNAPSACK_CLUSTERING_H
#define PAPER_ALGORITHM6_KNAPSACK_CLUSTERING_H

#include "paper/algorithm5_clustering.h"

/* The whole algorithm, with at least one sample. */
gpb_status knapsack_clustering(const sampling *task, gpb_error *error);

/* One sample. Vertices that find no room in K groups are left UNASSIGNED. */
void clustering_sample_knapsack(clustering *rounding, const sampling *task);

/* Goes down the list and puts into group t, which weighs `weight`, each vertex that still fits.
 * Returns how many it passed over. */
size_t fill_knapsack(const gpb_problem *problem, const ranked *list, size_t count, size_t t,
                     int64_t weight, size_t *group);

#endif
