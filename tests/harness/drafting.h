/* Certificates of random numbers, written out and evaluated as they are drawn. The evaluation is
 * the formula of doc/certificate.md on dense matrices, with no regard for speed. */
#ifndef TESTS_DRAFTING_H
#define TESTS_DRAFTING_H

#include "oracles/check/check.h"
#include "tests/harness/harness.h"

enum { DRAFT_MAX = 2 * CHECK_BAND + 8 };

/* A problem in small integers. */
typedef struct draft_graph {
    long n, K, W;
    long a[DRAFT_MAX];
    long w[DRAFT_MAX][DRAFT_MAX]; /* [i][j] for i < j */
} draft_graph;

typedef struct draft {
    random_stream random;
    long format;
    long size;         /* of edge weights, entries and coefficients */
    mp_bitcnt_t shift; /* y and t may be 2^shift times as large */
    /* The tree decides every pair, and each leaf has just what proves its case. Otherwise it is
     * at most `depth` deep, and its multipliers are random. */
    bool settled;
    long depth;
    draft_graph graph;

    /* Set by draft_open. */
    FILE *file;
    mpz_t bound; /* the least ceil(B / D) */
    size_t leaves;
} draft;

long draft_draw(draft *d, long least, long most);

/* Fills `graph`. A third of the problems have full groups, and many have no partition. */
void draft_draw_graph(draft *d, long n);

/* Starts the file with the problem. */
void draft_open(draft *d);
/* Writes the tree, or the one leaf of formats 1 and 2, and sets `bound`. */
void draft_proof(draft *d);
/* What the checker makes of the file if `lower` ends it. May be called more than once. */
check_verdict draft_check(draft *d, const mpz_t lower, check_certificate *cert);
void draft_close(draft *d);

#endif
