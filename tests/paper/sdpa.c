/* Reading SDPA files, and writing the exports. */
#include "tests/paper/planted.h"

#include <stdlib.h>

static gpb_status parse(const char *text, gpb_sdp **sdp, gpb_error *error)
{
    return sdpa_parse(text, strlen(text), "f", sdp, error);
}

static void every_spelling_gives_the_same_problem(void **state)
{
    (void)state;
    static const char *const spellings[] = {
        "2\n2\n2 -1\n1 0.1234567890123\n0 1 1 2 1.5\n1 1 1 1 1\n2 1 2 2 1\n2 2 1 1 1\n",
        "\"title\n* remark\n2 = m\n2=blocks\n(2, -1) = 2 orders\n{+1.0,+1.234567890123e-01}\n"
        "0 1 1 2 1.5\n1 1 1 1 1\n2 1 2 2 1\n2 2 1 1 1\n",
        " 2 mDIM\n\n2 nBLOCK\n2\n-1\n1\n1234567890123D-13\n2,2,1,1,1\n* remark\n1\t1\t1\t1\t1 * "
        "one\n"
        "0 1 2 1 15e-1\n1 1 1 2 0\n2 1 2.0 2 1",
        "2\n2\n2 -1\n1 0.1234567890123\n{\n{ {0, 1.5}, {1.5, 0} }\n{0}\n}\n{ { {1, 0}, {0, 0} } "
        "{0} }\n{ { {0, 0}, {0, 1} } {1} }\n",
        "2\n2\n2 -1\n1 0.1234567890123\n0 1.5\n1.5 0\n0\n1 0\n0 0\n0\n0 0\n0 1\n1\n",
    };
    const double C[] = {0, -1.5, -1.5, 0, 0};
    const double X[] = {2, 3, 3, 5, 7};
    for (size_t i = 0; i < LENGTH(spellings); i++) {
        gpb_sdp *sdp = NULL;
        assert_ok(parse(spellings[i], &sdp, NULL));
        const general_form *form = &sdp->form;
        assert_int_equal(form->layout.length, LENGTH(C));
        assert_int_equal(form->A.rows, 2);
        assert_near(box_distance(LENGTH(C), form->C, C, C), 0, 0);
        assert_near(form->A.lower[1], 0.1234567890123, 0);
        double image[2];
        constraints_apply(&form->A, X, image);
        assert_near(image[0], 2, 0);
        assert_near(image[1], 12, 0);
        gpb_sdp_free(sdp);
    }
}

static void each_fault_is_named_with_its_line(void **state)
{
    (void)state;
    static const char *const faults[][2] = {
        {"", "ends before the number of constraints"},
        {"graph\n", "line 1: the number of constraints must be a whole number"},
        {"1 2\n1\n2\n", "line 1: '2' is one number too many"},
        {"1000000000\n1\n2\n", "line 1: the number of constraints is 1000000000, but the file"},
        {"1\n0\n2\n", "line 2: the number of blocks must"},
        {"1\n1\n0\n1\n", "line 3: a block's order must"},
        {"1\n1\n2 2\n1\n", "line 3: '2' is one number too many"},
        {"2\n1\n2\n1\n", "line 4: the file ends before the last right-hand side"},
        {"1\n1\n2\n1,5\n1 1 1 1 1\n", "line 4: '5' is one number too many"},
        {"1\n1\n2\nnan\n1 1 1 1 1\n", "line 4: 'nan'"},
        {"1\n1\n2\n1\n1 1 1 1 1e200\n", "line 5: '1e200' is above 1e100"},
        {"1\n1\n2\n1\n1 1 1 1\n", "line 5: an entry must be five numbers"},
        {"1\n1\n2\n1\n1 1 1 1 1,5\n", "line 5: an entry must be five numbers"},
        {"1\n1\n2\n1\n2 1 1 1 1\n", "line 5: there is no matrix 2"},
        {"1\n1\n2\n1\n1 1 0 1 1\n", "line 5: the row must be a whole number from 1"},
        {"1\n1\n2\n1\n1 2 1 1 1\n", "line 5: this entry names a block"},
        {"1\n1\n2\n1\n1 1 1 3 1\n", "line 5: this entry lies outside"},
        {"1\n1\n-2\n1\n1 1 1 2 1\n", "line 5: this entry lies off the diagonal"},
        {"1\n1\n2\n1\n1 1 1 2 1\n0 1 1 2 1\n1 1 2 1 1\n", "line 7: this entry is repeated"},
        {"2\n1\n2\n1 1\n1 1 1 1 1\n", "without any entry of matrix 2"},
        {"1\n1\n2\n1\n{{0,1},{2,0}}\n{{1,0},{0,1}}\n",
         "line 5: block 1 of the dense matrix 0 is not symmetric"},
        {"1\n1\n2\n1\n{{0,1},{1,0}}\n{{1,0},{0}}\n",
         "ends before the last entry of the dense SDPA"},
        {"1\n1\n1\n1\n{{0}}\n{{1}}\n{{1}}\n", "more numbers follow"},
        {"1\n1\n1000000000\n1\n1 1 1 1 1\n", "f: a block has order 1000000000, and the limit"},
    };
    for (size_t i = 0; i < LENGTH(faults); i++) {
        gpb_sdp *sdp = NULL;
        gpb_error error;
        assert_int_not_equal(parse(faults[i][0], &sdp, &error), GPB_OK);
        assert_null(sdp);
        if (strstr(error.message, faults[i][1]) == NULL) {
            fail_msg("\"%s\" lacks \"%s\"", error.message, faults[i][1]);
        }
    }
}

