/* Algorithms 2 and 3, and the guard around GLPK. */
#include "base/random.h"
#include "paper/algorithm2_eigenvalue_bound.h"
#include "paper/algorithm3_lp_bound.h"
#include "paper/column_generation.h"
#include "tests/paper/planted.h"

#include <glpk.h>
#include <pthread.h>
#include <unistd.h>

static double by_eigenvalues(planted_run *run, const general_point *point)
{
    double bound = NAN;
    assert_ok(eigenvalue_bound(run->form, point, PLANTED_LARGEST_EIGENVALUE, &run->solver.cone,
                               run->solver.matrix, &bound, NULL));
    return bound;
}

typedef gpb_status lp_method(const lp_request *, general_point *, double *, gpb_error *);

/* A finite bound must come with multipliers that satisfy the dual's equation. */
static double by_method(lp_method *method, const lp_request *request)
{
    const general_form *form = request->form;
    const double *Z = request->point->Z;
    general_point adjusted = {0};
    double bound = 0;
    assert_ok(method(request, &adjusted, &bound, NULL));
    if (isfinite(bound)) {
        double *slack = test_calloc(form->layout.length, sizeof *slack);
        form_dual_slack(form, &adjusted, slack);
        assert_near(box_distance(form->layout.length, slack, Z, Z), 0, 1e-8);
        assert_near(form_dual_value(form, &adjusted), bound, 0);
        test_free(slack);
    }
    point_free(&adjusted);
    return bound;
}

/* The printed LP and the column generation must agree, on a failure too. */
static double by_lp_under(budget *limits, const general_form *form, const general_point *point)
{
    const lp_request request = {form, point, limits, progress_blank(GPB_PHASE_RELAXATION)};
    const double printed = by_method(lp_bound_as_printed, &request);
    const double generated = by_method(lp_bound_by_columns, &request);
    if (isfinite(printed)) {
        assert_near(generated, printed, 1e-9 * (1 + fabs(printed)));
    } else {
        assert_true(isnan(printed) ? isnan(generated) : generated == printed);
    }
    return generated;
}

static double by_lp(const general_form *form, const general_point *point)
{
    budget limits;
    budget_init(&limits, 0, GPB_UNLIMITED, NULL, NULL);
    const double bound = by_lp_under(&limits, form, point);
    budget_free(&limits);
    return bound;
}

static void both_bounds_are_tight_at_the_optimum(void **state)
{
    planted_run *run = *state;
    assert_near(by_eigenvalues(run, &run->optimum), PLANTED_OPTIMUM, 1e-12);
    assert_near(by_lp(run->form, &run->optimum), PLANTED_OPTIMUM, 1e-9);
}

/* Raising y by (1, 1) adds 6 to the dual value, and takes diag(1, 1, 0) and diag(1, 0) from Z's
 * blocks. The first is left with the eigenvalues -1 and (5 +- sqrt 33) / 2, the second with -1
 * and 1. The point's own Z, which is still semidefinite, must play no part. */
static void algorithm_2_forms_its_own_slack(void **state)
{
    planted_run *run = *state;
    run->optimum.y[0] += 1;
    run->optimum.y[1] += 1;
    const double negative_sum = -1 + (5 - sqrt(33)) / 2 - 1;
    assert_near(by_eigenvalues(run, &run->optimum), PLANTED_OPTIMUM + 6 + 3 * negative_sum, 1e-12);
}

static void algorithm_2_uses_v_and_not_ybar(void **state)
{
    planted_run *run = *state;
    run->optimum.ybar[0] = 50;
    assert_near(by_eigenvalues(run, &run->optimum), PLANTED_OPTIMUM, 1e-12);
}

static void both_bounds_are_safe_where_the_dual_value_is_not(void **state)
{
    planted_run *run = *state;
    size_t overshoots = 0;
    for (size_t k = 0; k < 100; k++) {
        assert_true(by_eigenvalues(run, &run->point) <= PLANTED_OPTIMUM + 1e-10);
        assert_true(by_lp(run->form, &run->point) <= PLANTED_OPTIMUM + 1e-8);
        overshoots += form_dual_value(run->form, &run->point) > PLANTED_OPTIMUM + 1e-3;
        iterate_up_to(&run->solver, 1, -1);
    }
    assert_true(overshoots > 5);
}

