/* The certificate file: a problem, a proof of a lower bound, and perhaps a partition. */
#ifndef PROOF_CERTIFICATE_WRITE_H
#define PROOF_CERTIFICATE_WRITE_H

#include "proof/best_partition.h"
#include "proof/proof_tree.h"

typedef struct certificate {
    const gpb_problem *problem; /* reduced */
    const leaf *single;         /* the proof is this leaf or, if it is NULL, the tree */
    const proof_tree *tree;
    const best_partition *partition;
} certificate;

/* In the oldest format that holds it. */
gpb_status certificate_write(const certificate *whole, FILE *stream, text_packing packing,
                             gpb_error *error);

/* Whole or not at all, and compressed if the path ends in .gz. */
gpb_status certificate_save(const certificate *whole, const char *path, gpb_error *error);

#endif
