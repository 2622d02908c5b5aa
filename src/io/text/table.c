#include "io/text/table.h"

#include "base/memory.h"
#include "io/text/decimal.h"

#include <string.h>

/* ---- Splitting rows ---- */

table_reader table_open(line_reader lines, char delimiter, const char *comments)
{
    return (table_reader){.lines = lines, .delimiter = delimiter, .comments = comments};
}

void table_close(table_reader *table)
{
    memory_free(table->cells);
    buffer_free(&table->unquoted);
    *table = table_open(table->lines, table->delimiter, table->comments);
}

static bool ends_cell(const table_reader *table, char c)
{
    return table->delimiter == TABLE_BLANKS ? char_is_blank(c) : c == table->delimiter;
}

static void skip_padding(const table_reader *table, span *rest)
{
    while (rest->length > 0 && char_is_blank(rest->start[0]) &&
           (table->delimiter != '\t' || rest->start[0] != '\t')) {
        *rest = span_after(*rest, 1);
    }
}

static span take_plain(const table_reader *table, span *rest)
{
    span cell = *rest;
    const size_t tuple = table->delimiter == TABLE_BLANKS ? span_tuple_length(cell) : 0;
    if (tuple > 0) {
        *rest = span_after(cell, tuple);
        return span_head(cell, tuple);
    }
    if (table->delimiter == TABLE_BLANKS && rest->start[0] != '{') {
        (void)span_word(rest, &cell);
        return cell;
    }
    const char *end =
        table->delimiter == TABLE_BLANKS ? NULL : memchr(cell.start, table->delimiter, cell.length);
    cell = end != NULL ? span_between(cell.start, end) : cell;
    *rest = span_after(*rest, cell.length);
    return span_trim(cell);
}

/* Takes a cell in quotes, going on to further lines if need be. The cell is left as it stands in
 * the text, with any doubled quotes. */
static gpb_status take_quoted(table_reader *table, span *rest, span *cell, gpb_error *error)
{
    const char *start = rest->start + 1;
    *rest = span_after(*rest, 1);
    for (;;) {
        const char *quote = memchr(rest->start, '"', rest->length);
        if (quote == NULL) {
            if (!lines_next(&table->lines, rest)) {
                return FAIL_AT(error, GPB_ERROR_INPUT, table->lines.name, table->line,
                               "a quotation mark opens here and is never closed");
            }
            continue;
        }
        *rest = span_between(quote + 1, rest->start + rest->length);
        if (!span_starts(*rest, "\"")) {
            *cell = span_trim(span_between(start, quote));
            return GPB_OK;
        }
        *rest = span_after(*rest, 1);
    }
}

/* Copies a cell with its doubled quotes made single. The copies may still move, so the cell gets
 * no start until the row is complete. */
static gpb_status undouble_quotes(table_reader *table, span *cell, gpb_error *error)
{
    TRY(buffer_reserve(&table->unquoted, cell->length, error));
    char *copy = table->unquoted.bytes + table->unquoted.length;
    size_t length = 0;
    for (size_t i = 0; i < cell->length; i += cell->start[i] == '"' ? 2 : 1) {
        copy[length++] = cell->start[i];
    }
    buffer_advance(&table->unquoted, length);
    *cell = (span){NULL, length};
    return GPB_OK;
}

static gpb_status take_cell(table_reader *table, span *rest, span *cell, gpb_error *error)
{
    if (rest->start[0] != '"') {
        *cell = take_plain(table, rest);
        return GPB_OK;
    }
    TRY(take_quoted(table, rest, cell, error));
    if (table->delimiter != TABLE_BLANKS) {
        skip_padding(table, rest);
    }
    if (rest->length > 0 && !ends_cell(table, rest->start[0])) {
        return FAIL_LINE(
            error, &table->lines,
            "'%.*s' follows a closing quotation mark; within quotes, write \"\" for \"",
            SPAN_SHOWN(*rest));
    }
    return span_has(*cell, '"') ? undouble_quotes(table, cell, error) : GPB_OK;
}

static gpb_status add_cell(table_reader *table, span cell, gpb_error *error)
{
    if (table->count == table->room) {
        span *grown = array_grow(table->cells, &table->room, table->count + 1, sizeof cell, error);
        if (grown == NULL) {
            return GPB_ERROR_MEMORY;
        }
        table->cells = grown;
    }
    table->cells[table->count++] = cell;
    return GPB_OK;
}

static gpb_status split_row(table_reader *table, span rest, gpb_error *error)
{
    table->unquoted.length = 0;
    for (skip_padding(table, &rest); rest.length > 0; skip_padding(table, &rest)) {
        if (table->delimiter == TABLE_BLANKS && table->count >= 2 && rest.start[0] == '#') {
            break;
        }
        span cell;
        TRY(take_cell(table, &rest, &cell, error));
        TRY(add_cell(table, cell, error));
        rest = span_after(rest, rest.length > 0);
    }
    for (size_t i = 0, used = 0; used < table->unquoted.length; i++) {
        if (table->cells[i].start == NULL) {
            table->cells[i].start = table->unquoted.bytes + used;
            used += table->cells[i].length;
        }
    }
    while (table->count > 0 && table->cells[table->count - 1].length == 0) {
        table->count--;
    }
    return GPB_OK;
}

gpb_status table_next(table_reader *table, gpb_error *error)
{
    span line;
    table->count = 0;
    while (table->count == 0 && lines_next(&table->lines, &line)) {
        table->line = table->lines.number;
        skip_padding(table, &line);
        table->text = line;
        if (line.length > 0 && !line_is_comment(line, table->comments)) {
            TRY(split_row(table, line, error));
        }
    }
    return GPB_OK;
}

gpb_status table_indent(table_reader *table, gpb_error *error)
{
    TRY(add_cell(table, span_of(""), error));
    memmove(table->cells + 1, table->cells, (table->count - 1) * sizeof *table->cells);
    table->cells[0] = span_of("");
    return GPB_OK;
}

/* ---- Headings and writing ---- */

bool table_heading_is(span heading, const char *names)
{
    char bare[32];
    size_t length = 0;
    for (size_t i = 0; i < heading.length && length < sizeof bare; i++) {
        if (strchr(" _-.:#%()", heading.start[i]) == NULL) {
            bare[length++] = heading.start[i];
        }
    }
    return span_is_any((span){bare, length}, names);
}

static void write_cell(const char *prefix, const char *text, FILE *stream)
{
    if (strpbrk(text, "\",;|\t\r\n #%") == NULL) {
        (void)fprintf(stream, "%s%s", prefix, text);
        return;
    }
    (void)fprintf(stream, "\"%s", prefix);
    for (const char *at = text; *at != '\0'; at++) {
        if (*at == '"') {
            (void)fputc('"', stream);
        }
        (void)fputc(*at, stream);
    }
    (void)fputc('"', stream);
}

void table_write_cell(const char *text, FILE *stream)
{
    write_cell("", text, stream);
}

bool table_needs_apostrophe(span text)
{
    while (text.length > 0 && (text.start[0] == '\'' || char_is_blank(text.start[0]))) {
        text = span_after(text, 1);
    }
    return text.length > 0 && strchr("=+-@", text.start[0]) != NULL && !decimal_is_valid(text);
}

void table_write_text(const char *text, FILE *stream)
{
    write_cell(table_needs_apostrophe(span_of(text)) ? "'" : "", text, stream);
}
