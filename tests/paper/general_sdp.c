/* General SDPs through the public interface. */
#include "sdp/dimacs_errors.h"
#include "tests/paper/planted.h"

static gpb_sdp_solution *solve(const gpb_sdp *sdp, const gpb_sdp_options *options)
{
    gpb_sdp_solution *solution = NULL;
    assert_ok(gpb_sdp_solve(sdp, options, &solution, NULL));
    return solution;
}

/* The figures outlive the solution, but the arrays do not. */
static gpb_sdp_summary figures_of(const gpb_sdp *sdp, const gpb_sdp_options *options)
{
    gpb_sdp_solution *solution = solve(sdp, options);
    const gpb_sdp_summary summary = *gpb_sdp_solution_summary(solution);
    gpb_sdp_solution_free(solution);
    return summary;
}

static void the_solution_comes_unscaled_and_in_the_callers_order(void **state)
{
    const planted_run *run = *state;
    gpb_sdp_options options = GPB_SDP_OPTIONS_INIT;
    options.tolerance = 1e-9;
    options.max_eigenvalue = PLANTED_LARGEST_EIGENVALUE;
    options.lp_bound = true;
    gpb_sdp_solution *solution = solve(run->sdp, &options);
    const gpb_sdp_summary *summary = gpb_sdp_solution_summary(solution);
    assert_int_equal(summary->outcome, GPB_OUTCOME_CONVERGED);
    assert_int_equal(summary->matrix_length, PLANTED_LENGTH);
    for (size_t p = 0; p < PLANTED_LENGTH; p++) {
        assert_near(summary->X[p], run->optimum.X[p], 1e-6);
    }
    const double slacks[] = {4, 1, 2, 2, 2};
    assert_int_equal(summary->constraint_count, LENGTH(slacks));
    for (size_t i = 0; i < LENGTH(slacks); i++) {
        assert_near(summary->slacks[i], slacks[i], 1e-6);
    }
    assert_near(summary->multipliers[2] + summary->S[4] + summary->Z[4], 0, 1e-7); /* C_22 */
    assert_near(summary->primal_value, PLANTED_OPTIMUM, 1e-7);
    assert_near(summary->dual_value, PLANTED_OPTIMUM, 1e-7);
    assert_near(summary->eigenvalue_bound, PLANTED_OPTIMUM, 1e-7);
    assert_near(summary->lp_bound, PLANTED_OPTIMUM, 1e-6);
    for (size_t i = 0; i < DIMACS_ERRORS; i++) {
        assert_near(summary->dimacs[i], 0, options.tolerance);
    }
    gpb_sdp_solution_free(solution);
}

/* The largest right-hand side is 10 and C's largest entry 3.5. With the diagonal blocks changed,
 * X misses an inequality by 2, the primal value is -5.25, and <X, Z> = 3 (-4) - 2 = -14. */
static void dimacs_errors_agree_with_a_calculation_by_hand(void **state)
{
    planted_run *run = *state;
    run->optimum.X[10] = -2;
    run->optimum.Z[9] = -4;
    const double expected[] = {2 / 11.0, 2 / 11.0, 4 / 4.5, 4 / 4.5, -5 / 6.5, -14 / 6.5};
    double errors[DIMACS_ERRORS];
    assert_ok(dimacs_errors(run->form, &run->optimum, &run->solver, errors, NULL));
    for (size_t i = 0; i < DIMACS_ERRORS; i++) {
        assert_near(errors[i], expected[i], 1e-14);
    }
}

static void a_warm_start_saves_iterations(void **state)
{
    const planted_run *run = *state;
    gpb_sdp_options options = GPB_SDP_OPTIONS_INIT;
    options.tolerance = 1e-9;
    gpb_sdp_solution *cold = solve(run->sdp, &options);
    const gpb_sdp_entry entry = {0, 1, 2, 1};
    assert_ok(gpb_sdp_add_constraint(run->sdp, &entry, 1, 0, 7, NULL));
    options.tolerance = 1e-6;
    options.start = cold;
    const gpb_sdp_summary warm = figures_of(run->sdp, &options);
    assert_int_equal(warm.outcome, GPB_OUTCOME_CONVERGED);
    assert_int_equal(warm.iterations, 1);

    gpb_sdp *other = NULL;
    gpb_sdp_solution *none = NULL;
    assert_ok(gpb_sdp_new((gpb_sdp_block[]){{3, false}, {2, false}}, 2, &other, NULL));
    assert_int_equal(gpb_sdp_solve(other, &options, &none, NULL), GPB_ERROR_INPUT);
    assert_null(none);
    gpb_sdp_free(other);
    gpb_sdp_solution_free(cold);
}

