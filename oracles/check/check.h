/* The certificate checker. It uses integers only, and nothing else of the project. The letters
 * are those of doc/certificate.md. In the order in which to read them:
 *
 *     bound.c      the bound of one leaf, under its proof
 *     products.c   the entries of F F' and H H'
 *     splits.c     the path through the tree, and the classes that it makes
 *     read.c       the rules of the format
 *     lexer.c      tokens and numbers
 *     lists.c      memory
 *     expense.c    what a leaf will cost, which can only lead to a refusal
 *     main.c       the command
 *
 * All memory comes from GMP's allocation functions, which do not return if they fail. It is taken
 * only for what the file has been seen to hold, never for what a count promises, and each leaf
 * reuses that of the leaf before. */
#ifndef ORACLES_CHECK_H
#define ORACLES_CHECK_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

#include <gmp.h>

typedef enum check_verdict {
    CHECK_INVALID,
    CHECK_UNREADABLE,
    CHECK_TOO_LARGE,
    CHECK_VALID
} check_verdict;

/* A short file can ask for a long computation. Past one of these, it is CHECK_TOO_LARGE. */
typedef struct check_limits {
    size_t vertices;
    size_t digits;           /* of one number */
    uint64_t steps;          /* of check_expense, that any file may take, */
    uint64_t steps_per_byte; /* and those that each byte of its tokens adds */
} check_limits;

extern const check_limits CHECK_LIMITS, CHECK_NO_LIMITS;

/* The rows whose products are taken together, so that they stay in the cache. */
enum { CHECK_BAND = 16 };

/* A number, with the indices that it belongs to (from 0) and the line that it stood on. */
typedef struct check_term {
    size_t i, j;
    size_t line;
    const struct check_term *next; /* in the chain of a check_class */
    mpz_t value;
} check_term;

typedef struct check_list {
    check_term *terms;
    size_t count;
    size_t ready; /* terms whose value is initialised; lowering `count` keeps them for reuse */
} check_list;

/* The splits above the place that the reader has reached. */
typedef struct check_path {
    struct check_split *splits;
    size_t depth;
    size_t open;       /* splits whose second tree is still to come */
    size_t *parent;    /* of each vertex: a lesser one of its class, or itself if it is the least */
    check_list aparts; /* vertices i and j that are apart */
} check_path;

/* The chains of what concerns the pairs of this class with later ones. */
typedef struct check_class {
    const check_term *edges, *aparts, *members;
} check_class;

typedef struct check_factor {
    int32_t *entries; /* m x columns, by rows; each is below 2^31 in size */
    size_t columns;
    /* Set by check_prepare_products. */
    struct check_row *rows;
    int16_t *halves;
} check_factor;

typedef struct check_leaf {
    size_t line;
    size_t m, c;
    size_t *class_of; /* each vertex */
    check_class *classes;
    check_list a; /* the weight of each class */
    mpz_t D, E;
    check_list y;
    check_list inequalities; /* each t, with its members from i up to but excluding j */
    size_t first_load;       /* the inequalities before this one are hypermetric */
    check_list members;      /* class i is in inequality j, with b if that is hypermetric */
    check_factor F, H;
    check_list sorted, gram, r; /* working space, */
    long *pending;              /* with the part of each r that is not yet in its value */
} check_leaf;

typedef struct check_certificate {
    size_t n;
    mpz_t K, W, U, lower, upper;
    mpz_t total_weight;
    bool full;
    check_list a;
    check_list edges;  /* i < j, in ascending order */
    check_list groups; /* of each vertex; empty without a partition */

    check_path path;
    check_leaf leaf;      /* the last one read */
    size_t leaves, depth; /* of the tree so far */
    mpz_t proved;         /* the least ceil(B / D) among them */

    /* Unless the certificate is valid: what is wrong, and where. */
    size_t line;
    char problem[256];
} check_certificate;

/* Whatever the verdict, the certificate must be freed afterwards. */
check_verdict check_read_within(FILE *stream, const check_limits *limits, check_certificate *cert);
/* The same, within CHECK_LIMITS. */
check_verdict check_read(FILE *stream, check_certificate *cert);
void check_free(check_certificate *cert);

#endif
