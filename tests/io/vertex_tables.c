/* Files with a value for each vertex: weights and partitions. */
#include "cases.h"

#include <string.h>

static void vertex_weight_files(void **state)
{
    (void)state;
    static const char numbered[] = "3 1 10\n9 2\n9 1\n9\n";
    static const char named[] = "from,to\na,b\n";
    static const struct {
        const char *weights;
        read_case test;
    } tests[] = {
        {"4\n0.5\n6", CASE("a", numbered, "metis 3: 1-2 | weights 4 0.5 6")},
        {"4 5 6", CASE("a", numbered, "metis 3: 1-2 | weights 4 5 6")},
        {"*Vector v\n*Vertices 3\n4\n5\n6", CASE("a", numbered, "metis 3: 1-2 | weights 4 5 6")},
        {"3\n2 6\n0 4\n1 5", CASE("a", numbered, "metis 3: 1-2 | weights 4 5 6")},
        {"array([4. , 5.5,\n 6. ])", CASE("a", numbered, "metis 3: 1-2 | weights 4 5.5 6")},
        {"[1] 4 5\n[3] 6", CASE("a", numbered, "metis 3: 1-2 | weights 4 5 6")},
        {"\t0\nb\t5\na\t4", CASE("a", named, "csv 2: 1-2 | weights 4 5 | names a/b")},
        {",0\nb,5\na,4", CASE("a", named, "csv 2: 1-2 | weights 4 5 | names a/b")},
        {"\"id\" \"weight\"\n\"1\" \"b\" 5\n\"2\" \"a\" 4",
         CASE("a", named, "csv 2: 1-2 | weights 4 5 | names a/b")},
        {"*Vertices 4\n4\n5\n6", CASE("a", numbered, "input: states 4 weights, but 3 follow")},
        {"[[4, 5], [6]]", CASE("a", numbered, "input: list of lists")},
        {"{1: 4, 2: 5, 3: 6}", CASE("a", numbered, "input: this is a dictionary")},
        {",v,weight\n0,3,6\n1,1,4\n2,2,5", CASE("a", numbered, "metis 3: 1-2 | weights 4 5 6")},
        {"3,6\n1,4\n2,5", CASE("a", numbered, "metis 3: 1-2 | weights 4 5 6")},
        {"0 4\n1 5\n2 6", CASE("a", numbered, "metis 3: 1-2 | weights 4 5 6")},
        {"1,5\n2,5\n3", CASE_WITH("a", numbered, "metis 3: 1-2 | weights 1.5 2.5 3 | commas",
                                  .decimal_comma = GPB_YES)},
        {"1 0 4\n2 0 5\n3 0 6",
         CASE_WITH("a", numbered, "metis 3: 1-2 | weights 4 5 6", .constraint = 2)},
        {"Towns\nWeight;Id;Note\n2,5;b;x\n1;a",
         CASE("a", named, "csv 2: 1-2 | weights 1 2.5 | names a/b | commas")},
        {"weight\n4\n5",
         CASE("a", named, "csv 2: 1-2 | weights 4 5 | names a/b | the vertex weights were")},
        {"c 3\na 1\nb 2",
         CASE_WITH("a", named, "csv 3: 1-2 | weights 1 2 3 | names a/b/c", .vertices = 3)},
        {"a 1\nb 2\nTotal 3", CASE("a", named, "input: line 3: vertex 'Total' is in no edge")},
        {"a 1", CASE("a", named, "input: vertex 'b' has no weight")},
        {"a 1\na 2", CASE("a", named, "input: line 2: vertex 'a' has a weight already")},
        {"a 1\nb -2", CASE("a", named, "input: line 2: vertex 'b' has a negative weight")},
        {"1\n2", CASE("a", numbered, "input: 2 weights, but the graph has 3")},
        {"1\n2 3\n4", CASE("a", numbered, "input: line 2: expected 1 column")},
        {"1 0 4\n2 0 5\n3 0 6", CASE("a", numbered, "input: put the heading 'weight'")},
        {"1 4\n2 5\n4 6", CASE("a", numbered, "input: line 3: vertex '4' is not in the graph")},
        {"1 4\n2 5\n02 6", CASE("a", numbered, "input: listed twice")}};
    for (size_t i = 0; i < COUNT(tests); i++) {
        char path[SCRATCH_PATH_SIZE];
        write_scratch(path, tests[i].weights, strlen(tests[i].weights));
        read_case test = tests[i].test;
        test.options.vertex_weights = path;
        check_cases(&test, 1);
        assert_int_equal(remove(path), 0);
    }
}

