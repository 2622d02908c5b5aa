#include "config.h"

#include "io/detect/catalogue.h"

#include "io/formats/readers.h"

#include <string.h>

#ifdef HAVE_MATIO
#define WITH_MATIO(reader) reader, NULL
#else
#define WITH_MATIO(reader) NULL, "matio"
#endif

#ifdef HAVE_IGRAPH
#define WITH_IGRAPH(reader) reader, NULL
#else
#define WITH_IGRAPH(reader) NULL, "igraph"
#endif

static const struct format_entry {
    const char *name;
    const char *aliases;
    const char *extensions;
    gpb_status (*read)(reading *r);
    const char *missing_library;
} FORMATS[FORMAT_UNKNOWN] = {
    [FORMAT_METIS] = {"metis", "chaco graph", "graph metis chaco mgraph", read_metis, NULL},
    [FORMAT_RUDY] = {"rudy", "gset", "rudy rud gset mc", read_rudy, NULL},
    [FORMAT_MATRIX_MARKET] = {"mtx", "mm matrixmarket matrix-market", "mtx mm", read_matrix_market,
                              NULL},
    [FORMAT_DIMACS] = {"dimacs", "col clq", "col clq dimacs gr", read_dimacs, NULL},
    [FORMAT_EDGE_LIST] = {"edgelist", "edge-list edges snap konect ncol",
                          "edgelist edges el ncol snap", read_edge_table, NULL},
    [FORMAT_CSV] = {"csv", "tsv", "csv tsv", read_edge_table, NULL},
    [FORMAT_MATRIX] = {"matrix", "adjacency dense", "matrix", read_adjacency_matrix, NULL},
    [FORMAT_MATLAB] = {"mat", "matlab", "mat", WITH_MATIO(read_matlab)},
    [FORMAT_GML] = {"gml", "", "gml", WITH_IGRAPH(read_gml)},
    [FORMAT_GRAPHML] = {"graphml", "", "graphml", WITH_IGRAPH(read_graphml)},
    [FORMAT_PAJEK] = {"pajek", "net", "net paj pajek", read_pajek, NULL}};

const char *gpb_format_name(size_t index)
{
    for (size_t i = 0; i < FORMAT_UNKNOWN; i++) {
        if (FORMATS[i].read != NULL && index-- == 0) {
            return FORMATS[i].name;
        }
    }
    return NULL;
}

gpb_status format_by_name(const char *name, graph_format *format, gpb_error *error)
{
    char known[256] = "";
    size_t length = 0;
    for (size_t i = 0; i < FORMAT_UNKNOWN; i++) {
        if (span_is(span_of(name), FORMATS[i].name) ||
            span_is_any(span_of(name), FORMATS[i].aliases)) {
            *format = (graph_format)i;
            return GPB_OK;
        }
        length += (size_t)snprintf(known + length, sizeof known - length, "%s%s", i > 0 ? ", " : "",
                                   FORMATS[i].name);
    }
    return FAIL(error, GPB_ERROR_INPUT, "there is no format '%.60s'; --format takes %s", name,
                known);
}

/* Takes what follows the last dot off `name`. */
static span take_extension(span *name)
{
    size_t dot = name->length;
    while (dot > 0 && name->start[dot - 1] != '.') {
        dot--;
    }
    const span extension = span_after(*name, dot > 0 ? dot : name->length);
    name->length = dot > 0 ? dot - 1 : 0;
    return extension;
}

graph_format format_by_extension(const char *file_name)
{
    span name = span_of(file_name);
    span extension = take_extension(&name);
    if (span_is(extension, "gz")) {
        extension = take_extension(&name);
    }
    for (size_t i = 0; i < FORMAT_UNKNOWN; i++) {
        if (span_is_any(extension, FORMATS[i].extensions)) {
            return (graph_format)i;
        }
    }
    return FORMAT_UNKNOWN;
}

/* "graph [" among the first lines, after keys such as Creator and Version. */
static bool is_gml(line_reader lines)
{
    enum { LEADING_LINES = 16 };
    span line;
    for (size_t i = 0; i < LEADING_LINES && lines_next_filled(&lines, "#", &line); i++) {
        const char *key = span_find(line, "graph");
        if (key == NULL || (key > line.start && !char_is_blank(key[-1]))) {
            continue;
        }
        const char *end = lines.rest.start + lines.rest.length;
        if (span_starts(span_trim(span_between(key + strlen("graph"), end)), "[")) {
            return true;
        }
    }
    return false;
}

/* "p NAME n m" before anything but comments. */
static bool is_dimacs(line_reader lines)
{
    span line;
    span words[4];
    size_t count = 0;
    return lines_next_filled(&lines, "cC#%", &line) && span_words(line, words, 4) >= 4 &&
           span_is(words[0], "p") && char_is_letter(words[1].start[0]) &&
           span_count(words[2], &count) && span_count(words[3], &count);
}

graph_format format_by_signature(span text)
{
    enum { HEAD_BYTES = 65536 };
    const span head =
        span_trim((span){text.start, text.length < HEAD_BYTES ? text.length : HEAD_BYTES});
    if (span_starts(head, "%%MatrixMarket") || span_starts(head, "%MatrixMarket")) {
        return FORMAT_MATRIX_MARKET;
    }
    if (span_starts(head, "<?xml") || (span_starts(head, "<") && span_find(head, "<graphml"))) {
        return FORMAT_GRAPHML;
    }
    line_reader lines = lines_open("", text);
    span line;
    if (lines_next_filled(&lines, "%#", &line) &&
        (span_starts(line, "*vertices") || span_starts(line, "*network"))) {
        return FORMAT_PAJEK;
    }
    if (is_dimacs(lines_open("", text))) {
        return FORMAT_DIMACS;
    }
    return is_gml(lines_open("", head)) ? FORMAT_GML : FORMAT_UNKNOWN;
}

gpb_status format_read(graph_format format, reading *r)
{
    const struct format_entry *entry = &FORMATS[format];
    r->format = entry->name;
    if (entry->read == NULL) {
        return READING_FAIL(r, "reading %s files needs %s; install it and build gpbound again",
                            entry->name, entry->missing_library);
    }
    return entry->read(r);
}
