/* The paper's argmaxk, which picks the unassigned vertices with the k highest scores. Here they
 * are all listed in order, and the caller takes the first k. */
#ifndef PAPER_ARGMAXK_H
#define PAPER_ARGMAXK_H

#include "base/random.h"

/* In place of a group number. */
#define UNASSIGNED SIZE_MAX

void unassign_all(size_t n, size_t *group);

/* One of the `left` unassigned vertices, each as likely as any other. */
size_t random_unassigned(random_stream *random, size_t left, const size_t *group);

typedef struct ranked {
    double score;
    size_t vertex;
} ranked;

/* The highest score first, and of equal scores the lowest vertex. */
void ranking_sort(ranked *list, size_t count);

/* Lists the unassigned vertices in that order. */
void rank_unassigned(size_t n, const double *score, const size_t *group, ranked *list);

#endif
