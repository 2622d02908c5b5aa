/* What needs real files or binary data: encodings, gzip, second files, and writing. */
#include "config.h"

#include "base/random.h"
#include "cases.h"
#include "io/export/unnamed_file.h"
#include "io/text/decimal.h"

#include <math.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#ifdef HAVE_ZLIB
#include <zlib.h>
#endif

static gpb_graph *parse(const char *name, const char *text)
{
    gpb_graph *graph = NULL;
    assert_int_equal(gpb_graph_parse(text, strlen(text), name, NULL, &graph, NULL), GPB_OK);
    return graph;
}

static void assert_graph(gpb_graph *graph, const char *expected)
{
    char *description = describe_graph(graph);
    assert_string_equal(description, expected);
    free(description);
    gpb_graph_free(graph);
}

static void assert_says(const gpb_error *error, const char *part)
{
    if (strstr(error->message, part) == NULL) {
        fail_msg("'%s' lacks '%s'", error->message, part);
    }
}

static void wide_encodings(void **state)
{
    (void)state;
    static const uint16_t text[] = {0xFEFF, 0xE9, ',', 'b', ',', '2', '\r', '\n'};
    const read_case test = CASE("a.csv", NULL, "csv 2: 1-2:2 | names é/b");
    for (size_t variant = 0; variant < 6; variant++) {
        const size_t width = variant < 4 ? 2 : 4;
        const bool big_endian = variant % 2 == 1;
        const size_t skipped = variant / 2 == 1 ? width : 0; /* UTF-16 may lack its mark */
        unsigned char bytes[4 * COUNT(text) + 1] = {0};
        for (size_t i = 0; i < COUNT(text); i++) {
            bytes[i * width + (big_endian ? width - 1 : 0)] = (unsigned char)text[i];
            bytes[i * width + (big_endian ? width - 2 : 1)] = (unsigned char)(text[i] >> 8U);
        }
        check_bytes(&test, (const char *)bytes + skipped, width * COUNT(text) - skipped);
    }
}

static void binary_files(void **state)
{
    (void)state;
    static const char zero[] = "2 1\n1 2 10\0\n";
    check_bytes(&(read_case)CASE("a", NULL, "input: line 2: a zero byte"), zero, sizeof zero - 1);
    char archive[1024] = "graph";
    (void)snprintf(archive + 257, 6, "ustar");
    check_bytes(&(read_case)CASE("a", NULL, "input: tar archive"), archive, sizeof archive);
}

#ifdef HAVE_ZLIB
static size_t gzip(const char *text, char *packed, uInt room)
{
    z_stream stream = {.next_in = (Bytef *)text, .avail_in = (uInt)strlen(text)};
    stream.next_out = (Bytef *)packed;
    stream.avail_out = room;
    assert_int_equal(deflateInit2(&stream, 6, Z_DEFLATED, MAX_WBITS + 16, 8, 0), Z_OK);
    assert_int_equal(deflate(&stream, Z_FINISH), Z_STREAM_END);
    assert_int_equal(deflateEnd(&stream), Z_OK);
    return room - stream.avail_out;
}
#endif

static void gzip_files(void **state)
{
    (void)state;
#ifdef HAVE_ZLIB
    char packed[256] = "";
    size_t length = gzip("3 2\n1 2 5\n", packed, 128);
    length += gzip("2 3 6\n", packed + length, 128);
    check_bytes(&(read_case)CASE("a.gz", NULL, "rudy 3: 1-2:5 2-3:6"), packed, length);
    check_bytes(&(read_case)CASE("a.gz", NULL, "rudy 3: 1-2:5 2-3:6"), packed, sizeof packed);
    const read_case damaged = CASE("a.gz", NULL, "input: damaged or cut short");
    packed[sizeof packed - 1] = 1; /* so the zeros before it are no padding */
    check_bytes(&damaged, packed, sizeof packed);
    check_bytes(&damaged, packed, length - 1);
    packed[length - 5]++; /* the checksum */
    check_bytes(&damaged, packed, length);
#else
    check_bytes(&(read_case)CASE("a.gz", NULL, "input: without zlib"), "\x1F\x8B", 2);
#endif
}

