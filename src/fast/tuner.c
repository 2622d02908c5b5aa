/* In the scaled variables the residual Y - X is how far Z moves in a step. The splitting does
 * best when X and Z move alike, so the step size follows the ratio of the two. */
#include "fast/tuner.h"

#include "fast/tuning.h"

#include <math.h>

static void review_penalty(const tuner *t, splitting *s)
{
    const double balance = BALANCE + UNEVEN_BALANCE * s->unevenness;
    const double wanted = GAIN * (t->imbalance / (double)t->observed - balance);
    const double most = t->stuck && t->steps > STUCK_STEPS ? -MOST_CHANGE : 0;
    const double change = fmax(-MOST_CHANGE, fmin(t->bound_lags ? most : MOST_CHANGE, wanted));
    if (fabs(change) > LEAST_CHANGE) {
        splitting_rescale(s, exp(change));
    }
}

/* The reviews grow rarer, so that in the long run the iteration is a fixed one and converges. */
void tuner_observe(tuner *t, splitting *s)
{
    t->steps++;
    if (s->residual > 0 && s->motion > 0 && t->steps > UNOBSERVED_STEPS) {
        t->imbalance += log(s->residual / s->motion);
        t->observed++;
    }
    if (t->observed > FIRST_REVIEW + t->steps / REVIEW_SLOWING) {
        review_penalty(t, s);
        t->observed = 0;
        t->imbalance = 0;
    }
}
