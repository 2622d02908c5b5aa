#include "io/tables/header.h"

#include "io/tables/row_counter.h"

enum { MOST_TITLE_ROWS = 12 };

static gpb_status step_down(table_top *top)
{
    TRY(table_next(&top->first, top->r->error));
    top->next->lines = top->first.lines;
    top->r->lines.number = top->first.line;
    return table_next(top->next, top->r->error);
}

/* A comment may be prose, so it must start with a heading that is known. */
static bool is_commented_header(const table_reader *row)
{
    if (headings_name_ends(row)) {
        return table_heading_is(row->cells[0],
                                SOURCE_HEADINGS " " TARGET_HEADINGS " " ROW_HEADINGS
                                                " " WEIGHT_HEADINGS " " WEIGHT_LIKE_HEADINGS);
    }
    if (row->count < 3) {
        return false;
    }
    /* Other headings are needed only where the columns are not simply two ends and a weight. */
    const bool delimited = row->delimiter != TABLE_BLANKS;
    const size_t weight = headings_find(row, WEIGHT_HEADINGS " " WEIGHT_LIKE_HEADINGS);
    const bool wide = delimited && row->count > 3 && headings_find(row, FIRST_END_HEADINGS) == 0;
    if (headings_may_name_ends(row) && (weight < 2 || wide)) {
        return true;
    }
    return delimited && headings_find(row, WEIGHT_HEADINGS) == 0;
}

/* NumPy and SNAP write the header as the last comment above the edges. */
static gpb_status find_commented_header(table_top *top, bool *found)
{
    line_reader lines = top->r->lines;
    line_reader comment = lines_open(lines.name, span_of(""));
    span line;
    while (lines_next_filled(&lines, "", &line) && (line.start[0] == '#' || line.start[0] == '%')) {
        comment.rest = span_between(line.start + 1, lines.rest.start);
        comment.number = lines.number - 1;
    }
    top->first.lines = comment;
    const gpb_status status = table_next(&top->first, top->r->error);
    if (status == GPB_ERROR_MEMORY) {
        return status;
    }
    top->next->lines = top->r->lines;
    TRY(table_next(top->next, top->r->error));
    const bool data = top->next->delimiter == TABLE_BLANKS ? row_starts_with_numbers(top->next)
                                                           : row_has_number(top->next);
    *found = status == GPB_OK && data && is_commented_header(&top->first) &&
             top->first.count == top->next->count;
    top->commented = *found;
    return GPB_OK;
}

/* Whatever stands above a row that says source and target, or weight, is a title. */
static gpb_status find_plain_header(table_top *top, bool *found)
{
    top->first.lines = top->r->lines;
    for (top->titles = 0; top->titles <= MOST_TITLE_ROWS; top->titles++) {
        TRY(table_next(&top->first, top->r->error));
        *found = headings_name_ends(&top->first) ||
                 (top->first.count > 2 && !row_has_number(&top->first) &&
                  headings_find(&top->first, WEIGHT_HEADINGS) != NO_COLUMN);
        if (*found || row_starts_with_numbers(&top->first)) {
            break;
        }
    }
    top->next->lines = top->first.lines;
    return *found ? table_next(top->next, top->r->error) : GPB_OK;
}

/* R's write.table, and pandas with blanks between the cells, write no heading above the names of
 * the rows. R quotes the names; without quotes, only a count of the rows tells them from a cell
 * too many. `known` says that the first row is a header for certain. */
static gpb_status indent_over_row_names(table_top *top, bool known, bool *indented)
{
    const table_reader *header = &top->first;
    const table_reader *row = top->next;
    *indented = false;
    if (header->count < 2 || row->count != header->count + 1) {
        return GPB_OK;
    }
    const bool spaced = row->delimiter == TABLE_BLANKS || row->delimiter == '\t';
    /* Under "source target", a third number may be a weight that has no heading. */
    const bool may_be_weight = header->count == 2 && reading_looks_numeric(row->cells[2]);
    size_t number = 0;
    if (row->text.start[0] == '"') {
        *indented = span_count(row->cells[0], &number) ? !row_has_number(header) : known && spaced;
    } else if (spaced && (headings_are_default(header) || (known && !may_be_weight))) {
        row_counter counter;
        TRY(row_counter_find(row, header->lines, &counter, top->r->error));
        *indented = counter.rows > 1 && (counter.start == 0 || !row_has_number(header));
    }
    return *indented ? table_indent(&top->first, top->r->error) : GPB_OK;
}

/* Without such a header, a title is text in one cell, or text that does not fit numbers below. */
static bool is_title(const table_top *top)
{
    const table_reader *row = &top->first;
    if (row->count == 0 || top->next->count == 0 || reading_looks_numeric(row->cells[0])) {
        return false;
    }
    return row->count == 1 || (row->delimiter == TABLE_BLANKS && row->count != top->next->count &&
                               row_starts_with_numbers(top->next));
}

