/* Algorithm 2: a lower bound on a general SDP from multipliers that need not be feasible. */
#ifndef PAPER_ALGORITHM2_EIGENVALUE_BOUND_H
#define PAPER_ALGORITHM2_EIGENVALUE_BOUND_H

#include "paper/general.h"

/* A lower bound on <C, X> over the feasible X whose eigenvalues are at most `xbar`, from the
 * point's y, v and S. It is safe but for rounding errors. Leaves the Z that it forms in `Z`. */
gpb_status eigenvalue_bound(const general_form *form, const general_point *point, double xbar,
                            cone_workspace *cone, double *Z, double *bound, gpb_error *error);

#endif
