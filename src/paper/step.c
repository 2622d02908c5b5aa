#include "paper/step.h"

#include "paper/tuning.h"

#include <math.h>

static double within_limits(double sigma)
{
    return project_interval(sigma, LEAST_SIGMA, GREATEST_SIGMA);
}

/* Lorenz and Tran-Dinh's rule aims at sigma = |X| / |Z|, which gives the two sides of N's spectrum
 * the same weight. The paper leaves out that the ratio enters an average, with a weight omega
 * that fades. While X or Z is 0 the ratio says nothing. */
double step_adaptive(double sigma, size_t k, double norm_X, double norm_Z)
{
    if (norm_X == 0 || norm_Z == 0) {
        return sigma;
    }
    const double omega = exp2(-(double)k / ADAPTIVE_HALF_LIFE);
    return (1 - omega) * sigma + omega * within_limits(norm_X / norm_Z);
}

/* Keeps the primal residual within a band above the dual one. The bounds on X are primal
 * constraints too, so their residuals count.
 *
 * Departure: a sigma that may change in every iteration can cycle for ever, so the changes grow
 * further apart as the run goes on. */
double step_balanced(double sigma, size_t k, const residuals *eps)
{
    const double primal = fmax(eps->pc, fmax(eps->pb, eps->opt_m));
    if (k % (1 + k / BALANCED_SPACING) != 0) {
        return sigma;
    }
    if (primal < eps->dc) {
        return within_limits(sigma * BALANCED_FACTOR);
    }
    return primal > BALANCED_BAND * eps->dc ? within_limits(sigma / BALANCED_FACTOR) : sigma;
}
