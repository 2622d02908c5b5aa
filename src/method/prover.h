/* What the two methods share with the driver: they offer multipliers, and the prover keeps the
 * best certificate that it can make from them. */
#ifndef METHOD_PROVER_H
#define METHOD_PROVER_H

#include "method/watch.h"
#include "proof/certificate.h"

typedef struct prover {
    certificate *proof;
    mpz_t goal; /* a lower bound that ends the run, in the graph's units */
} prover;

/* Starts from the certificate of zero multipliers, and the goal of showing infeasibility.
 * Call prover_free even if this fails. */
gpb_status prover_init(prover *best, const gpb_problem *problem, gpb_error *error);
void prover_free(prover *best);

/* Makes `bound` the goal if it is lower than the present one. */
void prover_aim(prover *best, const mpz_t bound);

/* Whether the bound exceeds every possible cut, so that no partition exists. */
bool prover_shows_infeasible(const prover *best);

/* Makes a certificate, at about the cost of one eigendecomposition, and keeps the better one. */
gpb_status prover_offer(prover *best, const multipliers *dual, gpb_error *error);

/* The best certificate's value before it is rounded up, in working units. */
double prover_value(const prover *best);

/* A certificate whose value is above this ends the run: it reaches the caller's target, meets
 * the best partition, or shows that there is none. Offer one once an estimate passes it. */
double prover_goal(const prover *best);
bool prover_goal_reached(const prover *best);

typedef struct method_request {
    const gpb_problem *problem; /* with c > 1, K > 1 and an edge whose cost is not 0 */
    gpb_relaxation relaxation;
    gpb_step_rule step_rule;
    double tolerance; /* 0 is the method's default */
    bool trace_bounds;
    watch *clock;
    prover *best;
} method_request;

/* A method iterates until it converges, the goal is reached or the watch stops it. In every case
 * it has then offered its best multipliers and filled `point`, which the caller initialised.
 * If the watch has no iteration limit, the method sets its own. */
gpb_status paper_solve(const method_request *request, iterate *point, gpb_error *error);
gpb_status fast_solve(const method_request *request, iterate *point, gpb_error *error);

/* The most that each method allocates, apart from `point` and the certificates. */
double paper_bytes(const gpb_problem *problem, gpb_relaxation relaxation);
double fast_bytes(const gpb_problem *problem, gpb_relaxation relaxation);

#endif
