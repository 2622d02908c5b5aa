/* Reading a certificate back, to go on from it. Every rule of the format is checked and every leaf
 * is evaluated, so that nothing of the file is taken on trust. */
#ifndef PROOF_CERTIFICATE_READ_H
#define PROOF_CERTIFICATE_READ_H

#include "proof/best_partition.h"
#include "proof/piece_reader.h"
#include "proof/proof_tree.h"
#include "proof/stated_problem.h"

typedef struct certificate_target {
    proof_tree *tree;          /* whose problem the file must state */
    proof_node *root;          /* a new root in that tree's store, for the proof */
    best_partition *partition; /* is offered the file's */
    /* If it is set, this is asked after each leaf and each piece of the file, and while a pipe is
     * silent. False ends the reading as a failure. */
    bool (*may_go_on)(void *context);
    void *context;
} certificate_target;

gpb_status certificate_read(const char *path, const certificate_target *target, gpb_error *error);

/* ---- The same in two steps, for a caller who learns the problem from the file ---- */

typedef struct certificate_file {
    const certificate_target *target;
    piece_reader *pieces;
    token_reader in;
    stated_problem stated;
    bool unreadable; /* a failure was the system's, and says nothing about the text */
} certificate_file;

/* Reads as far as the end of the problem, into `stated`. The target needs its tree, root and
 * partition only afterwards. Call certificate_close even if this fails. */
gpb_status certificate_open(certificate_file *file, const char *path,
                            const certificate_target *target, gpb_error *error);
/* Reads the rest into the target. */
gpb_status certificate_read_proof(certificate_file *file);
void certificate_close(certificate_file *file);

#endif
