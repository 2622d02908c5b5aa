/* What the heuristics' tests share: problems to try, and one call of heuristic_run. */
#ifndef TESTS_HEURISTIC_FIXTURE_H
#define TESTS_HEURISTIC_FIXTURE_H

#include "search/heuristic.h"
#include "tests/harness/harness.h"
#include "tests/instance.h"

/* A graph without edges. */
instance instance_of_loads(const long *loads, size_t n, size_t parts, const char *capacity);
/* A complete graph with random weights from -9 to 9, in any number of groups. */
instance instance_of_signs(size_t n, uint64_t seed, const char *capacity);

gpb_generate_options random_graph(gpb_family family, size_t n, uint64_t seed);

typedef struct trial {
    heuristic_request request;
    budget budget;
    incumbent best;
    double *X; /* zero, for the test to fill; the request points to it */
} trial;

void trial_init(trial *t, const gpb_problem *problem, gpb_heuristic kind);
void trial_init_without_X(trial *t, const gpb_problem *problem, gpb_heuristic kind);
void trial_free(trial *t);

/* Makes X the matrix of the partition whose groups are the classes of v modulo `groups`. */
void trial_plant(trial *t, size_t groups);

/* Runs the heuristic, and fails the test unless its partition is feasible and has the cut that it
 * states. Returns the cut, which is infinite if there is no partition. */
double trial_run(trial *t);

#endif
