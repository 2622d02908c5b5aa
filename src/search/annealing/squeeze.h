/* Annealing for unequal loads, between elastic walls that close in as the temperature falls. */
#ifndef SEARCH_SQUEEZE_H
#define SEARCH_SQUEEZE_H

#include "search/annealing/anneal.h"
#include "search/annealing/walls.h"

/* Whether a squeeze does better than `anneal`. It needs a capacity that binds and loads that differ
 * widely, and does worse on very sparse graphs and on those with a few heavy edges. */
bool squeeze_suits(const grouping *state);

/* Anneals the grouping, with an outcome as that of `anneal`. The schedule runs from 0 to 1, and is
 * joined at `entry`: the later that is, the more of the start survives. */
void squeeze(walls *elastic, const schedule *cooling, double entry);

/* Spends the schedule's work on many short squeezes that join late, each from the best outcome
 * so far. `kept` is room for one partition. */
void squeeze_repeatedly(walls *elastic, const schedule *cooling, size_t *kept);

#endif
