/* Every allocation of the library fails in turn. Each failure must give GPB_ERROR_MEMORY, a
 * message, and no leak. The three functions below take the place of src/base/memory.c.
 * The tests in tests/io do the same for every file format. */
#include "base/error.h"
#include "base/memory.h"
#include "tests/harness/harness.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static size_t countdown; /* the allocation that brings it to 0 fails */
static size_t live_blocks;
static size_t failures_tried;

static bool must_fail(void)
{
    return countdown > 0 && --countdown == 0;
}

void *memory_new(size_t count, size_t size)
{
    void *block = must_fail() ? NULL : calloc(count > 0 ? count : 1, size > 0 ? size : 1);
    live_blocks += block != NULL;
    return block;
}

void *memory_resize(void *block, size_t count, size_t size)
{
    const bool is_new = block == NULL;
    void *resized = must_fail() ? NULL : realloc(block, count * size > 0 ? count * size : 1);
    live_blocks += is_new && resized != NULL;
    return resized;
}

void memory_free(void *block)
{
    live_blocks -= block != NULL;
    free(block);
}

/* ---- The countdown ---- */

/* What a scenario works on. Whatever it makes is freed after it. */
typedef struct stage {
    const char *name; /* of the scenario, or of its input file */
    bool may_survive; /* it has allocations that it can do without */
    gpb_problem_options posing;
    gpb_solve_options solving;
    gpb_graph *graph;
    gpb_problem *problem;
    gpb_result *result;
    gpb_sdp *sdp;
    gpb_sdp_solution *solutions[2];
    gpb_output *output;
    FILE *stream;
} stage;

typedef gpb_status (*scenario)(stage *, gpb_error *);

static gpb_status play(scenario run, stage s, gpb_error *error)
{
    s.stream = tmpfile();
    assert_non_null(s.stream);
    *error = (gpb_error){0};
    const gpb_status status = run(&s, error);
    gpb_output_discard(s.output);
    gpb_sdp_solution_free(s.solutions[0]);
    gpb_sdp_solution_free(s.solutions[1]);
    gpb_sdp_free(s.sdp);
    gpb_result_free(s.result);
    gpb_problem_free(s.problem);
    gpb_graph_free(s.graph);
    assert_int_equal(fclose(s.stream), 0);
    return status;
}

/* Returns the scenario's status when no allocation fails. */
static gpb_status fail_each_allocation(scenario run, stage s)
{
    for (size_t nth = 1;; nth++) {
        gpb_error error;
        countdown = nth;
        live_blocks = 0;
        const gpb_status status = play(run, s, &error);
        const bool failed = countdown == 0;
        countdown = 0;
        const bool reported = status == GPB_ERROR_MEMORY && error.status == status &&
                              strstr(error.message, "memory") != NULL;
        const bool survived = failed && status == GPB_OK && s.may_survive;
        if (live_blocks != 0 || (failed != reported && !survived)) {
            fail_msg("%s, allocation %zu: status %d, %zu blocks leaked, '%s'", s.name, nth,
                     (int)status, live_blocks, error.message);
        }
        if (!failed) {
            return status;
        }
        failures_tried++;
    }
}

static stage stage_for(const char *name)
{
    stage s = {.name = name, .posing = GPB_PROBLEM_OPTIONS_INIT, .solving = GPB_SOLVE_OPTIONS_INIT};
    s.posing.parts = 2;
    s.solving.max_iterations = 12;
    return s;
}

/* ---- Graphs and files ---- */

static gpb_status read_graph(stage *s, gpb_error *error)
{
    TRY(gpb_graph_read(s->name, NULL, &s->graph, error));
    return gpb_graph_write_metis(s->graph, s->stream, error);
}

static gpb_status generate(stage *s, gpb_error *error)
{
    gpb_generate_options options = GPB_GENERATE_OPTIONS_INIT;
    options.vertices = 12;
    options.rows = 3;
    options.density = 0.5;
    options.degree = 3;
    for (int family = GPB_FAMILY_RAND; family <= GPB_FAMILY_GRID; family++) {
        uint64_t capacity = 0;
        options.family = (gpb_family)family;
        gpb_graph_free(s->graph);
        s->graph = NULL;
        TRY(gpb_graph_generate(&options, &s->graph, error));
        TRY(gpb_graph_suggest_capacity(s->graph, 3, 1, &capacity, error));
    }
    return GPB_OK;
}

static void generating_graphs(void **state)
{
    (void)state;
    assert_int_equal(fail_each_allocation(generate, stage_for("generate")), GPB_OK);
}

