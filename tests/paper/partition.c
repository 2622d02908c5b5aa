/* The relaxations in the general form, and the paper's method as gpb_solve runs it. */
#include "graph/contraction.h"
#include "paper/relaxation.h"
#include "tests/paper/planted.h"

#include <stdlib.h>

enum { N = SMALL_ORDER };

typedef struct problem_kind {
    const char *weights;
    size_t parts;
    const char *capacity;
} problem_kind;

static const problem_kind KINDS[] = {
    {"1111111", 3, NULL}, /* at most three groups of three */
    {"3120243", 0, "6"},  /* knapsacks, and a vertex without weight */
    {"3121214", 2, NULL}, /* full groups, with unequal weights */
    {"0000000", 2, NULL}, /* only the number of groups matters */
};

static small_problem pose(problem_kind kind, int exponent)
{
    return small_problem_new(kind.weights, kind.parts, kind.capacity, exponent);
}

static gpb_solve_options paper_options(gpb_relaxation relaxation, double tolerance)
{
    gpb_solve_options options = GPB_SOLVE_OPTIONS_INIT;
    options.method = GPB_METHOD_PAPER;
    options.heuristic = GPB_HEURISTIC_NONE;
    options.relaxation = relaxation;
    options.tolerance = tolerance;
    return options;
}

/* A run's figures, which outlive its result. */
typedef struct figures {
    gpb_summary summary;
    double lower_bound;
} figures;

static figures solve(const gpb_problem *problem, gpb_solve_options options)
{
    gpb_result *result = NULL;
    assert_ok(gpb_solve(problem, &options, &result, NULL));
    const gpb_summary *summary = gpb_result_summary(result);
    const figures found = {*summary, strtod(summary->lower_bound, NULL)};
    gpb_result_free(result);
    return found;
}

/* Counts through the assignments to at most three groups. False after the last. */
static bool next_assignment(size_t *group, size_t groups)
{
    for (size_t i = 0; i < N; i++) {
        group[i] = (group[i] + 1) % (groups < 3 ? groups : 3);
        if (group[i] != 0) {
            return true;
        }
    }
    return false;
}

static bool satisfies(const constraints *list, const double *X)
{
    double image[2 * N];
    constraints_apply(list, X, image);
    return box_distance(list->rows, image, list->lower, list->upper) < 1e-12;
}

static void check_assignment(const gpb_problem *problem, const general_form *form,
                             const size_t *group)
{
    double X[N * N];
    for (size_t p = 0; p < LENGTH(X); p++) {
        X[p] = (group[p / N] == group[p % N]) - relaxation_shift(problem);
    }
    char cut[GPB_NUMBER_SIZE];
    const bool feasible = gpb_partition_cut(problem, group, cut, NULL) == GPB_OK;
    assert_int_equal(satisfies(&form->A, X) && satisfies(&form->B, X), feasible);
    assert_near(box_distance(LENGTH(X), X, form->L, form->U), 0, 0);
    if (feasible) {
        assert_near(dense_dot(LENGTH(X), form->C, X), strtod(cut, NULL), 1e-9);
    }
}

static void the_forms_admit_just_the_partitions_at_their_cuts(void **state)
{
    (void)state;
    gpb_triangle some[] = {{0, 1, 2, 0}, {4, 2, 6, 0}, {5, 0, 3, 0}};
    pool triangles = {0};
    for (size_t t = 0; t < LENGTH(some); t++) {
        assert_ok(pool_add_triangle(&triangles, some[t], NULL));
    }
    for (size_t k = 0; k < LENGTH(KINDS); k++) {
        small_problem small = pose(KINDS[k], 0);
        general_form form;
        assert_ok(relaxation_build(small.problem, GPB_RELAXATION_MET, &triangles, &form, NULL));
        size_t group[N] = {0};
        do {
            check_assignment(small.problem, &form, group);
        } while (next_assignment(group, small.problem->groups));
        form_free(&form);
        small_problem_free(&small);
    }
    pool_free(&triangles);
}

static double least_eigenvalue(const double *M, double shift)
{
    double copy[N * N];
    double values[N];
    for (size_t p = 0; p < LENGTH(copy); p++) {
        copy[p] = M[p] - shift;
    }
    eigen_workspace space;
    assert_ok(eigen_workspace_init(&space, N, NULL));
    assert_ok(dense_eigenvalues(&space, N, copy, values, NULL));
    eigen_workspace_free(&space);
    return values[0];
}

