#include "fast/tuner.h"

#include "linalg/packed.h"

#include <math.h>
#include "fast/knob.h"

/* Changes to log d_i that even out the diagonal of the scaled Z. They add up to 0. */
static void even_out_rows(const splitting *s, double *change)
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
        change[i] = KNOB("PW",.6) * log(relative + KNOB("FL",0.05)) / 2 - log(s->d[i]);
        level += change[i] / (double)n;
    }
    for (size_t i = 0; i < n; i++) {
        change[i] -= level;
    }
}

static void review(const tuner *t, splitting *s)
{
    double *change = s->scratch;
    const double mean = t->imbalance / (double)t->observed + log(KNOB("BIAS",.9));
    const double common = fmax(-1, fmin(t->lean > KNOB("VETO",1) ? 1 : 0, (mean<0?KNOB("TD",.7):KNOB("TH",.6)) * mean)) / 4;
    even_out_rows(s, change);
    double squares = 0;
    for (size_t i = 0; i < s->n; i++) {
        change[i] = KNOB("TR2",1) * change[i] + common;
        squares += change[i] * change[i] / (double)s->n;
        change[i] = exp(change[i]);
    }
    if (KNOB("V",0)>1) fprintf(stderr, "   review %zu mean %.2f rms %.2f\n", t->steps, mean, 4*sqrt(squares));
    if (4 * sqrt(squares) > KNOB("DEAD",0.3)) {
        splitting_rescale(s, change);
    }
}

void tuner_observe(tuner *t, splitting *s)
{
    t->steps++;
    if (s->residual > 0 && s->motion > 0 && t->steps > 2) {
        t->imbalance += log(s->residual / s->motion);
        t->observed++;
    }
    if ((double)t->observed >= KNOB("EP",8) + (double)t->steps / KNOB("EG",8)) {
        review(t, s);
        t->observed = 0;
        t->imbalance = 0;
    }
}
