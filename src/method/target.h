/* What the caller wants proved: a bound, a gap, or by default the optimum. */
#ifndef METHOD_TARGET_H
#define METHOD_TARGET_H

#include "proof/best_partition.h"

typedef struct run_target {
    mpz_t impossible; /* above every cut */
    mpz_t stop_at;    /* rounded up to the graph's units; or the impossible cut */
    bool is_claim;    /* `stop_at` is a claim, so a partition that cuts less ends the run too */
    mpq_t gap;        /* as a fraction; 0 if none was given */
} run_target;

void target_init(run_target *made);
void target_free(run_target *made);
/* The problem is a reduced one, and the texts are in its objective's terms. Either may be NULL. */
gpb_status target_read(run_target *made, const gpb_problem *problem, const char *stop_at,
                       const char *percent, gpb_error *error);

/* The least bound that meets the target, or is within the gap of the partition. It falls as the
 * partition improves, so a leaf that has reached it stays closed. */
void target_goal(const run_target *made, const best_partition *partition, mpz_t goal);

/* Whether a bound has reached the goal, or the partition has refuted a claim. */
bool target_is_met(const run_target *made, const best_partition *partition, const mpz_t lower);

#endif