static void assert_no_violated_triangle(const double *X)
{
    for (size_t apex = 0; apex < N; apex++) {
        for (size_t p = 0; p < (size_t)N * N; p++) {
            assert_true(X[apex + p % N * N] + X[apex + p / N * N] - X[p] < 1 + 1e-5);
        }
    }
}

static void the_met_loop_ends_in_the_cone_and_the_metric_polytope(void **state)
{
    (void)state;
    const gpb_solve_options options = paper_options(GPB_RELAXATION_MET, 1e-7);
    size_t triangles = 0;
    for (size_t k = 0; k < LENGTH(KINDS); k++) {
        small_problem small = pose(KINDS[k], 0);
        gpb_result *result = NULL;
        assert_ok(gpb_solve(small.problem, &options, &result, NULL));
        const gpb_iterate *point = gpb_result_iterate(result);
        assert_int_equal(gpb_result_summary(result)->outcome, GPB_OUTCOME_CONVERGED);
        const subproblem whole = problem_as_subproblem(small.problem);
        assert_true(least_eigenvalue(point->X, subproblem_cone_shift(&whole)) > -1e-5);
        assert_true(least_eigenvalue(point->Z, 0) > -1e-9);
        assert_no_violated_triangle(point->X);
        triangles += point->triangle_count;
        gpb_result_free(result);
        small_problem_free(&small);
    }
    assert_true(triangles > 0);
}

static void the_certificate_is_as_good_as_both_safe_bounds(void **state)
{
    (void)state;
    const size_t limits[] = {0, 1, 5, 30, GPB_UNLIMITED};
    for (size_t k = 0; k < LENGTH(KINDS) * LENGTH(limits); k++) {
        small_problem small = pose(KINDS[k % LENGTH(KINDS)], 3);
        gpb_solve_options options = paper_options(GPB_RELAXATION_MET, 1e-7);
        options.max_iterations = limits[k / LENGTH(KINDS)];
        const figures run = solve(small.problem, options);
        assert_true(run.summary.iterations <= options.max_iterations);
        assert_true(run.lower_bound >= run.summary.eigenvalue_bound - 0.1);
        /* Without weights nothing in the LP holds X down, and an early Z has no multipliers. */
        assert_true(run.lower_bound >= run.summary.lp_bound - 0.1 ||
                    (small.problem->W == 0 && isnan(run.summary.lp_bound)));
        if (options.max_iterations == GPB_UNLIMITED) {
            assert_near(run.summary.eigenvalue_bound, run.summary.relaxation_value, 10);
            assert_false(run.summary.lp_bound < run.summary.relaxation_value - 10);
        }
        small_problem_free(&small);
    }
}

/* One edge of weight -1: before the first iteration Z = C, whose least eigenvalue is -1. So the
 * bound is -xbar. The iterate's own largest eigenvalue, 0, would make it unsafe. */
static void algorithm_2_takes_xbar_from_the_largest_group(void **state)
{
    (void)state;
    const gpb_edge edge = {0, 1, "-1"};
    const char *const weights[] = {"1", "1", "2", "4", "4"};
    gpb_problem_options knapsack = GPB_PROBLEM_OPTIONS_INIT;
    knapsack.capacity = "4";
    small_problem small;
    assert_ok(gpb_graph_new(LENGTH(weights), &edge, 1, weights, &small.graph, NULL));
    assert_ok(gpb_problem_new(small.graph, &knapsack, &small.problem, NULL));
    gpb_solve_options options = paper_options(GPB_RELAXATION_SDP, 0);
    options.max_iterations = 0;
    const figures run = solve(small.problem, options);
    assert_near(run.summary.eigenvalue_bound, -3, 1e-12);
    assert_true(isnan(run.summary.lp_bound));
    small_problem_free(&small);
}

/* A triangle of weights -1 in two groups. The cone X - J / 2 allows no better than X_ij = 1 / 4,
 * where X alone would allow 0. */
