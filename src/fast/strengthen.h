/* Raises a bound by rounds of hypermetric and load inequalities. */
#ifndef FAST_STRENGTHEN_H
#define FAST_STRENGTHEN_H

#include "base/random.h"
#include "fast/converge.h"

/* When the rounds end, short of the prover's goal. */
typedef enum perseverance {
    UNTIL_ROUNDS_DO_NOT_PAY,
    UNTIL_THE_DEADLINE,   /* or until there is nothing left to gain */
    UNTIL_BRANCHING_PAYS, /* the goal looks out of reach; the leaf is a short one */
} perseverance;

/* Does what method.h says, for the case of the request's prover, but sets no iteration limit. */
gpb_status fast_strengthen(fast_job *job, perseverance until, random_stream *random,
                           gpb_error *error);

#endif
