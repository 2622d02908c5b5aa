/* Contraction: a smaller network whose vertices are clusters, so that one move carries many. */
#ifndef SEARCH_COARSEN_H
#define SEARCH_COARSEN_H

#include "search/cost_network.h"
#include "search/effort.h"

typedef struct level {
    cost_network net;
    size_t *cluster; /* for each vertex of the finer network, its vertex in this one */
    size_t *colour;  /* of each vertex of this network */
} level;

typedef struct joining {
    int64_t heaviest; /* the greatest load of a cluster */
    /* An edge must have this share of all the cost at one of its ends. With 0 any edge will do;
     * with 1/2 only such as those of leaves and of paths, which a good cut can avoid. */
    double dominance;
} joining;

/* Joins pairs of vertices of one colour along heavy edges. */
gpb_status level_init(level *coarse, const cost_network *fine, const size_t *colour, joining rule,
                      effort *run, gpb_error *error);
void level_free(level *coarse);

/* The work that level_init takes. */
double level_work(const cost_network *fine);

#endif
