/* The search under pairs that must be together or apart.
 *
 * It runs on a problem without constraints, whose vertices are the classes that are together. Two
 * classes that must be apart are joined by an edge so negative that cutting it outweighs all else.
 * A partition of that problem counts only if it cuts every such edge. */
#ifndef SEARCH_CONSTRAINED_H
#define SEARCH_CONSTRAINED_H

#include "search/heuristic.h"

/* Does what heuristic_run does, for a problem with such pairs. */
gpb_status constrained_search_run(const heuristic_request *request, incumbent *best,
                                  gpb_error *error);

#endif
