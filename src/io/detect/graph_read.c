/* From a file to a graph: choosing the format, and trying several where the file does not tell. */
#include "graph/graph.h"
#include "io/detect/catalogue.h"
#include "io/formats/readers.h"
#include "io/tables/vertex_weights.h"

#include <string.h>

typedef struct source {
    const char *name;
    const char *path; /* NULL unless this file holds exactly `content` and can be opened again */
    buffer content;
    gpb_read_options options;
    text_guess guess;
} source;

/* The result of reading the source in one format. */
typedef struct attempt {
    const char *format;
    bool fits;     /* the text is in this format, though it may still need an option */
    bool unlikely; /* see `reading`, for these two */
    bool cut_short;
    gpb_status status;
    size_t progress; /* how far it got, to choose among failures */
    gpb_graph *graph;
    gpb_error error;
} attempt;

/* An option that the format has no use for is a sign that the file is not what the user thinks. */
static gpb_status check_options(reading *r, graph_format format)
{
    const gpb_read_options *options = r->options;
    if (options->vertices > 0 && options->vertices != r->builder.n) {
        return READING_FAIL(r, "the graph has %zu vertices, against --vertices %zu", r->builder.n,
                            options->vertices);
    }
    if (options->variable != NULL && format != FORMAT_MATLAB) {
        return READING_FAIL(r, "--variable is for MATLAB files, and this is %s", r->format);
    }
    if (options->constraint > 1 && format != FORMAT_METIS && options->vertex_weights == NULL) {
        return READING_FAIL(r, "--constraint is for METIS files, and this is %s", r->format);
    }
    const bool has_columns = format == FORMAT_EDGE_LIST || format == FORMAT_CSV ||
                             format == FORMAT_GML || format == FORMAT_GRAPHML;
    if (options->weight_column != NULL && !has_columns) {
        return READING_FAIL(r, "a %s file has no columns for --weight-column", r->format);
    }
    return GPB_OK;
}

/* A guessed code page matters only to names beyond ASCII. */
static gpb_status check_spelling(const source *file, reading *r)
{
    const span names = buffer_span(&r->builder.names.text);
    bool ascii = true;
    for (size_t i = 0; i < names.length; i++) {
        ascii = ascii && (unsigned char)names.start[i] < 0x80;
    }
    if (!file->guess.code_page || ascii) {
        return GPB_OK;
    }
    if (file->guess.doubtful_line > 0 && r->open_ended) {
        return FAIL_AT(r->error, GPB_ERROR_INPUT, file->name, file->guess.doubtful_line,
                       "this is not UTF-8, and the file may mix encodings; save it in one, or name "
                       "its encoding with --encoding");
    }
    return READING_NOTE(r, "the text is not UTF-8, and was read as Windows-1252; --encoding NAME "
                           "changes how names are spelled");
}

static gpb_status complete(const source *file, graph_format format, reading *r, gpb_graph **graph)
{
    r->lines.number = 0;
    TRY(reading_check_marks(r));
    TRY(check_spelling(file, r));
    if (r->options->vertex_weights != NULL) {
        TRY(read_vertex_weights(r));
    }
    TRY(check_options(r, format));
    TRY(builder_finish(&r->builder, graph, r->error));
    (*graph)->info.format = r->format;
    return GPB_OK;
}

static void try_format(const source *file, graph_format format, bool detecting, attempt *result)
{
    *result = (attempt){0};
    reading r = {.options = &file->options,
                 .path = file->path,
                 .lines = lines_open(file->name, buffer_span(&file->content)),
                 .builder = {.source = file->name, .merge = file->options.merge},
                 .error = &result->error,
                 .detecting = detecting};
    result->status = format_read(format, &r);
    result->format = r.format;
    result->fits = result->status == GPB_OK;
    result->unlikely = r.unlikely;
    result->cut_short = r.cut_short && format == FORMAT_RUDY;
    result->progress = 2 * r.lines.number + !r.misfit;
    if (result->fits) {
        result->status = complete(file, format, &r, &result->graph);
    }
    builder_free(&r.builder);
}