static void weightless_groups_are_still_limited_in_number(void **state)
{
    (void)state;
    const gpb_edge edges[] = {{0, 1, "-1"}, {0, 2, "-1"}, {1, 2, "-1"}};
    gpb_problem_options two = GPB_PROBLEM_OPTIONS_INIT;
    two.parts = 2;
    small_problem small;
    assert_ok(gpb_graph_new(3, edges, 3, (const char *[]){"0", "0", "0"}, &small.graph, NULL));
    assert_ok(gpb_problem_new(small.graph, &two, &small.problem, NULL));
    const figures run = solve(small.problem, paper_options(GPB_RELAXATION_DNN, 1e-7));
    assert_near(run.summary.relaxation_value, -2.25, 1e-5);
    small_problem_free(&small);
}

static void the_units_of_the_weights_do_not_matter(void **state)
{
    (void)state;
    const int exponents[] = {-40, 9, 200};
    const gpb_solve_options options = paper_options(GPB_RELAXATION_DNN, 1e-6);
    small_problem small = pose(KINDS[1], 0);
    const gpb_summary plain = solve(small.problem, options).summary;
    small_problem_free(&small);
    for (size_t i = 0; i < LENGTH(exponents); i++) {
        small = pose(KINDS[1], exponents[i]);
        const gpb_summary scaled = solve(small.problem, options).summary;
        assert_near((double)scaled.iterations, (double)plain.iterations, 2);
        assert_near(scaled.relaxation_value / pow(10, exponents[i]), plain.relaxation_value, 1e-3);
        small_problem_free(&small);
    }
}

static void a_target_ends_the_run_early(void **state)
{
    (void)state;
    small_problem small = pose(KINDS[0], 0);
    gpb_solve_options options = paper_options(GPB_RELAXATION_MET, 1e-9);
    const figures whole = solve(small.problem, options);
    char target[32];
    (void)snprintf(target, sizeof target, "%.0f", 0.8 * whole.lower_bound);
    options.stop_at = target;
    const figures part = solve(small.problem, options);
    assert_int_equal(part.summary.outcome, GPB_OUTCOME_TARGET_REACHED);
    assert_true(part.summary.iterations < whole.summary.iterations / 3);
    small_problem_free(&small);
}

static bool expect_bounds_for_ten_iterations(const gpb_progress *progress, void *value)
{
    assert_true(progress->eigenvalue_bound <= *(double *)value + 1e-4);
    assert_true(progress->lp_bound <= *(double *)value + 1e-4);
    return progress->iteration < 10;
}

static void reports_trace_the_safe_bounds_until_the_caller_stops(void **state)
{
    (void)state;
    small_problem small = pose(KINDS[1], 0);
    gpb_solve_options options = paper_options(GPB_RELAXATION_DNN, 1e-8);
    double value = solve(small.problem, options).summary.relaxation_value;
    options.trace_bounds = true;
    options.progress = expect_bounds_for_ten_iterations;
    options.context = &value;
    const gpb_summary stopped = solve(small.problem, options).summary;
    assert_int_equal(stopped.outcome, GPB_OUTCOME_INTERRUPTED);
    assert_int_equal(stopped.iterations, 10);
    small_problem_free(&small);
}

/* Three groups of two cannot hold seven vertices. Posing that problem would already fail, so the
 * capacity is lowered afterwards. */
static void an_infeasible_relaxation_ends_in_a_proof(void **state)
{
    (void)state;
    small_problem small = pose(KINDS[0], 0);
    small.problem->W = 2 * small.problem->a[0];
    mpz_set_ui(small.problem->capacity, 2);
    const gpb_solve_options options = paper_options(GPB_RELAXATION_DNN, 0);
    gpb_result *result = NULL;
    assert_int_equal(gpb_solve(small.problem, &options, &result, NULL), GPB_ERROR_INFEASIBLE);
    small_problem_free(&small);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_forms_admit_just_the_partitions_at_their_cuts),
        cmocka_unit_test(the_met_loop_ends_in_the_cone_and_the_metric_polytope),
        cmocka_unit_test(the_certificate_is_as_good_as_both_safe_bounds),
        cmocka_unit_test(algorithm_2_takes_xbar_from_the_largest_group),
        cmocka_unit_test(weightless_groups_are_still_limited_in_number),
        cmocka_unit_test(the_units_of_the_weights_do_not_matter),
        cmocka_unit_test(a_target_ends_the_run_early),
        cmocka_unit_test(reports_trace_the_safe_bounds_until_the_caller_stops),
        cmocka_unit_test(an_infeasible_relaxation_ends_in_a_proof),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
