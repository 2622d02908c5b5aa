#include "io/tables/vertex_table.h"

#include "base/memory.h"
#include "io/tables/columns.h"

typedef struct vertex_columns {
    size_t key; /* or NO_COLUMN */
    size_t value;
    size_t count;
    bool named; /* by a header */
} vertex_columns;

static gpb_status add_value(vertex_table *table, span value, size_t line, gpb_error *error)
{
    if (table->count == GPB_MAX_VERTICES) {
        return FAIL_AT(error, GPB_ERROR_LIMIT, table->name, line,
                       "there are more than the limit of %d vertices", GPB_MAX_VERTICES);
    }
    if (table->count == table->room) {
        vertex_row *grown =
            array_grow(table->rows, &table->room, table->count + 1, sizeof *grown, error);
        if (grown == NULL) {
            return GPB_ERROR_MEMORY;
        }
        table->rows = grown;
    }
    table->rows[table->count] =
        (vertex_row){.offset = table->values.length, .line = line, .vertex = table->count};
    table->count++;
    TRY(buffer_append(&table->values, value, error));
    return buffer_append(&table->values, (span){"", 1}, error);
}

static gpb_status add_row(vertex_table *table, const table_reader *row,
                          const vertex_columns *columns, gpb_error *error)
{
    if (row->count > columns->count || row->count <= columns->value) {
        return FAIL_LINE(error, &row->lines, "expected %zu column%s, with the %s in column %zu",
                         columns->count, columns->count == 1 ? "" : "s", table->what,
                         columns->value + 1);
    }
    if (columns->key != NO_COLUMN) {
        const span key = table_cell(row, columns->key);
        size_t number = 0;
        TRY(names_add(&table->keys, key, &number, error));
        if (number < table->count) {
            return FAIL_LINE(error, &row->lines, "vertex '%.*s' has a %s already, on line %zu",
                             SPAN_SHOWN(key), table->what, table->rows[number].line);
        }
    }
    return add_value(table, row->cells[columns->value], row->line, error);
}

/* Rows without a number are titles, down to a header that names the column of values. */
static gpb_status read_columns(const vertex_table *table, table_reader *row,
                               vertex_columns *columns, gpb_error *error)
{
    vertex_columns header = {NO_COLUMN, NO_COLUMN, 0, false};
    TRY(table_next(row, error));
    while (row->count > 0 && !columns_have_number(row) && header.value == NO_COLUMN) {
        header = (vertex_columns){columns_find(row, VERTEX_HEADINGS),
                                  columns_find(row, table->headings), row->count, true};
        TRY(table_next(row, error));
    }
    const bool named = header.value != NO_COLUMN && header.count >= row->count;
    *columns = named ? header : (vertex_columns){NO_COLUMN, row->count - 1, row->count, false};
    if (columns->key == NO_COLUMN && columns->count > 1) {
        columns->key = columns->value == 0;
    }
    if (!named && columns->count > 2) {
        columns->value =
            table->choice > 0 && table->choice < row->count ? table->choice : NO_COLUMN;
    }
    return GPB_OK;
}

static gpb_status read_rows(vertex_table *table, table_reader *row, gpb_error *error)
{
    vertex_columns columns;
    TRY(read_columns(table, row, &columns, error));
    line_reader ahead = row->lines;
    span line;
    if (row->count > 1 && !columns.named && reading_looks_numeric(row->cells[0]) &&
        !lines_next_filled(&ahead, row->comments, &line)) {
        for (size_t i = 0; i < row->count; i++) { /* a plain list in one row */
            TRY(add_value(table, row->cells[i], row->line, error));
        }
        return GPB_OK;
    }
    if (row->count > 0 && columns.value == NO_COLUMN) {
        return FAIL_LINE(error, &row->lines,
                         "there are %zu columns; put the heading '%s' above the one to use",
                         row->count, table->what);
    }
    while (row->count > 0) {
        TRY(add_row(table, row, &columns, error));
        TRY(table_next(row, error));
    }
    return GPB_OK;
}

gpb_status vertex_table_load(vertex_table *table, const char *path, gpb_error *error)
{
    buffer text;
    table->name = file_display_name(path);
    gpb_status status = text_load(path, table->encoding, &text, error);
    if (status == GPB_OK) {
        const line_reader lines = lines_open(table->name, buffer_span(&text));
        table->delimiter = table_detect_delimiter(lines, "#%");
        if (table->delimiter == ',' && table->comma_is_mark) {
            table->delimiter = TABLE_BLANKS;
        }
        table_reader row = table_open(lines, table->delimiter, "#%");
        status = read_rows(table, &row, error);
        table_close(&row);
    }
    buffer_free(&text);
    return status;
}

static size_t find_vertex(const vertex_table *table, span key, size_t n, const name_table *names)
{
    if (names->count > 0) {
        return names_find(names, key);
    }
    const size_t base = names_find(&table->keys, span_of("0")) == NAME_ABSENT;
    size_t number = 0;
    return decimal_parse_count(key, &number) && number - base < n ? number - base : NAME_ABSENT;
}

static gpb_status match_keys(vertex_table *table, size_t n, const name_table *names, bool *seen,
                             gpb_error *error)
{
    for (size_t i = 0; i < table->count; i++) {
        const span key = names_get(&table->keys, i);
        const size_t vertex = find_vertex(table, key, n, names);
        if (vertex == NAME_ABSENT || seen[vertex]) {
            return FAIL_AT(error, GPB_ERROR_INPUT, table->name, table->rows[i].line,
                           "vertex '%.*s' %s", SPAN_SHOWN(key),
                           vertex == NAME_ABSENT ? "is not in the graph" : "is listed twice");
        }
        seen[vertex] = true;
        table->rows[i].vertex = vertex;
    }
    for (size_t vertex = 0; names->count > 0 && vertex < n; vertex++) {
        if (!seen[vertex]) {
            return FAIL_AT(error, GPB_ERROR_INPUT, table->name, 0, "vertex '%.*s' has no %s",
                           SPAN_SHOWN(names_get(names, vertex)), table->what);
        }
    }
    return GPB_OK;
}

gpb_status vertex_table_match(vertex_table *table, size_t n, const name_table *names,
                              gpb_error *error)
{
    if (table->keys.count > 0) {
        bool *seen = NEW(bool, n);
        if (seen == NULL) {
            return FAIL_MEMORY(error);
        }
        const gpb_status status = match_keys(table, n, names, seen, error);
        memory_free(seen);
        TRY(status);
    }
    if (table->count != n) {
        return FAIL_AT(
            error, GPB_ERROR_INPUT, table->name, table->count > n ? table->rows[n].line : 0,
            "there are %zu %ss, but the graph has %zu vertices", table->count, table->what, n);
    }
    return GPB_OK;
}

span vertex_table_value(const vertex_table *table, size_t row)
{
    return span_of(table->values.bytes + table->rows[row].offset);
}

void vertex_table_free(vertex_table *table)
{
    names_free(&table->keys);
    buffer_free(&table->values);
    memory_free(table->rows);
    table->rows = NULL;
    table->count = table->room = 0;
}