/* An 8-cycle with two chords, on which no relaxation is exact. */
static gpb_status pose(stage *s, gpb_error *error)
{
    static const gpb_edge edges[] = {{0, 1, "2.5"}, {1, 2, "3"},     {2, 3, "2"}, {3, 4, "3"},
                                     {4, 5, "2"},   {5, 6, "3"},     {6, 7, "2"}, {7, 0, "3"},
                                     {0, 4, NULL},  {2, 7, "-0.001"}};
    static const char *const weights[] = {"1", "2", "3", "1", "2", "3", "1", "2"};
    TRY(gpb_graph_new(8, edges, COUNT(edges), s->posing.capacity != NULL ? weights : NULL,
                      &s->graph, error));
    return gpb_problem_new(s->graph, &s->posing, &s->problem, error);
}

static gpb_status keep_partition(stage *s, gpb_error *error)
{
    size_t partition[] = {0, 0, 0, 0, 1, 1, 1, 1};
    char cut[GPB_NUMBER_SIZE];
    TRY(pose(s, error));
    for (int layout = GPB_PARTITION_PLAIN; layout <= GPB_PARTITION_NAMED; layout++) {
        TRY(gpb_output_open(s->name, &s->output, error));
        gpb_output *output = s->output;
        TRY(gpb_partition_write(s->graph, partition, (gpb_partition_layout)layout,
                                gpb_output_stream(output), error));
        s->output = NULL;
        TRY(gpb_output_commit(output, error));
        TRY(gpb_partition_read(s->graph, s->name, partition, error));
    }
    return gpb_partition_cut(s->problem, partition, cut, error);
}

static gpb_status export_all(stage *s, gpb_error *error)
{
    TRY(pose(s, error));
    for (int relaxation = GPB_RELAXATION_DNN; relaxation <= GPB_RELAXATION_MET; relaxation++) {
        TRY(gpb_problem_write_sdpa(s->problem, (gpb_relaxation)relaxation, s->stream, error));
    }
    return gpb_problem_write_lp(s->problem, s->stream, error);
}

static void with_file(scenario run, const char *content)
{
    char path[] = "allocation-XXXXXX";
    const int file = mkstemp(path);
    assert_int_equal(write(file, content, strlen(content)), strlen(content));
    assert_int_equal(close(file), 0);
    const gpb_status status = fail_each_allocation(run, stage_for(path));
    assert_int_equal(remove(path), 0);
    assert_int_equal(status, GPB_OK);
}

static void reading_and_writing_files(void **state)
{
    (void)state;
    with_file(read_graph, "3 2 11\n2 2 5\n1.5 1 5 3 1e30\n1 2 1e30\n");
    with_file(keep_partition, "");
    stage s = stage_for("export");
    assert_int_equal(fail_each_allocation(export_all, s), GPB_OK);
    s.posing.capacity = "9";
    assert_int_equal(fail_each_allocation(export_all, s), GPB_OK);
}

/* ---- Solving ---- */

static bool go_on(const gpb_progress *progress, void *context)
{
    (void)progress;
    (void)context;
    return true;
}

static gpb_status solve(stage *s, gpb_error *error)
{
    TRY(pose(s, error));
    TRY(gpb_solve(s->problem, &s->solving, &s->result, error));
    return gpb_result_write_certificate(s->result, s->stream, error);
}

/* Each method with each relaxation, and each heuristic, on each of the three problems. */
static void solving(void **state)
{
    (void)state;
    for (size_t k = 0; k < 18; k++) {
        char name[32];
        (void)snprintf(name, sizeof name, "solve %zu", k);
        stage s = stage_for(name);
        s.posing.parts = k / 6 == 1 ? 0 : 2;
        s.posing.capacity = k / 6 == 0 ? NULL : "9";
        s.solving.method = (gpb_method)(k % 2);
        s.solving.relaxation = (gpb_relaxation)(k % 3);
        s.solving.heuristic = (gpb_heuristic)(k % 5);
        s.solving.max_iterations = s.solving.relaxation == GPB_RELAXATION_MET ? 300 : 4;
        s.solving.trace_bounds = k % 6 < 2 || k % 6 == 3;
        s.solving.progress = go_on;
        assert_int_equal(fail_each_allocation(solve, s), GPB_OK);
    }
}

static gpb_status cut(stage *s, gpb_error *error)
{
    s->posing.capacity = "9";
    s->solving.relaxation = GPB_RELAXATION_CUTS;
    s->solving.heuristic = GPB_HEURISTIC_NONE;
    s->solving.time_limit = 1e6; /* with one, the rounds start sooner */
    s->solving.max_iterations = 90;
    TRY(solve(s, error));
    assert_true(gpb_result_iterate(s->result)->inequality_count > 0);
    return GPB_OK;
}

/* A few nodes, a few more from their checkpoint, and a merge. */
static gpb_status branch(stage *s, gpb_error *error)
{
    s->posing.parts = 0;
    s->posing.capacity = "5";
    s->solving.exact = true;
    s->solving.heuristic = GPB_HEURISTIC_NONE;
    s->solving.max_iterations = 1;
    s->solving.node_limit = 3;
    TRY(pose(s, error));
    for (int turn = 0; turn < 2; turn++) {
        gpb_result_free(s->result);
        TRY(gpb_solve(s->problem, &s->solving, &s->result, error));
        TRY(gpb_result_save_certificate(s->result, s->name, error));
        s->solving.resume = s->name;
    }
    assert_true(gpb_result_summary(s->result)->nodes > 1);
    return gpb_certificates_merge((const char *const[]){s->name, s->name}, 2, s->name, NULL, NULL,
                                  error);
}

