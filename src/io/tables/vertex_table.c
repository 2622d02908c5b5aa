#include "io/tables/vertex_table.h"

#include "base/memory.h"
#include "io/tables/headings.h"

static const char COMMENTS[] = "#%";

typedef struct vertex_columns {
    size_t key; /* or NO_COLUMN */
    size_t value;
    size_t count;
    bool named; /* by a header */
} vertex_columns;

static gpb_status add_value(vertex_table *table, span value, size_t line, gpb_error *error)
{
    if (table->count == GPB_MAX_SPARSE_VERTICES) {
        return FAIL_AT(error, GPB_ERROR_LIMIT, table->name, line,
                       "there are more than the limit of %d vertices", GPB_MAX_SPARSE_VERTICES);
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

gpb_status vertex_table_add_key(vertex_table *table, span key, size_t line, size_t *row,
                                gpb_error *error)
{
    TRY(names_add(&table->keys, key, row, error));
    return *row < table->count ? GPB_OK : add_value(table, span_of(""), line, error);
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

/* Pajek starts with "*Vertices n", and a mapping of Scotch with n alone above rows of two cells. */
static gpb_status skip_count(const vertex_table *table, line_reader *lines, gpb_error *error)
{
    line_reader ahead = *lines;
    span line = span_of("");
    span words[2];
    while (lines_next_filled(&ahead, COMMENTS, &line) &&
           (span_starts(line, "*partition") || span_starts(line, "*vector"))) {
    }
    const size_t count = span_words(line, words, 2);
    line_reader below = ahead;
    const bool pajek = count == 2 && span_is(words[0], "*vertices");
    const bool scotch =
        count == 1 && lines_next_filled(&below, COMMENTS, &line) && span_words(line, NULL, 0) == 2;
    size_t stated = 0;
    if ((!pajek && !scotch) || !span_count(words[pajek], &stated)) {
        return GPB_OK;
    }
    const size_t listed = lines_count_filled(ahead, COMMENTS);
    const bool series = scotch && stated == 0; /* pandas writes a tab and 0 above a Series */
    if (listed == stated || series) {
        *lines = ahead;
    } else if (pajek ||
               (lines_next_filled(&below, COMMENTS, &line) && span_words(line, NULL, 0) == 2)) {
        return FAIL_LINE(error, &ahead, "this line states %zu %ss, but %zu follow", stated,
                         table->what, listed);
    }
    return GPB_OK;
}

/* What stands between the brackets of a list that Python or NumPy printed. False for other text. */
static bool find_printed_list(line_reader *lines)
{
    span text = span_trim(lines->rest);
    const bool call = span_starts(text, "array([") || span_starts(text, "tensor([");
    const char *close = span_find(text, "]");
    if (close == NULL || (call ? !span_ends(text, ')')
                               : text.start[0] != '[' || close + 1 != text.start + text.length)) {
        return false;
    }
    lines->rest = span_between(span_find(text, "[") + 1, close);
    return true;
}

/* R starts each line of a printed list with the position, as in "[1] 0 0 1". */
static gpb_status read_printed_list(vertex_table *table, line_reader lines, gpb_error *error)
{
    for (span line; lines_next(&lines, &line);) {
        for (span value; span_token(&line, " \t,", &value);) {
            if (value.start[0] != '[') {
                TRY(add_value(table, value, lines.number, error));
            }
        }
    }
    return GPB_OK;
}

/* pandas writes ",0" above a Series that has no name. */
static bool is_above_values(const table_reader *row)
{
    return row->count > 0 &&
           (!row_has_number(row) || (row->count == 2 && row->cells[0].length == 0));
}

/* Whether the last row ends in a word. */
static gpb_status ends_in_word(table_reader *row, bool *word, gpb_error *error)
{
    do {
        TRY(table_next(row, error));
        *word = row->count > 0 ? !reading_looks_numeric(row->cells[row->count - 1]) : *word;
    } while (row->count > 0);
    return GPB_OK;
}

/* Above values that are words, a header has a last cell that does not recur, and either is one row
 * too many or starts with a heading for the vertices. */
static bool is_above_words(const vertex_table *table, const table_reader *row)
{
    const size_t below = lines_count_filled(row->lines, row->comments);
    const span last = row->cells[row->count - 1];
    bool recurs = false;
    line_reader lines = row->lines;
    for (span line; !recurs && lines_next_filled(&lines, row->comments, &line);) {
        line.length -= span_ends(line, '"');
        recurs = line.length >= last.length &&
                 span_equal(span_after(line, line.length - last.length), last);
    }
    const bool keyed = row->count > 1 && table_heading_is(row->cells[0], VERTEX_HEADINGS);
    return row->cells[0].length == 0 ||
           (!recurs && (below == table->labelled || (keyed && below + 1 != table->labelled)));
}

/* Moves to the first row of values. Rows without a number are titles, down to a header that names
 * the column of values. If there is no such header and the values are words, there are no titles.
 */
static gpb_status read_header(const vertex_table *table, table_reader *row, vertex_columns *header,
                              gpb_error *error)
{
    const line_reader start = row->lines;
    bool words = false;
    if (table->labelled > 0) {
        TRY(ends_in_word(row, &words, error));
        row->lines = start;
    }
    TRY(table_next(row, error));
    while (is_above_values(row) && header->value == NO_COLUMN) {
        *header = (vertex_columns){headings_find(row, VERTEX_HEADINGS),
                                   headings_find(row, table->headings), row->count, true};
        TRY(table_next(row, error));
    }
    if (!words || header->value != NO_COLUMN) {
        return GPB_OK;
    }
    row->lines = start;
    TRY(table_next(row, error));
    return is_above_words(table, row) ? table_next(row, error) : GPB_OK;
}

static gpb_status read_columns(const vertex_table *table, table_reader *row,
                               vertex_columns *columns, gpb_error *error)
{
    vertex_columns header = {NO_COLUMN, NO_COLUMN, 0, false};
    TRY(read_header(table, row, &header, error));
    if (header.value != NO_COLUMN && header.key != NO_COLUMN && row->count == header.count + 1 &&
        row->delimiter == TABLE_BLANKS && row->text.start[0] == '"') { /* R's names of rows */
        header = (vertex_columns){header.key + 1, header.value + 1, row->count, true};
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
    const bool all_values =
        row->count > 1 && (row->count == table->labelled ||
                           (!table->partial && reading_looks_numeric(row->cells[0])));
    if (all_values && !columns.named && lines_count_filled(row->lines, row->comments) == 0) {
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

static gpb_status read_text(vertex_table *table, line_reader lines, gpb_error *error)
{
    const span text = span_trim(lines.rest);
    if (span_starts(text, "[[") || span_starts(text, "[{") || span_starts(text, "({")) {
        return FAIL_AT(error, GPB_ERROR_INPUT, table->name, 0,
                       "this is a list of lists; give one %s for each vertex", table->what);
    }
    if (span_starts(text, "{") && span_ends(text, '}') && span_has(text, ':')) {
        return FAIL_AT(error, GPB_ERROR_INPUT, table->name, 0,
                       "this is a dictionary; write a line 'vertex,%s' for each vertex",
                       table->what);
    }
    if (span_starts(text, "[1] ") || find_printed_list(&lines)) {
        return read_printed_list(table, lines, error);
    }
    TRY(skip_count(table, &lines, error));
    table->delimiter = table_detect_delimiter(lines, COMMENTS);
    if (table->delimiter == ',' && table->comma_is_mark) {
        table->delimiter = TABLE_BLANKS;
    }
    table_reader row = table_open(lines, table->delimiter, COMMENTS);
    const gpb_status status = read_rows(table, &row, error);
    table_close(&row);
    return status;
}

gpb_status vertex_table_load(vertex_table *table, const char *path, gpb_error *error)
{
    buffer text;
    table->name = file_display_name(path);
    gpb_status status = text_load(path, table->encoding, &text, error);
    if (status == GPB_OK) {
        status = read_text(table, lines_open(table->name, buffer_span(&text)), error);
    }
    buffer_free(&text);
    return status;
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
