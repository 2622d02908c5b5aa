/* A mixture of two partitions, as the start of a tabu search. */
#ifndef SEARCH_CROSSOVER_H
#define SEARCH_CROSSOVER_H

#include "search/workshop.h"

/* Puts the child in the draft. It may be overloaded. `label` is room for n numbers, and the
 * grouping serves as work space. */
void crossover(workshop *shop, const size_t *mother, const size_t *father, size_t *label);

#endif