static gpb_status deliver(attempt *chosen, gpb_graph **graph, gpb_error *error)
{
    if (chosen->status != GPB_OK) {
        return FAIL(error, chosen->status, "%s", chosen->error.message);
    }
    *graph = chosen->graph;
    chosen->graph = NULL;
    return GPB_OK;
}

static bool same_weights(const exact_array *left, const exact_array *right, size_t count)
{
    mpz_t left_view;
    mpz_t right_view;
    for (size_t i = 0; i < count; i++) {
        if (mpz_cmp(exact_array_get(left, i, left_view), exact_array_get(right, i, right_view))) {
            return false;
        }
    }
    return true;
}

static bool same_graph(const gpb_graph *left, const gpb_graph *right)
{
    if (left == NULL || right == NULL || left->n != right->n || left->m != right->m) {
        return false;
    }
    for (size_t e = 0; e < left->m; e++) {
        if (left->edges[e].from != right->edges[e].from ||
            left->edges[e].to != right->edges[e].to) {
            return false;
        }
    }
    return mpz_cmp(left->unit, right->unit) == 0 &&
           mpz_cmp(left->vertex_unit, right->vertex_unit) == 0 &&
           same_weights(&left->weights, &right->weights, left->m) &&
           same_weights(&left->vertex_weights, &right->vertex_weights, left->n);
}

/* Ranks readings: a likely fit, an unlikely one, and then the failure that came latest. */
static size_t merit(const attempt *result)
{
    return result->fits ? SIZE_MAX - result->unlikely : result->progress;
}

static gpb_status choose(const source *file, attempt *results, size_t count, gpb_graph **graph,
                         gpb_error *error)
{
    attempt *best = &results[0];
    for (size_t i = 0; i < count; i++) {
        if (results[i].status == GPB_ERROR_MEMORY) {
            return deliver(&results[i], graph, error);
        }
        best = merit(&results[i]) > merit(best) ? &results[i] : best;
    }
    if (!best->fits) {
        return FAIL(error, best->status, "%s (read as %s; --format chooses another format)",
                    best->error.message, best->format);
    }
    /* A rudy file that has lost its end would pass for an edge list, its header being an edge. */
    if (results[0].cut_short && strcmp(best->format, "edgelist") == 0) {
        return FAIL(error, GPB_ERROR_INPUT,
                    "%s (read as rudy; if it is not, use --format edgelist)",
                    results[0].error.message);
    }
    char rivals[128] = "";
    size_t length = 0;
    for (const attempt *other = best + 1; other < results + count; other++) {
        if (merit(other) == merit(best) && !same_graph(best->graph, other->graph)) {
            length += (size_t)snprintf(rivals + length, sizeof rivals - length, " or --format %s",
                                       other->format);
        }
    }
    if (length > 0) {
        return FAIL_AT(error, GPB_ERROR_INPUT, file->name, 0,
                       "it fits more than one format, with different graphs; choose --format %s%s",
                       best->format, rivals);
    }
    return deliver(best, graph, error);
}

enum { MOST_CANDIDATES = 4 };

static gpb_status read_any(const source *file, const graph_format *formats, size_t count,
                           gpb_graph **graph, gpb_error *error)
{
    attempt results[MOST_CANDIDATES];
    for (size_t i = 0; i < count; i++) {
        try_format(file, formats[i], true, &results[i]);
    }
    const gpb_status status = choose(file, results, count, graph, error);
    for (size_t i = 0; i < count; i++) {
        gpb_graph_free(results[i].graph);
    }
    return status;
}

static gpb_status read_as(const source *file, graph_format format, gpb_graph **graph,
                          gpb_error *error)
{
    attempt result;
    try_format(file, format, false, &result);
    return deliver(&result, graph, error);
}

