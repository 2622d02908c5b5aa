/* Contraction: a smaller network whose vertices are clusters, so that one move carries many. */
#ifndef SEARCH_COARSEN_H
#define SEARCH_COARSEN_H

#include "search/cost_network.h"
#include "search/effort.h"

typedef struct level {
    network net;
    size_t *cluster; /* for each vertex of the finer network, its vertex in this one */
    size_t *colour;  /* of each vertex of this network */
} level;

/* Joins pairs of vertices of one colour along heavy edges, up to a load of `heaviest`. */
gpb_status level_init(level *coarse, const network *fine, const size_t *colour, int64_t heaviest,
                      effort *run, gpb_error *error);
void level_free(level *coarse);

#endif
