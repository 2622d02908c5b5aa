/* The time limit is kept, by a false clock that moves only when a test says so. */
#include "method/budget.h"
#include "base/machine.h"
#include "base/random.h"
#include "tests/instance.h"

#include <math.h>

static double now;
static double tick; /* what each look at the clock adds */

double machine_seconds(void)
{
    return now += tick;
}

typedef struct pace {
    double setup, iteration, assessment, leaf, writing;
} pace;

/* A method that is forecast to take `told`, and takes `slowdown` times as long. Returns whether it
 * made its leaf. */
static bool run_false_method(budget *b, double limit, pace told, double slowdown)
{
    now = tick = 0;
    budget_init(b, limit, GPB_UNLIMITED, NULL, NULL);
    b->costs = (forecast){.seconds = {[STEP_SETUP] = told.setup,
                                      [STEP_ITERATION] = told.iteration,
                                      [STEP_ASSESSMENT] = told.assessment,
                                      [STEP_LEAF] = told.leaf,
                                      [STEP_WRITING] = told.writing}};
    budget_start_stage(b, (stage_limits){.iterations = GPB_UNLIMITED, .makes_leaves = true});
    if (!budget_admits_method(b)) {
        return false;
    }
    now += slowdown * told.setup;
    while (budget_next_iteration(b)) {
        now += slowdown * told.iteration;
        (void)budget_report(b, progress_blank(GPB_PHASE_RELAXATION));
    }
    now += budget_begin(b, STEP_ASSESSMENT) ? slowdown * told.assessment : 0;
    const bool proved = budget_begin(b, STEP_LEAF);
    now += (proved ? slowdown * told.leaf : 0) + slowdown * told.writing;
    return proved;
}

static pace draw_pace(random_stream *random)
{
    const double unit = pow(10, 3 * random_uniform(random) - 2);
    return (pace){unit * random_uniform(random), unit, unit * random_uniform(random),
                  3 * unit * random_uniform(random), 0.2 * unit * random_uniform(random)};
}

static void a_true_forecast_ends_on_time_and_wastes_none(void **state)
{
    (void)state;
    random_stream random = {1};
    size_t refused = 0;
    for (size_t k = 0; k < 2000; k++) {
        const pace told = draw_pace(&random);
        const double limit = 0.5 + 20 * random_uniform(&random);
        const double least =
            told.setup + told.iteration + told.assessment + told.leaf + told.writing;
        budget b;
        const bool proved = run_false_method(&b, limit, told, 1);
        assert_int_equal(b.outcome, GPB_OUTCOME_TIME_LIMIT);
        assert_true(now <= limit + 0.1 + 1e-9);
        assert_true(proved ? now >= limit - told.iteration - 1e-9 : least > limit);
        assert_true(fabs(b.seconds_needed - (b.iterations > 0 ? 0 : least)) < 1e-9);
        refused += !proved;
        budget_free(&b);
    }
    assert_in_range(refused, 100, 1000);
}

static void a_wrong_forecast_is_corrected_by_the_first_iteration(void **state)
{
    (void)state;
    random_stream random = {2};
    for (size_t k = 0; k < 2000; k++) {
        const pace told = draw_pace(&random);
        const double slowdown = 1 + 3 * random_uniform(&random);
        const double limit = (7 + 20 * random_uniform(&random)) * slowdown * told.iteration;
        budget b;
        assert_true(run_false_method(&b, limit, told, slowdown));
        assert_true(now <= limit + 1e-9);
        budget_free(&b);
    }
}

static void a_leaf_that_would_be_too_late_is_not_made(void **state)
{
    (void)state;
    budget b;
    assert_false(run_false_method(&b, 10, (pace){0, 2, 1, 6, 0}, 3));
    assert_true(b.iterations == 1 && now <= 10);
    budget_free(&b);
}

static void a_stages_limits_do_not_end_the_run(void **state)
{
    (void)state;
    budget b;
    now = tick = 0;
    budget_init(&b, 100, 60, NULL, NULL);
    b.reserve = 20;
    const struct {
        stage_limits stage;
        size_t iterations;
        gpb_outcome outcome;
    } stages[] = {
        {{.iterations = 5, .makes_leaves = true}, 5, GPB_OUTCOME_CONVERGED},
        {{.iterations = 99, .time_share = 0.5, .makes_leaves = true}, 23, GPB_OUTCOME_CONVERGED},
        {{.iterations = 99, .makes_leaves = true}, 39, GPB_OUTCOME_TIME_LIMIT},
        {{.iterations = 99}, 49, GPB_OUTCOME_TIME_LIMIT}, /* the search has the reserve */
    };
    for (size_t k = 0; k < sizeof stages / sizeof *stages; k++) {
        budget_start_stage(&b, stages[k].stage);
        while (budget_next_iteration(&b)) {
            now += 2;
            budget_end(&b);
        }
        assert_int_equal(b.iterations, stages[k].iterations);
        assert_int_equal(b.outcome, stages[k].outcome);
    }
    budget_free(&b);
}

