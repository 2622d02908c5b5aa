/* The two rules of Section 3.1 for the step size sigma. A larger sigma weighs the dual
 * constraints more, and so trades primal feasibility for dual feasibility. */
#ifndef PAPER_STEP_H
#define PAPER_STEP_H

#include "paper/residuals.h"

/* The sigma that follows iteration k, counted from 0. */
double step_adaptive(double sigma, size_t k, double norm_X, double norm_Z);
double step_balanced(double sigma, size_t k, const residuals *eps);

#endif
