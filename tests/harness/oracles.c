/* The oracles themselves: each gets known answers right, and objects to wrong ones. */
#include "oracles/cross.h"
#include "oracles/jacobi.h"
#include "oracles/kkt.h"
#include "tests/harness/harness.h"

#include <math.h>
#include <string.h>

static void assert_near(double value, double expected, double allowance)
{
    if (!(fabs(value - expected) <= allowance)) {
        fail_msg("%.12g is not %.12g", value, expected);
    }
}

static void assert_finding(finding found, finding_status status, const char *words)
{
    if (found.status != status || strstr(found.detail, words) == NULL) {
        fail_msg("%s: %s", finding_word(found.status), found.detail);
    }
}

/* The 8-cycle in two groups: the optimum is 2, and the SDP's value 4 - 2 sqrt 2. */
static void pose_cycle(sample *s, const char *weight)
{
    sample_init(s, 8, 2);
    for (size_t i = 0; i < s->n; i++) {
        sample_join(s, i, (i + 1) % s->n, weight);
    }
    sample_pose(s);
}

/* ---- Eigenvalues ---- */

/* The second difference matrix has the eigenvalues 2 - 2 cos(k pi / (n + 1)). */
static void jacobi_finds_known_eigenpairs(void **state)
{
    (void)state;
    enum { N = 20 };
    double A[N * N] = {0}, diagonal[N * N], vectors[N * N];
    for (size_t k = 0; k < COUNT(A); k++) {
        A[k] = k / N == k % N ? 2 : -(k / N == k % N + 1 || k / N + 1 == k % N);
        diagonal[k] = A[k];
    }
    assert_near(jacobi_least(N, A, 0), 2 - 2 * cos(M_PI / (N + 1)), 1e-13);
    jacobi_diagonalise(N, diagonal, vectors);
    for (size_t k = 0; k < COUNT(A); k++) {
        const double *v = &vectors[k / N * N];
        double image = 0;
        double length = 0;
        for (size_t j = 0; j < N; j++) {
            image += A[k % N * N + j] * v[j];
            length += v[j] * v[j];
        }
        assert_near(image, diagonal[k / N * (N + 1)] * v[k % N], 1e-13);
        assert_near(length, 1, 1e-13);
    }
    assert_near(jacobi_least(2, (double[]){1, 0, 0, 1}, 2), -3, 1e-14);
    assert_true(isnan(jacobi_least(2, (double[]){1, 0, 0, INFINITY}, 0)));
}

/* ---- Enumeration ---- */

/* Whether there is a partition; tries all K^n labellings. */
static bool label_every_way(const raw_problem *raw, mpq_t best)
{
    size_t label[SAMPLE_MAX + 1] = {0};
    bool found = false;
    mpq_t cut;
    mpq_init(cut);
    while (label[raw->n] == 0) {
        if (raw_cut(raw, label, cut) && (!found || mpq_cmp(cut, best) < 0)) {
            mpq_set(best, cut);
            found = true;
        }
        for (size_t i = 0; ++label[i] == raw->K && i < raw->n; i++) {
            label[i] = 0;
        }
    }
    mpq_clear(cut);
    return found;
}

static void pruning_loses_nothing(void **state)
{
    (void)state;
    const seed_range range = seeds(400);
    for (uint64_t seed = range.first; seed < range.end; seed++) {
        sample s;
        sample_draw(&s, seed, 5);
        sample_pose(&s);
        mpq_t best;
        mpq_init(best);
        enumeration truth;
        enumerate(&s.raw, ENUMERATE_BUDGET, &truth);
        const bool same = label_every_way(&s.raw, best)
                              ? truth.end == ENUMERATION_OPTIMUM && mpq_equal(best, truth.optimum)
                              : truth.end == ENUMERATION_INFEASIBLE;
        sample_expect(&s, NULL,
                      finding_make(same ? FINDING_PASSED : FINDING_FAILED, "they differ"));
        enumeration_free(&truth);
        mpq_clear(best);
        sample_free(&s);
    }
}

