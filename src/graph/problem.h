/* The one problem behind all three: at most K groups, each of weight at most W. */
#ifndef GRAPH_PROBLEM_H
#define GRAPH_PROBLEM_H

#include "graph/graph.h"

struct gpb_problem {
    const gpb_graph *graph;
    size_t n;
    size_t groups;        /* K, at most n */
    size_t largest_group; /* c: the most vertices that fit in one group */
    bool full;            /* sum a = K W */

    /* Exact: integers that count units of 1 / unit, as the certificate states them. */
    exact_array weights;
    mpz_t capacity;
    mpz_t unit;

    /* For the relaxations: the exact integers times 2^-weight_shift, so that max a < 1. */
    double *a;
    double W;
    long weight_shift;
    double total_cost; /* of all edges */

    /* For the heuristics: the exact integers if their sum is below 2^61. Otherwise loads are
     * rounded up and the limit down, so that whatever fits here fits exactly. */
    int64_t *load;
    int64_t load_limit;

    gpb_problem_info info;
    char capacity_text[GPB_NUMBER_SIZE];
    char notes[256];
    char description[GPB_NUMBER_SIZE + 128];
};

/* c: the most of these n weights that fit under the capacity together. */
gpb_status count_lightest_that_fit(const exact_array *weights, size_t n, const mpz_t capacity,
                                   size_t *count, gpb_error *error);

/* The exact cut of a partition, in the graph's units, after checking that it is feasible. */
gpb_status problem_cut(const gpb_problem *problem, const size_t *partition, mpz_t cut,
                       gpb_error *error);

#endif
