#include "io/detect/foreign.h"

#include "io/detect/catalogue.h"
#include "io/detect/lgl.h"

#include <string.h>

enum { HEAD_BYTES = 65536 };

/* ---- The marks of each format, in the head of the text ---- */

static line_reader lines_of(span text)
{
    return lines_open("", text);
}

static bool is_json(span text)
{
    span rest = text;
    span first;
    const bool opens = span_starts(text, "{") || span_starts(text, "[");
    return opens && span_token(&rest, "[{ \t\n", &first) && first.start[0] == '"' &&
           span_has(text, ':');
}

/* [[0 1], [(0, 1), {0: [1], or a tuple alone on its line. */
static bool is_printed(span text)
{
    line_reader lines = lines_of(text);
    span line = span_of("");
    span first;
    (void)lines_next(&lines, &line);
    if (span_starts(line, "[[") || span_starts(line, "[(")) {
        return span_token(&line, "[( ", &first) && !char_is_letter(first.start[0]);
    }
    return span_starts(line, "{") ? span_find(line, ": [") != NULL || span_find(line, ": {") != NULL
                                  : line.length > 0 && span_tuple_length(line) == line.length &&
                                        span_starts(lines.rest, "(");
}

static bool is_gexf(span text)
{
    return span_starts(text, "<") && span_find(text, "<gexf") != NULL;
}

/* [strict] graph|digraph [name] {, after any comments. */
static bool is_dot(span text)
{
    line_reader lines = lines_of(text);
    span line = span_of("");
    while (lines_next_filled(&lines, "#/*", &line) && span_ends(line, '/')) {
    }
    const char *brace = span_find(text, "{");
    if (line.length == 0 || brace == NULL || brace < line.start) {
        return false;
    }
    span opening = span_between(line.start, brace);
    span word;
    if (span_word(&opening, &word) && span_is(word, "strict")) {
        (void)span_word(&opening, &word);
    }
    return span_is_any(word, "graph digraph") && brace[1] != '\'' && brace[1] != '}' &&
           (span_words(opening, NULL, 0) <= 1 || span_starts(span_trim(opening), "\""));
}

/* Six bits a character, from '?' on: the order, and then the upper triangle. */
static bool is_graph6(span text)
{
    if (span_starts(text, ">>graph6<<") || span_starts(text, ">>sparse6<<") ||
        span_starts(text, ">>digraph6<<")) {
        return true;
    }
    span rest = text;
    span first;
    (void)span_word(&rest, &first);
    for (size_t i = 0; i < text.length; i++) {
        const char c = text.start[i];
        const bool starts_line = i == 0 || text.start[i - 1] == '\n';
        if ((c < '?' || c > '~') && c != '\n' && !(starts_line && (c == ':' || c == '&'))) {
            return false;
        }
    }
    if (first.length < 2 || strchr(":&~", first.start[0]) != NULL) {
        return first.length >= 2;
    }
    const size_t n = (size_t)(first.start[0] - '?');
    return first.length == 1 + (n * (n - 1) / 2 + 5) / 6;
}

/* The third line starts with a type such as RSA, and the fourth with Fortran formats. */
static bool is_harwell_boeing(span text)
{
    line_reader lines = lines_of(text);
    span line = span_of("");
    span words[1] = {{"", 0}};
    while (lines_next(&lines, &line) && !span_starts(span_trim(line), "(") && lines.number < 4) {
        words[0] = span_of("");
        (void)span_words(line, words, 1);
    }
    return lines.number >= 3 && span_starts(span_trim(line), "(") && words[0].length == 3 &&
           strchr("rcpiq", char_lower(words[0].start[0])) != NULL &&
           strchr("suhzr", char_lower(words[0].start[1])) != NULL &&
           strchr("ae", char_lower(words[0].start[2])) != NULL;
}

/* "vertex degree", and then a line "neighbour {data}" for each edge. */
static bool is_multiline_list(span text)
{
    line_reader lines = lines_of(text);
    span line;
    span words[2];
    size_t degree = 0;
    while (degree == 0 && lines_next_filled(&lines, "#", &line)) {
        if (span_words(line, words, 2) != 2 || !span_count(words[1], &degree)) {
            return false;
        }
    }
    return lines_next_filled(&lines, "#", &line) && span_words(line, words, 2) >= 2 &&
           span_starts(words[1], "{");
}

/* Lines "number label", a line with # alone, and then the edges. */
static bool is_tgf(span text)
{
    line_reader lines = lines_of(text);
    span line = span_of("");
    span words[2];
    size_t number = 0;
    while (lines_next_filled(&lines, "", &line) && !span_is(line, "#")) {
        if ((span_words(line, words, 2) > 1 && span_count(words[1], &number) &&
             !span_equal(words[0], words[1])) ||
            !span_count(words[0], &number)) {
            return false;
        }
    }
    return lines.number > 2 && lines_next_filled(&lines, "", &line) &&
           span_words(line, words, 2) >= 2 && span_count(words[0], &number) &&
           span_count(words[1], &number);
}

