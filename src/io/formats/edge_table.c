/* Edge lists, CSV and TSV: a row for each edge, with its ends as ids or names. */
#include "io/formats/readers.h"
#include "io/tables/doubts.h"
#include "io/tables/hashtags.h"
#include "io/tables/ids.h"
#include "io/tables/odd_names.h"

#include <string.h>

/* What the comments of SNAP, KONECT and Octave say about the rows below them. */
typedef struct preamble {
    bool konect;
    bool octave;     /* a sparse matrix, as Octave saves it by default */
    bool bipartite;  /* the two columns number two different sets of vertices */
    size_t vertices; /* 0 if not stated */
    size_t edges;
} preamble;

typedef struct edge_table {
    reading *r;
    table_reader table;
    edge_columns columns;
    preamble stated;
    bool numbered; /* there is no header and the first ids are numbers, so all must be */
    bool tags;     /* #word is a name */
    size_t rows;
    size_t third; /* the whole number in the first row's third cell, or 0 */
    buffer name;
} edge_table;

static gpb_status read_comment(reading *r, span comment, preamble *stated)
{
    span words[4];
    size_t number = 0;
    const size_t count = span_words(comment, words, 4);
    if (count == 2 && span_is_any(words[0], "sym asym bip")) {
        stated->konect = true;
        stated->bipartite = span_is(words[0], "bip");
    }
    if (count == 2 && span_is(words[0], "nnz:")) {
        stated->octave = true;
    }
    if (count == 2 && stated->octave && span_is(words[0], "rows:")) {
        TRY(reading_vertex_count(r, words[1]));
        stated->vertices = r->builder.n;
    }
    const bool snap = count == 4 && span_is(words[0], "nodes:") && span_is(words[2], "edges:") &&
                      span_count(words[1], &number) && span_count(words[3], &number);
    const bool konect = stated->konect && count == 3 && span_count(words[0], &number) &&
                        span_count(words[1], &number);
    if (snap || konect) {
        TRY(reading_edge_count(r, words[snap ? 3 : 0], &stated->edges));
        TRY(reading_vertex_count(r, words[1]));
        stated->vertices = stated->bipartite ? 0 : r->builder.n;
    }
    return GPB_OK;
}

static gpb_status read_preamble(reading *r, preamble *stated)
{
    const line_reader start = r->lines;
    span line;
    while (lines_next_filled(&r->lines, "", &line) && strchr("#%", line.start[0]) != NULL) {
        TRY(read_comment(r, span_after(line, 1), stated));
    }
    r->lines = start;
    return GPB_OK;
}

static gpb_status add_vertex(edge_table *edges, size_t column, span name, size_t *vertex)
{
    reading *r = edges->r;
    size_t id = 0;
    if (name.length == 0) {
        return READING_FAIL(r, "column %zu names no vertex", column + 1);
    }
    if (edges->numbered && !decimal_parse_count(table_cell(&edges->table, column), &id)) {
        return READING_FAIL(r,
                            "'%.*s' is not a vertex number; if the vertices have names, put the "
                            "header 'source target' above them",
                            SPAN_SHOWN(name));
    }
    TRY(names_add(&r->builder.names, name, vertex, r->error));
    return reading_set_order(r, r->builder.names.count);
}

static gpb_status read_end(edge_table *edges, size_t column, size_t *vertex)
{
    span name = table_cell(&edges->table, column);
    if (edges->stated.bipartite) {
        edges->name.length = 0;
        const char *side = column == edges->columns.source ? "left " : "right ";
        TRY(buffer_append(&edges->name, span_of(side), edges->r->error));
        TRY(buffer_append(&edges->name, name, edges->r->error));
        name = buffer_span(&edges->name);
    }
    *vertex = names_find(&edges->r->builder.names, name);
    return *vertex != NAME_ABSENT ? GPB_OK : add_vertex(edges, column, name, vertex);
}

/* The weight in NetworkX's {'weight': 2.5, ...}, or nothing. NumPy 2 spells it np.float64(2.5). */
static span dictionary_weight(span dictionary, const char *key)
{
    char quoted[80];
    (void)snprintf(quoted, sizeof quoted, "'%s':", key != NULL ? key : "weight");
    const char *found = span_find(dictionary, quoted);
    if (found == NULL) {
        return span_of("");
    }
    const char *start = found + strlen(quoted);
    const char *end = start;
    for (; end < dictionary.start + dictionary.length && strchr(",})", *end) == NULL; end++) {
        start = *end == '(' ? end + 1 : start;
    }
    return span_trim(span_between(start, end));
}

static gpb_status find_weight(edge_table *edges, span *weight)
{
    reading *r = edges->r;
    *weight = table_cell(&edges->table, edges->columns.weight);
    if (weight->length > 1 && weight->start[0] == '{' && weight->start[weight->length - 1] == '}') {
        const span dictionary = *weight;
        *weight = dictionary_weight(dictionary, r->options->weight_column);
        if (weight->length == 0 && (dictionary.length > 2 || r->options->weight_column != NULL)) {
            return READING_FAIL(r,
                                "there is no weight in %.*s; name its key with --weight-column "
                                "NAME, or use --unweighted-edges",
                                SPAN_SHOWN(dictionary));
        }
    } else if (edges->columns.weight != NO_COLUMN && weight->length == 0) {
        return READING_FAIL(r, "the edge has no weight; fill it in, or use --unweighted-edges");
    }
    return GPB_OK;
}

