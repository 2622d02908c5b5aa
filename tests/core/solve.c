/* The fast method on graphs too large for enumeration, where it follows eigenvectors. */
#include "tests/harness/harness.h"

#include <stdlib.h>

typedef struct instance {
    gpb_graph *graph;
    gpb_problem *problem;
} instance;

/* What a run found. */
typedef struct figures {
    gpb_outcome outcome;
    double lower, value;
    size_t iterations;
} figures;

static instance pose(gpb_family family, size_t parts, const char *capacity, const char *imbalance)
{
    gpb_generate_options recipe = GPB_GENERATE_OPTIONS_INIT;
    recipe.family = family;
    recipe.vertices = 80;
    recipe.density = 0.5;
    recipe.degree = 8;
    const gpb_problem_options options = {sizeof options, parts, capacity, imbalance};
    instance made = {0};
    assert_int_equal(gpb_graph_generate(&recipe, &made.graph, NULL), GPB_OK);
    assert_int_equal(gpb_problem_new(made.graph, &options, &made.problem, NULL), GPB_OK);
    return made;
}

static void release(instance made)
{
    gpb_problem_free(made.problem);
    gpb_graph_free(made.graph);
}

static figures run(instance made, gpb_solve_options options)
{
    gpb_result *result = NULL;
    options.heuristic = GPB_HEURISTIC_NONE;
    assert_int_equal(gpb_solve(made.problem, &options, &result, NULL), GPB_OK);
    const gpb_summary *summary = summary_of(result);
    const figures found = {summary->outcome, strtod(summary->lower_bound, NULL),
                           summary->relaxation_value, summary->iterations};
    gpb_result_free(result);
    return found;
}

static const gpb_solve_options DEFAULTS = GPB_SOLVE_OPTIONS_INIT;

static void both_methods_find_the_same_value(void **state)
{
    (void)state;
    const instance instances[] = {
        pose(GPB_FAMILY_RAND, 2, NULL, NULL), pose(GPB_FAMILY_RAND, 20, NULL, NULL),
        pose(GPB_FAMILY_G, 3, NULL, "10"), pose(GPB_FAMILY_GPKC_RAND, 0, "6000", NULL)};
    for (size_t k = 0; k < COUNT(instances); k++) {
        gpb_solve_options reference = DEFAULTS;
        reference.method = GPB_METHOD_PAPER;
        reference.tolerance = 1e-6;
        const figures paper = run(instances[k], reference);
        const figures fast = run(instances[k], DEFAULTS);
        assert_int_equal(paper.outcome, GPB_OUTCOME_CONVERGED);
        assert_int_equal(fast.outcome, GPB_OUTCOME_CONVERGED);
        assert_true(fast.lower >= paper.value * (1 - 2e-5));
        assert_true(fast.lower <= paper.value * (1 + 2e-5) + 1);
        assert_true(fast.iterations < paper.iterations);
        release(instances[k]);
    }
}

static void a_target_is_pursued_past_the_default_tolerance(void **state)
{
    (void)state;
    const instance made = pose(GPB_FAMILY_RAND, 10, NULL, NULL);
    gpb_solve_options options = DEFAULTS;
    options.tolerance = 1e-8;
    const figures best = run(made, options);
    char target[32];
    options = DEFAULTS;
    options.stop_at = target;
    (void)snprintf(target, sizeof target, "%.0f", best.lower);
    assert_int_equal(run(made, options).outcome, GPB_OUTCOME_TARGET_REACHED);
    (void)snprintf(target, sizeof target, "%.1f", best.lower + 0.1);
    assert_int_equal(run(made, options).outcome, GPB_OUTCOME_CONVERGED);
    release(made);
}

static void a_trace_does_not_change_the_run(void **state)
{
    (void)state;
    const instance made = pose(GPB_FAMILY_G, 2, NULL, NULL);
    gpb_solve_options options = DEFAULTS;
    options.relaxation = GPB_RELAXATION_MET;
    const figures plain = run(made, options);
    options.trace_bounds = true;
    const figures traced = run(made, options);
    assert_true(plain.iterations == traced.iterations && plain.value == traced.value);
    assert_true(plain.lower > run(made, DEFAULTS).lower);
    release(made);
}

/* Three heavy vertices cannot share two groups, which neither counting nor the relaxation shows. */
static void no_partition_means_no_upper_bound(void **state)
{
    (void)state;
    const char *const weights[] = {"6", "6", "6", "1", "1"};
    const gpb_edge edges[] = {{0, 3, NULL}, {1, 4, NULL}};
    const gpb_problem_options options = {sizeof options, 2, "10", NULL};
    instance made = {0};
    gpb_result *result = NULL;
    assert_int_equal(gpb_graph_new(5, edges, 2, weights, &made.graph, NULL), GPB_OK);
    assert_int_equal(gpb_problem_new(made.graph, &options, &made.problem, NULL), GPB_OK);
    gpb_solve_options solving = DEFAULTS;
    assert_int_equal(gpb_solve(made.problem, &solving, &result, NULL), GPB_OK);
    assert_true(summary_of(result)->upper_bound == NULL && isnan(summary_of(result)->gap));
    gpb_result_free(result);
    solving.tolerance = -1;
    assert_int_equal(gpb_solve(made.problem, &solving, &result, NULL), GPB_ERROR_INPUT);
    release(made);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(both_methods_find_the_same_value),
        cmocka_unit_test(a_target_is_pursued_past_the_default_tolerance),
        cmocka_unit_test(a_trace_does_not_change_the_run),
        cmocka_unit_test(no_partition_means_no_upper_bound),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
