/* Other people's files, from the folder that GPBOUND_SHARED names. */
#include "cases.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { PATH_SIZE = 4096, SKIPPED = 77 };

static const char *shared_path(char path[PATH_SIZE], const char *folder, const char *name)
{
    const char *root = getenv("GPBOUND_SHARED");
    (void)snprintf(path, PATH_SIZE, "%s/%s/%s", root != NULL ? root : "", folder, name);
    return path;
}

static bool is_built_in(const char *format)
{
    size_t i = 0;
    while (gpb_format_name(i) != NULL && strcmp(gpb_format_name(i), format) != 0) {
        i++;
    }
    return gpb_format_name(i) != NULL;
}

/* Reads a file, and again with the option that a message asks for. */
static gpb_graph *load(const char *folder, const char *name, const char *variable)
{
    char path[PATH_SIZE];
    gpb_read_options options = GPB_READ_OPTIONS_INIT;
    options.variable = variable;
    gpb_graph *graph = NULL;
    gpb_error error;
    if (gpb_graph_read(shared_path(path, folder, name), &options, &graph, &error) != GPB_OK) {
        options.merge = strstr(error.message, "--merge") != NULL ? GPB_MERGE_MAX : GPB_MERGE_EQUAL;
        options.constraint = strstr(error.message, "--constraint") != NULL;
        if (gpb_graph_read(path, &options, &graph, &error) != GPB_OK) {
            fail_msg("%s", error.message);
        }
    }
    return graph;
}

static size_t count_isolated(const gpb_graph *graph)
{
    const gpb_graph_info *info = gpb_graph_describe(graph);
    bool touched[GPB_MAX_VERTICES] = {false};
    size_t isolated = info->vertices;
    for (size_t e = 0; e < info->edges; e++) {
        size_t ends[2];
        char weight[GPB_NUMBER_SIZE];
        assert_int_equal(gpb_graph_edge(graph, e, &ends[0], &ends[1], weight, NULL), GPB_OK);
        for (size_t i = 0; i < 2; i++) {
            isolated -= !touched[ends[i]];
            touched[ends[i]] = true;
        }
    }
    return isolated;
}

static void expected_counts(void **state)
{
    (void)state;
    char path[PATH_SIZE];
    FILE *table = fopen(shared_path(path, "formats", "expected.tsv"), "r");
    char row[256];
    size_t files = 0;
    assert_non_null(fgets(row, sizeof row, table));
    for (; fgets(row, sizeof row, table) != NULL; files++) {
        char *expected = row + strcspn(row, "\t");
        *expected++ = '\0';
        if (strstr(row, "ml/") != NULL && !is_built_in("gml")) {
            continue;
        }
        gpb_graph *graph = load("formats", row, NULL);
        const gpb_graph_info *info = gpb_graph_describe(graph);
        char actual[128];
        (void)snprintf(actual, sizeof actual, "%zu\t%zu\t%zu\t%zu\n", info->vertices, info->edges,
                       info->loops_dropped, count_isolated(graph));
        assert_string_equal(actual, expected);
        gpb_graph_free(graph);
    }
    assert_true(files > 0);
    assert_int_equal(fclose(table), 0);
}

static char *as_metis(gpb_graph *graph)
{
    char *text = NULL;
    size_t length = 0;
    FILE *stream = open_memstream(&text, &length);
    assert_int_equal(gpb_graph_write_metis(graph, stream, NULL), GPB_OK);
    assert_int_equal(fclose(stream), 0);
    gpb_graph_free(graph);
    return text;
}

/* Equal in the order of the vertices too, so that every later result is the same. */
static void assert_same(gpb_graph *left, gpb_graph *right)
{
    char *left_text = as_metis(left);
    char *right_text = as_metis(right);
    assert_int_equal(strcmp(left_text, right_text), 0);
    free(left_text);
    free(right_text);
}

static void one_graph_in_several_formats(void **state)
{
    (void)state;
    assert_same(load("formats", "metis/karate.graph", NULL),
                load("formats", "mtx/karate.mtx", NULL));
    if (!is_built_in("gml")) {
        skip();
    }
    assert_same(load("formats", "metis/karate.graph", NULL),
                load("formats", "gml/karate.gml", NULL));
    assert_same(load("formats", "csv/got-edges.csv", NULL),
                load("formats", "graphml/got-network.graphml", NULL));
}

/* Returns whether the instance has a twin in METIS format. */
static bool check_instance(bool knapsack, int density, size_t n)
{
    char file[64];
    char variable[32];
    char twin[64];
    char path[PATH_SIZE];
    (void)snprintf(file, sizeof file, knapsack ? "GPKCrandRound_p%d.mat" : "Keq_rand_p0.%d.mat",
                   density);
    (void)snprintf(variable, sizeof variable, "%s%zu", knapsack ? "GPKC_data" : "A", n);
    (void)snprintf(twin, sizeof twin, "%srand%d-%zu.graph", knapsack ? "GPKC" : "", density, n);
    gpb_graph *graph = load("paper/mat", file, variable);
    assert_int_equal(gpb_graph_describe(graph)->vertices, n);
    assert_int_equal(gpb_graph_describe(graph)->has_vertex_weights, knapsack);
    if (access(shared_path(path, "paper/graphs", twin), R_OK) != 0) {
        gpb_graph_free(graph);
        return false;
    }
    assert_same(graph, load("paper/graphs", twin, NULL));
    return true;
}

static void instances_of_the_paper(void **state)
{
    (void)state;
    if (!is_built_in("mat")) {
        skip();
    }
    size_t twins = 0;
    for (int density = 20; density <= 80; density += 30) {
        for (size_t n = 100; n <= 1000; n += 100) {
            twins += check_instance(false, density, n);
            twins += n <= 500 && check_instance(true, density, n);
        }
    }
    assert_int_equal(twins, 15);
}

int main(void)
{
    char path[PATH_SIZE];
    if (access(shared_path(path, "formats", "expected.tsv"), R_OK) != 0) {
        (void)puts("skipped: GPBOUND_SHARED does not name the folder of outside data");
        return SKIPPED;
    }
    const struct CMUnitTest tests[] = {cmocka_unit_test(expected_counts),
                                       cmocka_unit_test(one_graph_in_several_formats),
                                       cmocka_unit_test(instances_of_the_paper)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
