/* Labelled partitions, fixed vertices, pairs of vertices and target weights. */
#include "cases.h"

#include <stdlib.h>
#include <string.h>

static const char NUMBERED[] = "4 0\n\n\n\n\n";
static const char NAMED[] = "from,to\na,b\nv,#d\n";

/* `expected` is the numbers that are read, or "! " and a part of the message. */
typedef struct file_case {
    const char *graph;
    const char *text;
    const char *expected;
} file_case;

typedef gpb_status reader(const gpb_graph *graph, const char *path, FILE *out, gpb_error *error);

/* Each allocation fails in turn, before the outcome is compared. */
static void check_files(reader *read, const file_case *tests, size_t count)
{
    for (const file_case *test = tests; test < tests + count; test++) {
        gpb_graph *graph = parse_graph(test->graph == NAMED ? "a.csv" : "a.graph", test->graph);
        char path[SCRATCH_PATH_SIZE];
        write_scratch(path, test->text, strlen(test->text));
        char found[256] = " ";
        FILE *out = fmemopen(found, sizeof found, "r+");
        const size_t before = live_allocations();
        gpb_error error = {GPB_OK, ""};
        gpb_status status = GPB_ERROR_MEMORY;
        for (size_t allowed = 0; status == GPB_ERROR_MEMORY; allowed++) {
            allow_allocations(allowed);
            status = read(graph, path, out, &error);
            assert_int_equal(live_allocations(), before);
        }
        allow_allocations(SIZE_MAX);
        assert_int_equal(fclose(out), 0);
        assert_int_equal(remove(path), 0);
        gpb_graph_free(graph);
        if (test->expected[0] == '!'
                ? status != GPB_ERROR_INPUT || !strstr(error.message, test->expected + 2)
                : status != GPB_OK || strcmp(found + 1, test->expected) != 0) {
            fail_msg("%s\ngave%s (%s)", test->text, found, error.message);
        }
    }
}

static void print_numbers(const size_t *numbers, size_t count, FILE *out)
{
    for (size_t i = 0; i < count; i++) {
        (void)(numbers[i] == GPB_FREE ? fputs(" free", out) : fprintf(out, " %zu", numbers[i]));
    }
}

static gpb_status read_partition(const gpb_graph *graph, const char *path, FILE *out,
                                 gpb_error *error)
{
    size_t groups[4];
    const gpb_status status = gpb_partition_read(graph, path, groups, error);
    print_numbers(groups, status == GPB_OK ? 4 : 0, out);
    return status;
}

static void labelled_partitions(void **state)
{
    (void)state;
    static const file_case tests[] = {
        {NUMBERED, "7\n3\n7.0\n0\n", "7 3 7 0"},
        {NUMBERED, "-1\n-1.0\n+1\n1\n", "0 0 1 1"},
        {NUMBERED, "left\nright\nleft\nleft\n", "0 1 0 0"},
        {NUMBERED, "side\nleft\nright\nleft\nleft\n", "0 1 0 0"},
        {NUMBERED, "True False False True\n", "0 1 1 0"},
        {NUMBERED, "['x', 'y', 'x', 'z']\n", "0 1 0 2"},
        {NUMBERED, "node,club\n3,Mr. Hi\n0,Officer\n1,Mr. Hi\n2,Officer\n", "1 0 1 0"},
        {NAMED, "vertex,group\na,left\nb,left\nv,right\n\"#d\",right\n", "0 0 1 1"},
        {NAMED, "v,x\na,y\nb,y\n\"#d\",z\n", "1 1 0 2"},
        {NAMED, ",0\na,x\nb,y\nv,y\n\"#d\",x\n", "0 1 1 0"},
        {NUMBERED, "left\nleft\nright\nright\nright\n", "! 5 groups, but the graph has 4"},
        {NUMBERED, "membership\n0\n1\n0\n", "! 3 groups, but the graph has 4"},
        {NUMBERED, "0\n1\n0\nend\n", "! line 4: the group 'end'"},
        {NUMBERED, "left\nLeft\nright\nright\n", "! 'left' and 'Left' may be one group or two"},
        {NAMED, "vertex\na\nb\nv\nd\n", "! no label occurs twice"},
        {NUMBERED, "x\nNA\ny\nx\n", "! line 2: the group is missing"}};
    check_files(read_partition, tests, COUNT(tests));
}

static gpb_status read_fixed(const gpb_graph *graph, const char *path, FILE *out, gpb_error *error)
{
    size_t groups[4];
    const gpb_status status = gpb_fixed_read(graph, path, groups, error);
    print_numbers(groups, status == GPB_OK ? 4 : 0, out);
    return status;
}

