/* The lower bound at which a run may end, from the caller's target and gap and the best cut. */
#ifndef METHOD_AIM_H
#define METHOD_AIM_H

#include "proof/best_partition.h"

typedef struct aim {
    mpz_t impossible; /* above every cut */
    mpz_t target;     /* stop_at, rounded up to the graph's units; or the impossible cut */
    bool is_claim;    /* the target is a claim, so a partition that cuts less ends the run too */
    mpq_t gap;        /* as a fraction; 0 if none was given */
} aim;

/* Either text may be NULL. Call aim_free even if this fails. */
gpb_status aim_init(aim *made, const gpb_graph *graph, const char *stop_at, const char *percent,
                    gpb_error *error);
void aim_free(aim *made);

/* The least bound that meets the target, or is within the gap of the partition. It falls as the
 * partition improves, so a leaf that has reached it stays closed. */
void aim_goal(const aim *made, const best_partition *partition, mpz_t goal);

/* Whether a bound has reached the goal, or the partition has refuted a claim. */
bool aim_is_met(const aim *made, const best_partition *partition, const mpz_t lower);

#endif
