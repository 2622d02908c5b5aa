/* Pairs of vertices from a list of edges, by the graph's own names or numbers. */
#include "base/memory.h"
#include "graph/graph.h"
#include "io/tables/headings.h"
#include "io/tables/vertex_table.h"

typedef struct pair_file {
    name_table names;      /* of the graph's vertices */
    vertex_table mentions; /* a row for each vertex that the file mentions */
    size_t columns[2];
    size_t width; /* of the header, or 2 */
    size_t *ends; /* rows of `mentions` at first, and then vertices */
    size_t count; /* of ends */
    size_t room;
} pair_file;

static bool mentions_vertex(const pair_file *file, const table_reader *row)
{
    bool found = file->names.count == 0 && row_has_number(row);
    for (size_t i = 0; i < row->count; i++) {
        found = found || names_find(&file->names, row->cells[i]) != NAME_ABSENT;
    }
    return found;
}

/* A header must be known by its words, so that a pair with two misspelt names is not lost. */
static bool take_header(pair_file *file, const table_reader *row)
{
    const bool indexed = row->count == 3 && heading_is_unnamed(row->cells[0]);
    const bool plain = headings_name_ends(row);
    if (!indexed && mentions_vertex(file, row)) {
        return false;
    }
    if (plain || headings_may_name_ends(row)) {
        file->columns[0] = headings_find(row, plain ? SOURCE_HEADINGS : FIRST_END_HEADINGS);
        file->columns[1] = headings_find(row, plain ? TARGET_HEADINGS : SECOND_END_HEADINGS);
    } else if (indexed || (row->count == 2 && headings_are_default(row))) {
        file->columns[0] = indexed;
        file->columns[1] = indexed + 1U;
    } else {
        return false;
    }
    file->width = row->count;
    return true;
}

static gpb_status add_pair(pair_file *file, const table_reader *row, gpb_error *error)
{
    const bool dictionary = span_starts(table_cell(row, 2), "{"); /* as NetworkX writes it */
    if ((row->count > file->width && !dictionary) ||
        table_cell(row, file->columns[0]).length == 0 ||
        table_cell(row, file->columns[1]).length == 0) {
        return FAIL_LINE(error, &row->lines,
                         "expected two vertices, and found '%.*s'; among more columns, the "
                         "headings 'source' and 'target' choose them",
                         SPAN_SHOWN(row->text));
    }
    if (file->count + 2 > file->room) {
        size_t *grown = array_grow(file->ends, &file->room, file->count + 2, sizeof *grown, error);
        if (grown == NULL) {
            return GPB_ERROR_MEMORY;
        }
        file->ends = grown;
    }
    for (size_t i = 0; i < 2; i++) {
        TRY(vertex_table_add_key(&file->mentions, row->cells[file->columns[i]], row->line,
                                 &file->ends[file->count++], error));
    }
    return GPB_OK;
}

static gpb_status read_pair_rows(pair_file *file, table_reader *row, gpb_error *error)
{
    TRY(table_next(row, error));
    if (take_header(file, row)) {
        TRY(table_next(row, error));
    }
    while (row->count > 0) {
        TRY(add_pair(file, row, error));
        TRY(table_next(row, error));
    }
    return GPB_OK;
}

/* #tag starts no comment if the graph has such names. */
static const char *comment_marks(const name_table *names)
{
    for (size_t i = 0; i < names->count; i++) {
        if (span_is_hashtag(names_get(names, i))) {
            return "#% ";
        }
    }
    return "#%";
}

static gpb_status read_pairs(pair_file *file, const gpb_graph *graph, span text, gpb_error *error)
{
    TRY(vertex_names_index(graph, &file->names, error));
    const line_reader lines = lines_open(file->mentions.name, text);
    const char *comments = comment_marks(&file->names);
    table_reader row = table_open(lines, table_detect_delimiter(lines, comments), comments);
    const gpb_status status = read_pair_rows(file, &row, error);
    table_close(&row);
    TRY(status);
    TRY(vertex_table_match(&file->mentions, graph->n, &file->names, error));
    for (size_t i = 0; i < file->count; i++) {
        file->ends[i] = file->mentions.rows[file->ends[i]].vertex;
    }
    return GPB_OK;
}

gpb_status gpb_pairs_read(const gpb_graph *graph, const char *path, gpb_pairs **pairs,
                          gpb_error *error)
{
    pair_file file = {.mentions = {.name = file_display_name(path), .partial = true},
                      .columns = {0, 1},
                      .width = 2};
    buffer text;
    gpb_status status = text_load(path, NULL, &text, error);
    if (status == GPB_OK) {
        status = read_pairs(&file, graph, buffer_span(&text), error);
    }
    buffer_free(&text);
    names_free(&file.names);
    vertex_table_free(&file.mentions);
    *pairs = status == GPB_OK ? NEW(gpb_pairs, 1) : NULL;
    if (*pairs == NULL) {
        memory_free(file.ends);
        return status == GPB_OK ? FAIL_MEMORY(error) : status;
    }
    **pairs = (gpb_pairs){.count = file.count / 2, .ends = file.ends};
    return GPB_OK;
}

void gpb_pairs_free(gpb_pairs *pairs)
{
    if (pairs != NULL) {
        memory_free(pairs->ends);
        memory_free(pairs);
    }
}
