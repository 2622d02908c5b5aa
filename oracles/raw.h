/* A partitioning problem in the oracles' own terms: exact fractions, read from decimal text. */
#ifndef ORACLES_RAW_H
#define ORACLES_RAW_H

#include "gpbound.h"

#include <gmp.h>

typedef struct raw_edge {
    size_t i, j;
    mpq_t w;
} raw_edge;

/* Split n vertices of weights a into at most K groups, each of weight at most W. */
typedef struct raw_problem {
    size_t n, K;
    mpq_t W;
    mpq_t *a;
    raw_edge *edges; /* in ascending order of (i, j), with i < j */
    size_t edge_count, edge_room;
} raw_problem;

/* `text` is a number as the library reports them: [-]digits[.digits]. */
void raw_decimal(mpq_t value, const char *text);

/* The inverse of raw_decimal, for a value whose denominator divides a power of ten. */
void raw_format(const mpq_t value, char text[GPB_NUMBER_SIZE]);

/* No edges, and every vertex of weight 1. */
void raw_init(raw_problem *raw, size_t n, size_t K, const char *capacity);
/* Edges must be added in the order in which they are kept. */
void raw_add_edge(raw_problem *raw, size_t i, size_t j, const char *weight);
void raw_free(raw_problem *raw);

/* Whether the vertex weights add up to K W. */
bool raw_is_full(const raw_problem *raw);

/* Whether a partition is feasible, and if so its cut. */
bool raw_cut(const raw_problem *raw, const size_t *partition, mpq_t cut);

/* The largest size of an edge weight, or 1 if all are 0. Floating-point oracles count in this
 * unit, so that their tolerances mean the same for every graph. */
void raw_edge_unit(const raw_problem *raw, mpq_t unit);
/* The same, rounded. */
double raw_edge_scale(const raw_problem *raw);

/* value / unit, rounded; a unit of 0 counts as 1. */
double raw_ratio(const mpq_t value, const mpq_t unit);

#endif