static void expect_optimum(sample *s, const char *expected)
{
    enumeration truth;
    char text[GPB_NUMBER_SIZE];
    sample_pose(s);
    enumerate(&s->raw, ENUMERATE_BUDGET, &truth);
    raw_format(truth.optimum, text);
    assert_int_equal(truth.end, ENUMERATION_OPTIMUM);
    assert_string_equal(text, expected);
    enumeration_free(&truth);
    sample_free(s);
}

static void the_thirtieth_digit_decides(void **state)
{
    (void)state;
    sample s;
    sample_init(&s, 3, 0);
    sample_join(&s, 0, 1, "1.000000000000000000000000000001");
    sample_join(&s, 0, 2, "1.000000000000000000000000000002");
    sample_join(&s, 1, 2, "-1");
    SET(s.capacity, "2");
    expect_optimum(&s, "0.000000000000000000000000000001");
    SET(s.a[2], "1.000000000000000000000000000001");
    expect_optimum(&s, "0.000000000000000000000000000002");
}

/* Complete graphs are a hard case: nearly every branch ties with the best. */
static void the_promised_sizes_are_within_the_budget(void **state)
{
    (void)state;
    sample s;
    sample_init(&s, 26, 2);
    sample_join_cliques(&s, s.n);
    expect_optimum(&s, "169");
    sample_init(&s, 14, 0);
    sample_join_cliques(&s, s.n);
    SET(s.capacity, "4");
    expect_optimum(&s, "72");
}

/* ---- The exact verdicts ---- */

static void wrong_bounds_fail_the_enumeration(void **state)
{
    (void)state;
    sample s;
    pose_cycle(&s, "1");
    enumeration truth;
    enumerate(&s.raw, 10, &truth);
    assert_finding(judge_enumeration(&truth, NULL), FINDING_SKIPPED, "too many");
    enumeration_free(&truth);
    enumerate(&s.raw, ENUMERATE_BUDGET, &truth);
    const gpb_summary *const wrong[] = {
        &(gpb_summary){.lower_bound = "2.01"},
        &(gpb_summary){.lower_bound = "1", .upper_bound = "1.9"},
        NULL,
    };
    for (size_t k = 0; k < COUNT(wrong); k++) {
        const gpb_summary *summary = wrong[k];
        assert_finding(judge_enumeration(&truth, summary), FINDING_FAILED, "2");
        assert_finding(judge_integer_program(&s.raw, &truth, summary, GLPK_SECONDS), FINDING_FAILED,
                       "optimum is 2");
    }
    const gpb_summary right = {.lower_bound = "0", .upper_bound = "4"};
    assert_finding(judge_integer_program(&s.raw, &truth, &right, 0), FINDING_UNDECIDED, "time");
    truth.end = ENUMERATION_INFEASIBLE;
    assert_finding(judge_enumeration(&truth, &right), FINDING_FAILED, "no partition exists");
    assert_finding(judge_integer_program(&s.raw, &truth, &right, GLPK_SECONDS), FINDING_FAILED, "");
    enumeration_free(&truth);
    sample_free(&s);
}

static void wrong_partitions_fail(void **state)
{
    (void)state;
    sample s;
    pose_cycle(&s, "1");
    size_t partition[] = {0, 0, 0, 0, 1, 1, 1, 1};
    const gpb_summary summary = {.upper_bound = "1", .partition = partition};
    assert_finding(judge_partition(&s.raw, &summary), FINDING_FAILED, "cuts 2, not 1");
    partition[0] = 1;
    assert_finding(judge_partition(&s.raw, &summary), FINDING_FAILED, "not feasible");
    partition[0] = 2;
    assert_finding(judge_partition(&s.raw, &summary), FINDING_FAILED, "not feasible");
    sample_free(&s);
}

static void expect_certificate(const raw_problem *raw, const gpb_summary *summary, FILE *file,
                               const char *objection)
{
    assert_int_equal(fseek(file, 0, SEEK_SET), 0);
    assert_finding(judge_certificate(raw, summary, file), FINDING_FAILED, objection);
}