static double value_of_export(const gpb_problem *problem, gpb_relaxation relaxation)
{
    char *text = NULL;
    size_t length = 0;
    FILE *stream = open_memstream(&text, &length);
    assert_ok(gpb_problem_write_sdpa(problem, relaxation, stream, NULL));
    assert_int_equal(fclose(stream), 0);
    gpb_sdp *sdp = NULL;
    gpb_sdp_solution *solution = NULL;
    assert_ok(parse(text, &sdp, NULL));
    assert_ok(gpb_sdp_solve(sdp, NULL, &solution, NULL));
    assert_int_equal(gpb_sdp_solution_summary(solution)->outcome, GPB_OUTCOME_CONVERGED);
    const double value = gpb_sdp_solution_summary(solution)->primal_value;
    gpb_sdp_solution_free(solution);
    gpb_sdp_free(sdp);
    free(text);
    return value;
}

static void an_exported_relaxation_reads_back_with_its_value(void **state)
{
    (void)state;
    small_problem small = small_problem_new("1111111", 3, NULL, -2);
    gpb_solve_options options = GPB_SOLVE_OPTIONS_INIT;
    options.method = GPB_METHOD_PAPER;
    options.tolerance = 1e-7;
    const gpb_relaxation each[] = {GPB_RELAXATION_SDP, GPB_RELAXATION_DNN, GPB_RELAXATION_MET};
    for (size_t i = 0; i < LENGTH(each); i++) {
        gpb_result *result = NULL;
        options.relaxation = each[i];
        assert_ok(gpb_solve(small.problem, &options, &result, NULL));
        assert_near(value_of_export(small.problem, each[i]),
                    gpb_result_summary(result)->relaxation_value, 1e-4);
        gpb_result_free(result);
    }
    small_problem_free(&small);
}

static void exports_report_what_they_cannot_write(void **state)
{
    (void)state;
    char room[64];
    FILE *stream = fmemopen(room, sizeof room, "w");
    assert_non_null(stream);
    small_problem small = small_problem_new("1111111", 3, NULL, 0);
    assert_int_equal(gpb_problem_write_sdpa(small.problem, (gpb_relaxation)9, stream, NULL),
                     GPB_ERROR_INPUT);
    assert_int_equal(gpb_problem_write_sdpa(small.problem, GPB_RELAXATION_DNN, stream, NULL),
                     GPB_ERROR_WRITE);
    clearerr(stream);
    assert_int_equal(gpb_problem_write_lp(small.problem, stream, NULL), GPB_ERROR_WRITE);
    small_problem_free(&small);
    small = small_problem_new("1111111", 3, NULL, 350);
    assert_int_equal(gpb_problem_write_sdpa(small.problem, GPB_RELAXATION_DNN, stream, NULL),
                     GPB_ERROR_LIMIT);
    small_problem_free(&small);
    (void)fclose(stream);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_spelling_gives_the_same_problem),
        cmocka_unit_test(each_fault_is_named_with_its_line),
        cmocka_unit_test(an_exported_relaxation_reads_back_with_its_value),
        cmocka_unit_test(exports_report_what_they_cannot_write),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
