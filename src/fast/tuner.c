/* In the scaled variables the residual Y - X is how far Z moves in a step. The splitting does
 * best when X and Z move alike, so the common step size follows the ratio of the two. A vertex
 * whose Z_ii is large, such as a hub or a light vertex in a crowded knapsack, gets a longer step
 * of its own. The constants were measured on the benchmark's graphs. */
#include "fast/tuner.h"

#include "linalg/packed.h"

#include <math.h>

static const double GAIN = 0.65;           /* the share of the imbalance that a review corrects */
static const double BALANCE = 0.1;         /* the log(residual / motion) to aim for */
static const double ROW_POWER = 0.3;       /* d_i is in proportion to this power of Z_ii */
static const double LEAST_DIAGONAL = 0.05; /* of the mean Z_ii; an isolated vertex has none */
static const double LEAST_CHANGE = 0.3;    /* in log step size, to be worth a restart */

/* The changes to log d_i that follow the diagonal of Z. They add up to 0. */
static void follow_diagonal(const splitting *s, double *change)
{
    const size_t n = s->n;
    double mean = 0;
    for (size_t i = 0; i < n; i++) {
        const size_t at = packed_column(n, i) + i;
        change[i] = fabs(s->X[at] - s->T[at]) * s->d[i] * s->d[i];
        mean += change[i] / (double)n;
    }
    double level = 0;
    for (size_t i = 0; i < n; i++) {
        const double relative = mean > 0 ? change[i] / mean : 1;
        change[i] = ROW_POWER * log(relative + LEAST_DIAGONAL) - log(s->d[i]);
        level += change[i] / (double)n;
    }
    for (size_t i = 0; i < n; i++) {
        change[i] -= level;
    }
}

/* A step size is the fourth power of d. */
static void review(const tuner *t, splitting *s)
{
    const double wanted = GAIN * (t->imbalance / (double)t->observed - BALANCE);
    const double common = fmax(-1, fmin(t->bound_lags ? 0 : 1, wanted)) / 4;
    double *change = s->scratch;
    double squares = 0;
    follow_diagonal(s, change);
    for (size_t i = 0; i < s->n; i++) {
        squares += (change[i] + common) * (change[i] + common) / (double)s->n;
        change[i] = exp(change[i] + common);
    }
    if (4 * sqrt(squares) > LEAST_CHANGE) {
        splitting_rescale(s, change);
    }
}

/* The reviews grow rarer, so that in the long run the iteration is a fixed one and converges. */
void tuner_observe(tuner *t, splitting *s)
{
    t->steps++;
    if (s->residual > 0 && s->motion > 0 && t->steps > 2) {
        t->imbalance += log(s->residual / s->motion);
        t->observed++;
    }
    if (t->observed > 8 + t->steps / 8) {
        review(t, s);
        t->observed = 0;
        t->imbalance = 0;
    }
}
