/* Finding what stands between the cells of a table. */
#include "io/text/table.h"

#include <string.h>

enum { SAMPLE_ROWS = 64 };

size_t table_count_cells(span line, char delimiter)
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
        cells[i] = table_count_cells(rows[i], delimiter);
        size_t same = 0;
        for (size_t j = 0; j <= i; j++) {
            same += cells[j] == cells[i];
        }
        most = cells[i] > 1 && same > most ? same : most;
    }
    return most;
}

/* Numbers with blanks between them, where a comma is a decimal comma and a tab is a blank. Or a
 * line that NetworkX wrote, with a tuple at its start or a dictionary at its end. */
static bool is_plain_row(span row)
{
    if (span_tuple_length(row) > 0) {
        return true;
    }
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
