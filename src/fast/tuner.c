/* In the scaled variables the residual Y - X is how far Z moves in a step. The splitting does
 * best when X and Z move alike, so the step size follows the ratio of the two. The constants
 * were measured on the benchmark's graphs. */
#include "fast/tuner.h"

#include <math.h>

static const double GAIN = 0.55;         /* the share of the imbalance that a review corrects */
static const double LEAST_CHANGE = 0.25; /* in log step size, to be worth a restart */

static void review(const tuner *t, splitting *s)
{
    const double balance = 0.1 - 0.3 * s->unevenness; /* the log(residual / motion) to aim for */
    const double wanted = GAIN * (t->imbalance / (double)t->observed - balance);
    const double most = t->stuck && t->steps > 40 ? -1 : 0;
    const double change = fmax(-1, fmin(t->bound_lags ? most : 1, wanted));
    if (fabs(change) > LEAST_CHANGE) {
        splitting_rescale(s, exp(change));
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