static void paths_and_standard_input(void **state)
{
    (void)state;
    gpb_graph *graph = NULL;
    gpb_error error;
    assert_int_equal(gpb_graph_read("no/such/file", NULL, &graph, &error), GPB_ERROR_INPUT);
    assert_says(&error, "no/such/file: cannot read it");
    assert_int_equal(gpb_graph_read(".", NULL, &graph, &error), GPB_ERROR_INPUT);
    char path[SCRATCH_PATH_SIZE];
    write_scratch(path, "2 1\n1 2 5", 9);
    assert_non_null(freopen(path, "r", stdin));
    assert_int_equal(remove(path), 0);
    assert_int_equal(gpb_graph_read("-", NULL, &graph, &error), GPB_OK);
    assert_graph(graph, "rudy 2: 1-2:5");
}

static void format_names(void **state)
{
    (void)state;
    size_t count = 0;
    for (; gpb_format_name(count) != NULL; count++) {
        gpb_read_options options = GPB_READ_OPTIONS_INIT;
        options.format = gpb_format_name(count);
        gpb_graph *graph = NULL;
        gpb_error error;
        assert_int_equal(gpb_graph_parse("\"\"", 2, "a", &options, &graph, &error),
                         GPB_ERROR_INPUT);
        assert_null(strstr(error.message, "no format"));
    }
    assert_in_range(count, 12, 15);
}

static void vertex_limit(void **state)
{
    (void)state;
    char *text = NULL;
    size_t length = 0;
    FILE *stream = open_memstream(&text, &length);
    for (int i = GPB_MAX_VERTICES; i > 1; i--) {
        (void)fprintf(stream, "%d %d\n", 7 * i, 7 * (i - 1));
    }
    assert_int_equal(fflush(stream), 0);
    gpb_graph *graph = parse("a.edges", text);
    assert_int_equal(gpb_graph_describe(graph)->vertices, GPB_MAX_VERTICES);
    assert_string_equal(gpb_graph_vertex_name(graph, 1), "14");
    gpb_graph_free(graph);
    (void)fputs("7 8\n", stream);
    assert_int_equal(fclose(stream), 0);
    assert_int_equal(gpb_graph_parse(text, length, "a.edges", NULL, &graph, NULL), GPB_ERROR_LIMIT);
    free(text);
}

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

static void graphs_from_arrays(void **state)
{
    (void)state;
    const gpb_edge edges[] = {{2, 0, "1e-12"}, {0, 1, NULL}, {1, 0, "1.0"},
                              {1, 1, "3"},     {0, 1, "2"},  {0, 1, "1,5"}};
    const char *const weights[] = {"0.12345678901", NULL, "0", "-1"};
    gpb_graph *graph = NULL;
    gpb_error error;
    gpb_status status = GPB_ERROR_MEMORY;
    for (size_t count = 0; status == GPB_ERROR_MEMORY; count++) {
        assert_int_equal(live_allocations(), 0);
        allow_allocations(count);
        status = gpb_graph_new(3, edges, 4, weights, &graph, &error);
    }
    allow_allocations(SIZE_MAX);
    assert_graph(graph,
                 "new 3: 1-2 1-3:0.000000000001 | weights 0.12345678901 1 0 | loops 1 | repeats 1");
    assert_int_equal(gpb_graph_new(3, edges, 5, NULL, &graph, &error), GPB_ERROR_INPUT);
    assert_says(&error, "from 0 to 1 has weight 2");
    assert_int_equal(gpb_graph_new(3, edges, 6, NULL, &graph, &error), GPB_ERROR_INPUT);
    assert_says(&error, "edge 5 is '1,5'");
    assert_int_equal(gpb_graph_new(2, edges, 1, NULL, &graph, NULL), GPB_ERROR_INPUT);
    assert_int_equal(gpb_graph_new(4, NULL, 0, weights, &graph, NULL), GPB_ERROR_INPUT);
    assert_int_equal(gpb_graph_new(0, NULL, 0, NULL, &graph, NULL), GPB_ERROR_INPUT);
    assert_int_equal(gpb_graph_new(SIZE_MAX, NULL, 0, NULL, &graph, NULL), GPB_ERROR_LIMIT);
}

