#include "config.h"

#include "io/detect/catalogue.h"

#include "io/formats/readers.h"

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
    [FORMAT_PAJEK] = {"pajek", "net", "net paj pajek", read_pajek, NULL},
    [FORMAT_HMETIS] = {"hmetis", "hgr kahypar", "hgr hmetis", read_hmetis, NULL},
    [FORMAT_SCOTCH] = {"scotch", "grf", "grf", read_scotch, NULL},
    [FORMAT_ADJACENCY_LIST] = {"adjlist", "adjacency-list", "adjlist", read_adjacency_list, NULL},
    [FORMAT_TRIANGLE] = {"triangle", "cplib cp-lib", "", read_triangle, NULL}};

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

span file_extension(const char *file_name)
{
    span name = span_of(file_name);
    const span extension = take_extension(&name);
    return span_is(extension, "gz") ? take_extension(&name) : extension;
}

graph_format format_by_extension(const char *file_name)
{
    const span extension = file_extension(file_name);
    for (size_t i = 0; i < FORMAT_UNKNOWN; i++) {
        if (span_is_any(extension, FORMATS[i].extensions)) {
            return (graph_format)i;
        }
    }
    return FORMAT_UNKNOWN;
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
