/* How good the splitting's iterate is: three estimates that all tend to the relaxation's value. */
#ifndef FAST_ASSESS_H
#define FAST_ASSESS_H

#include "fast/splitting.h"

typedef struct assessment {
    double primal; /* the cut of X; off by X's infeasibility */
    double value;  /* the Lagrangian of X and the multipliers; its error is of second order */
    double bound;  /* what a certificate would prove; off by Z's infeasibility */
} assessment;

/* Exports the iterate to `point`, and takes the eigenvalues of its Z. */
gpb_status assess(splitting *s, iterate *point, assessment *result, gpb_error *error);

#endif