static void a_certificate_of_something_else_fails(void **state)
{
    (void)state;
    sample s;
    pose_cycle(&s, "1");
    gpb_solve_options options = GPB_SOLVE_OPTIONS_INIT;
    gpb_result *result = sample_solve(&s, &options);
    const gpb_summary *summary = summary_of(result);
    FILE *file = tmpfile();
    assert_non_null(file);
    expect_certificate(&s.raw, summary, file, "line 1");
    assert_int_equal(gpb_result_write_certificate(result, file, NULL), GPB_OK);
    const gpb_summary *const wrong[] = {
        &(gpb_summary){.lower_bound = "3", .upper_bound = "2", .optimal = true},
        &(gpb_summary){.lower_bound = "2", .upper_bound = "3", .optimal = true},
        &(gpb_summary){.lower_bound = "2", .upper_bound = "2"},
        &(gpb_summary){.lower_bound = "2"},
    };
    for (size_t k = 0; k < COUNT(wrong); k++) {
        expect_certificate(&s.raw, wrong[k], file, "other bounds");
    }
    const mpq_ptr numbers[] = {s.raw.W, s.raw.a[7], s.raw.edges[7].w};
    for (size_t k = 0; k < COUNT(numbers); k++) {
        mpq_mul_2exp(numbers[k], numbers[k], 1);
        expect_certificate(&s.raw, summary, file, "another problem");
        mpq_div_2exp(numbers[k], numbers[k], 1);
    }
    s.raw.K++;
    expect_certificate(&s.raw, summary, file, "another problem");
    assert_int_equal(fclose(file), 0);
    gpb_result_free(result);
    sample_free(&s);
}

/* ---- The floating-point verdicts ---- */

/* min 2 X_01 + X_11 with X_00 = 1, X_11 <= 9 and X_01 >= -1/2: X_01 = -1/2 and X_11 = 1/4. */
static void small_program(program *p, program_point *point)
{
    program_init(p, 2);
    memcpy(p->C, (double[]){0, 1, 1, 1}, sizeof(double[4]));
    p->L[1] = p->L[2] = -0.5;
    program_add_row(p, &(program_entry){0, 0, 1}, 1, 1, 1);
    program_add_row(p, &(program_entry){1, 1, 1}, 1, -INFINITY, 9);
    program_point_init(point, p);
    memcpy(point->X, (double[]){1, -0.5, -0.5, 0.25}, sizeof(double[4]));
    memcpy(point->Z, (double[]){0.25, 0.5, 0.5, 1}, sizeof(double[4]));
    point->S[1] = point->S[2] = 0.5;
    point->multipliers[0] = -0.25;
    point->slacks[0] = 1;
    point->slacks[1] = 0.25;
}

static void each_kkt_measure_sees_its_own_error(void **state)
{
    (void)state;
    program p;
    program_point point;
    small_program(&p, &point);
    const kkt_report exact = kkt_check(&p, &point);
    assert_near(exact.errors[exact.worst], 0, 1e-15);
    assert_near(exact.dual_value, -0.75, 1e-15);
    const struct {
        double *number, change;
    } faults[KKT_MEASURES] = {
        [KKT_ROWS] = {&point.X[0], 0.1},
        [KKT_PRIMAL_CONE] = {&point.X[3], -0.1},
        [KKT_DUAL] = {&p.C[0], 0.1},
        [KKT_DUAL_CONE] = {&point.Z[0], -0.1},
        [KKT_GAP] = {&point.multipliers[0], 0.1},
        [KKT_Z_SLACKNESS] = {&point.Z[0], 0.1},
        [KKT_BOUNDS] = {&p.L[1], 0.1},
        [KKT_SIGNS] = {&point.multipliers[1], 0.1},
        [KKT_S_SLACKNESS] = {&p.L[1], -0.1},
        [KKT_V_SLACKNESS] = {&point.multipliers[1], -0.1},
        [KKT_SYMMETRY] = {&point.X[2], 0.1},
    };
    for (size_t k = 0; k < KKT_MEASURES; k++) {
        const double right = *faults[k].number;
        *faults[k].number += faults[k].change;
        if (!(fabs(kkt_check(&p, &point).errors[k]) > 1e-3)) {
            fail_msg("%s missed its error", kkt_name((kkt_measure)k));
        }
        *faults[k].number = NAN;
        const kkt_report report = kkt_check(&p, &point);
        assert_true(faults[k].number == &p.L[1] || isnan(report.errors[report.worst]));
        *faults[k].number = right;
    }
    program_point_free(&point);
    program_free(&p);
}

