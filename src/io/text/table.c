#include "io/text/table.h"

#include "base/memory.h"

#include <string.h>

enum { SAMPLE_ROWS = 64 };

/* ---- Finding the delimiter ---- */

/* A quick count for one line: delimiters between quotes do not count. */
static size_t count_cells(span line, char delimiter)
{
    size_t count = 1;
    bool quoted = false;
    for (size_t i = 0; i < line.length; i++) {
        const char c = line.start[i];
        quoted = quoted != (c == '"');
        const bool splits = delimiter != TABLE_BLANKS
                                ? c == delimiter
                                : i > 0 && char_is_blank(c) && !char_is_blank(line.start[i - 1]);
        count += splits && !quoted;
    }
    return count;
}

/* The most rows that `delimiter` splits into one and the same number of cells. */
static size_t rows_in_agreement(const span *rows, size_t row_count, char delimiter)
{
    size_t cells[SAMPLE_ROWS];
    size_t most = 0;
    for (size_t i = 0; i < row_count; i++) {
        cells[i] = count_cells(rows[i], delimiter);
        size_t same = 0;
        for (size_t j = 0; j <= i; j++) {
            same += cells[j] == cells[i];
        }
        most = cells[i] > 1 && same > most ? same : most;
    }
    return most;
}

/* Numbers with blanks between them, where a comma is a decimal comma and a tab is a blank. Or a
 * line that NetworkX wrote, with a dictionary at its end. */
static bool is_plain_row(span row)
{
    span words[3];
    const size_t count = span_words(row, words, 3);
    if (count < 2 || span_has(words[0], ',')) {
        return false;
    }
    if (count > 2 && words[2].start[0] == '{') {
        return true;
    }
    for (size_t i = 0; i < row.length && row.start[i] != '#'; i++) {
        const char c = row.start[i];
        const bool decimal_comma = c == ',' && char_is_digit(row.start[i - 1]) &&
                                   i + 1 < row.length && char_is_digit(row.start[i + 1]);
        if (!char_is_digit(c) && !decimal_comma && strchr(" \t+-.eE", c) == NULL) {
            return false;
        }
    }
    return true;
}

/* Two names and a weight with spaces between them, where a comma is a decimal comma. */
static bool is_spaced_edge(span row)
{
    span words[3];
    if (span_words(row, words, 3) != 3 || !char_is_digit(row.start[row.length - 1])) {
        return false;
    }
    const size_t names_length = (size_t)(words[2].start - row.start);
    return strcspn(row.start, "\t;,|\n") > names_length &&
           strspn(words[2].start, "+-.,0123456789") == words[2].length;
}

char table_detect_delimiter(line_reader lines, const char *comments)
{
    span rows[SAMPLE_ROWS];
    size_t row_count = 0;
    bool plain = true;
    bool spaced = true;
    while (row_count < SAMPLE_ROWS && lines_next_filled(&lines, comments, &rows[row_count])) {
        plain = plain && is_plain_row(rows[row_count]);
        spaced = spaced && is_spaced_edge(rows[row_count]);
        row_count++;
    }
    if (plain || spaced) {
        return TABLE_BLANKS;
    }
    /* A title or a damaged row must not hand a table over to blanks, which split any prose. */
    char best = TABLE_BLANKS;
    size_t best_rows = rows_in_agreement(rows, row_count, TABLE_BLANKS) / 2;
    for (const char *delimiter = "\t;,|"; *delimiter != '\0'; delimiter++) {
        const size_t agreeing = rows_in_agreement(rows, row_count, *delimiter);
        if (agreeing > best_rows) {
            best = *delimiter;
            best_rows = agreeing;
        }
    }
    return best;
}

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
        if (line.length > 0 && strchr(table->comments, line.start[0]) == NULL) {
            TRY(split_row(table, line, error));
        }
    }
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

void table_write_cell(const char *text, FILE *stream)
{
    if (strpbrk(text, "\",;|\t\r\n #%") == NULL) {
        (void)fputs(text, stream);
        return;
    }
    (void)fputc('"', stream);
    for (const char *at = text; *at != '\0'; at++) {
        if (*at == '"') {
            (void)fputc('"', stream);
        }
        (void)fputc(*at, stream);
    }
    (void)fputc('"', stream);
}
