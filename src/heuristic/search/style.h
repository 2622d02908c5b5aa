/* How a partition is annealed. No one setting suits dense knapsacks, sparse random graphs and
 * meshes alike, so each partition carries the style that made it, and passes it on, varied. */
#ifndef HEURISTIC_SEARCH_STYLE_H
#define HEURISTIC_SEARCH_STYLE_H

#include "heuristic/search/anneal.h"

typedef enum origin {
    ORIGIN_CLUSTERS,   /* a random partition of a contracted network */
    ORIGIN_CLUSTERING, /* Algorithm 5 or 6 */
    ORIGIN_HYPERPLANE, /* Algorithm 4 */
    ORIGIN_RANDOM,
    ORIGIN_COUNT
} origin;

/* The numbers run from 0 to 1. */
typedef struct style {
    origin start;
    double softness;
    double swapping;
    double heat; /* from half the calibrated temperatures to twice */
} style;

static inline bool style_is_sparse(const network *net)
{
    return !net->dense && network_size(net) < 48 * (double)net->n;
}

/* A first guess: a dense graph leans on swaps, and a sparse one on moves and a soft capacity. */
static inline style style_for(const network *net)
{
    const bool sparse = style_is_sparse(net);
    return (style){ORIGIN_RANDOM, sparse ? 0.85 : 0.5, sparse ? 0.1 : 0.7, 0.5};
}

static inline double style_nudge(random_stream *random, double value)
{
    const double step = 0.35 * (2 * random_uniform(random) - 1);
    return fmin(1, fmax(0, value + step));
}

static inline style style_varied(style parent, random_stream *random)
{
    parent.softness = style_nudge(random, parent.softness);
    parent.swapping = style_nudge(random, parent.swapping);
    parent.heat = style_nudge(random, parent.heat);
    return parent;
}

static inline schedule style_schedule(style manner, schedule calibrated)
{
    const double factor = exp2(2 * manner.heat - 1);
    calibrated.hot *= factor;
    calibrated.cold *= factor;
    calibrated.softness = manner.softness;
    calibrated.swapping = manner.swapping;
    return calibrated;
}

#endif