static bool stop_at_three(const gpb_progress *progress, void *context)
{
    (void)context;
    return progress->iteration < 3;
}

static void limits_are_reported_as_such(void **state)
{
    const planted_run *run = *state;
    gpb_sdp_options options = GPB_SDP_OPTIONS_INIT;
    options.progress = stop_at_three;
    const gpb_sdp_summary stopped = figures_of(run->sdp, &options);
    assert_int_equal(stopped.outcome, GPB_OUTCOME_INTERRUPTED);
    assert_int_equal(stopped.iterations, 3);
    assert_true(isnan(stopped.eigenvalue_bound) && isnan(stopped.lp_bound));
    options.max_iterations = 0;
    assert_int_equal(figures_of(run->sdp, &options).outcome, GPB_OUTCOME_ITERATION_LIMIT);
    options.max_iterations = GPB_UNLIMITED;
    options.time_limit = 1e-12;
    assert_int_equal(figures_of(run->sdp, &options).outcome, GPB_OUTCOME_TIME_LIMIT);
}

/* A tenth of the first equation and three tenths of the second add up to 1. */
static const gpb_sdp_entry COMBINATION[] = {{0, 0, 0, 0.1}, {1, 0, 0, 0.1}, {0, 1, 1, 0.3}};

static void dependent_equations_are_set_aside(void **state)
{
    const planted_run *run = *state;
    assert_ok(gpb_sdp_add_constraint(run->sdp, COMBINATION, 3, 1, 1, NULL));
    assert_ok(gpb_sdp_add_constraint(run->sdp, NULL, 0, 0, 0, NULL));
    const gpb_sdp_summary summary = figures_of(run->sdp, NULL);
    assert_int_equal(summary.outcome, GPB_OUTCOME_CONVERGED);
    assert_int_equal(summary.dependent_constraints, 2);
    assert_near(summary.primal_value, PLANTED_OPTIMUM, 1e-4);
}

static void contradictory_equations_are_infeasible_at_once(void **state)
{
    const planted_run *run = *state;
    assert_ok(gpb_sdp_add_constraint(run->sdp, COMBINATION, 3, 1.001, 1.001, NULL));
    const gpb_sdp_summary summary = figures_of(run->sdp, NULL);
    assert_int_equal(summary.outcome, GPB_OUTCOME_PRIMAL_INFEASIBLE);
    assert_int_equal(summary.iterations, 0);
}

/* With X_22 = 2 and X_33 <= 5, the cone allows X_23 up to sqrt 10 only. */
static void a_bound_that_the_cone_forbids_is_infeasible(void **state)
{
    const planted_run *run = *state;
    assert_ok(gpb_sdp_bound_entry(run->sdp, 0, 1, 2, 3.5, 4, NULL));
    assert_int_equal(figures_of(run->sdp, NULL).outcome, GPB_OUTCOME_PRIMAL_INFEASIBLE);
    assert_ok(gpb_sdp_bound_entry(run->sdp, 0, 1, 2, 3, 4, NULL));
    assert_int_equal(figures_of(run->sdp, NULL).outcome, GPB_OUTCOME_CONVERGED);
}

static void an_objective_is_unbounded_until_something_blocks_it(void **state)
{
    (void)state;
    const gpb_sdp_entry entry = {0, 0, 1, -1};
    gpb_sdp_options options = GPB_SDP_OPTIONS_INIT;
    options.lp_bound = true;
    gpb_sdp *sdp = NULL;
    assert_ok(gpb_sdp_new(&(gpb_sdp_block){2, false}, 1, &sdp, NULL));
    assert_near(figures_of(sdp, &options).lp_bound, 0, 0);
    assert_ok(gpb_sdp_set_objective(sdp, &entry, 1, NULL));
    assert_int_equal(figures_of(sdp, &options).outcome, GPB_OUTCOME_DUAL_INFEASIBLE);
    assert_ok(gpb_sdp_add_constraint(sdp, &entry, 1, -HUGE_VAL, 5, NULL));
    assert_int_equal(figures_of(sdp, NULL).outcome, GPB_OUTCOME_DUAL_INFEASIBLE);
    assert_ok(gpb_sdp_bound_entry(sdp, 0, 0, 1, -HUGE_VAL, 1e4, NULL));
    const gpb_sdp_summary bounded = figures_of(sdp, NULL);
    assert_int_equal(bounded.outcome, GPB_OUTCOME_CONVERGED);
    assert_near(bounded.primal_value, -2e4, 0.1);
    gpb_sdp_free(sdp);
}