static void fixed_vertices(void **state)
{
    (void)state;
    static const file_case tests[] = {
        {NUMBERED, "-1\n2\n-1\n0\n", "free 2 free 0"},
        {NUMBERED, "-1 2 -1 0\n", "free 2 free 0"},
        {NUMBERED, "3 1\n", "free free 1 free"},
        {NUMBERED, "vertex,group\n", "free free free free"},
        {NAMED, "vertex,group\nv,1\nb,-1\na,3\n", "3 free 1 free"},
        {NAMED, "name,side\nb,left\na,right\n", "1 0 free free"},
        {NAMED, "b 1\n", "free 1 free free"},
        {NUMBERED, "-1\n2\n-1\n", "! 3 groups, but the graph has 4"},
        {NUMBERED, "-1\n-2\n-1\n0\n", "! line 2: the group is -2"},
        {NAMED, "a,0\nc,1\n", "! line 2: vertex 'c' is not in the graph"},
        {NAMED, "a,0\na,1\n", "! line 2: vertex 'a' has a group already"}};
    check_files(read_fixed, tests, COUNT(tests));
}

static gpb_status read_pairs(const gpb_graph *graph, const char *path, FILE *out, gpb_error *error)
{
    gpb_pairs *pairs = NULL;
    const gpb_status status = gpb_pairs_read(graph, path, &pairs, error);
    if (status == GPB_OK) {
        print_numbers(pairs->ends, 2 * pairs->count, out);
    }
    gpb_pairs_free(pairs);
    return status;
}

static void pairs_of_vertices(void **state)
{
    (void)state;
    static const file_case tests[] = {
        {NUMBERED, "4 1\n% remark\n2 2\n", "3 0 1 1"},
        {NUMBERED, "0 1 {}\n3 1 {'weight': 2}\n", "0 1 3 1"},
        {NUMBERED, "u;v\n1;2\n", "0 1"},
        {NUMBERED, ",0,1\n0,3,4\n", "2 3"},
        {NUMBERED, "# none\n", ""},
        {NAMED, "a,b\nv,a\n", "0 1 2 0"},
        {NAMED, "# remark\n#d a\n", "3 0"},
        {NAMED, "why,target,source\nkin,a,b\n", "1 0"},
        {NAMED, "x,y\na,b\n", "! line 1: vertex 'x' is not in the graph"},
        {NUMBERED, "1 2\n3 5\n", "! line 2: vertex '5' is not in the graph"},
        {NUMBERED, "1 2 3\n", "! line 1: expected two vertices"},
        {NUMBERED, "1 2\n3\n", "! line 2: expected two vertices"}};
    check_files(read_pairs, tests, COUNT(tests));
}

static gpb_status print_targets(const char *path, size_t constraint, FILE *out, gpb_error *error)
{
    gpb_target_weights *targets = NULL;
    const gpb_status status = gpb_target_weights_read(path, 4, constraint, &targets, error);
    for (size_t g = 0; status == GPB_OK && g < targets->parts; g++) {
        (void)fprintf(out, " %s", targets->weights[g]);
    }
    gpb_target_weights_free(targets);
    return status;
}

static gpb_status read_targets(const gpb_graph *graph, const char *path, FILE *out,
                               gpb_error *error)
{
    (void)graph;
    return print_targets(path, 0, out, error);
}

static gpb_status read_second_targets(const gpb_graph *graph, const char *path, FILE *out,
                                      gpb_error *error)
{
    (void)graph;
    return print_targets(path, 2, out, error);
}

static void target_weights(void **state)
{
    (void)state;
    static const file_case tests[] = {
        {NUMBERED, "0 = .1\n1 - 2=0.25\n3:0 = 4e-1\n", "0.1 0.25 0.25 0.4"},
        {NUMBERED, "1 = 0.3\n", "0.7 0.9 0.7 0.7"},
        {NUMBERED, "0-3 = 0.2\n2 = 0.12345678901234567890123\n",
         "0.2 0.2 0.12345678901234567890123 0.2"},
        {NUMBERED, "0-1 = 0.5\n", "! leave nothing"},
        {NUMBERED, "4 = 0.5\n", "! line 1: there is no group 4"},
        {NUMBERED, "2-1 = 0.5\n", "! expected 'group = fraction'"},
        {NUMBERED, "0.5\n", "! expected 'group = fraction'"},
        {NUMBERED, "0 = 0\n", "! not a fraction above 0"},
        {NUMBERED, "0:1 = 0.5\n", "! --constraint N"},
        {NUMBERED, "\n", "! no target weights"}};
    check_files(read_targets, tests, COUNT(tests));
    static const file_case second = {NUMBERED, "0-2:1-2 = 0.3\n0-3:0 = 0.25\n", "0.3 0.3 0.3 0.1"};
    check_files(read_second_targets, &second, 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(labelled_partitions),
        cmocka_unit_test(fixed_vertices),
        cmocka_unit_test(pairs_of_vertices),
        cmocka_unit_test(target_weights),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