/* Whether the first row's two names stand in later rows too, as vertices do. */
static gpb_status names_recur(table_top *top, bool *recur)
{
    table_reader *row = top->next;
    for (*recur = false; !*recur && row->count > 0;) {
        for (size_t i = 0; i < 4; i++) {
            *recur = *recur || span_equal(table_cell(row, i / 2), top->first.cells[i % 2]);
        }
        TRY(table_next(row, top->r->error));
    }
    row->lines = top->first.lines;
    return table_next(row, top->r->error);
}

/* A row with a number in it is data, with two exceptions from pandas: the headings 0, 1, 2 above
 * names, and any headings beside the empty one of its index. */
static bool is_header_with_numbers(const table_reader *first, const table_reader *next)
{
    if (first->cells[0].length == 0) {
        return table_cell(next, 0).length > 0;
    }
    return headings_are_default(first) && next->count > 1 &&
           !reading_looks_numeric(next->cells[0]) && !reading_looks_numeric(next->cells[1]);
}

/* Words above numbers are a header, and names that recur are data. */
static gpb_status judge_first_row(table_top *top, bool *is_header)
{
    const table_reader *first = &top->first;
    if (row_has_number(first)) {
        *is_header = is_header_with_numbers(first, top->next);
        return GPB_OK;
    }
    *is_header = heading_is_unnamed(first->cells[0]) || row_starts_with_numbers(top->next);
    for (size_t i = 2; i < first->count; i++) {
        *is_header = *is_header || reading_looks_numeric(table_cell(top->next, i));
    }
    if (*is_header || top->next->count == 0) {
        return GPB_OK;
    }
    bool recur = false;
    TRY(names_recur(top, &recur));
    *is_header = !recur && (headings_may_name_ends(first) || headings_are_default(first));
    if (recur || *is_header) {
        return GPB_OK;
    }
    if (first->delimiter == TABLE_BLANKS) { /* such lists seldom have a header */
        return READING_NOTE(top->r, "line %zu was taken as an edge; --header yes skips it",
                            first->line);
    }
    return READING_FAIL(top->r,
                        "'%.*s' and '%.*s' may be headings or vertices; choose --header yes or "
                        "--header no",
                        SPAN_SHOWN(first->cells[0]), SPAN_SHOWN(first->cells[1]));
}

/* For a table whose header, if it has one, is not known by its words. */
static gpb_status find_header_below_titles(table_top *top, bool *found)
{
    const gpb_choice choice = top->r->options->header;
    const size_t first_line = top->first.line;
    const span first_text = top->first.count > 0 ? top->first.text : span_of("");
    for (; top->titles < MOST_TITLE_ROWS && is_title(top); top->titles++) {
        TRY(step_down(top));
    }
    /* With --header yes, counts that stand alone on their lines are the header. */
    const bool counted = choice == GPB_YES && top->first.count == 1 && top->next->count > 0;
    for (size_t i = 0; counted && i < 2 && top->first.count == 1; i++) {
        TRY(step_down(top));
    }
    if (top->first.count < 2) { /* so the rows above were no titles, and the first is at fault */
        top->r->misfit = true;
        return FAIL_AT(top->r->error, GPB_ERROR_INPUT, top->r->lines.name, first_line,
                       "expected an edge 'source target [weight]', and found '%.*s'",
                       SPAN_SHOWN(first_text));
    }
    *found = choice == GPB_YES && !counted;
    return choice == GPB_DETECT ? judge_first_row(top, found) : GPB_OK;
}

static gpb_status find_header(table_top *top, bool *found)
{
    const line_reader start = top->r->lines;
    const bool allowed = top->r->options->header != GPB_NO;
    if (allowed) {
        TRY(find_commented_header(top, found));
        if (!*found) {
            TRY(find_plain_header(top, found));
        }
        if (*found) {
            bool indented = false;
            return indent_over_row_names(top, true, &indented);
        }
    }
    top->first.lines = start;
    top->titles = 0;
    TRY(step_down(top));
    if (allowed) {
        TRY(indent_over_row_names(top, false, found));
    }
    return *found ? GPB_OK : find_header_below_titles(top, found);
}

/* With --header yes, a first row of numbers is a count of vertices and edges, and names nothing. */
static gpb_status skip_counts(table_top *top, bool *has_header)
{
    if (!*has_header || !row_starts_with_numbers(&top->first) || top->next->count < 2) {
        return GPB_OK;
    }
    *has_header = false;
    return step_down(top);
}

gpb_status header_find(table_top *top, bool *found)
{
    TRY(find_header(top, found));
    return skip_counts(top, found);
}