/* A millisecond for each look at the clock makes the machine seem far too slow for this order. */
static void a_run_without_time_for_an_iteration_says_what_it_needs(void **state)
{
    (void)state;
    const gpb_generate_options shape = {.family = GPB_FAMILY_G, .vertices = 2000, .degree = 4};
    instance made = instance_generate(shape, 2, NULL);
    for (int kind = 0; kind < 3; kind++) {
        gpb_solve_options options = GPB_SOLVE_OPTIONS_INIT;
        options.time_limit = 1;
        options.method = kind == 1 ? GPB_METHOD_PAPER : GPB_METHOD_FAST;
        options.exact = kind == 2;
        options.relaxation = GPB_RELAXATION_DNN;
        gpb_result *result = NULL;
        tick = 1e-3;
        assert_int_equal(gpb_solve(made.problem, &options, &result, NULL), GPB_OK);
        const gpb_summary *summary = gpb_result_summary(result);
        assert_int_equal(summary->outcome, GPB_OUTCOME_TIME_LIMIT);
        assert_true(summary->iterations == 0 && summary->seconds_needed > 2);
        assert_true(summary->partition != NULL && summary->seconds <= 1.1);
        gpb_result_free(result);
    }
    instance_free(&made);
}

static gpb_result *solve_by(const instance *made, double limit, gpb_heuristic heuristic)
{
    gpb_solve_options options = GPB_SOLVE_OPTIONS_INIT;
    options.time_limit = limit;
    options.max_iterations = 1;
    options.heuristic = heuristic;
    gpb_result *result = NULL;
    tick = 1e-3;
    assert_int_equal(gpb_solve(made->problem, &options, &result, NULL), GPB_OK);
    return result;
}

/* One group needs no leaf. A group for each vertex does, and says what that would take. */
static void a_problem_with_one_partition_keeps_the_limit(void **state)
{
    (void)state;
    const gpb_generate_options shape = {.family = GPB_FAMILY_G, .vertices = 2000, .degree = 4};
    for (size_t parts = 1; parts <= shape.vertices; parts += shape.vertices - 1) {
        instance made = instance_generate(shape, parts, NULL);
        gpb_result *result = solve_by(&made, 1, GPB_HEURISTIC_SEARCH);
        const gpb_summary *summary = gpb_result_summary(result);
        assert_int_equal(summary->outcome,
                         parts == 1 ? GPB_OUTCOME_OPTIMAL : GPB_OUTCOME_TIME_LIMIT);
        assert_int_equal(summary->seconds_needed > 1, parts > 1);
        gpb_result_free(result);
        instance_free(&made);
    }
}

static void heavy_edges_are_split_off_only_if_there_is_time(void **state)
{
    (void)state;
    enum { VERTICES = 400, HEAVY = VERTICES / 2 };
    gpb_edge path[VERTICES - 1];
    for (size_t v = 0; v + 1 < VERTICES; v++) {
        path[v] = (gpb_edge){v, v + 1, v % 2 == 0 ? "1000000" : "1"};
    }
    gpb_graph *graph = NULL;
    assert_int_equal(gpb_graph_new(VERTICES, path, VERTICES - 1, NULL, &graph, NULL), GPB_OK);
    instance made = instance_pose(graph, 2, NULL);
    for (int ample = 0; ample < 2; ample++) {
        gpb_result *result = solve_by(&made, ample ? 100 : 1, GPB_HEURISTIC_NONE);
        assert_int_equal(gpb_result_summary(result)->leaves, ample ? HEAVY + 1 : 1);
        assert_int_equal(gpb_result_summary(result)->iterations, 1);
        gpb_result_free(result);
    }
    instance_free(&made);
}

static void a_general_sdp_starts_no_iteration_that_would_be_late(void **state)
{
    (void)state;
    const gpb_sdp_entry corner = {.value = 1};
    gpb_sdp *sdp = NULL;
    assert_int_equal(gpb_sdp_new(&(gpb_sdp_block){.order = 1000}, 1, &sdp, NULL), GPB_OK);
    assert_int_equal(gpb_sdp_add_constraint(sdp, &corner, 1, 1, 1, NULL), GPB_OK);
    gpb_sdp_options options = GPB_SDP_OPTIONS_INIT;
    options.time_limit = 1;
    options.max_iterations = 1;
    gpb_sdp_solution *solution = NULL;
    tick = 1e-3;
    assert_int_equal(gpb_sdp_solve(sdp, &options, &solution, NULL), GPB_OK);
    assert_int_equal(gpb_sdp_solution_summary(solution)->outcome, GPB_OUTCOME_TIME_LIMIT);
    assert_int_equal(gpb_sdp_solution_summary(solution)->iterations, 0);
    gpb_sdp_solution_free(solution);
    gpb_sdp_free(sdp);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_true_forecast_ends_on_time_and_wastes_none),
        cmocka_unit_test(a_wrong_forecast_is_corrected_by_the_first_iteration),
        cmocka_unit_test(a_leaf_that_would_be_too_late_is_not_made),
        cmocka_unit_test(a_stages_limits_do_not_end_the_run),
        cmocka_unit_test(a_run_without_time_for_an_iteration_says_what_it_needs),
        cmocka_unit_test(a_problem_with_one_partition_keeps_the_limit),
        cmocka_unit_test(heavy_edges_are_split_off_only_if_there_is_time),
        cmocka_unit_test(a_general_sdp_starts_no_iteration_that_would_be_late),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
