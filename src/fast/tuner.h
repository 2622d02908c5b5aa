/* Adapts the step size while the splitting runs. */
#ifndef FAST_TUNER_H
#define FAST_TUNER_H

#include "fast/splitting.h"

typedef struct tuner {
    size_t steps;     /* in all */
    size_t observed;  /* steps since the last review */
    double imbalance; /* the sum over those of log(residual / motion) */
    /* Set by the caller while the bound is the less accurate estimate. Longer steps favour X at
     * the bound's expense, so they are then held back. */
    bool bound_lags;
    /* Set by the caller while the bound is nowhere near the value. If that lasts, the graph is
     * close to falling apart, and needs far shorter steps than the residual suggests. */
    bool stuck;
} tuner;

/* Call it after each projection onto the cone. It may rescale the splitting. */
void tuner_observe(tuner *t, splitting *s);

#endif
