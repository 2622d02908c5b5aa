/* Algorithm 1, step by step, on a problem whose solution is known. */
#include "paper/scaling.h"
#include "paper/step.h"
#include "tests/paper/planted.h"

static void assert_all_near(size_t count, const double *values, const double *expected,
                            double tolerance)
{
    for (size_t i = 0; i < count; i++) {
        assert_near(values[i], expected[i], tolerance);
    }
}

static residuals measure(planted_run *run, const general_point *point)
{
    return residuals_measure(run->form, point, run->solver.matrix, run->solver.rows);
}

static void both_problems_have_the_optimal_value(void **state)
{
    planted_run *run = *state;
    assert_near(form_primal_value(run->form, &run->optimum), PLANTED_OPTIMUM, 0);
    assert_near(form_dual_value(run->form, &run->optimum), PLANTED_OPTIMUM, 0);
    run->optimum.v[1] = 0.5; /* this row has no lower bound */
    assert_true(form_dual_value(run->form, &run->optimum) == -HUGE_VAL);
    form_clip_multipliers(run->form, &run->optimum);
    assert_near(form_dual_value(run->form, &run->optimum), PLANTED_OPTIMUM + 1, 0);
}

static void residuals_vanish_at_the_optimum(void **state)
{
    planted_run *run = *state;
    const residuals eps = measure(run, &run->optimum);
    assert_near(residuals_largest(&eps), 0, 0);
}

/* Each change breaks a condition by an amount that is worked out by hand. */
static void each_residual_measures_its_condition(void **state)
{
    planted_run *run = *state;
    general_point *point = &run->point;
    const double norm_C = dense_norm(PLANTED_LENGTH, run->form->C);

    point_copy(run->form, point, &run->optimum);
    point->X[4] = 3;
    point->s[2] = 4;
    assert_near(measure(run, point).pc, 1 / (1 + sqrt(20)) + 2 / (1 + sqrt(21)), 1e-15);

    point_copy(run->form, point, &run->optimum);
    point->Z[10] = 3;
    point->v[2] = 1;
    assert_near(measure(run, point).dc, 2 / (1 + norm_C) + 1 / (1 + sqrt(5)), 1e-15);

    point_copy(run->form, point, &run->optimum);
    point->X[9] = 5;
    assert_near(measure(run, point).pb, 2 / (1 + sqrt(35)), 1e-15);
}

/* The printed products (19d) and (19e) are still 0 after these changes of sign. */
static void complementarity_sees_a_wrong_sign(void **state)
{
    planted_run *run = *state;
    run->optimum.S[9] = 0.25;
    run->optimum.v[0] = -1.5;
    const residuals eps = measure(run, &run->optimum);
    assert_near(eps.opt_m, 0.25 / (1 + sqrt(19) + sqrt(1.1875)), 1e-15);
    assert_near(eps.opt_v, 1.5 / (1 + 3 + sqrt(2.5)), 1e-15);
}

static void the_loop_tests_all_five_residuals(void **state)
{
    (void)state;
    const residuals each[] = {{.pc = 2}, {.dc = 2}, {.pb = 2}, {.opt_m = 2}, {.opt_v = 2}};
    for (size_t i = 0; i < LENGTH(each); i++) {
        const admm solver = {.k = 1, .eps = each[i]};
        assert_false(admm_converged(&solver, 1));
        assert_true(admm_converged(&solver, 2));
    }
    assert_false(admm_converged(&(admm){.k = 0}, 1));
}

static void the_optimum_is_a_fixed_point(void **state)
{
    planted_run *run = *state;
    const double steps[] = {0.03, 1, 40};
    for (size_t i = 0; i < LENGTH(steps); i++) {
        point_copy(run->form, &run->point, &run->optimum);
        run->solver.sigma = steps[i];
        iterate_up_to(&run->solver, 1, -1);
        assert_all_near(PLANTED_LENGTH, run->point.X, run->optimum.X, 1e-11);
        assert_all_near(PLANTED_LENGTH, run->point.Z, run->optimum.Z, 1e-11);
        assert_all_near(PLANTED_LENGTH, run->point.S, run->optimum.S, 1e-11);
        assert_all_near(2, run->point.y, run->optimum.y, 1e-11);
        assert_all_near(3, run->point.v, run->optimum.v, 1e-11);
        assert_all_near(3, run->point.s, run->optimum.s, 1e-11);
    }
}

/* X + sigma (A*y + B*ybar + S + Z - C), with X from `old` and y and ybar from the run. */
static void moved_matrix(const planted_run *run, const general_point *old, const double *S,
                         const double *Z, double sigma, double *moved)
{
    for (size_t p = 0; p < PLANTED_LENGTH; p++) {
        moved[p] = old->X[p] + sigma * (S[p] + Z[p] - run->form->C[p]);
    }
    constraints_add_adjoint(&run->form->A, sigma, run->point.y, moved);
    constraints_add_adjoint(&run->form->B, sigma, run->point.ybar, moved);
}

