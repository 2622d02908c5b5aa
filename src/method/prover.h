/* Where a method's multipliers go: the prover keeps the best leaf that it can make from them, and
 * knows the bound at which the work may end. */
#ifndef METHOD_PROVER_H
#define METHOD_PROVER_H

#include "method/watch.h"
#include "proof/leaf.h"

typedef struct prover {
    const contraction *where;
    leaf *proof;
    mpz_t goal;         /* a lower bound that ends the work, in the graph's units */
    watch *clock;       /* is told of each better bound; may be NULL */
    mpz_srcptr ceiling; /* it is told of no more than this; may be NULL */
} prover;

/* Starts from the leaf of zero multipliers, and the goal of showing infeasibility. Call
 * prover_free even if this fails. */
gpb_status prover_init(prover *best, const contraction *where, gpb_error *error);
void prover_free(prover *best);

/* Makes `bound` the goal if it is lower than the present one. */
void prover_aim(prover *best, const mpz_t bound);

/* Makes a leaf, at about the cost of one eigendecomposition, and keeps the better one. */
gpb_status prover_offer(prover *best, const multipliers *dual, gpb_error *error);

/* The same, but it may give up `allowance` of the bound, as in leaf_make. */
gpb_status prover_offer_within(prover *best, const multipliers *dual, double allowance,
                               gpb_error *error);

/* The same for a leaf of a tree, which should be short. `estimate` is about what the multipliers
 * prove; the farther that is from the goal, on either side, the fewer digits the leaf needs. */
gpb_status prover_offer_briefly(prover *best, const multipliers *dual, double estimate,
                                gpb_error *error);

/* The best leaf's value before it is rounded up, in working units. */
double prover_value(const prover *best);

/* A leaf whose value is above this ends the work: it reaches the caller's target, meets the best
 * partition, or shows that there is none. Offer one once an estimate passes it. */
double prover_goal(const prover *best);
bool prover_goal_reached(const prover *best);

#endif