/* A column of the printed LP, which has a row for each position. */
static void add_printed_column(glp_prob *lp, const double *matrix, double sign, double gain)
{
    int rows[PLANTED_LENGTH + 1];
    double values[PLANTED_LENGTH + 1];
    for (int p = 0; p < PLANTED_LENGTH; p++) {
        rows[p + 1] = p + 1;
        values[p + 1] = sign * matrix[p];
    }
    if (isfinite(gain)) {
        const int j = glp_add_cols(lp, 1);
        glp_set_mat_col(lp, j, PLANTED_LENGTH, rows, values);
        glp_set_obj_coef(lp, j, sign * gain);
        glp_set_col_bnds(lp, j, GLP_LO, 0, 0);
    }
}

static void add_printed_multipliers(glp_prob *lp, const constraints *list)
{
    for (size_t i = 0; i < list->rows; i++) {
        double unit[3] = {0};
        double matrix[PLANTED_LENGTH] = {0};
        unit[i] = 1;
        constraints_add_adjoint(list, 1, unit, matrix);
        add_printed_column(lp, matrix, 1, list->lower[i]);
        add_printed_column(lp, matrix, -1, list->upper[i]);
    }
}

/* Algorithm 3 as it is printed, whole, and in exact arithmetic. */
static double printed_lp(const general_form *form, const double *Z)
{
    glp_prob *lp = glp_create_prob();
    glp_set_obj_dir(lp, GLP_MAX);
    (void)glp_add_rows(lp, PLANTED_LENGTH);
    add_printed_multipliers(lp, &form->A);
    add_printed_multipliers(lp, &form->B);
    for (int p = 0; p < PLANTED_LENGTH; p++) {
        double matrix[PLANTED_LENGTH] = {0};
        matrix[p] = 1;
        add_printed_column(lp, matrix, 1, form->L[p]);
        add_printed_column(lp, matrix, -1, form->U[p]);
        glp_set_row_bnds(lp, p + 1, GLP_FX, form->C[p] - Z[p], 0);
    }
    (void)glp_term_out(GLP_OFF);
    assert_int_equal(glp_exact(lp, NULL), 0);
    const double value = glp_get_status(lp) == GLP_OPT ? glp_get_obj_val(lp) : -HUGE_VAL;
    glp_delete_prob(lp);
    (void)glp_free_env();
    return value;
}

static void algorithm_3_solves_the_printed_lp(void **state)
{
    planted_run *run = *state;
    assert_ok(gpb_sdp_bound_entry(run->sdp, 0, 2, 0, 0, 9, NULL));
    for (size_t k = 0; k < 25; k++) {
        assert_near(by_lp(run->form, &run->point), printed_lp(run->form, run->point.Z), 1e-7);
        iterate_up_to(&run->solver, 1, -1);
    }
}

/* Here the multipliers must be larger than the first penalty allows. */
static void algorithm_3_finds_large_multipliers(void **state)
{
    planted_run *run = *state;
    run->point.Z[4] = 5000;
    assert_near(by_lp(run->form, &run->point), printed_lp(run->form, run->point.Z), 1e-6);
}

/* The DNN relaxation of groups of at most (or exactly) four vertices, with random costs. The
 * later seeds have bounds on X that are not 0, and so count in the objective. */
static gpb_sdp *random_relaxation(size_t n, bool full, uint64_t seed)
{
    random_stream random = {seed};
    gpb_sdp *sdp = NULL;
    gpb_sdp_entry *entries = test_calloc(n * n, sizeof *entries);
    assert_ok(gpb_sdp_new(&(gpb_sdp_block){n, false}, 1, &sdp, NULL));
    assert_ok(gpb_sdp_bound_all(sdp, seed > 3 ? 0.02 : 0, seed > 3 ? 1 : HUGE_VAL, NULL));
    for (size_t i = 0; i < n; i++) {
        for (size_t j = 0; j < n; j++) {
            entries[j] = (gpb_sdp_entry){0, i, j, i == j ? 1 : 0.5};
        }
        assert_ok(gpb_sdp_add_constraint(sdp, entries + i, 1, 1, 1, NULL));
        assert_ok(gpb_sdp_add_constraint(sdp, entries, n, full ? 4 : -HUGE_VAL, 4, NULL));
    }
    size_t count = 0;
    for (size_t i = 0; i < n; i++) {
        for (size_t j = 0; j < i; j++) {
            entries[count++] = (gpb_sdp_entry){0, i, j, random_uniform(&random) - 0.7};
        }
    }
    assert_ok(gpb_sdp_set_objective(sdp, entries, count, NULL));
    test_free(entries);
    return sdp;
}

