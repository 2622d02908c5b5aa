/* A program written against this release's header, and so with its sizes of all structures, runs
 * on today's library. It calls every function there, which released_header.sh confirms. */
#include "tests/compatibility/1.0.0/gpbound.h.frozen"

#include <setjmp.h>
#include <stdarg.h>

#include <cmocka.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define SUCCEEDS(call) assert_int_equal((call), GPB_OK)

enum { PATH_SIZE = 4096, RING = 6 };

static const char *released(const char *name, char path[PATH_SIZE])
{
    (void)snprintf(path, PATH_SIZE, "%s/tests/compatibility/1.0.0/%s", getenv("GPBOUND_SOURCE"),
                   name);
    return path;
}

/* Options whose padding, and the memory after them, is not zero: a member that was added in either
 * place must not be read from an old program. The caller sets every released member. */
static void *soiled(size_t size)
{
    enum { BEYOND = 256 };
    void *options = malloc(size + BEYOND);
    assert_non_null(options);
    memset(options, 0xFF, size + BEYOND);
    memcpy(options, &size, sizeof size);
    return options;
}

typedef struct written {
    char *text;
    size_t length;
    FILE *stream;
} written;

static FILE *start_writing(written *file)
{
    file->stream = open_memstream(&file->text, &file->length);
    assert_non_null(file->stream);
    return file->stream;
}

static void was_written(written *file, const char *part)
{
    assert_int_equal(fclose(file->stream), 0);
    assert_non_null(strstr(file->text, part));
    free(file->text);
}

/* A ring of six edges of weight 1.5, in two halves: the least cut is 3. */
typedef struct ring {
    gpb_graph *graph;
    gpb_problem *problem;
} ring;

static int make_ring(void **state)
{
    static ring made;
    gpb_edge edges[RING];
    for (size_t i = 0; i < RING; i++) {
        edges[i] = (gpb_edge){i, (i + 1) % RING, "1.5"};
    }
    SUCCEEDS(gpb_graph_new(RING, edges, RING, NULL, &made.graph, NULL));
    gpb_problem_options *options = soiled(sizeof *options);
    options->parts = 2;
    options->capacity = NULL;
    options->imbalance = "10";
    SUCCEEDS(gpb_problem_new(made.graph, options, &made.problem, NULL));
    free(options);
    *state = &made;
    return 0;
}

static int free_ring(void **state)
{
    ring *made = *state;
    gpb_problem_free(made->problem);
    gpb_graph_free(made->graph);
    return 0;
}

static void names_are_kept(void **state)
{
    (void)state;
    static const char *const outcomes[] = {"optimal",           "converged",      "target_reached",
                                           "iteration_limit",   "time_limit",     "interrupted",
                                           "primal_infeasible", "dual_infeasible"};
    for (size_t i = 0; i <= GPB_OUTCOME_DUAL_INFEASIBLE; i++) {
        assert_string_equal(gpb_outcome_name((gpb_outcome)i), outcomes[i]);
    }
    char text[256] = "";
    gpb_blas_describe(text, sizeof text);
    assert_true(text[0] != '\0');
    assert_memory_equal(gpb_version(), "1.", 2);
    assert_string_equal(gpb_format_name(0), "metis");
}

static void graphs_are_parsed(void **state)
{
    (void)state;
    static const char table[] = "source,target,weight\na,b,2\nb,a,0.5\nb,c,1\n";
    gpb_read_options *options = soiled(sizeof *options);
    options->format = "csv";
    options->variable = options->vertex_weights = options->encoding = NULL;
    options->weight_column = "weight";
    options->constraint = options->vertices = 0;
    options->merge = GPB_MERGE_SUM;
    options->header = GPB_YES;
    options->decimal_comma = GPB_NO;
    options->unweighted_edges = options->unweighted_vertices = false;
    gpb_graph *graph = NULL;
    SUCCEEDS(gpb_graph_parse(table, strlen(table), "table", options, &graph, NULL));
    free(options);

    const gpb_graph_info *info = gpb_graph_describe(graph);
    assert_true(info->vertices == 3 && info->edges == 2 && info->repeats_merged == 1);
    assert_string_equal(gpb_graph_vertex_name(graph, 2), "c");
    size_t from = 9;
    size_t to = 9;
    char weight[GPB_NUMBER_SIZE];
    SUCCEEDS(gpb_graph_edge(graph, 0, &from, &to, weight, NULL));
    assert_true(from == 0 && to == 1);
    assert_string_equal(weight, "2.5");
    SUCCEEDS(gpb_graph_vertex_weight(graph, 0, weight, NULL));
    assert_string_equal(weight, "1");
    gpb_graph_free(graph);
}

