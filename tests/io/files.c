/* What needs real files or binary data: encodings, gzip, paths and the largest graph. */
#include "config.h"

#include "cases.h"

#include <stdlib.h>
#include <string.h>

#ifdef HAVE_ZLIB
#include <zlib.h>
#endif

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

/* Past the limit of the dense methods, and past 16 bits. */
static void many_vertices(void **state)
{
    (void)state;
    enum { VERTICES = 70000 };
    char *text = NULL;
    size_t length = 0;
    FILE *stream = open_memstream(&text, &length);
    for (int i = VERTICES; i > 1; i--) {
        (void)fprintf(stream, "%d %d\n", 7 * i, 7 * (i - 1));
    }
    assert_int_equal(fclose(stream), 0);
    const char *const names[] = {"a.edges", "a.adjlist"};
    for (size_t k = 0; k < COUNT(names); k++) {
        gpb_graph *graph = parse_graph(names[k], text);
        assert_int_equal(gpb_graph_describe(graph)->vertices, VERTICES);
        assert_string_equal(gpb_graph_vertex_name(graph, 1), "14");
        size_t from = 0;
        size_t to = 0;
        char weight[GPB_NUMBER_SIZE];
        assert_int_equal(gpb_graph_edge(graph, VERTICES - 2, &from, &to, weight, NULL), GPB_OK);
        assert_true(from == VERTICES - 2 && to == VERTICES - 1);
        gpb_graph_free(graph);
    }
    free(text);
    const char full[] = "%%MatrixMarket matrix array real general\n30001 30001\n";
    gpb_graph *graph = NULL;
    assert_int_equal(gpb_graph_parse(full, sizeof full - 1, "a.mtx", NULL, &graph, NULL),
                     GPB_ERROR_LIMIT);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(wide_encodings), cmocka_unit_test(binary_files),
        cmocka_unit_test(gzip_files),     cmocka_unit_test(paths_and_standard_input),
        cmocka_unit_test(format_names),   cmocka_unit_test(many_vertices),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
