/* A dual matrix as the difference of two semidefinite ones, Z - shift I = F F' - H H', still in
 * floating point. */
#ifndef PROOF_FACTORS_H
#define PROOF_FACTORS_H

#include "proof/iterate.h"

typedef struct real_factors {
    size_t n;
    double *columns; /* those of H, and then those of F */
    size_t minus;    /* how many H has */
    size_t plus;
    double *y;       /* the rows' multipliers that go with these factors */
    double *scratch; /* 3 n numbers */
} real_factors;

/* Chooses the shift that gives the best bound. Call factors_free even if this fails. */
gpb_status factors_init(real_factors *made, const subproblem *problem, const multipliers *dual,
                        gpb_error *error);
void factors_free(real_factors *made);

/* Replaces F by a factor of the same product in which half of the entries are 0. It ends where
 * what is left of the product's diagonal is at most `negligible`. */
gpb_status factors_make_triangular(real_factors *made, double negligible, gpb_error *error);

/* The largest diagonal entry of F F' + H H'. */
double factors_size(const real_factors *made);

#endif
