/* The text of a report, as the library writes it. browser.sh looks at it through a browser. */
#include "config.h"

#include "report/placement.h"
#include "tests/io/cases.h"

#include <locale.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef struct reported_run {
    gpb_graph *graph;
    gpb_problem *problem;
    gpb_result *result;
    char *page;
} reported_run;

static gpb_graph *generated(gpb_generate_options options)
{
    gpb_graph *graph = NULL;
    options.size = sizeof options;
    assert_int_equal(gpb_graph_generate(&options, &graph, NULL), GPB_OK);
    return graph;
}

static gpb_graph *grid(size_t rows, size_t columns)
{
    return generated((gpb_generate_options){
        .family = GPB_FAMILY_GRID, .vertices = rows * columns, .rows = rows});
}

static reported_run solved(gpb_graph *graph, size_t parts, const gpb_solve_options *options)
{
    reported_run run = {.graph = graph};
    const gpb_problem_options posing = {.size = sizeof posing, .parts = parts};
    assert_int_equal(gpb_problem_new(graph, &posing, &run.problem, NULL), GPB_OK);
    assert_int_equal(gpb_solve(run.problem, options, &run.result, NULL), GPB_OK);
    return run;
}

static gpb_status try_to_write(reported_run *run, gpb_report_options options)
{
    size_t length = 0;
    free(run->page);
    FILE *stream = open_memstream(&run->page, &length);
    options.size = sizeof options;
    const gpb_status status = gpb_result_write_report(run->result, &options, stream, NULL);
    assert_int_equal(fclose(stream), 0);
    return status;
}

static void write_page(reported_run *run, gpb_report_options options)
{
    assert_int_equal(try_to_write(run, options), GPB_OK);
    assert_null(strstr(run->page, "nan"));
    assert_null(strstr(run->page, "inf"));
}

static size_t occurrences(const reported_run *run, const char *text)
{
    size_t count = 0;
    for (const char *at = strstr(run->page, text); at != NULL; at = strstr(at + 1, text)) {
        count++;
    }
    return count;
}

static void expect_text(const reported_run *run, const char *text)
{
    if (occurrences(run, text) == 0) {
        fail_msg("the page lacks %s", text);
    }
}

static void finish(reported_run *run)
{
    free(run->page);
    gpb_result_free(run->result);
    gpb_problem_free(run->problem);
    gpb_graph_free(run->graph);
}

static void says_what_was_proved_and_no_more(void **state)
{
    (void)state;
    gpb_solve_options options = GPB_SOLVE_OPTIONS_INIT;
    reported_run run = solved(grid(6, 6), 2, &options);
    write_page(&run, (gpb_report_options){0});
    expect_text(&run, "The least cut is between 4 and 6.");
    expect_text(&run, "<td>33.4%</td>");
    expect_text(&run, ">6 edges cut<");
    assert_int_equal(occurrences(&run, "optimal"), 0);
    assert_int_equal(occurrences(&run, "<figure"), 3);
    finish(&run);

    options.relaxation = GPB_RELAXATION_MET;
    run = solved(grid(6, 6), 2, &options);
    write_page(&run, (gpb_report_options){0});
    expect_text(&run, "The partition is optimal.</b> It cuts 6,");
    finish(&run);

    options.heuristic = GPB_HEURISTIC_NONE;
    options.relaxation = GPB_RELAXATION_DNN;
    run = solved(grid(6, 6), 2, &options);
    write_page(&run, (gpb_report_options){0});
    expect_text(&run, "No partition cuts less than 4.");
    assert_int_equal(occurrences(&run, "edges cut"), 0);
    finish(&run);
}

