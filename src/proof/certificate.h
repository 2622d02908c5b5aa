/* A certificate: integer multipliers whose bound B is computed exactly. doc/certificate.md has
 * the format and the proof; the symbols here are the same. */
#ifndef PROOF_CERTIFICATE_H
#define PROOF_CERTIFICATE_H

#include "proof/iterate.h"

/* F or H, by columns. The entries are integers, and no row's squares add up to more than 2^52:
 * by the Cauchy-Schwarz inequality every partial sum of F F' is then an exact double. */
typedef struct integer_factor {
    int32_t *entries;
    size_t columns;
} integer_factor;

typedef struct certificate {
    const gpb_problem *problem;
    mp_bitcnt_t scale_bits; /* D = 2^scale_bits */
    mp_bitcnt_t gain_bits;  /* E = 2^gain_bits, an even power: G = E F F' and Q = E H H' */
    exact_array rows;       /* y */
    /* Each t is E times the multiplier here; those are integers whose sum is at most 2^61. */
    triangle_list triangles;
    integer_factor plus;  /* F */
    integer_factor minus; /* H */
    mpz_t lower;          /* ceil(B / D), in the graph's units */
    double value;         /* B / D, in working units */
} certificate;

/* Rounds any multipliers to a certificate. NULL stands for zero multipliers, which prove that a
 * cut is at least the sum of the negative weights. */
gpb_status certificate_make(const gpb_problem *problem, const multipliers *dual, certificate **made,
                            gpb_error *error);

/* Sets `lower` and `value` from the integers. */
gpb_status certificate_evaluate(certificate *proof, gpb_error *error);

/* `partition` may be NULL; otherwise `cut` is its cut, in the graph's units. */
gpb_status certificate_write(const certificate *proof, const size_t *partition, const mpz_t cut,
                             FILE *stream, gpb_error *error);

void certificate_free(certificate *proof);

/* The most memory that keeping one certificate and making another takes. */
double certificate_bytes(size_t n);

#endif
