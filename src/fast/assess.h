/* How good the splitting's iterate is: three estimates that all tend to the relaxation's value. */
#ifndef FAST_ASSESS_H
#define FAST_ASSESS_H

#include "fast/splitting.h"

#include <math.h>

typedef struct assessment {
    double primal; /* the cut of X; off by X's infeasibility */
    double value;  /* the Lagrangian of X and the multipliers; its error is of second order */
    double bound;  /* what a certificate would prove; off by Z's infeasibility */
    double noise;  /* what rounding in single precision may add to the error of the bound */
} assessment;

/* How far the bound is below the value. It may be above, since it also uses X <= c I. */
static inline double assessment_dual_error(const assessment *a)
{
    return a->value > a->bound ? a->value - a->bound : 0;
}

static inline double assessment_primal_error(const assessment *a)
{
    return fabs(a->value - a->primal);
}

static inline double assessment_error(const assessment *a)
{
    return assessment_dual_error(a) + assessment_primal_error(a);
}

/* The bound is only an estimate, but the one that is reported is meant to err on the low side. */
static inline double assessment_safe_bound(const assessment *a, const splitting *s)
{
    return a->bound - (s->cone.precision == PRECISION_SINGLE ? 4 * a->noise : 0);
}

/* Exports the iterate to `point`, and takes the eigenvalues of its Z. */
gpb_status assess(splitting *s, iterate *point, assessment *result, gpb_error *error);

#endif
