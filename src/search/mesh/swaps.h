/* Exact fits for uneven loads, which annealing cannot find if the loads are large numbers. */
#ifndef SEARCH_MESH_SWAPS_H
#define SEARCH_MESH_SWAPS_H

#include "paper/argmaxk.h"
#include "search/mesh/boundary.h"

/* Spends up to `work` on swaps that lessen the overloads. `by_load` has the heaviest first. */
void swaps_fit(boundary *state, const ranked *by_load, double work);

#endif
