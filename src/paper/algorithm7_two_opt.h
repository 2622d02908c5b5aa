/* Algorithm 7: 2-opt. */
#ifndef PAPER_ALGORITHM7_TWO_OPT_H
#define PAPER_ALGORITHM7_TWO_OPT_H

#include "base/random.h"
#include "graph/problem.h"
#include "paper/time_check.h"

typedef struct two_opt {
    const gpb_problem *problem;
    size_t groups;
    double *w;      /* the n x n matrix of the edges' weights */
    double epsilon; /* the least gain that counts */

    size_t *group;   /* the partition at hand */
    double *tie;     /* tie[t n + i] is the sum of w_ik over the k in P_t */
    int64_t *weight; /* of each group */
    size_t *members; /* the vertices, group after group */
    size_t *first;   /* where each group starts in `members` */
    size_t *order;   /* of the groups */
    bool *settled;   /* no swap with any group has helped since this one last changed */
} two_opt;

/* For partitions with group numbers below `groups`. To be freed even after a failure. */
gpb_status two_opt_init(two_opt *space, const gpb_problem *problem, size_t groups,
                        gpb_error *error);
void two_opt_free(two_opt *space);

/* Swaps vertices of a feasible partition until no feasible swap lowers the cut, or time is up. */
void two_opt_improve(two_opt *space, size_t *group, random_stream *random, time_check limit);

#endif
