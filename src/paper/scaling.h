/* Scaling. The paper does not mention it, but it decides how fast Algorithm 1 is, and it makes a
 * run independent of the units that the data come in. */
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
