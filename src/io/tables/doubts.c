#include "io/tables/doubts.h"

#include "io/tables/row_counter.h"

#include <string.h>

/* Whether a bracket that opens the row, and is not closed in its cell, closes the row. */
static bool is_bracketed(const table_reader *row)
{
    static const char opening[] = "([{";
    static const char closing[] = ")]}";
    const span first = row->cells[0];
    const char *bracket = first.length > 0 ? strchr(opening, first.start[0]) : NULL;
    return bracket != NULL && !span_has(first, closing[bracket - opening]) &&
           row->text.start[0] != '"' && span_has(row->text, closing[bracket - opening]);
}

/* Rows that a program printed, such as [0, 1] or 0 -- 1, would leave punctuation in the names. */
static gpb_status check_punctuation(reading *r, const table_reader *row)
{
    if (is_bracketed(row)) {
        return READING_MISFIT(
            r,
            "the bracket in '%.*s' would be part of a name; write each edge as "
            "'source target [weight]', with quotes around a name that has blanks or commas",
            SPAN_SHOWN(row->text));
    }
    if (row->count == 2 && span_tuple_length(row->cells[0]) > 0 &&
        reading_looks_numeric(row->cells[1])) {
        return READING_MISFIT(r, "this is a sparse matrix as SciPy or MATLAB prints it; save it "
                                 "with scipy.io.mmwrite or with MATLAB's save");
    }
    if (row->count > 2 && span_is_any(row->cells[1], "- -- --- -> --> <- <-> => : = |")) {
        return READING_MISFIT(
            r, "'%.*s' would be a vertex; write each edge as 'source target [weight]'",
            SPAN_SHOWN(row->cells[1]));
    }
    return GPB_OK;
}

/* NetworkX puts its dictionary third, unless the names take more than a word each. */
static gpb_status check_blanks_in_names(reading *r, const table_reader *row)
{
    for (size_t i = 3; row->delimiter == TABLE_BLANKS && i < row->count; i++) {
        if (span_starts(row->cells[i], "{") && !reading_looks_numeric(row->cells[2])) {
            return READING_FAIL(r, "there are blanks in the names; put the names in quotes, or "
                                   "write the file with another delimiter, such as a tab");
        }
    }
    return GPB_OK;
}

/* pandas writes 0,1,2 above columns without names. Between blanks, 0 1 is also the commonest first
 * edge, so there it is doubted only on line 1. */
static gpb_status note_default_headings(reading *r, const table_reader *row)
{
    if (r->options->header != GPB_DETECT || !headings_are_default(row) ||
        (row->count == 2 && row->delimiter == TABLE_BLANKS && row->line > 1)) {
        return GPB_OK;
    }
    return READING_NOTE(r,
                        "line %zu was taken as an edge, though it may number the columns, as "
                        "pandas does; --header yes skips it, and --header no confirms it",
                        row->line);
}

/* The edges of a path, a ring or a tree may start with a count of the rows too. */
static gpb_status check_row_counter(reading *r, const table_reader *row,
                                    const edge_columns *columns)
{
    static const char remedy[] = "save the table without it (index=False in pandas), or put a "
                                 "header such as 'id,source,target' above it";
    row_counter counter;
    TRY(row_counter_find(row, columns->edges, &counter, r->error));
    const bool from_pandas = counter.start == 0 && row->delimiter != TABLE_BLANKS;
    if (counter.rows < 2 || (counter.path && !from_pandas)) {
        return GPB_OK;
    }
    const bool other_ends = columns->count > 3 && columns->weight != 2;
    if (other_ends && counter.rows > 2 && !counter.path && r->detecting) {
        return READING_FAIL(r,
                            "column 1 counts the rows; %s. If it does hold ends of edges, use "
                            "--format edgelist",
                            remedy);
    }
    return READING_NOTE(r,
                        "column 1 counts the rows, but was taken as an end of the edges; if it "
                        "is none, %s",
                        remedy);
}

/* What is passed over may be more neighbours, the rest of a matrix, or the rest of a name. */
static gpb_status note_unread_columns(reading *r, const table_reader *row,
                                      const edge_columns *columns)
{
    const span third = row->cells[2];
    const bool words =
        row->delimiter == TABLE_BLANKS && !reading_looks_numeric(third) && !span_starts(third, "{");
    if (columns->weight != 2 && (words || (columns->weight == NO_COLUMN && columns->count > 3))) {
        return READING_NOTE(r,
                            "of the %zu columns, the first two were taken as the ends of the edges",
                            columns->count);
    }
    return GPB_OK;
}

gpb_status doubts_check(reading *r, const table_reader *row, const edge_columns *columns,
                        bool konect)
{
    r->lines.number = row->line;
    const bool headed = columns->header.length > 0;
    /* A header whose words are not known may itself be such a row. */
    if (r->options->format == NULL && (!headed || r->unlikely) &&
        check_punctuation(r, row) != GPB_OK) {
        r->recognised = r->unlikely = true; /* so that this is the fault to report */
        return GPB_ERROR_INPUT;
    }
    if (headed) {
        return GPB_OK;
    }
    TRY(check_blanks_in_names(r, row));
    if (konect) {
        return GPB_OK;
    }
    TRY(note_default_headings(r, row));
    if (row->count < 3 || span_starts(row->cells[2], "{")) {
        return GPB_OK;
    }
    TRY(check_row_counter(r, row, columns));
    return note_unread_columns(r, row, columns);
}
