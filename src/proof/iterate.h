/* What either method hands on: an approximate solution of a relaxation, in working units (the
 * graph's costs, and the problem's a and W). */
#ifndef PROOF_ITERATE_H
#define PROOF_ITERATE_H

#include "cuts/pool.h"
#include "graph/problem.h"

/* The multipliers that a certificate is made from. Any values give a valid one. With w the costs,
 * and T_ij the sum of each inequality's multiplier times its coefficient of X_ij,
 *
 *     Z_ij = (-w_ij + y_i a_j + y_j a_i + T_ij) / 2 - S_ij        for i != j,
 *
 * where S is the multiplier of 0 <= X <= 1. Z's diagonal carries the multipliers of diag X = e.
 * At an optimum Z is positive semidefinite, and y >= 0 unless the groups are full. */
typedef struct multipliers {
    double *Z; /* n x n, both triangles */
    double *y;
    pool inequalities;
} multipliers;

typedef struct iterate {
    double *X; /* n x n, both triangles: X itself, not X - J / K */
    multipliers dual;
    double value;            /* of the relaxation, as a cut */
    double eigenvalue_bound; /* Algorithm 2, or NaN */
    double lp_bound;         /* Algorithm 3, or NaN */
} iterate;

/* Zeros, and no inequalities. Call multipliers_free even if this fails. */
gpb_status multipliers_init(multipliers *dual, size_t n, gpb_error *error);
void multipliers_free(multipliers *dual);
gpb_status multipliers_copy(size_t n, const multipliers *from, multipliers *to, gpb_error *error);

/* For full groups: moves weight between Z and y, changing no bound, until a is an eigenvector of
 * Z with a large eigenvalue. `scratch` has n numbers. */
void multipliers_decouple(const subproblem *problem, double *Z, double *y, double *scratch);

/* Zero matrices and multipliers, and NaN for the values. */
gpb_status iterate_init(iterate *point, size_t n, gpb_error *error);
/* The three values stay as they are. */
void iterate_free(iterate *point);

#endif
