/* A leaf: integer multipliers that prove a bound B / D for one case of a problem. A certificate
 * without splits is one leaf. doc/certificate.md has the format and the proof; the symbols here
 * are the same. */
#ifndef PROOF_LEAF_H
#define PROOF_LEAF_H

#include "graph/contraction.h"
#include "graph/exact_list.h"
#include "proof/flow_proof.h"
#include "proof/iterate.h"

/* F or H, by columns. */
typedef struct integer_factor {
    int32_t *entries;
    size_t columns;
} integer_factor;

typedef struct leaf {
    flow_proof *flows; /* if not NULL, this takes the place of all but D and the bound */
    size_t n;          /* the number of classes */
    mpz_t scale;       /* D */
    mpz_t gain;        /* E: G = E F F' and Q = E H H' */
    exact_list rows;   /* y */
    pool inequalities;
    exact_list multipliers; /* t, one for each inequality; the pool's own doubles are not used */
    integer_factor plus;    /* F */
    integer_factor minus;   /* H */
    mpz_t lower;            /* ceil(B / D), in the graph's units */
    double value;           /* B / D, in working units */
} leaf;

/* D = E = 1, and nothing else yet: not even the rows. NULL if memory ran out. */
leaf *leaf_new(size_t n);
/* D = 1, and no flow yet. NULL if memory ran out. */
leaf *flow_leaf_new(void);
void leaf_free(leaf *proof);

/* The leaf of zero multipliers. It proves that a cut is at least the negative edges and those
 * that are apart, which is exact once every pair is decided. For a sparse case it is a leaf of
 * no flows. */
gpb_status leaf_make_plain(const contraction *where, leaf **made, gpb_error *error);

/* The leaf for a case that has no partition, from one inequality that no X of the case satisfies.
 * Its bound is above every cut. */
gpb_status leaf_make_refutation(const contraction *where, gpb_inequality_family family,
                                const member *members, size_t size, leaf **made, gpb_error *error);

/* The same for a sparse case: from one class that is too heavy, or K + 1 that are all apart. */
gpb_status flow_leaf_make_refutation(const contraction *where, const uint32_t *classes,
                                     size_t count, leaf **made, gpb_error *error);

/* Rounds any multipliers to a leaf. It may give up about `allowance` of their bound, in working
 * units, to be shorter. With 0 it is as tight as it can be. */
gpb_status leaf_make(const contraction *where, const multipliers *dual, double allowance,
                     leaf **made, gpb_error *error);

/* The same without a full eigendecomposition, even if that costs more than the allowance. It is
 * usually about a millionth of the bound. */
gpb_status leaf_make_quickly(const contraction *where, const multipliers *dual, double allowance,
                             leaf **made, gpb_error *error);

/* Sets `lower` and `value` from the integers, for a leaf without flows. */
gpb_status leaf_evaluate(const contraction *where, leaf *proof, gpb_error *error);

/* Hands over a leaf that was filled in with the given `status`, evaluated; or frees it. */
gpb_status leaf_finish(const contraction *where, leaf *proof, gpb_status status, leaf **made,
                       gpb_error *error);

/* The way back from a leaf to floating point, for multipliers that have room for it. */
gpb_status leaf_to_multipliers(const contraction *where, const leaf *proof, multipliers *dual,
                               gpb_error *error);

/* The most memory that keeping one leaf and making another takes. */
double leaf_bytes(size_t n);

/* One more than the sum of the positive weights: no cut is that large. */
void impossible_cut(const gpb_graph *graph, mpz_t cut);

#endif