static void column_generation_finds_the_value_of_the_printed_lp(void **state)
{
    (void)state;
    for (uint64_t seed = 1; seed <= 6; seed++) {
        gpb_sdp *sdp = random_relaxation(8 + 4 * seed, seed % 2 == 0, seed);
        const general_form *form = &sdp->form;
        general_point point;
        admm solver;
        assert_ok(point_init(&point, form->layout.length, form->A.rows, form->B.rows, NULL));
        assert_ok(admm_init(&solver, form, &point, GPB_STEP_ADAPTIVE, NULL));
        for (size_t iterations = 1; iterations <= 64; iterations *= 4) {
            iterate_up_to(&solver, iterations, -1);
            assert_true(isfinite(by_lp(form, &point)));
        }
        admm_free(&solver);
        point_free(&point);
        gpb_sdp_free(sdp);
    }
}

/* No X >= 0 has a negative X_12, so the printed LP is unbounded. */
static void an_infeasible_problem_gets_a_finite_bound(void **state)
{
    (void)state;
    gpb_sdp *sdp = random_relaxation(4, true, 1);
    assert_ok(gpb_sdp_add_constraint(sdp, &(gpb_sdp_entry){0, 0, 1, 1}, 1, -1, -1, NULL));
    general_point point;
    assert_ok(point_init(&point, 16, sdp->form.A.rows, 0, NULL));
    budget limits;
    budget_init(&limits, 0, GPB_UNLIMITED, NULL, NULL);
    const lp_request request = {.form = &sdp->form, .point = &point, .budget = &limits};
    assert_true(isnan(by_method(lp_bound_as_printed, &request)));
    assert_true(by_method(lp_bound, &request) > 1000);
    budget_free(&limits);
    point_free(&point);
    gpb_sdp_free(sdp);
}

static void algorithm_3_fails_without_bounds_on_x(void **state)
{
    planted_run *run = *state;
    assert_ok(gpb_sdp_bound_all(run->sdp, -HUGE_VAL, HUGE_VAL, NULL));
    assert_true(printed_lp(run->form, run->point.Z) == -HUGE_VAL);
    assert_true(by_lp(run->form, &run->point) == -HUGE_VAL);
}

static void algorithm_3_obeys_the_deadline_but_not_the_iteration_limit(void **state)
{
    planted_run *run = *state;
    budget limits;
    budget_init(&limits, 0, 0, NULL, NULL);
    assert_false(budget_next_iteration(&limits));
    assert_near(by_lp_under(&limits, run->form, &run->optimum), PLANTED_OPTIMUM, 1e-9);
    assert_int_equal(limits.outcome, GPB_OUTCOME_ITERATION_LIMIT);
    limits.deadline = limits.started;
    assert_true(isnan(by_lp_under(&limits, run->form, &run->optimum)));
    assert_int_equal(limits.outcome, GPB_OUTCOME_TIME_LIMIT);
    limits.deadline = HUGE_VAL;
    assert_true(isnan(by_lp_under(&limits, run->form, &run->optimum)));
    budget_free(&limits);
}

/* With at most a megabyte. */
static void add_rows(glpk_guard *guard, void *count)
{
    (void)guard;
    glp_mem_limit(1);
    (void)glp_add_rows(glp_create_prob(), *(int *)count);
}

