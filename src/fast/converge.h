/* Solves a relaxation to a tolerance with the fast method: SDP, DNN, or DNN with triangles. */
#ifndef FAST_CONVERGE_H
#define FAST_CONVERGE_H

#include "fast/assess.h"
#include "method/method.h"

typedef struct fast_job {
    const method_request *request;
    splitting *solver; /* goes on from where it is, and keeps the inequalities that it has */
    iterate *point;
    size_t most_iterations; /* of this job; unlike the watch's limit, it does not end the run */
    double deadline;        /* likewise */
    bool only_for_the_goal; /* it may end as soon as the goal is plainly out of reach */
    bool solved;            /* the answer: the estimates agree to the tolerance */
} fast_job;

/* Does what method.h says. */
gpb_status fast_converge(fast_job *job, gpb_error *error);

/* For the loops that drive a splitting: counts the next iteration, if there may be one. */
bool fast_job_goes_on(fast_job *job);

/* A value nearer to 0 than this counts as this large, when errors are related to it. */
double least_value_scale(const subproblem *problem);

/* The most that the fast method allocates, apart from the iterate and the certificates. */
double fast_bytes(size_t n, gpb_relaxation relaxation);

#endif