static void cutting_and_branching(void **state)
{
    (void)state;
    assert_int_equal(fail_each_allocation(cut, stage_for("cuts")), GPB_OK);
    char path[] = "allocation-XXXXXX";
    assert_int_equal(close(mkstemp(path)), 0);
    stage s = stage_for(path);
    s.may_survive = true; /* the list of reusable room in the tree's store only saves space */
    const gpb_status status = fail_each_allocation(branch, s);
    assert_int_equal(remove(path), 0);
    assert_int_equal(status, GPB_OK);
}

static void branching_with_flows(void **state)
{
    (void)state;
    char path[] = "allocation-XXXXXX";
    assert_int_equal(close(mkstemp(path)), 0);
    stage s = stage_for(path);
    s.solving.relaxation = GPB_RELAXATION_FLOW;
    s.may_survive = true;
    const gpb_status status = fail_each_allocation(branch, s);
    assert_int_equal(remove(path), 0);
    assert_int_equal(status, GPB_OK);
}

static gpb_status audit(stage *s, gpb_error *error)
{
    gpb_verdict verdict = GPB_VERDICT_NOT_PROVED;
    TRY(pose(s, error));
    TRY(gpb_audit_claim(s->problem, "4.99", NULL, &verdict, &s->result, error));
    TRY(gpb_result_write_certificate(s->result, s->stream, error));
    static char bytes[1U << 16U];
    assert_int_equal(fseek(s->stream, 0, SEEK_SET), 0);
    const size_t length = fread(bytes, 1, sizeof bytes, s->stream);
    bool same = false;
    TRY(gpb_certificate_states_problem(s->problem, bytes, length, "certificate", &same, error));
    assert_true(same);
    return GPB_OK;
}

static void auditing(void **state)
{
    (void)state;
    assert_int_equal(fail_each_allocation(audit, stage_for("audit")), GPB_OK);
}

static gpb_status solve_twice(stage *s, gpb_error *error)
{
    gpb_sdp_options options = GPB_SDP_OPTIONS_INIT;
    options.max_iterations = 5;
    options.max_eigenvalue = 2;
    options.lp_bound = true;
    TRY(gpb_sdp_solve(s->sdp, &options, &s->solutions[0], error));
    options.start = s->solutions[0];
    return gpb_sdp_solve(s->sdp, &options, &s->solutions[1], error);
}

static gpb_status build_sdp(stage *s, gpb_error *error)
{
    const gpb_sdp_block blocks[] = {{2, false}, {1, true}};
    const gpb_sdp_entry entries[] = {{0, 0, 0, 1}, {0, 1, 1, 1}, {1, 0, 0, 1}, {0, 0, 1, 1}};
    TRY(gpb_sdp_new(blocks, 2, &s->sdp, error));
    TRY(gpb_sdp_set_objective(s->sdp, entries + 2, 2, error));
    TRY(gpb_sdp_add_constraint(s->sdp, entries, 3, 2, 2, error));
    TRY(gpb_sdp_add_constraint(s->sdp, entries, 3, 2, 2, error));
    TRY(gpb_sdp_add_constraint(s->sdp, entries, 1, -INFINITY, 1, error));
    TRY(gpb_sdp_bound_all(s->sdp, -2, INFINITY, error));
    TRY(gpb_sdp_bound_entry(s->sdp, 0, 0, 1, -0.5, 0.5, error));
    return solve_twice(s, error);
}

static gpb_status read_sdp(stage *s, gpb_error *error)
{
    TRY(gpb_sdp_read(s->name, &s->sdp, error));
    return solve_twice(s, error);
}

static void general_sdps(void **state)
{
    (void)state;
    assert_int_equal(fail_each_allocation(build_sdp, stage_for("general SDP")), GPB_OK);
    with_file(read_sdp, "1\n2\n2 -1\n1\n0 1 1 2 1\n1 1 1 1 1\n1 1 2 2 1\n1 2 1 1 1\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(generating_graphs),
        cmocka_unit_test(reading_and_writing_files),
        cmocka_unit_test(solving),
        cmocka_unit_test(auditing),
        cmocka_unit_test(general_sdps),
        cmocka_unit_test(cutting_and_branching),
        cmocka_unit_test(branching_with_flows),
    };
    const int failed = cmocka_run_group_tests(tests, NULL, NULL);
    if (failed == 0) {
        print_message("established: each of %zu failed allocations was handled without a leak\n",
                      failures_tried);
    }
    return failed;
}
