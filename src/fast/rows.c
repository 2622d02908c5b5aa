/* The multipliers of the rows Y a <= W d in the projection of a matrix M.
 *
 * For lambda >= 0 let Y_ij = max(floor, M_ij - lambda_i a_j - lambda_j a_i). The right lambda
 * minimises the convex function
 *
 *     phi = sum_{i<j} Y_ij^2 / 2 + sum_i lambda_i (W d_i - a_i d_i^2),
 *
 * whose slope in lambda_i is minus the excess of row i. Its Hessian has the diagonal
 * h_i = sum of a_j^2 over the entries above the floor, and a_i a_j at those entries. That second
 * part acts mostly along a, so a diagonal step with one correction is nearly Newton's. */
#include "base/wide.h"

#include "fast/splitting.h"
#include "linalg/dense.h"
#include "linalg/packed.h"

#include <math.h>
#include <string.h>

enum { MOST_PASSES = 30 };
static const double DAMPING = 0.9;

typedef struct row_fit {
    splitting *s;
    double *excess;
    double *curvature; /* h */
    double *origin;    /* the best lambda so far */
    double *plain;     /* the diagonal step from there */
    double *unapplied; /* the part of lambda whose pull is not in s->Y */
} row_fit;

/* One pass over the matrix: returns phi, and fills in the excess and the curvature. */
WIDE static double evaluate(const row_fit *fit)
{
    const splitting *s = fit->s;
    const size_t n = s->n;
    const double *a = s->a;
    double *lambda = fit->unapplied;
    for (size_t i = 0; i < n; i++) {
        lambda[i] = s->lambda[i] - s->applied[i];
    }
    const double floor = s->floor;
    double *excess = memset(fit->excess, 0, n * sizeof(double));
    double *curvature = memset(fit->curvature, 0, n * sizeof(double));
    double phi = 0;
    for (size_t j = 0; j < n; j++) {
        const double *M = s->Y + packed_column(n, j);
        const double a_j = a[j];
        const double lambda_j = lambda[j];
        const double room = (s->problem->W - a_j * s->d[j]) * s->d[j];
        double sum = 0;
        double h = 0;
        double squares = 0;
#pragma omp simd reduction(+ : sum, h, squares)
        for (size_t i = j + 1; i < n; i++) {
            const double pulled = M[i] - lambda[i] * a_j - lambda_j * a[i];
            const double above = pulled > floor ? 1.0 : 0.0;
            const double entry = above * pulled;
            squares += entry * entry;
            sum += entry * a[i];
            h += above * a[i] * a[i];
            excess[i] += entry * a_j;
            curvature[i] += above * (a_j * a_j);
        }
        excess[j] += sum - room;
        curvature[j] += h;
        phi += squares / 2 + s->lambda[j] * room;
    }
    return phi;
}

/* Steps from the present lambda, and returns about how far that moves Y. */
static double newton_step(const row_fit *fit)
{
    splitting *s = fit->s;
    const double all_squares = dense_dot(s->n, s->a, s->a);
    double squares = 0; /* these four are over the rows that move */
    double pull = 0;
    double stiffness = 0;
    double change = 0;
    for (size_t i = 0; i < s->n; i++) {
        const double h = fmax(fit->curvature[i], all_squares / (double)s->n);
        const double step = fmax(DAMPING * fit->excess[i] / h, -s->lambda[i]);
        const double a_i = step != 0 ? s->a[i] : 0;
        fit->origin[i] = s->lambda[i];
        fit->plain[i] = step;
        squares += a_i * a_i;
        pull += a_i * h * step;
        stiffness += a_i * a_i * h;
        change += h * step * step;
    }
    /* The rank-one part of the Hessian would answer this step with as much again along a. */
    const double overshoot =
        stiffness > 0 ? squares / (all_squares + squares) * pull / stiffness : 0;
    for (size_t i = 0; i < s->n; i++) {
        if (fit->plain[i] != 0) {
            s->lambda[i] = fmax(0, s->lambda[i] + fit->plain[i] - overshoot * s->a[i]);
        }
    }
    return sqrt(2 * change);
}

/* A short enough diagonal step always descends. */
static void shorten_step(const row_fit *fit)
{
    for (size_t i = 0; i < fit->s->n; i++) {
        fit->plain[i] *= 0.4;
        fit->s->lambda[i] = fit->origin[i] + fit->plain[i];
    }
}

void rows_fit(splitting *s, double accuracy)
{
    const size_t n = s->n;
    const row_fit fit = {
        s, s->scratch, s->scratch + n, s->scratch + 2 * n, s->scratch + 3 * n, s->scratch + 4 * n};
    double least = HUGE_VAL;
    double change = HUGE_VAL;
    for (size_t pass = 0; pass < MOST_PASSES && change > accuracy; pass++) {
        const double phi = evaluate(&fit);
        /* Near the solution, phi changes by less than its rounding error. */
        if (pass > 0 && phi > least + 1e-13 * fabs(least)) {
            shorten_step(&fit);
        } else {
            least = phi;
            change = newton_step(&fit);
        }
    }
}

void rows_apply(splitting *s)
{
    double *pull = s->scratch;
    for (size_t i = 0; i < s->n; i++) {
        pull[i] = s->applied[i] - s->lambda[i];
        s->applied[i] = s->lambda[i];
    }
    add_symmetric_product(s->n, pull, s->a, s->Y, s->Y);
}
