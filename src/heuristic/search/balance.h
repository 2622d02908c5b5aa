/* Removing overloads at the least rise in the cut. */
#ifndef HEURISTIC_SEARCH_BALANCE_H
#define HEURISTIC_SEARCH_BALANCE_H

#include "heuristic/effort.h"
#include "heuristic/grouping.h"

/* Makes moves, and within `swap_work` also swaps, while any of them lowers the total overload. */
void balance(grouping *state, effort *run, double swap_work);

#endif
