/* Solves a relaxation to a tolerance with the fast method. */
#ifndef FAST_CONVERGE_H
#define FAST_CONVERGE_H

#include "fast/assess.h"
#include "method/method.h"

typedef enum separation_mode { KEEP_INEQUALITIES, ADD_TRIANGLES } separation_mode;

/* Does what method.h says. The solver goes on from where it is, with the inequalities it has. */
gpb_status fast_converge(method_request *request, splitting *solver, separation_mode mode,
                         gpb_error *error);

/* Moves the solver from single to double precision, if there is time for that. */
gpb_status fast_use_double_precision(splitting *solver, budget *limits, gpb_error *error);

/* A value nearer to 0 than this counts as this large, when errors are related to it. */
double least_value_scale(const subproblem *problem);

#endif
