/* The best partition so far. Each one is verified exactly before it is kept. */
#ifndef PROOF_BEST_PARTITION_H
#define PROOF_BEST_PARTITION_H

#include "graph/problem.h"

typedef struct best_partition {
    const gpb_problem *problem; /* reduced */
    bool found;
    size_t *group; /* numbered so that it starts with a partition of the stated problem */
    mpz_t cut;     /* in the graph's units */
} best_partition;

/* Call best_partition_free even if this fails. */
gpb_status best_partition_init(best_partition *best, const gpb_problem *problem, gpb_error *error);
void best_partition_free(best_partition *best);

/* Keeps a partition if it cuts less than the best so far. GPB_ERROR_INFEASIBLE if it is none. */
gpb_status best_partition_offer(best_partition *best, const size_t *group, gpb_error *error);
/* The same for a partition of the stated problem. */
gpb_status best_partition_offer_stated(best_partition *best, const size_t *group, gpb_error *error);

/* The cut in working units; NaN if there is no partition. */
double best_partition_cost(const best_partition *best);

#endif
