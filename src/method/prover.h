/* Where a method's multipliers go: the prover keeps the best leaf that it can make from them, and
 * tells the budget what that proves. */
#ifndef METHOD_PROVER_H
#define METHOD_PROVER_H

#include "linalg/speed.h"
#include "method/budget.h"
#include "proof/leaf.h"
#include "proof/text_writer.h"

typedef struct prover {
    const contraction *where;
    leaf *proof;
    budget *budget;
    mpz_srcptr ceiling; /* the budget is told of no more than this; may be NULL */
} prover;

/* Starts from the leaf of zero multipliers. Call prover_free even if this fails. */
gpb_status prover_init(prover *best, const contraction *where, budget *limits, gpb_error *error);
void prover_free(prover *best);

/* Takes over a leaf, and keeps the better one. */
void prover_keep_better(prover *best, leaf *other);

/* Makes a leaf, at about the cost of one eigendecomposition, and keeps the better one. It may give
 * up `allowance` of the bound, as in leaf_make. Near the time limit it makes a quicker leaf, or
 * none. */
gpb_status prover_offer(prover *best, const multipliers *dual, double allowance, gpb_error *error);

/* The same for a leaf of a tree, which should be short. `estimate` is about what the multipliers
 * prove; the farther that is from the goal, on either side, the fewer digits the leaf needs. */
gpb_status prover_offer_briefly(prover *best, const multipliers *dual, double estimate,
                                gpb_error *error);

/* The best leaf's value before it is rounded up, in working units. */
double prover_value(const prover *best);

/* The steps that every method ends with: the leaves, and the writing of the certificate. */
forecast prover_forecast(const gpb_problem *problem, const dense_speed *speed,
                         text_packing packing);

#endif
