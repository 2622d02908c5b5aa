/* A dual matrix as the difference of two semidefinite ones, Z - shift I = F F' - H H', still in
 * floating point. */
#ifndef PROOF_FACTORS_H
#define PROOF_FACTORS_H

#include "proof/iterate.h"

typedef struct real_factors {
    size_t n;
    double *F; /* by columns */
    double *H;
    size_t plus; /* how many columns F has */
    size_t minus;
    double *y; /* the rows' multipliers that go with these factors */

    double *columns; /* n x n: holds F, and H unless that has a block of its own */
    double *own_H;
    double *scratch; /* 3 n numbers */
} real_factors;

/* Chooses the shift that gives the best bound. With an allowance above 0, it may give up that much
 * of the bound to be quicker, and half of F's entries are 0. Call factors_free even if this fails.
 */
gpb_status factors_init(real_factors *made, const subproblem *problem, const multipliers *dual,
                        double allowance, gpb_error *error);
void factors_free(real_factors *made);

/* The largest diagonal entry of F F' + H H'. */
double factors_size(const real_factors *made);

#endif