static void graphs_are_generated(void **state)
{
    (void)state;
    gpb_generate_options options = GPB_GENERATE_OPTIONS_INIT;
    options.family = GPB_FAMILY_GRID;
    options.vertices = 8;
    options.rows = 2;
    gpb_graph *graph = NULL;
    SUCCEEDS(gpb_graph_generate(&options, &graph, NULL));
    uint64_t capacity = 0;
    SUCCEEDS(gpb_graph_suggest_capacity(graph, 2, 1, &capacity, NULL));
    assert_int_equal(capacity, 4);
    written file;
    SUCCEEDS(gpb_graph_write_metis(graph, start_writing(&file), NULL));
    was_written(&file, "8 10");
    gpb_graph_free(graph);
}

static void released_files_are_read(void **state)
{
    (void)state;
    char path[PATH_SIZE];
    const gpb_read_options options = GPB_READ_OPTIONS_INIT;
    gpb_graph *graph = NULL;
    gpb_error error;
    assert_int_equal(gpb_graph_read(released("absent", path), &options, &graph, &error),
                     GPB_ERROR_INPUT);
    assert_non_null(strstr(error.message, "absent"));
    SUCCEEDS(gpb_graph_read(released("ladder.graph", path), &options, &graph, NULL));
    size_t partition[8];
    SUCCEEDS(gpb_partition_read(graph, released("ladder.part", path), partition, NULL));
    written file;
    SUCCEEDS(
        gpb_partition_write(graph, partition, GPB_PARTITION_PLAIN, start_writing(&file), NULL));
    was_written(&file, "0\n0\n1\n1\n0\n0\n1\n1\n");
    gpb_graph_free(graph);
}

static void files_are_written_whole(void **state)
{
    (void)state;
    char path[64];
    (void)snprintf(path, sizeof path, "released-%ld.log", (long)getpid());
    gpb_output *output = NULL;
    SUCCEEDS(gpb_output_open(path, &output, NULL));
    gpb_output_discard(output);
    assert_int_not_equal(access(path, F_OK), 0);
    SUCCEEDS(gpb_output_open(path, &output, NULL));
    assert_true(fputs("text\n", gpb_output_stream(output)) >= 0);
    SUCCEEDS(gpb_output_commit(output, NULL));
    assert_int_equal(unlink(path), 0);
}

/* An old program may index an array by the phase, so it must see no new one. */
static bool count_reports(const gpb_progress *progress, void *context)
{
    assert_in_range(progress->phase, GPB_PHASE_RELAXATION, GPB_PHASE_HEURISTIC);
    ++*(size_t *)context;
    return true;
}

static gpb_solve_options *solve_options(gpb_method method, size_t *reports)
{
    gpb_solve_options *options = soiled(sizeof *options);
    options->relaxation = GPB_RELAXATION_MET;
    options->method = method;
    options->step_rule = GPB_STEP_ADAPTIVE;
    options->heuristic = GPB_HEURISTIC_SEARCH;
    options->tolerance = 1e-6;
    options->max_iterations = GPB_UNLIMITED;
    options->time_limit = options->heuristic_time = 0;
    options->stop_at = NULL;
    options->seed = 1;
    options->start = NULL;
    options->trace_bounds = true;
    options->progress = count_reports;
    options->context = reports;
    return options;
}

static void certificate_states_problem(const gpb_problem *problem, const gpb_result *result)
{
    written file;
    bool same = false;
    SUCCEEDS(gpb_result_write_certificate(result, start_writing(&file), NULL));
    assert_int_equal(fflush(file.stream), 0);
    SUCCEEDS(gpb_certificate_states_problem(problem, file.text, file.length, "proof", &same, NULL));
    assert_true(same);
    was_written(&file, "gpbound-certificate 1\n");
}

static void problems_are_solved(void **state)
{
    const gpb_problem *problem = ((const ring *)*state)->problem;
    assert_int_equal(gpb_problem_describe(problem)->kind, GPB_PROBLEM_EQUIPARTITION);
    assert_string_equal(gpb_problem_describe(problem)->capacity, "3");
    for (gpb_method method = GPB_METHOD_FAST; method <= GPB_METHOD_PAPER; method++) {
        size_t reports = 0;
        gpb_solve_options *options = solve_options(method, &reports);
        gpb_result *result = NULL;
        SUCCEEDS(gpb_solve(problem, options, &result, NULL));
        free(options);
        const gpb_summary *summary = gpb_result_summary(result);
        assert_string_equal(summary->lower_bound, "3");
        assert_true(summary->optimal && summary->gap == 0 && reports > 0);
        char cut[GPB_NUMBER_SIZE];
        SUCCEEDS(gpb_partition_cut(problem, summary->partition, cut, NULL));
        assert_string_equal(cut, summary->upper_bound);
        const gpb_iterate *point = gpb_result_iterate(result);
        assert_true(point->order == RING && fabs(point->X[0] - 1) < 0.1);
        certificate_states_problem(problem, result);
        gpb_result_free(result);
    }
}

