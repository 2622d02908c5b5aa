/* How far a point is from the optimality conditions (19), in Algorithm 1's five measures. The
 * conditions on the cone need none: every iteration leaves X and Z semidefinite with XZ = 0. */
#ifndef PAPER_RESIDUALS_H
#define PAPER_RESIDUALS_H

#include "paper/general.h"

typedef struct residuals {
    double pc;    /* the primal constraints */
    double dc;    /* the dual constraints */
    double pb;    /* the bounds on X */
    double opt_m; /* the complementarity of X and S */
    double opt_v; /* the complementarity of s and v */
} residuals;

/* `matrix` and `rows` are work space: one matrix, and one number for each constraint. */
residuals residuals_measure(const general_form *form, const general_point *point, double *matrix,
                            double *rows);

/* The figure that is compared with the tolerance. */
double residuals_largest(const residuals *eps);

#endif
