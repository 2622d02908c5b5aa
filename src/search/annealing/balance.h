/* Removing overloads at the least rise in the cut. */
#ifndef SEARCH_BALANCE_H
#define SEARCH_BALANCE_H

#include "search/effort.h"
#include "search/grouping.h"

/* Makes moves, and within `swap_work` also swaps, while any of them lowers the total overload. */
void balance(grouping *state, effort *run, double swap_work);

#endif
