/* Departure: the paper runs Algorithm 1 on the data as they are given. Here it runs on a scaled
 * copy, so every iterate, the step size and the five residuals are those of the scaled problem.
 * That decides how fast it converges, and makes a run independent of the data's units.
 *
 * With row i of A or B divided by its norm r_i, C by `cost`, and all bounds and right-hand sides
 * by `primal`, the scaled problem is again of the form (9). Its solutions are the original's:
 *
 *     X = primal X~,        s_i = primal r_i s~_i,
 *     Z = cost Z~,          S = cost S~,
 *     y_i = cost y~_i / r_i,  and the same for ybar and v,
 *
 * where ~ marks a scaled variable. An objective value is multiplied by cost times primal. */
#ifndef PAPER_SCALING_H
#define PAPER_SCALING_H

#include "paper/general.h"

/* What each part of the data was divided by. */
typedef struct scaling {
    double cost;   /* C, and with it Z and S */
    double primal; /* X, and with it every bound and right-hand side */
    double *A;     /* each equation */
    double *B;     /* each inequality */
} scaling;

/* Scales the form in place. With n the order of X, every constraint's matrix gets the norm 1, and
 * both C and the right-hand sides get the norm sqrt(n), which is the identity's. */
gpb_status scaling_init(scaling *factors, general_form *form, gpb_error *error);
void scaling_free(scaling *factors);

/* From the original problem's variables to the scaled problem's, and back. */
void scaling_apply(const scaling *factors, const general_form *form, general_point *point);
void scaling_undo(const scaling *factors, const general_form *form, general_point *point);

/* An objective value of the scaled problem, in the original units. */
static inline double scaling_value(const scaling *factors, double value)
{
    return value * factors->cost * factors->primal;
}

#endif