static void text_stays_text(void **state)
{
    (void)state;
    const char *const names[] = {"<b>&\"", "bell\a", "\xE5\x90\x8D"};
    const gpb_graph_arrays arrays = {.size = sizeof arrays, .vertices = 3, .names = names};
    gpb_graph *graph = NULL;
    assert_int_equal(gpb_graph_from_arrays(&arrays, &graph, NULL), GPB_OK);
    reported_run run = solved(graph, 2, NULL);
    write_page(&run, (gpb_report_options){.title = "</title>caf\xE9",
                                          .verdict = "a < b\xED\xA0\x80",
                                          .certificate = "-it's <here>"});
    expect_text(&run, "<title>&#60;/title&#62;caf&#xFFFD;</title>");
    expect_text(&run, "Verdict: a &#60; b&#xFFFD;&#xFFFD;&#xFFFD;<");
    expect_text(&run, "gpbound-check './-it'\\''s &#60;here&#62;'</pre>");
    expect_text(&run, "<bdi>&#60;b&#62;&#38;&#34;</bdi>");
    expect_text(&run, "<bdi>bell&#xFFFD;</bdi>");
    expect_text(&run, "<bdi>\xE5\x90\x8D</bdi>");

    write_page(&run, (gpb_report_options){.fragment = true, .certificate = "a.cert.gz"});
    expect_text(&run, "<pre>gzip -dc a.cert.gz | gpbound-check -</pre>");
    assert_memory_equal(run.page, "<div", 4);
    assert_int_equal(occurrences(&run, "<html"), 0);
    finish(&run);
}

static void draws_graphs_at_the_extremes(void **state)
{
    (void)state;
    static const char *const WEIGHTS[] = {"0", "-3", "1e-330", "1e300", "1e399"};
    for (size_t i = 0; i < COUNT(WEIGHTS); i++) {
        const gpb_edge edges[] = {{0, 1, WEIGHTS[i]}, {1, 2, WEIGHTS[i]}, {0, 2, WEIGHTS[i]}};
        for (size_t n = 1; n <= 5; n++) {
            gpb_graph *graph = NULL;
            const size_t m = n >= 3 ? 3 : n - 1;
            assert_int_equal(gpb_graph_new(n, edges, m, NULL, &graph, NULL), GPB_OK);
            reported_run run = solved(graph, 1 + n / 2, NULL);
            write_page(&run, (gpb_report_options){0});
            assert_int_equal(occurrences(&run, "</title></circle>"), n);
            finish(&run);
        }
    }
}

static void stays_small_with_many_edges(void **state)
{
    (void)state;
    enum { N = 1000 };
    size_t start[N];
    for (size_t vertex = 0; vertex < N; vertex++) {
        start[vertex] = vertex % 5;
    }
    gpb_solve_options options = GPB_SOLVE_OPTIONS_INIT;
    options.max_iterations = 0;
    options.heuristic = GPB_HEURISTIC_NONE;
    options.start = start;
    const gpb_generate_options dense = {.family = GPB_FAMILY_RAND, .vertices = N, .density = 0.8};
    reported_run run = solved(generated(dense), 5, &options);
    write_page(&run, (gpb_report_options){0});
    expect_text(&run, "One edge in about");
    assert_int_equal(occurrences(&run, "</title></circle>"), N);
    assert_in_range(strlen(run.page), 0, 300000);
    finish(&run);
}

/* No vertex hides another, and with igraph a grid looks like one: its edges are level or upright.
 */
static void lays_a_grid_out_legibly(void **state)
{
    (void)state;
    enum { ROWS = 6, COLUMNS = 10, N = ROWS * COLUMNS };
    gpb_graph *graph = grid(ROWS, COLUMNS);
    size_t partition[N];
    for (size_t vertex = 0; vertex < N; vertex++) {
        partition[vertex] = vertex % COLUMNS < COLUMNS / 2 ? 1 : 3;
    }
    roster members;
    placement plan;
    assert_int_equal(roster_init(&members, graph, partition, NULL), GPB_OK);
    assert_int_equal(members.teams, 2);
    assert_int_equal(placement_init(&plan, &members, 20, NULL), GPB_OK);
    for (const spot *one = plan.spots; one < plan.spots + N; one++) {
        for (const spot *other = plan.spots; other < one; other++) {
            assert_true(hypot(one->x - other->x, one->y - other->y) > 0.76 * plan.spacing);
        }
    }
#ifdef HAVE_IGRAPH
    for (const graph_edge *edge = graph->edges; edge < graph->edges + graph->m; edge++) {
        const double across = fabs(plan.spots[edge->from].x - plan.spots[edge->to].x);
        const double down = fabs(plan.spots[edge->from].y - plan.spots[edge->to].y);
        assert_true(edge->to == edge->from + 1 ? across > 5 * down : down > 5 * across);
    }
#endif
    placement_free(&plan);
    roster_free(&members);
    gpb_graph_free(graph);
}

