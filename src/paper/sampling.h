/* What Algorithms 4, 5 and 6 have in common: each draws M partitions from the relaxation's X, and
 * keeps the one with the least cut. A partition is stored as the number of each vertex's group. */
#ifndef PAPER_SAMPLING_H
#define PAPER_SAMPLING_H

#include "base/random.h"
#include "graph/problem.h"

/* The best partition so far: the paper's X* and b*_up. Until one is `found`, b*_up is +infinity. */
typedef struct incumbent {
    size_t *group; /* room for n group numbers, each below K */
    double cut;    /* in working units */
    bool found;
} incumbent;

/* Keeps a copy of a feasible partition if its cut is the least so far. */
void incumbent_offer(incumbent *best, const gpb_problem *problem, const size_t *group);

/* A question that an algorithm puts to its caller, who alone knows how much time there is. */
typedef struct question {
    bool (*answer)(void *context);
    void *context;
} question;

static inline bool ask(question q)
{
    return q.answer(q.context);
}

typedef struct sampling {
    const gpb_problem *problem;
    const double *X; /* n x n */
    random_stream *random;
    size_t *group; /* the sample at hand, the paper's X' */
    incumbent *best;

    question next_group;  /* before each group is filled; false leaves the sample unfinished */
    question polish;      /* completes the sample and runs Algorithm 7; false if it does not fit */
    question next_sample; /* iter < M */
} sampling;

/* The last lines of the loop in all three algorithms:
 *
 *     b'_up = <C, X'>;  if b'_up < b*_up, then X* <- X' and b*_up <- b'_up. */
void sampling_keep_if_best(const sampling *task);

#endif
