#include "cases.h"

#include "base/memory.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static size_t allowed = SIZE_MAX;
static size_t live;

void allow_allocations(size_t count)
{
    allowed = count;
}

size_t live_allocations(void)
{
    return live;
}

static bool may_allocate(void)
{
    return allowed == SIZE_MAX || allowed-- > 0;
}

void *memory_new(size_t count, size_t size)
{
    void *block = may_allocate() ? calloc(count + 1, size + (size == 0)) : NULL;
    live += block != NULL;
    return block;
}

void *memory_resize(void *block, size_t count, size_t size)
{
    const bool is_new = block == NULL;
    void *resized = may_allocate() ? realloc(block, count * size + (count == 0)) : NULL;
    live += is_new && resized != NULL;
    return resized;
}

void memory_free(void *block)
{
    live -= block != NULL;
    free(block);
}

void write_scratch(char path[SCRATCH_PATH_SIZE], const char *bytes, size_t length)
{
    (void)snprintf(path, SCRATCH_PATH_SIZE, "scratch-XXXXXX");
    const int descriptor = mkstemp(path);
    assert_true(descriptor >= 0);
    assert_int_equal(write(descriptor, bytes, length), length);
    assert_int_equal(close(descriptor), 0);
}

static void describe_vertices(const gpb_graph *graph, FILE *text)
{
    const gpb_graph_info *info = gpb_graph_describe(graph);
    char weight[GPB_NUMBER_SIZE];
    for (size_t i = 0; info->has_vertex_weights && i < info->vertices; i++) {
        assert_int_equal(gpb_graph_vertex_weight(graph, i, weight, NULL), GPB_OK);
        (void)fprintf(text, "%s%s", i == 0 ? " | weights " : " ", weight);
    }
    for (size_t i = 0; info->has_names && i < info->vertices; i++) {
        (void)fprintf(text, "%s%s", i == 0 ? " | names " : "/", gpb_graph_vertex_name(graph, i));
    }
}

char *describe_graph(const gpb_graph *graph)
{
    const gpb_graph_info *info = gpb_graph_describe(graph);
    char *description = NULL;
    size_t length = 0;
    FILE *text = open_memstream(&description, &length);
    (void)fprintf(text, "%s %zu:", info->format != NULL ? info->format : "new", info->vertices);
    for (size_t e = 0; e < info->edges; e++) {
        size_t from = 0;
        size_t to = 0;
        char weight[GPB_NUMBER_SIZE];
        assert_int_equal(gpb_graph_edge(graph, e, &from, &to, weight, NULL), GPB_OK);
        const bool one = strcmp(weight, "1") == 0;
        (void)fprintf(text, " %zu-%zu%s%s", from + 1, to + 1, one ? "" : ":", one ? "" : weight);
    }
    describe_vertices(graph, text);
    if (info->loops_dropped > 0) {
        (void)fprintf(text, " | loops %zu", info->loops_dropped);
    }
    if (info->repeats_merged > 0) {
        (void)fprintf(text, " | repeats %zu", info->repeats_merged);
    }
    for (const char *note = info->notes; note != NULL && *note != '\0';) {
        const size_t note_length = strcspn(note, "\n");
        (void)fprintf(text, " | %.*s", (int)note_length, note);
        note += note_length + 1;
    }
    assert_int_equal(fclose(text), 0);
    return description;
}

gpb_graph *parse_graph(const char *name, const char *text)
{
    gpb_graph *graph = NULL;
    assert_int_equal(gpb_graph_parse(text, strlen(text), name, NULL, &graph, NULL), GPB_OK);
    return graph;
}

void assert_graph(gpb_graph *graph, const char *expected)
{
    char *description = describe_graph(graph);
    assert_string_equal(description, expected);
    free(description);
    gpb_graph_free(graph);
}

void assert_says(const gpb_error *error, const char *part)
{
    if (strstr(error->message, part) == NULL) {
        fail_msg("'%s' lacks '%s'", error->message, part);
    }
}

static bool graph_matches(const char *expected, const gpb_graph *graph, const char *description)
{
    const char *notes = gpb_graph_describe(graph)->notes;
    const char *rest = description + strlen(expected);
    const char *last_part = strrchr(expected, '|');
    return strncmp(description, expected, strlen(expected)) == 0 &&
           (*rest == '\0' ||
            (notes != NULL && last_part != NULL && strstr(notes, last_part + 2) != NULL));
}

static bool failure_matches(const char *expected, gpb_status status, const char *message)
{
    const char *kind = status == GPB_ERROR_INPUT   ? "input: "
                       : status == GPB_ERROR_LIMIT ? "limit: "
                       : status == GPB_ERROR_WRITE ? "write: "
                                                   : "other: ";
    return strncmp(expected, kind, strlen(kind)) == 0 &&
           strstr(message, expected + strlen(kind)) != NULL;
}

static bool outcome_matches(const read_case *test, const char *bytes, size_t length,
                            const gpb_read_options *options)
{
    gpb_graph *graph = NULL;
    gpb_error error = {GPB_OK, ""};
    const gpb_status status = gpb_graph_parse(bytes, length, test->name, options, &graph, &error);
    char *description = status == GPB_OK ? describe_graph(graph) : NULL;
    const bool matches = status == GPB_OK
                             ? graph_matches(test->expected, graph, description)
                             : graph == NULL && error.status == status &&
                                   failure_matches(test->expected, status, error.message);
    if (!matches) {
        print_error("%s:\n%.300s\nexpected %s\n     got %s\n\n", test->name, bytes, test->expected,
                    status == GPB_OK ? description : error.message);
    }
    free(description);
    gpb_graph_free(graph);
    return matches;
}

static void check_allocations(const char *name, const char *bytes, size_t length,
                              const gpb_read_options *options)
{
    const size_t before = live;
    for (size_t count = 0;; count++) {
        gpb_graph *graph = NULL;
        allowed = count;
        const gpb_status status = gpb_graph_parse(bytes, length, name, options, &graph, NULL);
        const bool failed = allowed == SIZE_MAX; /* the countdown has wrapped round */
        allowed = SIZE_MAX;
        gpb_graph_free(graph);
        if (live != before || failed != (status == GPB_ERROR_MEMORY)) {
            fail_msg("%s: status %d and %zu leaks at allocation %zu of\n%.300s", name, (int)status,
                     live - before, count, bytes);
        }
        if (!failed) {
            return;
        }
    }
}

/* `make fuzz-readers` names a folder, to start from these files. */
static void save_as_seed(const char *bytes, size_t length)
{
    const char *folder = getenv("GPBOUND_FUZZ_SEEDS");
    if (folder != NULL) {
        char path[SCRATCH_PATH_SIZE];
        char seed[4096];
        write_scratch(path, bytes, length);
        (void)snprintf(seed, sizeof seed, "%s/%s", folder, path);
        assert_int_equal(rename(path, seed), 0);
    }
}

static bool run_case(const read_case *test, const char *bytes, size_t length)
{
    gpb_read_options options = test->options;
    options.size = sizeof options;
    save_as_seed(bytes, length);
    check_allocations(test->name, bytes, length, &options);
    return outcome_matches(test, bytes, length, &options);
}

void check_bytes(const read_case *test, const char *bytes, size_t length)
{
    assert_true(run_case(test, bytes, length));
}

void check_cases(const read_case *tests, size_t count)
{
    size_t failures = 0;
    for (size_t i = 0; i < count; i++) {
        failures += !run_case(&tests[i], tests[i].text, strlen(tests[i].text));
    }
    assert_int_equal(failures, 0);
}