static void bad_data_are_refused_and_change_nothing(void **state)
{
    const planted_run *run = *state;
    const gpb_sdp_entry bad[][2] = {
        {{0, 0, 1, 1}, {2, 0, 0, 1}},   {{0, 0, 1, 1}, {0, 3, 0, 1}},
        {{0, 0, 1, 1}, {1, 0, 1, 1}},   {{0, 0, 1, 1}, {0, 1, 0, 1}},
        {{0, 0, 1, 1}, {0, 0, 0, NAN}}, {{0, 0, 1, 1}, {0, 0, 0, 1e101}}};
    const double sides[][2] = {{1, 0}, {NAN, 0}, {HUGE_VAL, HUGE_VAL}, {0, 1e101}};
    gpb_error error;
    for (size_t i = 0; i < LENGTH(bad); i++) {
        assert_int_equal(gpb_sdp_set_objective(run->sdp, bad[i], 2, NULL), GPB_ERROR_INPUT);
        assert_int_equal(gpb_sdp_add_constraint(run->sdp, bad[i], 2, 0, 0, &error),
                         GPB_ERROR_INPUT);
        assert_non_null(strstr(error.message, "entry 1 "));
    }
    for (size_t i = 0; i < LENGTH(sides); i++) {
        assert_int_equal(gpb_sdp_bound_all(run->sdp, sides[i][0], sides[i][1], NULL),
                         GPB_ERROR_INPUT);
    }
    assert_int_equal(gpb_sdp_bound_entry(run->sdp, 1, 0, 1, 0, 1, NULL), GPB_ERROR_INPUT);
    assert_near(figures_of(run->sdp, NULL).primal_value, PLANTED_OPTIMUM, 1e-4);
}

static void bad_shapes_and_options_are_refused(void **state)
{
    const planted_run *run = *state;
    gpb_sdp *sdp = NULL;
    assert_int_equal(gpb_sdp_new(NULL, 0, &sdp, NULL), GPB_ERROR_INPUT);
    assert_int_equal(gpb_sdp_new(&(gpb_sdp_block){0, false}, 1, &sdp, NULL), GPB_ERROR_INPUT);
    assert_int_equal(gpb_sdp_new(&(gpb_sdp_block){SIZE_MAX, false}, 1, &sdp, NULL),
                     GPB_ERROR_LIMIT);
    assert_int_equal(gpb_sdp_new(&(gpb_sdp_block){SIZE_MAX, true}, 1, &sdp, NULL), GPB_ERROR_LIMIT);
    gpb_sdp_options options = GPB_SDP_OPTIONS_INIT;
    gpb_sdp_solution *solution = NULL;
    options.tolerance = NAN;
    assert_int_equal(gpb_sdp_solve(run->sdp, &options, &solution, NULL), GPB_ERROR_INPUT);
    options.tolerance = 0;
    options.step_rule = (gpb_step_rule)7;
    assert_int_equal(gpb_sdp_solve(run->sdp, &options, &solution, NULL), GPB_ERROR_INPUT);
}

/* Q alone would take eight terabytes. */
static void too_many_constraints_are_refused_before_the_work(void **state)
{
    const planted_run *run = *state;
    for (size_t i = 0; i < 1000000; i++) {
        assert_ok(gpb_sdp_add_constraint(run->sdp, NULL, 0, 0, 1, NULL));
    }
    gpb_sdp_solution *solution = NULL;
    gpb_error error;
    assert_int_equal(gpb_sdp_solve(run->sdp, NULL, &solution, &error), GPB_ERROR_MEMORY);
    assert_non_null(strstr(error.message, "with 1000005 constraints needs about"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        PLANTED_TEST(the_solution_comes_unscaled_and_in_the_callers_order),
        PLANTED_TEST(dimacs_errors_agree_with_a_calculation_by_hand),
        PLANTED_TEST(a_warm_start_saves_iterations),
        PLANTED_TEST(limits_are_reported_as_such),
        PLANTED_TEST(dependent_equations_are_set_aside),
        PLANTED_TEST(contradictory_equations_are_infeasible_at_once),
        PLANTED_TEST(a_bound_that_the_cone_forbids_is_infeasible),
        cmocka_unit_test(an_objective_is_unbounded_until_something_blocks_it),
        PLANTED_TEST(bad_data_are_refused_and_change_nothing),
        PLANTED_TEST(bad_shapes_and_options_are_refused),
        PLANTED_TEST(too_many_constraints_are_refused_before_the_work),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
