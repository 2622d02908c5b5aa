/* Algorithm 3: a lower bound on a general SDP from the best multipliers for a fixed Z. */
#ifndef PAPER_ALGORITHM3_LP_BOUND_H
#define PAPER_ALGORITHM3_LP_BOUND_H

#include "paper/simplex.h"

/* The bound is safe but for rounding errors and the LP's tolerance. It is minus infinity if no
 * multipliers fit Z, and NaN if the LP was stopped or the simplex method failed. If it is finite,
 * `adjusted` is the dual feasible point that has this value. Either way the caller frees it. */
gpb_status lp_bound(const lp_request *request, general_point *adjusted, double *bound,
                    gpb_error *error);

/* The same by the printed LP, whatever its size. */
gpb_status lp_bound_as_printed(const lp_request *request, general_point *adjusted, double *bound,
                               gpb_error *error);

#endif
