/* Evidence that a general SDP or its dual has no solution. The paper does not treat this case.
 * Algorithm 1's iterates then run off along a ray, and the ray is a Farkas certificate, up to
 * floating-point error. Both functions borrow the work space of `w`. */
#ifndef SDP_INFEASIBLE_H
#define SDP_INFEASIBLE_H

#include "paper/algorithm1_admm.h"

/* Whether dependent equations contradict the others. `ray` must be zero, and is overwritten. */
gpb_status infeasible_equations(admm *w, general_point *ray, bool *contradict, gpb_error *error);

/* Judges the move from `earlier`, which it overwrites, to the present iterate. Sets `verdict` to
 * one of the two infeasible outcomes, or leaves it alone. */
gpb_status infeasible_drift(admm *w, general_point *earlier, gpb_outcome *verdict,
                            gpb_error *error);

#endif