static void glpk_errors_are_statuses_and_print_nothing(void **state)
{
    (void)state;
    FILE *capture = tmpfile();
    assert_non_null(capture);
    (void)fflush(stdout);
    const int saved = dup(STDOUT_FILENO);
    (void)dup2(fileno(capture), STDOUT_FILENO);
    gpb_error misuse;
    gpb_error shortage;
    const gpb_status after_misuse = glpk_guarded(add_rows, &(int){-1}, &misuse);
    const gpb_status after_shortage = glpk_guarded(add_rows, &(int){1000000}, &shortage);
    (void)fflush(stdout);
    (void)dup2(saved, STDOUT_FILENO);
    (void)close(saved);

    assert_int_equal(after_misuse, GPB_ERROR_NUMERICAL);
    assert_non_null(strstr(misuse.message, "invalid number of rows"));
    assert_int_equal(after_shortage, GPB_ERROR_MEMORY);
    assert_int_equal(lseek(fileno(capture), 0, SEEK_END), 0);
    (void)fclose(capture);
}

static void a_callers_own_glpk_problem_survives(void **state)
{
    planted_run *run = *state;
    glp_prob *own = glp_create_prob();
    (void)glp_add_rows(own, 3);
    assert_near(by_lp(run->form, &run->optimum), PLANTED_OPTIMUM, 1e-9);
    assert_int_equal(glp_get_num_rows(own), 3);
    assert_int_equal(glp_term_out(GLP_ON), GLP_ON);
    glp_delete_prob(own);
    assert_int_equal(glp_free_env(), 0);
}

static int count_lines(void *count, const char *text)
{
    (void)text;
    ++*(int *)count;
    return 1;
}

static void leave_glpk(void *escape)
{
    longjmp(*(jmp_buf *)escape, 1);
}

static void a_callers_hooks_and_problem_survive_even_an_error(void **state)
{
    planted_run *run = *state;
    if (glp_config("TLS") == NULL) {
        skip();
    }
    static jmp_buf escape;
    static int lines;
    glp_term_hook(count_lines, &lines);
    glp_error_hook(leave_glpk, &escape);
    glp_prob *own = glp_create_prob();
    (void)glp_add_rows(own, 3);
    assert_near(by_lp(run->form, &run->optimum), PLANTED_OPTIMUM, 1e-9);
    assert_int_equal(glpk_guarded(add_rows, &(int){-1}, NULL), GPB_ERROR_NUMERICAL);
    int blocks = 0;
    glp_mem_usage(&blocks, NULL, NULL, NULL);
    assert_true(blocks > 0);
    assert_int_equal(glp_get_num_rows(own), 3);
    assert_int_equal(lines, 0);
    glp_printf("for the caller's hook\n");
    assert_int_equal(lines, 1);
    if (setjmp(escape) == 0) {
        (void)glp_add_rows(own, -1); /* aborts, unless the caller's error hook is still set */
        fail();
    }
    assert_int_equal(glp_free_env(), 0);
}

static bool note_thread(const gpb_progress *progress, void *thread)
{
    (void)progress;
    *(pthread_t *)thread = pthread_self();
    return true;
}

static void the_callback_runs_in_the_callers_thread(void **state)
{
    planted_run *run = *state;
    pthread_t thread = {0};
    budget limits;
    budget_init(&limits, 0, GPB_UNLIMITED, note_thread, &thread);
    limits.deadline = limits.started;
    assert_true(isnan(by_lp_under(&limits, run->form, &run->optimum)));
    assert_true(pthread_equal(thread, pthread_self()));
    budget_free(&limits);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        PLANTED_TEST(both_bounds_are_tight_at_the_optimum),
        PLANTED_TEST(algorithm_2_forms_its_own_slack),
        PLANTED_TEST(algorithm_2_uses_v_and_not_ybar),
        PLANTED_TEST(both_bounds_are_safe_where_the_dual_value_is_not),
        PLANTED_TEST(algorithm_3_solves_the_printed_lp),
        PLANTED_TEST(algorithm_3_finds_large_multipliers),
        cmocka_unit_test(column_generation_finds_the_value_of_the_printed_lp),
        cmocka_unit_test(an_infeasible_problem_gets_a_finite_bound),
        PLANTED_TEST(algorithm_3_fails_without_bounds_on_x),
        PLANTED_TEST(algorithm_3_obeys_the_deadline_but_not_the_iteration_limit),
        cmocka_unit_test(glpk_errors_are_statuses_and_print_nothing),
        PLANTED_TEST(a_callers_own_glpk_problem_survives),
        PLANTED_TEST(a_callers_hooks_and_problem_survive_even_an_error),
        PLANTED_TEST(the_callback_runs_in_the_callers_thread),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
