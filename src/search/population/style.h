/* How a partition is annealed. No one setting suits dense knapsacks, sparse random graphs and
 * meshes alike, so each partition carries the style that made it, and passes it on, varied. */
#ifndef SEARCH_STYLE_H
#define SEARCH_STYLE_H

#include "search/annealing/anneal.h"

/* The numbers run from 0 to 1. */
typedef struct style {
    double softness;
    double swapping;
    double fitting;
    double heat; /* from half the calibrated temperatures to twice */
} style;

/* Whether a vertex has a few dozen neighbours at most. */
bool style_is_sparse(const cost_network *net);

/* A first guess. */
style style_for(const grouping *state);

style style_varied(style parent, random_stream *random);
schedule style_schedule(style manner, schedule calibrated);

#endif