static void assert_refused(const gpb_graph_arrays *arrays, const char *cause)
{
    gpb_graph *graph = NULL;
    gpb_error error;
    assert_int_equal(gpb_graph_from_arrays(arrays, &graph, &error), GPB_ERROR_INPUT);
    assert_null(graph);
    assert_says(&error, cause);
}

static void graphs_from_parallel_arrays(void **state)
{
    (void)state;
    double weights[] = {0.1, 0.2, 0x1p-44, -1.0 / 3};
    const char *names[] = {"é", "b", "c"};
    gpb_graph_arrays arrays = GPB_GRAPH_ARRAYS_INIT;
    arrays.vertices = 3;
    arrays.edges = 4;
    arrays.merge = GPB_MERGE_SUM;
    arrays.from = (const size_t[]){0, 1, 2, 1};
    arrays.to = (const size_t[]){1, 0, 0, 2};
    arrays.edge_weights = weights;
    arrays.vertex_weights = (const double[]){1e22, -0.0, 2500};
    arrays.names = names;
    gpb_graph *graph = NULL;
    gpb_status status = GPB_ERROR_MEMORY;
    for (size_t count = 0; status == GPB_ERROR_MEMORY; count++) {
        assert_int_equal(live_allocations(), 0);
        allow_allocations(count);
        status = gpb_graph_from_arrays(&arrays, &graph, NULL);
    }
    allow_allocations(SIZE_MAX);
    assert_graph(graph, "new 3: 1-2:0.3 1-3:0.00000000000005684341886080802 "
                        "2-3:-0.3333333333333333 | weights 10000000000000000000000 0 2500 | "
                        "names é/b/c | repeats 1");
    arrays.merge = GPB_MERGE_EQUAL;
    assert_refused(&arrays, "from 'b' to 'é' has weight 0.2");
    weights[3] = NAN;
    assert_refused(&arrays, "edge 3 is 'nan'");
    weights[2] = -INFINITY;
    assert_refused(&arrays, "edge 2 is '-inf'");
    names[2] = "b";
    assert_refused(&arrays, "vertices 1 and 2 are both named 'b'");
    names[1] = "\351";
    assert_refused(&arrays, "vertex 1 is empty or is not UTF-8");
    arrays.vertex_weight_text = names;
    assert_refused(&arrays, "not as both");
    arrays.to = NULL;
    assert_refused(&arrays, "no arrays of their ends");
    assert_refused(NULL, "no vertices");
}

/* The way without printing must find the decimal that printing does. */
static void random_doubles(void **state)
{
    (void)state;
    random_stream random = {2};
    for (size_t trial = 0; trial < 20000; trial++) {
        const double digits = (double)random_below(&random, (size_t)1 << (1 + trial % 31)) - 9;
        const double value =
            digits / pow(10, (double)random_below(&random, 13)) * (double)(trial % 3 + 1);
        char text[DECIMAL_BINARY_SIZE];
        buffer pool = {0};
        decimal quick;
        decimal printed;
        assert_int_equal(decimal_parse_binary(value, false, &pool, &quick, NULL), GPB_OK);
        assert_int_equal(
            decimal_parse(decimal_from_binary(value, false, text), &pool, &printed, NULL), GPB_OK);
        assert_true(strtod(text, NULL) == value && decimal_equal(quick, printed, &pool));
        buffer_free(&pool);
    }
}

