/* Annealing: the walk, led from a high temperature down to a feasible partition. */
#ifndef SEARCH_ANNEAL_H
#define SEARCH_ANNEAL_H

#include "search/annealing/walk.h"

static inline double progress_at(size_t stage)
{
    return (double)stage / (ANNEALING_STAGES - 1);
}

typedef struct schedule {
    double melting;    /* the temperature at which a partition melts */
    double hot;        /* at which to start: the same, or less to keep some of the start */
    double cold;       /* at which little changes any more */
    double softness;   /* of the capacity, from 0 (nearly hard) to 1 */
    size_t swap_turns; /* as for the walk */
    double work;
    bool refining; /* the start itself may be the outcome; otherwise something new is wanted */
    bool rough;    /* a finer network will do the fitting, so no work goes into it here */
} schedule;

/* A schedule without temperatures, which `calibrate` finds. */
schedule schedule_for(const grouping *state, double work);

/* Anneals the grouping. The outcome is the walk's best; without one, the grouping is overloaded. */
void anneal(walker *walk, const schedule *cooling);

/* Its two halves. The first fills `cut` with the mean cut of each stage. */
void anneal_to_cool(walker *walk, const schedule *cooling, double cut[ANNEALING_STAGES]);
void anneal_to_finish(walker *walk, const schedule *cooling);

/* The second half with its work given: `work` to remove overloads, and `fitting` more to fit
 * unequal loads closely. */
void anneal_to_fit(walker *walk, const schedule *cooling, double work, double fitting);

#endif
