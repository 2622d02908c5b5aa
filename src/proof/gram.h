/* The exact product F F' of an integer factor. */
#ifndef PROOF_GRAM_H
#define PROOF_GRAM_H

#include "proof/leaf.h"

typedef struct gram {
    size_t n;
    const integer_factor *factor;
    double *product; /* NULL if the factor is empty, or too large for doubles */
} gram;

/* Call gram_free even if this fails. */
gpb_status gram_init(gram *made, size_t n, const integer_factor *factor, gpb_error *error);
void gram_free(gram *made);

/* Sets `entry` to (F F')_ij. `scratch` is overwritten. */
void gram_entry(const gram *made, size_t i, size_t j, mpz_t entry, mpz_t scratch);

#endif