static gpb_status read_edge(edge_table *edges)
{
    reading *r = edges->r;
    const size_t count = edges->table.count;
    const bool headed = edges->columns.header.length > 0;
    if (headed ? count > edges->columns.count : count != edges->columns.count) {
        (void)READING_MISFIT(r, "the %s has %zu columns, but this row has %zu%s",
                             headed ? "header" : "first row", edges->columns.count, count,
                             headed && edges->rows == 0 ? "; give each column a heading" : "");
        if (edges->rows == 1 && edges->table.delimiter == TABLE_BLANKS && !headed) {
            r->lines.number = 0; /* the first row is probably the header of some other format */
        }
        return GPB_ERROR_INPUT;
    }
    size_t from = 0;
    size_t to = 0;
    span weight;
    TRY(read_end(edges, edges->columns.source, &from));
    TRY(read_end(edges, edges->columns.target, &to));
    TRY(find_weight(edges, &weight));
    edges->rows++;
    return reading_add(r, from, to, weight);
}

/* Markdown and SQL shells draw a line such as |---|---| under the header. */
static bool is_ruled_line(span text)
{
    return !char_is_digit(text.start[0]) && strspn(text.start, "-=+:| \t") >= text.length &&
           (span_find(text, "---") != NULL || span_find(text, "===") != NULL);
}

/* Tables that were joined repeat their header. In a table of names, #tag is a vertex. */
static bool is_edge(const edge_table *edges)
{
    const table_reader *row = &edges->table;
    const span text = row->text;
    if (text.start[0] != '#' && text.start[0] != '%') {
        return !span_equal(text, edges->columns.header) && !is_ruled_line(text);
    }
    if (edges->tags && span_is_hashtag(text)) {
        return true;
    }
    return !edges->numbered && row->count >= 2 && row->cells[0].length > 1 &&
           !char_is_blank(text.start[1]) && !reading_looks_numeric(span_after(row->cells[0], 1));
}

static gpb_status read_edges(edge_table *edges)
{
    reading *r = edges->r;
    table_reader *table = &edges->table;
    const bool headed = edges->columns.header.length > 0;
    edges->numbered = !headed && !edges->tags && reading_looks_numeric(table_cell(table, 0)) &&
                      reading_looks_numeric(table_cell(table, 1));
    while (table->count > 0) {
        r->lines.number = table->line;
        if (is_edge(edges)) {
            TRY(read_edge(edges));
        }
        TRY(table_next(table, r->error));
    }
    if (edges->rows < edges->stated.edges) {
        return reading_check_count(r, edges->stated.edges, edges->rows, "edges");
    }
    if (r->options->vertices == 0 &&
        (edges->rows == 0 || (r->detecting && r->builder.arc_count == 0))) {
        return READING_MISFIT(r, "there are no edges");
    }
    return GPB_OK;
}

/* What can be told only when all the rows are known. */
static gpb_status review_rows(edge_table *edges, line_reader start)
{
    reading *r = edges->r;
    const edge_columns *columns = &edges->columns;
    const char delimiter = edges->table.delimiter;
    const size_t first_line = columns->edges.number + 1;
    if (!edges->numbered) {
        TRY(odd_names_note(r, columns->header.length > 0));
        const size_t taken = edges->tags ? 0 : delimiter != TABLE_BLANKS ? first_line : SIZE_MAX;
        return hashtags_note(r, start, delimiter, columns, taken);
    }
    if (edges->rows == 0 || r->options->header != GPB_DETECT) {
        return GPB_OK;
    }
    if (r->detecting && columns->count == 2) {
        TRY(ids_check_first_row(r, first_line, edges->rows));
    }
    return ids_note_first_row(r, first_line, edges->rows, edges->third);
}

static gpb_status read_table(edge_table *edges)
{
    reading *r = edges->r;
    table_reader *table = &edges->table;
    const line_reader start = r->lines;
    TRY(read_preamble(r, &edges->stated));
    TRY(columns_read(r, table, edges->stated.konect, &edges->columns));
    r->format = table->delimiter != TABLE_BLANKS ? "csv" : "edgelist";
    table->lines = edges->columns.edges;
    if (table->delimiter != TABLE_BLANKS) {
        table->comments = ""; /* is_edge decides */
    }
    TRY(table_next(table, r->error));
    if (table->count > 0) {
        TRY(doubts_check(r, table, &edges->columns, edges->stated.konect));
        (void)span_count(table_cell(table, 2), &edges->third);
    }
    TRY(read_edges(edges));
    TRY(review_rows(edges, start));
    return ids_arrange(r, edges->stated.vertices);
}

gpb_status read_edge_table(reading *r)
{
    const char *comments = hashtags_comment_marks(r->lines);
    const char delimiter = table_detect_delimiter(r->lines, comments);
    edge_table edges = {.r = r, .table = table_open(r->lines, delimiter, comments)};
    edges.tags = hashtags_are_names(&edges.table);
    r->marks.semicolons = delimiter == ';';
    const gpb_status status = read_table(&edges);
    table_close(&edges.table);
    buffer_free(&edges.name);
    return status;
}
