/* Certificates of random numbers, written out and evaluated as they are drawn. The evaluation is
 * the formula of doc/certificate.md on dense matrices, with no regard for speed. */
#ifndef TESTS_DRAFTING_H
#define TESTS_DRAFTING_H

#include "oracles/check/check.h"
#include "tests/harness/harness.h"

enum { DRAFT_MAX = 2 * CHECK_BAND + 8, DRAFT_PROHIBITIVE = 1000000 };

/* A problem in small integers. */
typedef struct draft_graph {
    long n, K, W;
    long a[DRAFT_MAX];
    long w[DRAFT_MAX][DRAFT_MAX]; /* [i][j] for i < j */
} draft_graph;

/* What the constraints and the splits so far have said. */
typedef struct draft_case {
    long least[DRAFT_MAX];            /* vertex of each vertex's class */
    bool apart[DRAFT_MAX][DRAFT_MAX]; /* vertices */
    long depth;
} draft_case;

enum { DRAFT_GROUPS = 4, DRAFT_LISTED = 4 };

/* A field of format 4 that lists pairs of numbers. Vertices are counted from 0. */
typedef struct draft_pairs {
    long count;
    long pair[DRAFT_LISTED][2];
} draft_pairs;

/* A problem as a file states it. */
typedef struct draft_problem {
    draft_graph graph;
    check_objective objective;
    long p, q;
    bool has_capacities;
    long capacities[DRAFT_GROUPS];
    draft_pairs loops, fixed, together, apart;
} draft_problem;

typedef struct draft {
    random_stream random;
    long format;
    long size;         /* of edge weights, entries and coefficients */
    mp_bitcnt_t shift; /* y and t may be 2^shift times as large */
    /* The tree decides every pair, and each leaf has just what proves its case. Otherwise it is
     * at most `depth` deep, and its multipliers are random. */
    bool settled;
    long depth;
    bool sparse; /* in format 4, every leaf that can be is one of flows or a crowd; else half are */
    draft_graph graph;

    /* Set by draft_open. In format 4, it also changes `graph` to the reduced one. */
    draft_problem stated;
    draft_case root;
    long offset, slope;
    FILE *file;
    mpz_t bound;  /* offset + slope times the least ceil(B / D) */
    bool bounded; /* some leaf is no crowd */
    size_t leaves;
    size_t yielding; /* flows with R > 0 */
} draft;

long draft_draw(draft *d, long least, long most);

/* Fills `graph`. A third of the problems have full groups, and many have no partition. */
void draft_draw_graph(draft *d, long n);

/* Starts the file with the problem. In format 4, it draws the objective and the constraints. */
void draft_open(draft *d);
/* Writes the tree, or the one leaf of formats 1 and 2, and sets `bound`. */
void draft_proof(draft *d);
/* Ends the file with the bound and, unless `group` is NULL, with that partition and value. */
void draft_end(draft *d, const mpz_t bound, const long *group, int64_t value);
/* What the checker makes of the file with that end. May be called more than once. */
check_verdict draft_check(draft *d, const mpz_t bound, const long *group, int64_t value,
                          check_certificate *cert);
void draft_close(draft *d);

void draft_unite(draft_case *path, long i, long j);
/* Counts a leaf that has this ceil(B / D). */
void draft_keep_least(draft *d, const mpz_t bound);

/* ---- drafting_sparse.c ---- */

/* Writes a crowd or a leaf of flows, unless it finds no crowd and the objective allows no flows. */
bool draft_sparse_leaf(draft *d, const draft_case *path);

/* ---- drafting_problem.c ---- */

/* Draws the rest of `stated`, and reduces it. */
void draft_pose(draft *d);
void draft_optional_fields(draft *d);

/* By the definitions alone. */
bool draft_is_feasible(const draft_problem *stated, const long *group);
int64_t draft_value(const draft_problem *stated, const long *group);

#endif