static void glpk_says_how_it_ended(void **state)
{
    (void)state;
    program p;
    program_point point;
    small_program(&p, &point);
    assert_true(cross_linear(&p, GLPK_SECONDS).value == -INFINITY);
    p.L[3] = 0;
    assert_near(cross_linear(&p, GLPK_SECONDS).value, -1, 1e-12);
    assert_near(cross_linear_exactly(&p, GLPK_SECONDS).value, -1, 1e-12);
    assert_near(cross_eigenvector_cuts(&p, GLPK_SECONDS).value, -0.75, 1e-5);
    assert_int_equal(cross_eigenvector_cuts(&p, 0).end, CROSS_TIME_LIMIT);
    p.L[3] = 10;
    assert_true(cross_linear(&p, GLPK_SECONDS).value == INFINITY);
    p.U[3] = 0; /* bounds in the wrong order are an error that GLPK returns */
    assert_int_equal(cross_linear(&p, GLPK_SECONDS).end, CROSS_ERROR);
    const program_entry twice[] = {{0, 1, 1}, {1, 0, 1}}; /* and this one it would abort on */
    program_add_row(&p, twice, 2, 0, 0);
    assert_int_equal(cross_linear(&p, GLPK_SECONDS).end, CROSS_ERROR);
    program_point_free(&point);
    program_free(&p);
}

static void the_solution_of_another_problem_fails(void **state)
{
    (void)state;
    sample s, heavier;
    pose_cycle(&s, "1");
    pose_cycle(&heavier, "1.5");
    const gpb_relaxation dnn = GPB_RELAXATION_DNN;
    gpb_solve_options options = GPB_SOLVE_OPTIONS_INIT;
    options.method = GPB_METHOD_PAPER;
    options.tolerance = JUDGE_TOLERANCE;
    gpb_result *result = sample_solve(&s, &options);
    assert_finding(judge_kkt(&s.raw, dnn, result), FINDING_PASSED, "DIMACS");
    assert_finding(judge_kkt(&s.raw, GPB_RELAXATION_MET, result), FINDING_FAILED, "triangle");
    assert_finding(judge_kkt(&heavier.raw, dnn, result), FINDING_FAILED, "the error in");
    assert_finding(judge_eigenvector_cuts(&heavier.raw, dnn, result, GLPK_SECONDS), FINDING_FAILED,
                   "");
    assert_finding(judge_algorithm_3(&heavier.raw, result, GLPK_SECONDS), FINDING_FAILED, "");
    assert_finding(judge_triangle_lp(&heavier.raw, result, GLPK_SECONDS), FINDING_FAILED, "");

    assert_finding(judge_eigenvector_cuts(&s.raw, dnn, result, 0), FINDING_UNDECIDED, "time");
    assert_finding(judge_algorithm_3(&s.raw, result, 0), FINDING_UNDECIDED, "time");
    assert_finding(judge_triangle_lp(&s.raw, result, 0), FINDING_UNDECIDED, "time");
    gpb_result_free(result);
    options.max_iterations = 1;
    result = sample_solve(&s, &options);
    assert_finding(judge_kkt(&s.raw, dnn, result), FINDING_UNDECIDED, "did not converge");
    assert_finding(judge_triangle_lp(&heavier.raw, result, GLPK_SECONDS), FINDING_UNDECIDED, "not");
    gpb_result_free(result);
    sample_free(&s);
    sample_free(&heavier);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(jacobi_finds_known_eigenpairs),
        cmocka_unit_test(pruning_loses_nothing),
        cmocka_unit_test(the_thirtieth_digit_decides),
        cmocka_unit_test(the_promised_sizes_are_within_the_budget),
        cmocka_unit_test(wrong_bounds_fail_the_enumeration),
        cmocka_unit_test(wrong_partitions_fail),
        cmocka_unit_test(a_certificate_of_something_else_fails),
        cmocka_unit_test(each_kkt_measure_sees_its_own_error),
        cmocka_unit_test(glpk_says_how_it_ended),
        cmocka_unit_test(the_solution_of_another_problem_fails),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
