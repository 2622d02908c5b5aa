/* A partitioning problem in the oracles' own terms: exact fractions, read from decimal text. */
#ifndef ORACLES_RAW_H
#define ORACLES_RAW_H

#include "gpbound.h"

#include <gmp.h>

typedef struct raw_edge {
    size_t i, j;
    mpq_t w;
} raw_edge;

typedef struct raw_pair {
    size_t i, j; /* i < j */
    bool together;
} raw_pair;

/* Split n vertices of weights a into at most K groups, each of weight at most W. */
typedef struct raw_problem {
    size_t n, K;
    mpq_t W;
    mpq_t *a;
    raw_edge *edges; /* in ascending order of (i, j), with i < j */
    size_t edge_count, edge_room;

    gpb_objective objective;
    mpq_t resolution; /* of modularity, */
    mpq_t *loops;     /* and its weight for each vertex */
    /* Each of these is NULL if there are none. */
    mpq_t *capacities; /* of each group, in place of W */
    size_t *fixed;     /* each vertex's group, or GPB_FREE */
    raw_pair *pairs;   /* none twice */
    size_t pair_count;
} raw_problem;

/* `text` is a number as the library reports them: [-]digits[.digits], or a fraction. */
void raw_decimal(mpq_t value, const char *text);
void raw_fraction(mpq_t value, const mpz_t count, const mpz_t unit);

/* So many zeros. NULL may be freed. */
mpq_t *raw_new_numbers(size_t count);
void raw_free_numbers(mpq_t *numbers, size_t count);

/* The inverse of raw_decimal, for a value whose denominator divides a power of ten. */
void raw_format(const mpq_t value, char text[GPB_NUMBER_SIZE]);

/* A least cut with no edges, and every vertex of weight 1. */
void raw_init(raw_problem *raw, size_t n, size_t K, const char *capacity);
/* Edges must be added in the order in which they are kept. */
void raw_add_edge(raw_problem *raw, size_t i, size_t j, const char *weight);
void raw_free(raw_problem *raw);

/* Whether the vertex weights add up to K W. */
bool raw_is_full(const raw_problem *raw);

/* Whether a partition is feasible, and if so its cut. */
bool raw_cut(const raw_problem *raw, const size_t *partition, mpq_t cut);
/* The same, with the objective's value. */
bool raw_value(const raw_problem *raw, const size_t *partition, mpq_t value);
bool raw_is_maximised(const raw_problem *raw);
/* Whether it is a least cut without constraints, which is all that the floating-point oracles know.
 */
bool raw_is_plain(const raw_problem *raw);

/* The largest size of an edge weight, or 1 if all are 0. Floating-point oracles count in this
 * unit, so that their tolerances mean the same for every graph. */
void raw_edge_unit(const raw_problem *raw, mpq_t unit);
/* The same, rounded. */
double raw_edge_scale(const raw_problem *raw);

/* value / unit, rounded; a unit of 0 counts as 1. */
double raw_ratio(const mpq_t value, const mpq_t unit);

#endif
