/* Reading a certificate back, to go on from it. Every rule of the format is checked and every leaf
 * is evaluated, so that nothing of the file is taken on trust. */
#ifndef PROOF_CERTIFICATE_READ_H
#define PROOF_CERTIFICATE_READ_H

#include "proof/best_partition.h"
#include "proof/proof_tree.h"
#include "proof/stated_problem.h"

typedef struct certificate_target {
    proof_tree *tree;          /* whose problem the file must state */
    proof_node *root;          /* a new root in that tree's store, for the proof */
    best_partition *partition; /* is offered the file's */
    /* If it is set, this is asked after each leaf. False ends the reading as a failure. */
    bool (*may_go_on)(void *context);
    void *context;
} certificate_target;

/* Every cut does, but the multipliers in a file can prove a bound of any length. */
static inline bool bound_fits_a_text(const mpz_t bound)
{
    return mpz_sizeinbase(bound, 10) <= GPB_NUMBER_SIZE / 2;
}

/* Reads what follows the stated problem. */
gpb_status certificate_read_proof(token_reader *in, const stated_problem *stated,
                                  const certificate_target *target);

gpb_status certificate_read(const char *path, const certificate_target *target, gpb_error *error);

#endif
