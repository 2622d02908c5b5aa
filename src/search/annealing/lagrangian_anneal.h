/* Annealing for unequal loads, under an augmented Lagrangian whose penalty rises as it cools. */
#ifndef SEARCH_LAGRANGIAN_ANNEAL_H
#define SEARCH_LAGRANGIAN_ANNEAL_H

#include "search/annealing/anneal.h"
#include "search/annealing/lagrangian_walk.h"

/* Whether this does better than `anneal`. It needs a capacity that binds and loads that differ
 * widely, and does worse on very sparse graphs and on those with a few heavy edges. */
bool lagrangian_suits(const grouping *state);

/* Anneals the grouping, with an outcome as that of `anneal`. The schedule runs from 0 to 1, and is
 * joined at `entry`: the later that is, the more of the start survives. */
void lagrangian_anneal(lagrangian_walk *lagrangian, const schedule *cooling, double entry);

#endif
