/* Algorithm 3: a lower bound on a general SDP from the best multipliers for a fixed Z. */
#ifndef PAPER_LP_BOUND_H
#define PAPER_LP_BOUND_H

#include "method/watch.h"
#include "paper/general.h"

typedef struct lp_request {
    const general_form *form;   /* scaled, since the LP's tolerances are absolute */
    const general_point *point; /* Z is semidefinite; y and v only guide the search */
    watch *clock;               /* its deadline and callback can stop the LP; its count cannot */
    gpb_progress report;        /* is repeated to the callback while a long LP runs */
} lp_request;

/* The bound is safe but for rounding errors and the LP's tolerance. It is minus infinity if no
 * multipliers fit Z, and NaN if the LP was stopped or the simplex method failed. If it is finite,
 * `adjusted` is the dual feasible point that has this value. Either way the caller frees it. */
gpb_status lp_bound(const lp_request *request, general_point *adjusted, double *bound,
                    gpb_error *error);

#endif
