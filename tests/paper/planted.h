/* What the reference path's tests share: cmocka, and a general SDP with a known solution. */
#ifndef TESTS_PAPER_PLANTED_H
#define TESTS_PAPER_PLANTED_H

#include "paper/algorithm1_admm.h"
#include "sdp/sdp.h"
#include "tests/instance.h"

#include <math.h>
#include <string.h>

#define LENGTH(array) (sizeof(array) / sizeof((array)[0]))
#define assert_ok(call) assert_int_equal((call), GPB_OK)

/* Unlike cmocka's own, it keeps double precision and fails on a NaN. */
#define assert_near(value, expected, tolerance)                                                    \
    check_near((value), (expected), (tolerance), #value, __LINE__)
void check_near(double value, double expected, double tolerance, const char *what, int line);

/* A full block of order 3 and a diagonal one of order 2, with two equations and three
 * inequalities. At the optimum, a lower and an upper bound act both on s and on X. */
enum { PLANTED_LENGTH = 11 };
#define PLANTED_OPTIMUM (-0.25)
#define PLANTED_LARGEST_EIGENVALUE 3.0

gpb_status planted_new(gpb_sdp **sdp, gpb_error *error);

/* Algorithm 1 on the unscaled problem, from zero, with the optimum beside it. */
typedef struct planted_run {
    gpb_sdp *sdp;
    const general_form *form;
    general_point optimum;
    general_point point;
    admm solver;
} planted_run;

/* cmocka's set-up and tear-down for a planted_run. */
int planted_open(void **state);
int planted_close(void **state);
#define PLANTED_TEST(test) cmocka_unit_test_setup_teardown(test, planted_open, planted_close)

/* Runs at most `count` more iterations. A negative tolerance is never met. */
void iterate_up_to(admm *solver, size_t count, double tolerance);

/* A problem on 7 vertices, with edge weights of both signs times 10^exponent. */
typedef instance small_problem;

enum { SMALL_ORDER = 7 };

/* `weights` has a digit for each vertex. */
small_problem small_problem_new(const char *weights, size_t parts, const char *capacity,
                                int exponent);
void small_problem_free(small_problem *small);

#endif
