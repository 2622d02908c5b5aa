#include "admm/step.h"

#include <math.h>

static const double LEAST_STEP = 1e-4;
static const double GREATEST_STEP = 1e5;

double step_adaptive(double sigma, size_t k, double norm_X, double norm_Z)
{
    if (norm_X == 0 || norm_Z == 0) {
        return sigma;
    }
    const double omega = exp2(-(double)k / 100);
    return (1 - omega) * sigma +
           omega * project_interval(norm_X / norm_Z, LEAST_STEP, GREATEST_STEP);
}

double step_balanced(double sigma, size_t k, const residuals *eps)
{
    (void)k;
    if (eps->pc < eps->dc) {
        sigma *= 1.2;
    } else if (eps->pc > 10 * eps->dc) {
        sigma /= 1.2;
    }
    return project_interval(sigma, LEAST_STEP, GREATEST_STEP);
}