static void reports_each_failure(void **state)
{
    (void)state;
    reported_run run = solved(grid(4, 5), 3, NULL);
    const size_t live = live_allocations();
    size_t allowed = 0;
    for (gpb_status status = GPB_ERROR_MEMORY; status != GPB_OK; allowed++) {
        allow_allocations(allowed);
        status = try_to_write(&run, (gpb_report_options){0});
        assert_true(status == GPB_OK || status == GPB_ERROR_MEMORY);
        assert_int_equal(live_allocations(), live);
    }
    allow_allocations(SIZE_MAX);
    assert_in_range(allowed, 5, 20);

    char room[100];
    FILE *full = fmemopen(room, sizeof room, "w");
    assert_int_equal(gpb_result_write_report(run.result, NULL, full, NULL), GPB_ERROR_WRITE);
    (void)fclose(full);
    finish(&run);
}

static void writes_each_figure_alone(void **state)
{
    (void)state;
    static const char *const HEADINGS[] = {"The partition", "The bounds", "proof tree", "matrix X"};
    reported_run run = solved(grid(4, 5), 3, NULL);
    for (gpb_figure figure = GPB_FIGURE_GRAPH; figure <= GPB_FIGURE_MATRIX; figure++) {
        write_page(&run, (gpb_report_options){.figure = figure});
        assert_memory_equal(run.page, "<svg ", 5);
        assert_string_equal(strstr(run.page, "</svg>"), "</svg>\n");
        expect_text(&run, HEADINGS[figure - GPB_FIGURE_GRAPH]);
    }
    assert_int_equal(try_to_write(&run, (gpb_report_options){.figure = GPB_FIGURE_MATRIX + 1}),
                     GPB_ERROR_INPUT);
    finish(&run);
    run = solved(grid(4, 5), 1, NULL);
    assert_int_equal(try_to_write(&run, (gpb_report_options){.figure = GPB_FIGURE_MATRIX}),
                     GPB_ERROR_INPUT);
    finish(&run);
}

/* decimal_comma.sh makes such a locale, and runs this test in it. */
static void ignores_a_decimal_comma(void **state)
{
    (void)state;
    reported_run run = solved(grid(4, 5), 3, NULL);
    write_page(&run, (gpb_report_options){0});
    char *plain = strdup(run.page);
    const bool comma =
        setlocale(LC_NUMERIC, "de_DE") != NULL && localeconv()->decimal_point[0] == ',';
    write_page(&run, (gpb_report_options){0});
    assert_string_equal(run.page, plain);
    char half[8];
    (void)snprintf(half, sizeof half, "%.1f", 0.5);
    (void)setlocale(LC_NUMERIC, "C");
    free(plain);
    finish(&run);
    if (!comma) {
        skip();
    }
    assert_string_equal(half, "0,5");
}

int main(int argc, char **argv)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(says_what_was_proved_and_no_more),
        cmocka_unit_test(text_stays_text),
        cmocka_unit_test(draws_graphs_at_the_extremes),
        cmocka_unit_test(stays_small_with_many_edges),
        cmocka_unit_test(lays_a_grid_out_legibly),
        cmocka_unit_test(writes_each_figure_alone),
        cmocka_unit_test(reports_each_failure),
        cmocka_unit_test(ignores_a_decimal_comma),
    };
    if (argc > 1) {
        cmocka_set_test_filter(argv[1]);
    }
    return cmocka_run_group_tests(tests, NULL, NULL);
}
