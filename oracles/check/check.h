/* The certificate checker. It uses integers only, and nothing else of the project. The letters
 * are those of doc/certificate.md. In the order in which to read them:
 *
 *     bound.c          the bound of a dense leaf, under its proof
 *     products.c       the entries of F F' and H H'
 *     flows.c          the bound of a leaf of flows, under its proof
 *     apart.c          which classes are apart, and a leaf that is a crowd
 *     splits.c         the path through the tree, and the classes that it makes
 *     reduce.c         from the stated problem to a least cut, and back
 *     read.c           the file from top to bottom, with
 *     read_problem.c     the rules for the problem,
 *     read_leaf.c        those for a dense leaf,
 *     partition.c        and those for the partition, with its value
 *     fields.c         counts, vertices and groups
 *     lexer.c          tokens and numbers
 *     lists.c          memory
 *     expense.c        what the work will cost, which can only lead to a refusal
 *     print.c          what a valid certificate proves, in words
 *     main.c           the command
 *
 * All memory comes from GMP's allocation functions, which do not return if they fail. It is taken
 * only for what the file has been seen to hold and for its reduction, never for what a count
 * promises, and each leaf reuses that of the leaf before. */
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
    size_t vertices;         /* wherever every pair is visited */
    size_t sparse_vertices;  /* elsewhere */
    size_t digits;           /* of one number */
    uint64_t steps;          /* of expense.c, that any file may take, */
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

/* The constraints, and the splits above the place that the reader has reached. */
typedef struct check_path {
    struct check_split *splits;
    size_t depth;
    size_t open;       /* splits whose second tree is still to come */
    size_t *parent;    /* of each vertex: a lesser one of its class, or itself if it is the least */
    check_list aparts; /* vertices i and j that are apart */
    check_list representatives; /* vertices i of different groups, so pairwise apart */
} check_path;

/* The chains of what concerns the pairs of this class with later ones. */
typedef struct check_class {
    const check_term *edges, *aparts, *members;
} check_class;

typedef struct check_marks {
    bool represents; /* it holds a representative, and is apart from every other class that does */
    bool listed;     /* it is in one of the leaf's `aparts` */
} check_marks;

typedef struct check_factor {
    int32_t *entries; /* m x columns, by rows; each is below 2^31 in size */
    size_t columns;
    /* Set by check_prepare_products. */
    struct check_row *rows;
    int16_t *halves;
} check_factor;

typedef struct check_leaf {
    size_t line;
    size_t m;
    size_t *class_of;   /* each vertex */
    check_marks *marks; /* of each class */
    check_list aparts;  /* classes i <= j, in ascending order */
    mpz_t D;
    struct check_flows *flows; /* working space */

    /* Of a dense leaf. */
    size_t c;
    check_class *classes;
    check_list a; /* the weight of each class */
    mpz_t E;
    check_list y;
    check_list inequalities; /* each t, with its members from i up to but excluding j */
    size_t first_load;       /* the inequalities before this one are hypermetric */
    check_list members;      /* class i is in inequality j, with b if that is hypermetric */
    check_factor F, H;
    check_list sorted, gram, r; /* working space, */
    long *pending;              /* with the part of each r that is not yet in its value */
} check_leaf;

typedef enum check_objective {
    CHECK_MIN_CUT,
    CHECK_MAX_CUT,
    CHECK_CLUSTER_EDITING,
    CHECK_CLIQUE_PARTITION,
    CHECK_MODULARITY
} check_objective;

extern const char *const CHECK_OBJECTIVE_NAMES[];

/* The least cut that the tree is about. It has the stated K and W. */
typedef struct check_reduced {
    size_t n;
    const check_list *a; /* the stated ones, or `own_a` */
    mpz_t weight;        /* their total */
    bool full;
    check_list *edges; /* the stated ones in the file's order, or `own_edges`, which start so */
    check_list own_a, own_edges; /* a pair may come twice */
    mpz_t offset;                /* a partition's value is offset + slope * cut */
    long slope;
    bool bounded; /* some leaf so far is no crowd */
    mpz_t proved; /* the least ceil(B / D) of those */
} check_reduced;

typedef struct check_certificate {
    size_t format;

    /* The stated problem. A list that the file does not give is empty. */
    size_t n;
    mpz_t K, W, U;
    check_list a;
    check_list edges;          /* i < j, in ascending order */
    check_list unsorted_edges; /* the same in the file's order, if that is another */
    check_objective objective;
    mpz_t p, q, S;              /* modularity's resolution p / q, and its sum of degrees */
    check_list loops, degrees;  /* of modularity */
    check_list capacities;      /* of each group */
    check_list fixed;           /* vertex i and its group, in the order of the groups */
    check_list together, apart; /* vertices i < j */

    /* lower <= optimum <= upper, in the objective's terms and in units of 1 / denominator. The tree
     * proves one of them. The other is the partition's value, if there is a partition. */
    mpz_t lower, upper, denominator;
    mpz_t proved;      /* the best bound that the file could have stated, unless there is no best */
    check_list groups; /* of each vertex; empty without a partition */

    check_reduced reduced;
    check_path path;
    check_leaf leaf;      /* the last one read */
    size_t leaves, depth; /* of the tree so far */

    /* Unless the certificate is valid: what is wrong, and where. */
    size_t line;
    char problem[256];
} check_certificate;

/* Whatever the verdict, the certificate must be freed afterwards. */
check_verdict check_read_within(FILE *stream, const check_limits *limits, check_certificate *cert);
/* The same, within CHECK_LIMITS. */
check_verdict check_read(FILE *stream, check_certificate *cert);
void check_free(check_certificate *cert);

/* Prints the problem and the bounds of a valid certificate on standard output. */
void check_print(const check_certificate *cert);

/* Then the tree proves the upper bound, and the partition gives the lower one. */
static inline bool check_is_maximised(const check_certificate *cert)
{
    return cert->objective != CHECK_MIN_CUT && cert->objective != CHECK_CLUSTER_EDITING;
}

#endif
