#include "config.h"

#include "io/detect/format_table.h"

#include "io/formats/readers.h"

#ifndef HAVE_MATIO
#define read_matlab NULL
#endif
#ifndef HAVE_IGRAPH
#define read_gml NULL
#define read_graphml NULL
#endif

#define THEN_GRAPHML ", and save it with write_graphml"

const graph_format FORMATS[] = {
    [FORMAT_METIS] = {"metis", "graph metis chaco mgraph", NULL, read_metis,
                      .aliases = "chaco graph"},
    [FORMAT_RUDY] = {"rudy", "rudy rud gset mc", NULL, read_rudy, .aliases = "gset"},
    [FORMAT_MATRIX_MARKET] = {"mtx", "mtx mm", looks_like_matrix_market, read_matrix_market,
                              .aliases = "mm matrixmarket matrix-market"},
    [FORMAT_DIMACS] = {"dimacs", "col clq dimacs gr", looks_like_dimacs, read_dimacs,
                       .aliases = "col clq"},
    [FORMAT_EDGE_LIST] = {"edgelist", "edgelist edges el ncol snap", NULL, read_edge_table,
                          "edge-list edges snap konect ncol", .has_columns = true},
    [FORMAT_CSV] = {"csv", "csv tsv", NULL, read_edge_table, "tsv", .has_columns = true},
    [FORMAT_MATRIX] = {"matrix", "matrix", NULL, read_adjacency_matrix,
                       .aliases = "adjacency dense"},
    [FORMAT_MATLAB] = {"mat", "mat", NULL, read_matlab, "matlab", .library = "matio"},
    [FORMAT_GRAPHML] = {"graphml", "graphml", looks_like_graphml, read_graphml, "",
                        .library = "igraph", .has_columns = true},
    [FORMAT_PAJEK] = {"pajek", "net paj pajek", looks_like_pajek, read_pajek, .aliases = "net"},
    [FORMAT_HMETIS] = {"hmetis", "hgr hmetis", NULL, read_hmetis, .aliases = "hgr kahypar"},
    [FORMAT_SCOTCH] = {"scotch", "grf", looks_like_scotch, read_scotch, .aliases = "grf"},
    [FORMAT_GML] = {"gml", "gml", looks_like_gml, read_gml, "", .library = "igraph",
                    .has_columns = true},
    [FORMAT_ADJACENCY_LIST] = {"adjlist", "adjlist", looks_like_adjacency_list, read_adjacency_list,
                               .aliases = "adjacency-list"},
    [FORMAT_TRIANGLE] = {"triangle", "", NULL, read_triangle, .aliases = "cplib cp-lib"},

    {"node-link JSON, or other JSON", "json cyjs", looks_like_json,
     .conversion = "load it with NetworkX's node_link_graph" THEN_GRAPHML},
    {"a list or dictionary as Python prints it", "", looks_like_python,
     .conversion = "save it with numpy.savetxt, or with NetworkX's write_edgelist"},
    {"GEXF", "gexf", looks_like_gexf,
     .conversion = "export GraphML from Gephi, or load it with NetworkX's read_gexf" THEN_GRAPHML},
    {"DOT", "dot gv", looks_like_dot,
     .conversion = "convert it with Graphviz's gv2gml, or load it with NetworkX's "
                   "nx_pydot.read_dot" THEN_GRAPHML},
    {"graph6 or sparse6", "g6 s6 d6 graph6 sparse6", looks_like_graph6,
     .conversion = "load it with NetworkX's read_graph6 or read_sparse6" THEN_GRAPHML},
    {"Harwell-Boeing or Rutherford-Boeing", "hb rb rua rsa pua psa", looks_like_harwell_boeing,
     .conversion = "convert it to Matrix Market, for instance with SciPy's hb_read and mmwrite"},
    {"LGL", "lgl", looks_like_lgl, .conversion = "load it with igraph's Read_Lgl" THEN_GRAPHML},
    {"a multiline adjacency list", "multiline_adjlist", looks_like_multiline_list,
     .conversion = "load it with NetworkX's read_multiline_adjlist" THEN_GRAPHML},
    {"TGF", "tgf", looks_like_tgf,
     .conversion = "export GraphML from yEd, or keep only the lines below the #"},
    {"SIF", "sif", .conversion = "export GraphML from Cytoscape"},
    {"GDF", "gdf", .magic = "nodedef>", "export GraphML from Gephi"},
    {"UCINET's DL", "dl", .magic = "dl n=", "load it with igraph's Read_DL" THEN_GRAPHML},
    {"LEDA", "gw lgr leda", .magic = "LEDA.GRAPH",
     "load it with NetworkX's read_leda" THEN_GRAPHML},
    {"a NumPy array", "npy npz", .magic = "\x93NUMPY",
     "write it as text with numpy.savetxt(NAME, numpy.load(FILE))"},
    {"a Python pickle", "pkl pickle gpickle", .magic = "\x80\x04\x95",
     "load it in Python" THEN_GRAPHML},
    {"R's binary data", "rds rda rdata", .magic = "RDX3\n",
     "load it in R, and save it with write.csv"},
    {"Parquet", "parquet", .magic = "PAR1\x15", "load it with pandas, and save it with to_csv"},
    {"graph-tool's binary format", "gt", .magic = "\xE2\x9B\xBE gt",
     "save it from graph-tool as GraphML"},
    {"Octave's own binary format", "", .magic = "Octave-1-",
     "load it in Octave, and write it with save -v7"},
    {"plain HDF5", "", .magic = "\x89HDF\r\n",
     "if it is from Octave, load it there, and write it with save -v7"}};