/* Trusts the extension if the text fits it. If not, METIS and rudy may stand in, since they check
 * their own counts. An edge list may not: too many damaged files would pass for one. */
static gpb_status read_expected(const source *file, graph_format expected, gpb_graph **graph,
                                gpb_error *error)
{
    static const graph_format others[] = {FORMAT_METIS, FORMAT_RUDY, FORMAT_MATRIX,
                                          FORMAT_EDGE_LIST};
    attempt first;
    try_format(file, expected, false, &first);
    for (size_t i = 0; i < MOST_CANDIDATES && !first.fits && first.status == GPB_ERROR_INPUT; i++) {
        attempt other = {0};
        if (others[i] != expected) {
            try_format(file, others[i], true, &other);
        }
        if (other.status == GPB_ERROR_MEMORY || (other.fits && others[i] <= FORMAT_RUDY)) {
            return deliver(&other, graph, error);
        }
        gpb_graph_free(other.graph);
        if (other.fits && other.status == GPB_OK && !other.unlikely) {
            return FAIL(error, first.status, "%s (read as %s; if it is not, try --format %s)",
                        first.error.message, first.format, other.format);
        }
    }
    return deliver(&first, graph, error);
}

/* Column labels that are numbers, as pandas writes them, look like one row too many. */
static gpb_status read_table(const source *file, gpb_graph **graph, gpb_error *error)
{
    static const graph_format tables[] = {FORMAT_CSV, FORMAT_MATRIX};
    const gpb_status status = read_any(file, tables, 2, graph, error);
    if (status != GPB_ERROR_INPUT || file->options.header != GPB_DETECT) {
        return status;
    }
    source labelled = *file;
    attempt matrix;
    labelled.options.header = GPB_YES;
    try_format(&labelled, FORMAT_MATRIX, true, &matrix);
    const bool is_matrix = matrix.status == GPB_OK && !matrix.unlikely && matrix.graph->n > 3;
    gpb_graph_free(matrix.graph);
    if (is_matrix) {
        return FAIL_AT(error, status, file->name, 0,
                       "if this is a matrix under a row of labels, use --format matrix --header "
                       "yes; if it lists edges, use --format csv");
    }
    return matrix.status == GPB_ERROR_MEMORY ? deliver(&matrix, graph, error) : status;
}

static gpb_status read_text(const source *file, graph_format expected, gpb_graph **graph,
                            gpb_error *error)
{
    static const graph_format unmarked[] = {FORMAT_RUDY, FORMAT_METIS, FORMAT_EDGE_LIST,
                                            FORMAT_MATRIX};
    const graph_format announced = format_by_signature(buffer_span(&file->content));
    if (announced != FORMAT_UNKNOWN) {
        return read_as(file, announced, graph, error);
    }
    if (expected == FORMAT_CSV) {
        return read_table(file, graph, error);
    }
    /* Text in a .mat file is what MATLAB's save -ascii writes. */
    if (expected == FORMAT_UNKNOWN || expected == FORMAT_MATLAB) {
        return read_any(file, unmarked, MOST_CANDIDATES, graph, error);
    }
    return read_expected(file, expected, graph, error);
}

static gpb_status read_source(source *file, gpb_graph **graph, gpb_error *error)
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
    const graph_format expected = format_by_extension(file->name);
    const bool matlab =
        matlab_has_header(bytes) || (expected == FORMAT_MATLAB && span_has(bytes, 0));
    if (chosen == FORMAT_MATLAB || (chosen == FORMAT_UNKNOWN && matlab)) {
        return read_as(file, FORMAT_MATLAB, graph, error);
    }
    TRY(text_decode(&file->content, file->name, file->options.encoding, &file->guess, error));
    if (span_trim(buffer_span(&file->content)).length == 0) {
        return FAIL_AT(error, GPB_ERROR_INPUT, file->name, 0, "the file is empty");
    }
    return chosen != FORMAT_UNKNOWN ? read_as(file, chosen, graph, error)
                                    : read_text(file, expected, graph, error);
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
