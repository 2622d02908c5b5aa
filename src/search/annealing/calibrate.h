/* Finding the temperatures at which a network's partitions take shape. */
#ifndef SEARCH_CALIBRATE_H
#define SEARCH_CALIBRATE_H

#include "search/annealing/anneal.h"

/* Anneals the grouping over a very wide range, and sets the schedule's three temperatures. The
 * outcome is as that of `anneal`, except that there is none where lagrangian_suits. */
gpb_status calibrate(walker *walk, schedule *cooling, gpb_error *error);

/* Whether partitions melt at a far higher temperature than in a random graph with like costs. */
bool calibration_shows_clusters(const grouping *state, const schedule *calibrated);

#endif
