/* Anderson acceleration of a fixed-point iteration T <- T + f(T).
 *
 * With dF the recent changes of f, and dG those of T + f, it finds the gamma that makes
 * f - dF gamma shortest and steps to T + f - dG gamma. The history holds only differences, so
 * single precision serves at any accuracy. */
#ifndef FAST_ANDERSON_H
#define FAST_ANDERSON_H

#include "gpbound.h"

enum { ANDERSON_DEPTH = 8 };

typedef struct anderson {
    size_t length;
    size_t depth;    /* at most ANDERSON_DEPTH */
    float *residual; /* f, which the caller fills before each step */
    float *last_residual;
    float *last_step;
    float *dF; /* `depth` vectors each, used as rings */
    float *dG;
    size_t steps; /* since the last restart */
    double last_norm;
    double gram[ANDERSON_DEPTH][ANDERSON_DEPTH]; /* dF' dF */
    double overlap[ANDERSON_DEPTH];              /* dF' f */
} anderson;

/* Call anderson_free even if this fails. */
gpb_status anderson_init(anderson *history, size_t length, gpb_error *error);
void anderson_free(anderson *history);
double anderson_bytes(size_t length);

/* Forgets the history, as is needed whenever the iteration itself changes. */
void anderson_restart(anderson *history);

/* Moves T by at most `reach` or by f, where `norm` is the size of f(T). If the last step made that
 * much worse, it goes to where the plain step would have led instead. */
void anderson_step(anderson *history, double norm, double reach, double *T);

#endif
