/* Algorithm 3 for problems that are too large for its LP as printed. */
#ifndef PAPER_COLUMN_GENERATION_H
#define PAPER_COLUMN_GENERATION_H

#include "paper/simplex.h"

/* The results are as lp_bound's. */
gpb_status lp_bound_by_columns(const lp_request *request, general_point *adjusted, double *bound,
                               gpb_error *error);

#endif
