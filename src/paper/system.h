/* The linear system of Algorithm 1's first step. Its matrix (22),
 *
 *     Q = | AA*  AB*     |
 *         | BA*  BB* + I |,
 *
 * does not depend on the step size or on the iterate, so it is factored once. */
#ifndef PAPER_SYSTEM_H
#define PAPER_SYSTEM_H

#include "paper/general.h"

typedef struct linear_system {
    size_t order;
    size_t rank;    /* below the order if some equations depend on others */
    double *factor; /* R, with R R' = Q in the order of the pivots */
    int *pivots;
    double *work;
} linear_system;

/* The form's rows should be scaled, so that one threshold tells which are dependent. */
gpb_status system_init(linear_system *system, const general_form *form, gpb_error *error);
void system_free(linear_system *system);

/* Overwrites the right-hand side with the solution, which is 0 for a dependent equation. */
void system_solve(const linear_system *system, double *x);

#endif
