#include "io/detect/guess.h"

#include "graph/graph.h"

#include <string.h>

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
            return attempt_deliver(&results[i], graph, error);
        }
        best = merit(&results[i]) > merit(best) ? &results[i] : best;
    }
    if (!best->fits) {
        return FAIL(error, best->status, "%s (read as %s; --format chooses another format)",
                    best->error.message, best->format);
    }
    /* A rudy file that has lost its end would pass for an edge list, its header being an edge.
     * Where rudy is a candidate, it is the first. */
    if (results[0].cut_short && strcmp(best->format, "edgelist") == 0) {
        return FAIL(error, GPB_ERROR_INPUT,
                    "%s (read as rudy; if it is not, use --format edgelist)",
                    results[0].error.message);
    }
    char rivals[128] = "";
    size_t length = 0;
    for (const attempt *other = best + 1; other < results + count; other++) {
        if (merit(other) == merit(best) && !attempts_agree(best, other)) {
            length += (size_t)snprintf(rivals + length, sizeof rivals - length, " or --format %s",
                                       other->format);
        }
    }
    if (length > 0) {
        return FAIL_AT(error, GPB_ERROR_INPUT, file->name, 0,
                       "it fits more than one format, with different graphs; choose --format %s%s",
                       best->format, rivals);
    }
    return attempt_deliver(best, graph, error);
}

enum { MOST_CANDIDATES = 5 };

static gpb_status read_any(const source *file, const graph_format *formats, size_t count,
                           gpb_graph **graph, gpb_error *error)
{
    attempt results[MOST_CANDIDATES];
    for (size_t i = 0; i < count; i++) {
        attempt_read(file, formats[i], true, &results[i]);
    }
    const gpb_status status = choose(file, results, count, graph, error);
    for (size_t i = 0; i < count; i++) {
        gpb_graph_free(results[i].graph);
    }
    return status;
}

/* Trusts the extension if the text fits it. If not, METIS and rudy may stand in, since they check
 * their own counts. An edge list may not: too many damaged files would pass for one. */
static gpb_status read_expected(const source *file, graph_format expected, gpb_graph **graph,
                                gpb_error *error)
{
    static const graph_format others[] = {FORMAT_METIS, FORMAT_RUDY, FORMAT_MATRIX,
                                          FORMAT_EDGE_LIST};
    attempt first;
    attempt_read(file, expected, false, &first);
    for (size_t i = 0;
         i < sizeof others / sizeof others[0] && !first.fits && first.status == GPB_ERROR_INPUT;
         i++) {
        attempt other = {0};
        if (others[i] != expected) {
            attempt_read(file, others[i], true, &other);
        }
        const bool checks_counts = others[i] == FORMAT_METIS || others[i] == FORMAT_RUDY;
        if (other.status == GPB_ERROR_MEMORY || (other.fits && checks_counts)) {
            return attempt_deliver(&other, graph, error);
        }
        gpb_graph_free(other.graph);
        if (other.fits && other.status == GPB_OK && !other.unlikely) {
            return FAIL(error, first.status, "%s (read as %s; if it is not, try --format %s)",
                        first.error.message, first.format, other.format);
        }
    }
    return attempt_deliver(&first, graph, error);
}

/* Column labels that are numbers, as pandas writes them, look like one row too many. */
static gpb_status read_or_suggest_labels(const source *file, const graph_format *formats,
                                         size_t count, gpb_graph **graph, gpb_error *error)
{
    const gpb_status status = read_any(file, formats, count, graph, error);
    if (status != GPB_ERROR_INPUT || file->options.header != GPB_DETECT) {
        return status;
    }
    source labelled = *file;
    attempt matrix;
    labelled.options.header = GPB_YES;
    attempt_read(&labelled, FORMAT_MATRIX, true, &matrix);
    const bool is_matrix = matrix.status == GPB_OK && !matrix.unlikely && matrix.graph->n > 3;
    gpb_graph_free(matrix.graph);
    if (is_matrix) {
        return FAIL_AT(error, status, file->name, 0,
                       "if this is a matrix under a row of labels, use --format matrix --header "
                       "yes; if it lists edges, use --format %s",
                       formats[0] == FORMAT_CSV ? "csv" : "edgelist");
    }
    return matrix.status == GPB_ERROR_MEMORY ? attempt_deliver(&matrix, graph, error) : status;
}

gpb_status guess_read(const source *file, graph_format expected, gpb_graph **graph,
                      gpb_error *error)
{
    static const graph_format tables[] = {FORMAT_CSV, FORMAT_MATRIX};
    static const graph_format unmarked[] = {FORMAT_RUDY, FORMAT_METIS, FORMAT_EDGE_LIST,
                                            FORMAT_MATRIX, FORMAT_TRIANGLE};
    if (expected == FORMAT_CSV) {
        return read_or_suggest_labels(file, tables, 2, graph, error);
    }
    /* Text in a .mat file is what MATLAB's save -ascii writes. */
    if (expected == FORMAT_UNKNOWN || expected == FORMAT_MATLAB) {
        return read_or_suggest_labels(file, unmarked, MOST_CANDIDATES, graph, error);
    }
    return read_expected(file, expected, graph, error);
}