/* Each step of the printed algorithm is a minimisation. These are their optimality conditions. */
static void check_steps(const planted_run *run, const general_point *old, double sigma)
{
    const general_form *form = run->form;
    const general_point *new = &run->point;
    double moved[PLANTED_LENGTH];
    double image[3];

    moved_matrix(run, old, old->S, old->Z, sigma, moved);
    constraints_apply(&form->A, moved, image);
    assert_all_near(2, image, form->A.lower, 1e-10);
    constraints_apply(&form->B, moved, image);
    for (size_t i = 0; i < 3; i++) {
        assert_near(image[i], old->s[i] + sigma * (old->v[i] - new->ybar[i]), 1e-10);
    }

    moved_matrix(run, old, new->S, old->Z, sigma, moved);
    for (size_t p = 0; p < PLANTED_LENGTH; p++) {
        assert_near(moved[p], project_interval(moved[p] - new->S[p], form->L[p], form->U[p]),
                    1e-10);
    }

    moved_matrix(run, old, new->S, new->Z, sigma, moved);
    assert_all_near(PLANTED_LENGTH, new->X, moved, 1e-10);
    for (size_t i = 0; i < 3; i++) {
        const double s = new->s[i];
        assert_near(s, old->s[i] + sigma * (new->v[i] - new->ybar[i]), 1e-10);
        assert_near(s, project_interval(s - new->v[i], form->B.lower[i], form->B.upper[i]), 1e-10);
    }
}

static void assert_semidefinite(planted_run *run, const double *M)
{
    assert_ok(cone_spectrum(&run->solver.cone, M, NULL));
    for (size_t i = 0; i < run->form->layout.order; i++) {
        assert_true(run->solver.cone.values[i] > -1e-10);
    }
}

static void each_step_solves_its_subproblem(void **state)
{
    planted_run *run = *state;
    general_point *old = &run->optimum;
    for (size_t k = 0; k < 30; k++) {
        const double sigma = run->solver.sigma;
        point_copy(run->form, old, &run->point);
        iterate_up_to(&run->solver, 1, -1);
        check_steps(run, old, sigma);
        assert_semidefinite(run, run->point.X);
        assert_semidefinite(run, run->point.Z);
        assert_near(dense_dot(PLANTED_LENGTH, run->point.X, run->point.Z), 0, 1e-10);
    }
}

static void converges_with_rule(planted_run *run, gpb_step_rule rule)
{
    run->solver.step_rule = rule;
    iterate_up_to(&run->solver, 3000, 1e-9);
    assert_true(admm_converged(&run->solver, 1e-9));
    assert_near(form_dual_value(run->form, &run->point), PLANTED_OPTIMUM, 1e-6);
    assert_all_near(PLANTED_LENGTH, run->point.X, run->optimum.X, 1e-6);
}

static void the_adaptive_rule_converges(void **state)
{
    converges_with_rule(*state, GPB_STEP_ADAPTIVE);
}

static void the_balanced_rule_converges(void **state)
{
    converges_with_rule(*state, GPB_STEP_BALANCED);
}

static void the_step_rules_follow_their_formulas(void **state)
{
    planted_run *run = *state;
    iterate_up_to(&run->solver, 1, -1);
    assert_near(run->solver.sigma,
                dense_norm(PLANTED_LENGTH, run->point.X) / dense_norm(PLANTED_LENGTH, run->point.Z),
                1e-12);
    assert_near(step_adaptive(1, 200, 10, 2), 0.75 * 1 + 0.25 * 5, 1e-12);
    assert_near(step_adaptive(1, 0, 1, 1e-9), 1e5, 0);
    assert_near(step_adaptive(1, 0, 1e-9, 1), 1e-4, 0);
    assert_near(step_adaptive(7, 0, 1, 0), 7, 0);

    assert_near(step_balanced(6, 0, &(residuals){.pc = 1, .dc = 2}), 7.2, 1e-12);
    assert_near(step_balanced(6, 0, &(residuals){.pc = 5, .dc = 1}), 6, 0);
    assert_near(step_balanced(6, 0, &(residuals){.pb = 11, .dc = 1}), 5, 1e-12);
    assert_near(step_balanced(6, 101, &(residuals){.pc = 1, .dc = 2}), 6, 0);
}

static void scaling_keeps_the_optimum(void **state)
{
    planted_run *run = *state;
    scaling factors;
    assert_ok(scaling_init(&factors, &run->sdp->form, NULL));
    assert_near(dense_norm(PLANTED_LENGTH, run->form->C), sqrt(5), 1e-12);
    assert_near(run->form->A.terms[0].value, 1 / sqrt(2), 1e-15);
    point_copy(run->form, &run->point, &run->optimum);
    scaling_apply(&factors, run->form, &run->point);
    const residuals eps = measure(run, &run->point);
    assert_near(residuals_largest(&eps), 0, 1e-14);
    assert_near(scaling_value(&factors, form_dual_value(run->form, &run->point)), PLANTED_OPTIMUM,
                1e-13);
    scaling_undo(&factors, run->form, &run->point);
    assert_all_near(PLANTED_LENGTH, run->point.Z, run->optimum.Z, 1e-14);
    assert_all_near(3, run->point.s, run->optimum.s, 1e-14);
    scaling_free(&factors);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        PLANTED_TEST(both_problems_have_the_optimal_value),
        PLANTED_TEST(residuals_vanish_at_the_optimum),
        PLANTED_TEST(each_residual_measures_its_condition),
        PLANTED_TEST(complementarity_sees_a_wrong_sign),
        cmocka_unit_test(the_loop_tests_all_five_residuals),
        PLANTED_TEST(the_optimum_is_a_fixed_point),
        PLANTED_TEST(each_step_solves_its_subproblem),
        PLANTED_TEST(the_adaptive_rule_converges),
        PLANTED_TEST(the_balanced_rule_converges),
        PLANTED_TEST(the_step_rules_follow_their_formulas),
        PLANTED_TEST(scaling_keeps_the_optimum),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