static gpb_status read_partition(const gpb_graph *graph, const char *text, size_t *partition,
                                 gpb_error *error)
{
    char path[SCRATCH_PATH_SIZE];
    write_scratch(path, text, strlen(text));
    const size_t before = live_allocations();
    gpb_status status = GPB_ERROR_MEMORY;
    for (size_t count = 0; status == GPB_ERROR_MEMORY; count++) {
        allow_allocations(count);
        status = gpb_partition_read(graph, path, partition, error);
        assert_int_equal(live_allocations(), before);
    }
    allow_allocations(SIZE_MAX);
    assert_int_equal(remove(path), 0);
    return status;
}

static void partitions(void **state)
{
    (void)state;
    static const struct {
        const char *graph;
        gpb_partition_layout layout;
        const char *text;
    } tests[] = {
        {"3 0\n\n\n\n", GPB_PARTITION_PLAIN, "1\n0\n2\n"},
        {"3 0\n\n\n\n", GPB_PARTITION_NAMED, "vertex,group\n1,1\n2,0\n3,2\n"},
        {"from,to\n007,\"a, \"\"b\"\"\"\n007,#c\n", GPB_PARTITION_NAMED,
         "vertex,group\n007,1\n\"a, \"\"b\"\"\",0\n\"#c\",2\n"},
        {"from,to\n=a,'=a\n=a,-1\n", GPB_PARTITION_NAMED, "vertex,group\n'=a,1\n''=a,0\n-1,2\n"}};
    const size_t written[] = {1, 0, 2};
    for (size_t i = 0; i < COUNT(tests); i++) {
        gpb_graph *graph = parse_graph(i < 2 ? "a.graph" : "a.csv", tests[i].graph);
        char text[64] = "";
        FILE *stream = fmemopen(text, sizeof text, "w");
        assert_int_equal(gpb_partition_write(graph, written, tests[i].layout, stream, NULL),
                         GPB_OK);
        assert_int_equal(fclose(stream), 0);
        assert_string_equal(text, tests[i].text);
        size_t read[3] = {0};
        gpb_error error;
        assert_int_equal(read_partition(graph, text, read, &error), GPB_OK);
        assert_memory_equal(read, written, sizeof written);
        assert_int_equal(read_partition(graph, "0\nl\n0\n", read, &error), GPB_ERROR_INPUT);
        assert_says(&error, "line 2: the group 'l'");
        assert_int_equal(read_partition(graph, "0\n1\n0\n1\n", read, &error), GPB_ERROR_INPUT);
        assert_says(&error, "4 groups, but the graph has 3");
        stream = fmemopen(text, 2, "w");
        assert_int_equal(gpb_partition_write(graph, written, tests[i].layout, stream, NULL),
                         GPB_ERROR_WRITE);
        (void)fclose(stream);
        gpb_graph_free(graph);
    }
}

/* Names as they stand are read too, even where one is another with an apostrophe. */
static void partitions_without_added_apostrophes(void **state)
{
    (void)state;
    gpb_graph *graph = parse_graph("a.csv", "from,to\n=a,'=a\n");
    size_t read[2] = {0};
    assert_int_equal(read_partition(graph, "vertex,group\n'=a,7\n=a,8\n", read, NULL), GPB_OK);
    assert_true(read[0] == 8 && read[1] == 7);
    gpb_graph_free(graph);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(vertex_weight_files),
        cmocka_unit_test(partitions),
        cmocka_unit_test(partitions_without_added_apostrophes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
