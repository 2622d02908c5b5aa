/* Adapts the scaling d, and with it the step sizes, while the splitting runs. */
#ifndef FAST_TUNER_H
#define FAST_TUNER_H

#include "fast/splitting.h"

typedef struct tuner {
    size_t steps;     /* in all */
    size_t observed;  /* steps since the last review */
    double imbalance; /* the sum over those of log(residual / motion) */
    double lean;
} tuner;

/* Call it after each projection onto the cone. It may rescale the splitting. */
void tuner_observe(tuner *t, splitting *s);

#endif