static void metis_round_trips(void **state)
{
    (void)state;
    static const char *const files[] = {"3 1\n3\n\n1\n", "3 2 001\n2 -0.5\n1 -0.5 3 0\n2 0\n",
                                        "2 1 010\n0.25 2\n1 1\n", "2 1 011\n2 2 7\n3 1 7\n"};
    for (size_t i = 0; i < COUNT(files); i++) {
        gpb_graph *graph = parse("a.graph", files[i]);
        char text[64] = "";
        FILE *stream = fmemopen(text, sizeof text, "w");
        assert_int_equal(gpb_graph_write_metis(graph, stream, NULL), GPB_OK);
        assert_string_equal(text, files[i]);
        allow_allocations(i % 2);
        assert_int_equal(gpb_graph_write_metis(graph, stream, NULL), GPB_ERROR_MEMORY);
        assert_int_equal(fclose(stream), 0);
        stream = fmemopen(text, 4, "w");
        assert_int_equal(gpb_graph_write_metis(graph, stream, NULL), GPB_ERROR_WRITE);
        (void)fclose(stream);
        gpb_graph_free(graph);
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
        gpb_graph *graph = parse(i < 2 ? "a.graph" : "a.csv", tests[i].graph);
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
        assert_int_equal(read_partition(graph, "0\n-1\n0\n", read, &error), GPB_ERROR_INPUT);
        assert_says(&error, "line 2: the group '-1'");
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
    gpb_graph *graph = parse("a.csv", "from,to\n=a,'=a\n");
    size_t read[2] = {0};
    assert_int_equal(read_partition(graph, "vertex,group\n'=a,7\n=a,8\n", read, NULL), GPB_OK);
    assert_true(read[0] == 8 && read[1] == 7);
    gpb_graph_free(graph);
}

static void a_killed_writer_leaves_nothing(void **state)
{
    (void)state;
    char folder[] = "scratch-XXXXXX";
    char path[SCRATCH_PATH_SIZE];
    assert_non_null(mkdtemp(folder));
    (void)snprintf(path, sizeof path, "%s/file", folder);
    const int probe = unnamed_file_open(folder);
    if (probe < 0) {
        assert_int_equal(rmdir(folder), 0);
        skip();
    }
    assert_int_equal(close(probe), 0);
    const pid_t child = fork();
    gpb_output *output = NULL;
    if (child == 0) {
        if (gpb_output_open(path, &output, NULL) == GPB_OK) {
            (void)raise(SIGKILL);
        }
        _exit(1);
    }
    int ending = 0;
    assert_true(waitpid(child, &ending, 0) == child && WIFSIGNALED(ending));
    assert_int_equal(rmdir(folder), 0);
}

/* The readers' parser against the one for options, which shares no code with it. */
static void random_decimals(void **state)
{
    (void)state;
    static const char alphabet[] = "00001234567899..-e";
    random_stream random = {1};
    mpq_t expected;
    mpq_t actual;
    mpq_inits(expected, actual, NULL);
    size_t valid = 0;
    for (size_t trial = 0; trial < 20000; trial++) {
        char text[GPB_NUMBER_SIZE] = "";
        for (size_t i = 1 + random_below(&random, 16); i-- > 0;) {
            text[i] = alphabet[random_below(&random, sizeof alphabet - 1)];
        }
        if (exact_parse(text, "it", expected, NULL) != GPB_OK) {
            continue;
        }
        buffer pool = {0};
        decimal number;
        assert_int_equal(decimal_parse(span_of(text), &pool, &number, NULL), GPB_OK);
        decimal_format(number, &pool, text);
        buffer_free(&pool);
        assert_int_equal(exact_parse(text, "it", actual, NULL), GPB_OK);
        assert_true(mpq_equal(expected, actual));
        valid++;
    }
    assert_true(valid > 5000);
    mpq_clears(expected, actual, NULL);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(wide_encodings),
        cmocka_unit_test(binary_files),
        cmocka_unit_test(gzip_files),
        cmocka_unit_test(paths_and_standard_input),
        cmocka_unit_test(format_names),
        cmocka_unit_test(vertex_limit),
        cmocka_unit_test(vertex_weight_files),
        cmocka_unit_test(graphs_from_arrays),
        cmocka_unit_test(metis_round_trips),
        cmocka_unit_test(partitions),
        cmocka_unit_test(random_decimals),
        cmocka_unit_test(partitions_without_added_apostrophes),
        cmocka_unit_test(a_killed_writer_leaves_nothing),
        cmocka_unit_test(random_doubles),
        cmocka_unit_test(graphs_from_parallel_arrays),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
