/* Vertices in order of a score, and groups filled in that order: the paper's argmaxk. */
#ifndef SEARCH_RANKING_H
#define SEARCH_RANKING_H

#include "graph/problem.h"

/* In place of a group number. */
#define UNASSIGNED SIZE_MAX

typedef struct ranked {
    double score;
    size_t vertex;
} ranked;

/* The highest score first, and of equal scores the lowest vertex. */
void ranking_sort(ranked *list, size_t count);

/* Lists the unassigned vertices by score, and returns how many there are. */
size_t ranking_of_unassigned(size_t n, const double *score, const size_t *group, ranked *list);

/* The work of sorting `count` entries. */
double ranking_work(size_t count);

/* Goes down the list and puts into group t, which weighs `weight`, each vertex that still fits.
 * With unit weights, that is the first few. Returns how many it passed over. */
size_t ranking_fill_group(const gpb_problem *problem, const ranked *list, size_t count, size_t t,
                          int64_t weight, size_t *group);

void unassign_all(size_t n, size_t *group);

#endif
