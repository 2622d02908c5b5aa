/* Smaller networks from a larger one: by joining vertices, or by leaving some out. */
#ifndef SEARCH_MESH_CLUSTERS_H
#define SEARCH_MESH_CLUSTERS_H

#include "search/cost_network.h"
#include "search/effort.h"
#include "search/mesh/tally.h"

typedef struct clustering {
    const cost_network *fine;
    uint32_t *cluster; /* of each vertex; NOBODY leaves it out */
    size_t count;
} clustering;

/* Fills in clusters of a few vertices that are tied by positive costs, none heavier than
 * `heaviest` unless it is a single vertex. If there are colours, each cluster has only one. */
gpb_status clusters_find(clustering *map, const uint64_t *colour, int64_t heaviest, tally *sums,
                         effort *run, gpb_error *error);

/* The network of the clusters. Its rows are not sorted, and of the figures that describe it only
 * `total_load` and the sign of `least_cost` hold. The caller frees it, even after a failure. */
gpb_status clusters_contract(const clustering *map, cost_network *coarse, tally *sums, effort *run,
                             gpb_error *error);

#endif
