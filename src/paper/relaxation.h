/* The relaxations of Section 2, written in the general form. For a partition, X_ij is 1 if i and
 * j share a group and 0 otherwise, and the cut is <L, X> / 2 with L the Laplacian. All three
 * problems relax to
 *
 *     minimise <L, X> / 2  such that  diag X = e,  X a <= W e,  X semidefinite    (SDP)
 *                                     and X >= 0                                  (DNN)
 *                                     and X_ij + X_il - X_jl <= 1                 (MET)
 *
 * which for the knapsack problem is (6), (7) and (8). When the groups are full, X a = W e; with
 * a = e that is the equipartition's (2), (3) and (4).
 *
 * Beyond the paper: with at most K groups, X - J / K is semidefinite too. Full groups imply that,
 * since X - (X a)(X a)' / (a'X a) is semidefinite whenever X is. Otherwise the form's variable is
 * X - J / K, which moves the right-hand sides and, as L J = 0, leaves the objective alone. */
#ifndef PAPER_RELAXATION_H
#define PAPER_RELAXATION_H

#include "paper/scaling.h"
#include "proof/iterate.h"

/* The form's variable is X - shift J. */
double relaxation_shift(const gpb_problem *problem);

/* A's rows are the diagonal and, for full groups, the capacities. B's rows are the capacities of
 * groups that are not full, and then the triangles. */
size_t relaxation_equations(const gpb_problem *problem);
size_t relaxation_first_triangle(const gpb_problem *problem);

/* In working units. The form is to be freed even after a failure. */
gpb_status relaxation_build(const gpb_problem *problem, gpb_relaxation relaxation,
                            const pool *triangles, general_form *form, gpb_error *error);

/* Turns the scaled form's y and v, and a matrix in the place of Z, into a certificate's
 * multipliers. `dual` must list the form's triangles already, and `Z` may be its own. */
void relaxation_read_multipliers(const gpb_problem *problem, const scaling *factors,
                                 const general_point *point, const double *Z, multipliers *dual);
/* The same for the primal matrix. */
void relaxation_read_matrix(const gpb_problem *problem, const scaling *factors,
                            const general_point *point, double *X);

#endif
