/* From a file to a graph: unpacking and decoding it, and settling its format. */
#include "io/detect/foreign.h"
#include "io/detect/guess.h"
#include "io/detect/second_look.h"
#include "io/formats/matlab_layout.h"
#include "io/formats/readers.h"

#include <string.h>

/* Collections of networks have .mtx files with the banner but without the line of sizes. */
static gpb_status read_announced(const source *file, graph_format format, gpb_graph **graph,
                                 gpb_error *error)
{
    attempt announced;
    attempt_read(file, format, false, &announced);
    if (format != FORMAT_MATRIX_MARKET || announced.status != GPB_ERROR_INPUT ||
        !announced.misfit) {
        return attempt_deliver(&announced, graph, error);
    }
    attempt edges;
    attempt_probe(file, FORMAT_EDGE_LIST, &edges);
    if (edges.fits) {
        return FAIL(error, GPB_ERROR_INPUT,
                    "%s; if the lines are just edges, use --format edgelist",
                    announced.error.message);
    }
    return attempt_deliver(edges.status == GPB_ERROR_MEMORY ? &edges : &announced, graph, error);
}

/* NetworkX starts an adjacency list with the command and the time, as comments. */
static bool has_networkx_comments(line_reader lines)
{
    span line;
    return lines_next(&lines, &line) && span_starts(line, "#") && lines_next(&lines, &line) &&
           span_starts(line, "# GMT ");
}

static gpb_status read_unannounced(const source *file, graph_format expected, gpb_graph **graph,
                                   gpb_error *error)
{
    const line_reader lines = lines_open("", buffer_span(&file->content));
    const bool colons = adjacency_list_has_colons(lines);
    if (colons || has_networkx_comments(lines)) {
        attempt list;
        attempt_read(file, FORMAT_ADJACENCY_LIST, true, &list);
        if (colons || list.fits || list.status != GPB_ERROR_INPUT) {
            return attempt_deliver(&list, graph, error);
        }
    }
    const gpb_status status = guess_read(file, expected, graph, error);
    if (status == GPB_ERROR_INPUT) {
        return second_look_at_failure(file, graph, error);
    }
    if (status == GPB_OK &&
        span_is_any(span_of(gpb_graph_describe(*graph)->format), "edgelist csv")) {
        return second_look_at_edges(file, expected == FORMAT_EDGE_LIST || expected == FORMAT_CSV,
                                    graph, error);
    }
    return status;
}

static gpb_status read_text(const source *file, graph_format chosen, graph_format expected,
                            gpb_graph **graph, gpb_error *error)
{
    const span text = buffer_span(&file->content);
    if (span_trim(text).length == 0) {
        return FAIL_AT(error, GPB_ERROR_INPUT, file->name, 0, "the file is empty");
    }
    if (chosen != FORMAT_UNKNOWN) {
        return attempt_only(file, chosen, graph, error);
    }
    TRY(foreign_check_text(text, file->name, error));
    const graph_format announced = format_by_signature(text);
    /* An adjacency list may start with an isolated vertex 0, as a Scotch graph seems to. */
    if (announced != FORMAT_UNKNOWN &&
        (announced != FORMAT_SCOTCH || expected != FORMAT_ADJACENCY_LIST)) {
        return read_announced(file, announced, graph, error);
    }
    return read_unannounced(file, expected, graph, error);
}

/* `error` is not NULL. */
static gpb_status read_content(source *file, gpb_graph **graph, gpb_error *error)
{
    graph_format chosen = FORMAT_UNKNOWN;
    if (file->options.format != NULL) {
        TRY(format_by_name(file->options.format, &chosen, error));
    }
    if (file_is_gzip(buffer_span(&file->content))) {
        file->path = NULL;
    }
    TRY(file_unpack(&file->content, file->name, error));
    const span bytes = buffer_span(&file->content);
    TRY(foreign_check_bytes(bytes, file->name, error));
    const graph_format expected = format_by_extension(file->name);
    const bool matlab = matlab_has_header(bytes) || matlab_is_version_4(bytes) ||
                        (expected == FORMAT_MATLAB && span_has(bytes, 0));
    if (chosen == FORMAT_MATLAB || (chosen == FORMAT_UNKNOWN && matlab)) {
        return attempt_only(file, FORMAT_MATLAB, graph, error);
    }
    const gpb_status status =
        text_decode(&file->content, file->name, file->options.encoding, &file->guess, error);
    if (status == GPB_ERROR_INPUT && chosen == FORMAT_UNKNOWN) {
        TRY(foreign_check_extension(file->name, error));
    }
    return status == GPB_OK ? read_text(file, chosen, expected, graph, error) : status;
}

static gpb_status read_source(source *file, gpb_graph **graph, gpb_error *error)
{
    gpb_error cause = {GPB_OK, ""};
    const gpb_status status = read_content(file, graph, &cause);
    return status == GPB_OK ? GPB_OK : FAIL(error, status, "%s", cause.message);
}

static gpb_status adopt_options(source *file, const gpb_read_options *given, gpb_error *error)
{
    gpb_read_options *options = &file->options;
    *options = (gpb_read_options)GPB_READ_OPTIONS_INIT;
    TRY(options_adopt(options, sizeof *options, given, error));
    if ((unsigned)options->merge > GPB_MERGE_MIN || (unsigned)options->header > GPB_NO ||
        (unsigned)options->decimal_comma > GPB_NO) {
        return FAIL(error, GPB_ERROR_INPUT, "a reading option has a value outside its enumeration");
    }
    return GPB_OK;
}

gpb_status gpb_graph_read(const char *path, const gpb_read_options *options, gpb_graph **graph,
                          gpb_error *error)
{
    *graph = NULL;
    source file = {.name = file_display_name(path), .path = strcmp(path, "-") != 0 ? path : NULL};
    TRY(adopt_options(&file, options, error));
    gpb_status status = file_load(path, &file.content, error);
    if (status == GPB_OK) {
        status = read_source(&file, graph, error);
    }
    buffer_free(&file.content);
    return status;
}

gpb_status gpb_graph_parse(const char *bytes, size_t length, const char *name,
                           const gpb_read_options *options, gpb_graph **graph, gpb_error *error)
{
    *graph = NULL;
    source file = {.name = name != NULL ? name : "the graph"};
    TRY(adopt_options(&file, options, error));
    gpb_status status = buffer_append(&file.content, (span){bytes, length}, error);
    if (status == GPB_OK) {
        status = read_source(&file, graph, error);
    }
    buffer_free(&file.content);
    return status;
}