static void claims_are_audited(void **state)
{
    static const char *const claims[] = {[GPB_VERDICT_PROVED] = "3", [GPB_VERDICT_FALSE] = "3.1"};
    for (gpb_verdict wanted = GPB_VERDICT_PROVED; wanted <= GPB_VERDICT_FALSE; wanted++) {
        size_t reports = 0;
        gpb_solve_options *options = solve_options(GPB_METHOD_FAST, &reports);
        gpb_verdict verdict = GPB_VERDICT_NOT_PROVED;
        gpb_result *result = NULL;
        SUCCEEDS(gpb_audit_claim(((const ring *)*state)->problem, claims[wanted], options, &verdict,
                                 &result, NULL));
        assert_int_equal(verdict, wanted);
        gpb_result_free(result);
        free(options);
    }
}

static void problems_are_exported(void **state)
{
    const gpb_problem *problem = ((const ring *)*state)->problem;
    written file;
    SUCCEEDS(gpb_problem_write_lp(problem, start_writing(&file), NULL));
    was_written(&file, "inimize");
    SUCCEEDS(gpb_problem_write_sdpa(problem, GPB_RELAXATION_SDP, start_writing(&file), NULL));
    was_written(&file, "\n0 1 ");
}

static void has_optimum(gpb_sdp *sdp, double optimum)
{
    gpb_sdp_options *options = soiled(sizeof *options);
    options->step_rule = GPB_STEP_ADAPTIVE;
    options->tolerance = 1e-7;
    options->max_iterations = GPB_UNLIMITED;
    options->time_limit = options->max_eigenvalue = 0;
    options->lp_bound = false;
    options->start = NULL;
    options->progress = NULL;
    options->context = NULL;
    gpb_sdp_solution *solution = NULL;
    SUCCEEDS(gpb_sdp_solve(sdp, options, &solution, NULL));
    const gpb_sdp_summary *summary = gpb_sdp_solution_summary(solution);
    assert_int_equal(summary->outcome, GPB_OUTCOME_CONVERGED);
    assert_true(fabs(summary->primal_value - optimum) < 1e-4 && fabs(summary->X[0] - 1) < 1e-4);
    gpb_sdp_solution_free(solution);
    gpb_sdp_free(sdp);
    free(options);
}

/* Minimise 2 X12 with a unit diagonal: -2, and -0.5 once X12 is at least -0.25. */
static void general_sdps_are_solved(void **state)
{
    (void)state;
    char path[PATH_SIZE];
    gpb_sdp *sdp = NULL;
    SUCCEEDS(gpb_sdp_read(released("pair.dat-s", path), &sdp, NULL));
    has_optimum(sdp, -2);

    SUCCEEDS(gpb_sdp_new(&(gpb_sdp_block){2, false}, 1, &sdp, NULL));
    SUCCEEDS(gpb_sdp_set_objective(sdp, &(gpb_sdp_entry){0, 0, 1, 1}, 1, NULL));
    for (size_t i = 0; i < 2; i++) {
        SUCCEEDS(gpb_sdp_add_constraint(sdp, &(gpb_sdp_entry){0, i, i, 1}, 1, 1, 1, NULL));
    }
    SUCCEEDS(gpb_sdp_bound_all(sdp, -0.5, 2, NULL));
    SUCCEEDS(gpb_sdp_bound_entry(sdp, 0, 0, 1, -0.25, 2, NULL));
    has_optimum(sdp, -0.5);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(names_are_kept),          cmocka_unit_test(graphs_are_parsed),
        cmocka_unit_test(graphs_are_generated),    cmocka_unit_test(released_files_are_read),
        cmocka_unit_test(files_are_written_whole), cmocka_unit_test(problems_are_solved),
        cmocka_unit_test(claims_are_audited),      cmocka_unit_test(problems_are_exported),
        cmocka_unit_test(general_sdps_are_solved),
    };
    return cmocka_run_group_tests(tests, make_ring, free_ring);
}
