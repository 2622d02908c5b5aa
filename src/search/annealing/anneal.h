/* Annealing: the walk, led from a high temperature down to a feasible partition. */
#ifndef SEARCH_ANNEAL_H
#define SEARCH_ANNEAL_H

#include "search/annealing/walk.h"

typedef struct schedule {
    double hot;      /* the temperature at which a partition melts */
    double cold;     /* and at which little changes any more */
    double softness; /* of the capacity, from 0 (nearly hard) to 1 */
    double swapping; /* from 0 (nearly all proposals are moves) to 1 */
    double fitting;  /* from 0 to 1: how much work goes into fitting unequal loads exactly */
    double work;
    bool refining; /* the start itself may be the outcome; otherwise something new is wanted */
} schedule;

/* Anneals the grouping. The outcome is the walk's best; without one, the grouping is overloaded. */
void anneal(walker *walk, const schedule *cooling);

/* The same over a very wide range, to learn `hot` and `cold` for this network. */
void anneal_to_calibrate(walker *walk, schedule *cooling);

#endif