/* ---- The formats ---- */

#define THEN_GRAPHML ", and save it with write_graphml"

static const struct foreign_format {
    const char *name;
    const char *extensions;
    const char *magic; /* the bytes that it starts with, or NULL */
    bool (*is_text_of)(span text);
    const char *conversion;
} FOREIGN[] = {
    {"node-link JSON, or other JSON", "json cyjs", NULL, is_json,
     "load it with NetworkX's node_link_graph" THEN_GRAPHML},
    {"a list or dictionary as Python prints it", "", NULL, is_printed,
     "save it with numpy.savetxt, or with NetworkX's write_edgelist"},
    {"GEXF", "gexf", NULL, is_gexf,
     "export GraphML from Gephi, or load it with NetworkX's read_gexf" THEN_GRAPHML},
    {"DOT", "dot gv", NULL, is_dot,
     "convert it with Graphviz's gv2gml, or load it with NetworkX's "
     "nx_pydot.read_dot" THEN_GRAPHML},
    {"graph6 or sparse6", "g6 s6 d6 graph6 sparse6", NULL, is_graph6,
     "load it with NetworkX's read_graph6 or read_sparse6" THEN_GRAPHML},
    {"Harwell-Boeing or Rutherford-Boeing", "hb rb rua rsa pua psa", NULL, is_harwell_boeing,
     "convert it to Matrix Market, for instance with SciPy's hb_read and mmwrite"},
    {"LGL", "lgl", NULL, lgl_is_likely, "load it with igraph's Read_Lgl" THEN_GRAPHML},
    {"a multiline adjacency list", "multiline_adjlist", NULL, is_multiline_list,
     "load it with NetworkX's read_multiline_adjlist" THEN_GRAPHML},
    {"TGF", "tgf", NULL, is_tgf, "export GraphML from yEd, or keep only the lines below the #"},
    {"SIF", "sif", NULL, NULL, "export GraphML from Cytoscape"},
    {"GDF", "gdf", "nodedef>", NULL, "export GraphML from Gephi"},
    {"UCINET's DL", "dl", "dl n=", NULL, "load it with igraph's Read_DL" THEN_GRAPHML},
    {"LEDA", "gw lgr leda", "LEDA.GRAPH", NULL, "load it with NetworkX's read_leda" THEN_GRAPHML},
    {"a NumPy array", "npy npz", "\x93NUMPY", NULL,
     "write it as text with numpy.savetxt(NAME, numpy.load(FILE))"},
    {"a Python pickle", "pkl pickle gpickle", "\x80\x04\x95", NULL,
     "load it in Python" THEN_GRAPHML},
    {"R's binary data", "rds rda rdata", "RDX3\n", NULL,
     "load it in R, and save it with write.csv"},
    {"Parquet", "parquet", "PAR1\x15", NULL, "load it with pandas, and save it with to_csv"},
    {"graph-tool's binary format", "gt", "\xE2\x9B\xBE gt", NULL,
     "save it from graph-tool as GraphML"}};

enum { FOREIGN_COUNT = sizeof FOREIGN / sizeof FOREIGN[0] };

static gpb_status refuse(const struct foreign_format *format, const char *name, const char *doubt,
                         gpb_error *error)
{
    return FAIL_AT(error, GPB_ERROR_INPUT, name, 0, "this is %s, which gpbound does not read; %s%s",
                   format->name, format->conversion, doubt);
}

static const char DOUBT[] = " (if it is not, name its format with --format)";

gpb_status foreign_check_bytes(span bytes, const char *name, gpb_error *error)
{
    for (size_t i = 0; i < FOREIGN_COUNT; i++) {
        if (FOREIGN[i].magic != NULL && span_starts(bytes, FOREIGN[i].magic)) {
            return refuse(&FOREIGN[i], name, "", error);
        }
    }
    return GPB_OK;
}

gpb_status foreign_check_text(span text, const char *name, gpb_error *error)
{
    const span head = span_trim(span_head(text, HEAD_BYTES));
    /* The signs of LGL are too weak to overrule an extension. */
    const bool trusted = format_by_extension(name) != FORMAT_UNKNOWN;
    for (size_t i = 0; i < FOREIGN_COUNT; i++) {
        if (FOREIGN[i].is_text_of != NULL && !(trusted && FOREIGN[i].is_text_of == lgl_is_likely) &&
            FOREIGN[i].is_text_of(head)) {
            return refuse(&FOREIGN[i], name, DOUBT, error);
        }
    }
    return foreign_check_bytes(head, name, error);
}

gpb_status foreign_check_extension(const char *name, gpb_error *error)
{
    for (size_t i = 0; i < FOREIGN_COUNT; i++) {
        if (span_is_any(file_extension(name), FOREIGN[i].extensions)) {
            return refuse(&FOREIGN[i], name, DOUBT, error);
        }
    }
    return GPB_OK;
}
