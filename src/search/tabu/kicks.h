/* Iterated tabu search: short searches, each from a shaken copy of the best partition so far. */
#ifndef SEARCH_KICKS_H
#define SEARCH_KICKS_H

#include "search/tabu/tabu.h"

/* Searches from the walk's grouping until `kicks` in a row have found nothing better, or `work` is
 * spent. The outcome is as tabu_improve's. `kept` is room for one partition. */
void tabu_with_kicks(tabu_search *tabu, size_t kicks, double work, size_t *kept);

#endif