enum { FORMAT_COUNT = sizeof FORMATS / sizeof FORMATS[0] };

const char *gpb_format_name(size_t index)
{
    for (size_t i = 0; i < FORMATS_READ; i++) {
        if (FORMATS[i].read != NULL && index-- == 0) {
            return FORMATS[i].name;
        }
    }
    return NULL;
}

gpb_status format_by_name(const char *name, const graph_format **format, gpb_error *error)
{
    char known[256] = "";
    size_t length = 0;
    for (size_t i = 0; i < FORMATS_READ; i++) {
        if (span_is(span_of(name), FORMATS[i].name) ||
            span_is_any(span_of(name), FORMATS[i].aliases)) {
            *format = &FORMATS[i];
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

const graph_format *format_by_extension(const char *file_name)
{
    span name = span_of(file_name);
    span extension = take_extension(&name);
    extension = span_is(extension, "gz") ? take_extension(&name) : extension;
    for (size_t i = 0; i < FORMAT_COUNT; i++) {
        if (span_is_any(extension, FORMATS[i].extensions)) {
            return &FORMATS[i];
        }
    }
    return NULL;
}

const graph_format *format_by_magic(span bytes)
{
    for (size_t i = 0; i < FORMAT_COUNT; i++) {
        if (FORMATS[i].magic != NULL && span_starts(bytes, FORMATS[i].magic)) {
            return &FORMATS[i];
        }
    }
    return NULL;
}

/* LGL's mark is too weak to overrule the extension of a format that is read. And an adjacency list
 * may start with an isolated vertex 0, as a Scotch graph seems to. */
static bool yields_to(const graph_format *marked, const graph_format *named)
{
    return (marked->mark == looks_like_lgl && named != NULL && named->conversion == NULL) ||
           (marked == &FORMATS[FORMAT_SCOTCH] && named == &FORMATS[FORMAT_ADJACENCY_LIST]);
}

/* The formats that are not read come first, since GEXF is XML too. Their marks may scan all that
 * they are given, and so get only the head. */
const graph_format *format_by_mark(span text, const graph_format *named)
{
    enum { HEAD_BYTES = 65536 };
    for (size_t i = 0; i < FORMAT_COUNT; i++) {
        const graph_format *format = &FORMATS[(FORMATS_READ + i) % FORMAT_COUNT];
        const span part =
            span_trim(format->conversion != NULL ? span_head(text, HEAD_BYTES) : text);
        if (format->magic != NULL
                ? span_starts(part, format->magic)
                : format->mark != NULL && !yields_to(format, named) && format->mark(part)) {
            return format;
        }
    }
    return NULL;
}
