/* A program written against this release's header runs on today's library. It calls the functions
 * that program_1_0_0.c does not. */
#include "tests/compatibility/1.1.0/gpbound.h.frozen"

#include <setjmp.h>
#include <stdarg.h>

#include <cmocka.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define SUCCEEDS(call) assert_int_equal((call), GPB_OK)

/* A path of four named vertices, in two halves: the least cut is 0.5. */
typedef struct solved_path {
    gpb_graph *graph;
    gpb_problem *problem;
    gpb_result *result;
} solved_path;

static int solve_path(void **state)
{
    static solved_path made;
    gpb_graph_arrays arrays = GPB_GRAPH_ARRAYS_INIT;
    arrays.vertices = 4;
    arrays.edges = 3;
    arrays.from = (const size_t[]){0, 1, 2};
    arrays.to = (const size_t[]){1, 2, 3};
    arrays.edge_weights = (const double[]){2, 0.5, 2};
    arrays.names = (const char *const[]){"Ann", "Bo", "Cy", "Di"};
    SUCCEEDS(gpb_graph_from_arrays(&arrays, &made.graph, NULL));
    const gpb_problem_options posing = {.size = sizeof posing, .parts = 2, .ufactor = "30"};
    SUCCEEDS(gpb_problem_new(made.graph, &posing, &made.problem, NULL));
    gpb_solve_options options = GPB_SOLVE_OPTIONS_INIT;
    options.exact = true;
    const size_t before = gpb_blas_set_threads(1);
    SUCCEEDS(gpb_solve(made.problem, &options, &made.result, NULL));
    assert_int_equal(gpb_blas_set_threads(1), before > 0);
    *state = &made;
    return 0;
}

static int free_path(void **state)
{
    solved_path *path = *state;
    gpb_result_free(path->result);
    gpb_problem_free(path->problem);
    gpb_graph_free(path->graph);
    return 0;
}

static void the_history_ends_at_the_optimum(void **state)
{
    const solved_path *path = *state;
    size_t count = 0;
    while (gpb_result_moment(path->result, count) != NULL) {
        count++;
    }
    assert_true(count > 0 && gpb_result_moment(path->result, count - 1)->lower_bound == 0.5);
}

static void a_saved_certificate_merges(void **state)
{
    const solved_path *path = *state;
    char name[] = "released-XXXXXX";
    assert_int_equal(close(mkstemp(name)), 0);
    SUCCEEDS(gpb_result_save_certificate(path->result, name, NULL));
    const gpb_merge_options options = GPB_MERGE_OPTIONS_INIT;
    gpb_merged merged = GPB_MERGED_INIT;
    const char *const both[] = {name, name};
    const gpb_status status = gpb_certificates_merge(both, 2, name, &options, &merged, NULL);
    assert_int_equal(unlink(name), 0);
    SUCCEEDS(status);
    assert_string_equal(merged.lower_bound, "0.5");
    assert_true(merged.optimal);
}

static void an_audit_refutes_a_claim(void **state)
{
    const solved_path *path = *state;
    gpb_audit_request request = GPB_AUDIT_REQUEST_INIT;
    request.claim = "1";
    request.partition = (const size_t[]){0, 1, 0, 1};
    gpb_finding *finding = NULL;
    SUCCEEDS(gpb_audit(path->problem, &request, NULL, &finding, NULL));
    assert_string_equal(gpb_verdict_name(finding->verdict), "false");
    assert_string_equal(finding->given_cut, "4.5");
    gpb_finding_free(finding);
}

static void a_report_is_a_page(void **state)
{
    const solved_path *path = *state;
    gpb_report_options options = GPB_REPORT_OPTIONS_INIT;
    options.title = "A path";
    char *page = NULL;
    size_t length = 0;
    FILE *stream = open_memstream(&page, &length);
    SUCCEEDS(gpb_result_write_report(path->result, &options, stream, NULL));
    assert_int_equal(fclose(stream), 0);
    assert_non_null(strstr(page, "<title>A path</title>"));
    free(page);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_history_ends_at_the_optimum),
        cmocka_unit_test(a_saved_certificate_merges),
        cmocka_unit_test(an_audit_refutes_a_claim),
        cmocka_unit_test(a_report_is_a_page),
    };
    return cmocka_run_group_tests(tests, solve_path, free_path);
}
