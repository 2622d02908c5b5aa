/* The fast method on graphs too large for enumeration, where it follows eigenvectors. */
#include "method/history.h"
#include "tests/harness/harness.h"
#include "tests/instance.h"

#include <stdlib.h>
#include <time.h>

/* What a run found. */
typedef struct figures {
    gpb_outcome outcome;
    double lower, value;
    size_t iterations;
    bool solved;
    gpb_relaxation relaxation;
} figures;

static instance pose(gpb_family family, size_t parts, const char *capacity)
{
    const gpb_generate_options shape = {
        .family = family, .vertices = 80, .density = 0.5, .degree = 8, .seed = 1};
    return instance_generate(shape, parts, capacity);
}

static figures run(instance made, gpb_solve_options options)
{
    gpb_result *result = NULL;
    options.heuristic = GPB_HEURISTIC_NONE;
    assert_int_equal(gpb_solve(made.problem, &options, &result, NULL), GPB_OK);
    const gpb_summary *summary = summary_of(result);
    const figures found = {summary->outcome,           strtod(summary->lower_bound, NULL),
                           summary->relaxation_value,  summary->iterations,
                           summary->relaxation_solved, summary->relaxation};
    gpb_result_free(result);
    return found;
}

static const gpb_solve_options DEFAULTS = GPB_SOLVE_OPTIONS_INIT;

static void both_methods_find_the_same_value(void **state)
{
    (void)state;
    instance instances[] = {pose(GPB_FAMILY_RAND, 2, NULL), pose(GPB_FAMILY_RAND, 20, NULL),
                            pose(GPB_FAMILY_G, 3, "29"), pose(GPB_FAMILY_GPKC_RAND, 0, "6000")};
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
        instance_free(&instances[k]);
    }
}

static void a_target_is_pursued_past_the_default_tolerance(void **state)
{
    (void)state;
    instance made = pose(GPB_FAMILY_RAND, 10, NULL);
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
    instance_free(&made);
}

static void a_trace_does_not_change_the_run(void **state)
{
    (void)state;
    instance made = pose(GPB_FAMILY_G, 2, NULL);
    gpb_solve_options options = DEFAULTS;
    options.relaxation = GPB_RELAXATION_MET;
    const figures plain = run(made, options);
    options.trace_bounds = true;
    const figures traced = run(made, options);
    assert_true(plain.iterations == traced.iterations && plain.value == traced.value);
    assert_true(plain.lower > run(made, DEFAULTS).lower);
    instance_free(&made);
}

/* Three heavy vertices cannot share two groups, which neither counting nor the relaxation shows. */
static void no_partition_means_no_upper_bound(void **state)
{
    (void)state;
    const char *const weights[] = {"6", "6", "6", "1", "1"};
    const gpb_edge edges[] = {{0, 3, NULL}, {1, 4, NULL}};
    gpb_graph *graph = NULL;
    gpb_result *result = NULL;
    assert_int_equal(gpb_graph_new(5, edges, 2, weights, &graph, NULL), GPB_OK);
    instance made = instance_pose(graph, 2, "10");
    gpb_solve_options solving = DEFAULTS;
    assert_int_equal(gpb_solve(made.problem, &solving, &result, NULL), GPB_OK);
    assert_true(summary_of(result)->upper_bound == NULL && isnan(summary_of(result)->gap));
    gpb_result_free(result);
    solving.tolerance = -1;
    assert_int_equal(gpb_solve(made.problem, &solving, &result, NULL), GPB_ERROR_INPUT);
    instance_free(&made);
}

/* With unit weights the rounded bound is final long before the relaxation is solved. */
static void the_summary_tells_whether_the_relaxation_is_solved(void **state)
{
    (void)state;
    instance made = pose(GPB_FAMILY_G, 4, NULL);
    gpb_solve_options options = DEFAULTS;
    const figures rounded = run(made, options);
    options.tolerance = 1e-8;
    const figures exact = run(made, options);
    options.tolerance = 1e-4;
    const figures loose = run(made, options);
    assert_true(rounded.outcome == GPB_OUTCOME_CONVERGED && rounded.lower == exact.lower);
    assert_true(!rounded.solved && exact.solved && loose.solved);
    assert_true(fabs(loose.value - exact.value) <= options.tolerance * exact.value);
    options.max_iterations = loose.iterations / 2;
    assert_false(run(made, options).solved);
    options.method = GPB_METHOD_PAPER;
    assert_false(run(made, options).solved);
    instance_free(&made);
}

static void a_stage_leaves_iterations_to_the_next(void **state)
{
    (void)state;
    instance made = pose(GPB_FAMILY_RAND, 4, NULL);
    gpb_solve_options options = DEFAULTS;
    options.relaxation = GPB_RELAXATION_CUTS;
    options.max_iterations = 20;
    for (int timed = 0; timed < 2; timed++) {
        options.time_limit = timed * 1e6;
        const figures found = run(made, options);
        assert_int_equal(found.relaxation, GPB_RELAXATION_CUTS);
        assert_int_equal(found.outcome, GPB_OUTCOME_ITERATION_LIMIT);
        assert_int_equal(found.iterations, options.max_iterations);
    }
    instance_free(&made);
}

/* Makes the first iteration take a quarter of a second, and ends the run soon after its start. */
static bool dawdle(const gpb_progress *progress, void *context)
{
    (void)context;
    if (progress->iteration == 1) {
        assert_int_equal(nanosleep(&(struct timespec){.tv_nsec = 250000000}, NULL), 0);
    }
    return progress->iteration < 65;
}

static void after_a_slow_start_dnn_is_finished_first(void **state)
{
    (void)state;
    instance made = pose(GPB_FAMILY_G, 4, NULL);
    gpb_solve_options options = DEFAULTS;
    options.relaxation = GPB_RELAXATION_CUTS;
    options.tolerance = 1e-9;
    options.progress = dawdle;
    options.time_limit = 1e6;
    assert_int_equal(run(made, options).relaxation, GPB_RELAXATION_CUTS);
    options.time_limit = 5;
    assert_int_equal(run(made, options).relaxation, GPB_RELAXATION_DNN);
    instance_free(&made);
}

/* A moment a second, for more than a day. */
static void a_long_history_is_thinned_evenly(void **state)
{
    (void)state;
    enum { END = 100000 };
    static history past;
    const gpb_moment start = {.lower_bound = NAN, .upper_bound = NAN};
    history_note(&past, start);
    history_note(&past, start);
    assert_int_equal(past.count, 1);
    for (size_t k = 1; k <= END; k++) {
        history_note(&past, (gpb_moment){.seconds = (double)k, .nodes = k});
    }
    history_append(&past, (gpb_moment){.seconds = END + 1, .nodes = END + 1});
    assert_in_range(past.count, HISTORY_ROOM / 2, HISTORY_ROOM);
    assert_true(past.moments[0].nodes == 0 && past.moments[past.count - 1].nodes == END + 1);
    for (size_t k = 1; k < past.count; k++) {
        assert_in_range(past.moments[k].nodes - past.moments[k - 1].nodes, 1, END / 100);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(both_methods_find_the_same_value),
        cmocka_unit_test(a_target_is_pursued_past_the_default_tolerance),
        cmocka_unit_test(a_trace_does_not_change_the_run),
        cmocka_unit_test(no_partition_means_no_upper_bound),
        cmocka_unit_test(the_summary_tells_whether_the_relaxation_is_solved),
        cmocka_unit_test(a_stage_leaves_iterations_to_the_next),
        cmocka_unit_test(after_a_slow_start_dnn_is_finished_first),
        cmocka_unit_test(a_long_history_is_thinned_evenly),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
