/* What Algorithms 4, 5 and 6 have in common: each draws M partitions from the relaxation's X, and
 * keeps the one with the least cut. A partition is stored as the number of each vertex's group,
 * in place of the paper's 0/1 matrix. */
#ifndef PAPER_SAMPLING_H
#define PAPER_SAMPLING_H

#include "paper/algorithm7_two_opt.h"

/* The best partition so far: the paper's X* and b*_up. Until one is `found`, b*_up is +infinity. */
typedef struct incumbent {
    size_t *group; /* room for n group numbers, each below K */
    double cut;    /* in working units */
    bool found;
} incumbent;

/* b'_up = <C, X'>;  if b'_up < b*_up, then X* <- X' and b*_up <- b'_up. X' must be feasible. */
void incumbent_offer(incumbent *best, const gpb_problem *problem, const size_t *group);

/* Departure: in the paper every sample is a feasible partition. Here a vertex stays UNASSIGNED if
 * it finds no room in K groups, or if time runs out. Placing those is bin packing, which is left
 * to the caller. */
typedef struct bin_packing {
    bool (*complete)(void *context, size_t *group); /* true if the partition is now feasible */
    void *context;
} bin_packing;

/* The data, input and output of the three algorithms. */
typedef struct sampling {
    const gpb_problem *problem;
    const double *X; /* n x n */
    size_t M;        /* the most samples; `limit` may end the loop sooner */
    time_check limit;
    random_stream *random;
    bin_packing packing;
    two_opt *swaps; /* for Hyp+2opt and Vc+2opt; NULL leaves Algorithm 7 out */

    size_t *group; /* the sample at hand, the paper's X' */
    incumbent *best;
} sampling;

/* The end of the loop in all three: completes the sample, improves it by Algorithm 7, and keeps it
 * if it is the best so far. */
void sampling_improve_and_keep(const sampling *task);

#endif
