/* One relaxation of a partition problem, solved by Algorithm 1 and finished by Algorithms 2 and 3.
 * The SDP and DNN relaxations take one such round, and the MET loop takes several. */
#ifndef PAPER_ROUND_H
#define PAPER_ROUND_H

#include "method/method.h"
#include "paper/admm.h"
#include "paper/relaxation.h"

typedef struct admm_round {
    const method_request *request;
    iterate *result;     /* its triangles are the relaxation's */
    general_point point; /* scaled while a round is open, and kept from one round to the next */
    general_form form;
    scaling factors;
    admm solver;
    size_t next_offer; /* the first iteration at which another certificate is worth its cost */
} admm_round;

/* Builds and scales the relaxation, and factors Q. To be closed even after a failure. */
gpb_status round_open(admm_round *round, gpb_error *error);
/* Unscales the point for the next round, and frees what round_open made. */
void round_close(admm_round *round);

/* Runs Algorithm 1, and leaves X and its value in the result. */
gpb_status round_solve(admm_round *round, double tolerance, gpb_error *error);
/* Whether a limit or the prover's goal has ended the run. */
bool round_is_cut_short(const admm_round *round);
/* Offers the prover the multipliers of Algorithm 2. */
gpb_status round_offer(admm_round *round, gpb_error *error);
/* Offers the multipliers of both Algorithms 2 and 3, and completes the result. */
gpb_status round_finish(admm_round *round, gpb_error *error);

#endif
