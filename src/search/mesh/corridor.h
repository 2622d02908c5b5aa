/* Refinement by maximum flows. The border between two groups is replaced by a minimum cut of a
 * corridor around it, which may move thousands of vertices at once. */
#ifndef SEARCH_MESH_CORRIDOR_H
#define SEARCH_MESH_CORRIDOR_H

#include "search/mesh/boundary.h"

/* One round over all pairs of neighbouring groups. A feasible partition stays so and gets no
 * worse. It leaves alone one that is infeasible, or whose boundary is wide. */
gpb_status corridors_refine(boundary *state, gpb_error *error);

#endif
