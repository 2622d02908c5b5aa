/* The last exercise of doc/tour.md. This test is linked with an Algorithm 1 that projects -t. */
#include "tests/instance.h"

#include <stdlib.h>

static void the_printed_sign_spoils_the_estimates_and_not_the_bound(void **state)
{
    (void)state;
    const double relaxation = 385.6;
    char path[FILENAME_MAX];
    (void)snprintf(path, sizeof path, "%s/data/gpkc50-14.graph", getenv("GPBOUND_SOURCE"));
    gpb_graph *graph = NULL;
    assert_int_equal(gpb_graph_read(path, NULL, &graph, NULL), GPB_OK);
    instance made = instance_pose(graph, 0, "1469");
    gpb_solve_options options = GPB_SOLVE_OPTIONS_INIT;
    options.method = GPB_METHOD_PAPER;
    options.max_iterations = 1000;
    options.heuristic = GPB_HEURISTIC_NONE;
    gpb_result *result = NULL;
    assert_int_equal(gpb_solve(made.problem, &options, &result, NULL), GPB_OK);
    const gpb_summary *summary = gpb_result_summary(result);
    assert_int_equal(summary->outcome, GPB_OUTCOME_ITERATION_LIMIT);
    assert_true(summary->relaxation_value > 1.2 * relaxation);
    assert_true(summary->eigenvalue_bound < 0.8 * relaxation &&
                summary->lp_bound < 0.8 * relaxation);
    assert_true(strtod(summary->lower_bound, NULL) < relaxation);
    gpb_result_free(result);
    instance_free(&made);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_printed_sign_spoils_the_estimates_and_not_the_bound)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
