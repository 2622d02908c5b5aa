/* From a partition problem to a lower bound: one relaxation is built, solved by Algorithm 1 and
 * finished by Algorithms 2 and 3. The SDP and DNN relaxations take one such round, and the MET loop
 * takes several. */
#ifndef PAPER_BOUNDING_H
#define PAPER_BOUNDING_H

#include "method/method.h"
#include "paper/algorithm1_admm.h"
#include "paper/relaxation.h"

typedef struct bounding {
    const method_request *request;
    iterate *result;     /* its triangles are the relaxation's */
    general_point point; /* scaled while a round is open, and kept from one round to the next */
    general_form form;
    scaling factors;
    admm solver;
    size_t next_offer; /* the first iteration at which another certificate is worth its cost */
} bounding;

/* Builds and scales the relaxation, and factors Q. To be closed even after a failure. */
gpb_status bounding_open(bounding *run, gpb_error *error);
/* Unscales the point for the next round, and frees what bounding_open made. */
void bounding_close(bounding *run);

/* Runs Algorithm 1, and leaves X and its value in the result. */
gpb_status bounding_solve(bounding *run, double tolerance, gpb_error *error);
/* Offers the prover the multipliers of Algorithm 2. */
gpb_status bounding_offer(bounding *run, gpb_error *error);
/* Offers the multipliers of both Algorithms 2 and 3, and completes the result. */
gpb_status bounding_finish(bounding *run, gpb_error *error);

#endif
