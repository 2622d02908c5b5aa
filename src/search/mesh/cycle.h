/* One multilevel cycle: contract the network step by step, partition the smallest, and refine the
 * partition at each step on the way back. */
#ifndef SEARCH_MESH_CYCLE_H
#define SEARCH_MESH_CYCLE_H

#include "search/mesh/boundary.h"

typedef struct cycle {
    boundary *state; /* ends on the cycle's result, unless the run is halted */
    capacities limits;
    size_t parts;     /* how many of the groups a new partition starts with */
    double unit_load; /* the mean load in the problem's own graph */
    size_t sweeps;    /* of annealing, at each level */
    double heat;      /* its first temperature, relative to the costs at a vertex */
    bool uses_flows;  /* at the finest level */
} cycle;

/* Writes a partition to `group`, which may be infeasible. Without colours it is a new one. With
 * them it starts from the groups in their lower 32 bits, and never joins two colours. */
gpb_status cycle_run(const cycle *plan, const cost_network *net, const uint64_t *colour,
                     uint32_t *group, gpb_error *error);

#endif
