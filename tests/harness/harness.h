/* What the harness's test programs share: cmocka, seeds, and instances as a user would state them.
 *
 * A line of output that starts with "established: " goes into the summary of `make check`. */
#ifndef TESTS_HARNESS_H
#define TESTS_HARNESS_H

#include "base/random.h"
#include "oracles/check/check.h"
#include "oracles/judge.h"

#include <setjmp.h>
#include <stdarg.h>

#include <cmocka.h>

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))

/* For one use of GLPK; far more than any test needs. */
#define GLPK_SECONDS 300.0

/* The seeds to try: GPBOUND_INSTANCES of them (else `usual`), from GPBOUND_SEED (else 1). */
typedef struct seed_range {
    uint64_t first, end;
} seed_range;

seed_range seeds(uint64_t usual);

enum { SAMPLE_MAX = 26, SAMPLE_TEXT = 48 };

#define SET(text, ...) (void)snprintf((text), SAMPLE_TEXT, __VA_ARGS__)

typedef struct sample {
    uint64_t seed;
    random_stream random;
    size_t n, parts;
    char capacity[SAMPLE_TEXT];  /* empty if not given */
    char imbalance[SAMPLE_TEXT]; /* likewise; only for integer vertex weights */
    char a[SAMPLE_MAX][SAMPLE_TEXT];
    char w[SAMPLE_MAX][SAMPLE_MAX][SAMPLE_TEXT]; /* [i][j] for i < j; empty without an edge */

    /* Set by sample_pose. */
    raw_problem raw;
    gpb_graph *graph;
    gpb_problem *problem; /* NULL if the library finds at once that no partition exists */
} sample;

/* No edges, and every vertex of weight 1. */
void sample_init(sample *s, size_t n, size_t parts);
void sample_join(sample *s, size_t i, size_t j, const char *weight);
/* Makes a clique of every m vertices in turn. */
void sample_join_cliques(sample *s, size_t m);
/* Any of the three problems on up to `largest` vertices, with weights of every awkward kind. */
void sample_draw(sample *s, uint64_t seed, size_t largest);

/* States the instance to the library and, separately, to the oracles. */
void sample_pose(sample *s);
void sample_free(sample *s);

/* NULL if the library finds that no partition exists. The certificate and the partition are judged
 * here, so no result escapes the checker. */
gpb_result *sample_solve(const sample *s, const gpb_solve_options *options);
const gpb_summary *summary_of(const gpb_result *result);

/* Fails the test if the finding is a failure, with the seed, the options (if any) and the
 * instance. True if it passed. */
bool sample_expect(const sample *s, const gpb_solve_options *options, finding found);

#endif
