#include "io/tables/columns.h"

enum { MOST_TITLE_ROWS = 12, SAMPLE_ROWS = 32 };

#define SOURCE_HEADINGS                                                                            \
    "source from src sourceid fromid sourcenode fromnode fromnodeid sourcenodeid startnode quelle"
#define TARGET_HEADINGS                                                                            \
    "target to dst dest destination targetid toid targetnode tonode tonodeid targetnodeid "        \
    "endnode ziel"
#define ROW_HEADINGS "id index edge edgeid"
/* These could be the names of vertices as well. */
#define FIRST_END_HEADINGS "u i node1 nodea vertex1 vertexa id1 start tail origin"
#define SECOND_END_HEADINGS "v j node2 nodeb vertex2 vertexb id2 end head destination"

size_t columns_find(const table_reader *row, const char *headings)
{
    for (size_t i = 0; i < row->count; i++) {
        if (table_heading_is(row->cells[i], headings)) {
            return i;
        }
    }
    return NO_COLUMN;
}

static bool has_both(const table_reader *row, const char *first, const char *second)
{
    return columns_find(row, first) != NO_COLUMN && columns_find(row, second) != NO_COLUMN;
}

bool columns_name_ends(const table_reader *row)
{
    return has_both(row, SOURCE_HEADINGS, TARGET_HEADINGS);
}

bool columns_have_number(const table_reader *row)
{
    for (size_t i = 0; i < row->count; i++) {
        if (reading_looks_numeric(row->cells[i])) {
            return true;
        }
    }
    return false;
}

static bool starts_with_numbers(const table_reader *row)
{
    return row->count >= 2 && reading_looks_numeric(row->cells[0]) &&
           reading_looks_numeric(row->cells[1]);
}

/* The two rows that are compared: the one that may be the header, and one below it. */
typedef struct table_top {
    reading *r;
    table_reader first;
    table_reader *next;
    size_t titles;
} table_top;

static gpb_status step_down(table_top *top)
{
    TRY(table_next(&top->first, top->r->error));
    top->next->lines = top->first.lines;
    top->r->lines.number = top->first.line;
    return table_next(top->next, top->r->error);
}

/* ---- Finding the header ---- */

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
    *found = status == GPB_OK && columns_name_ends(&top->first) &&
             top->first.count == top->next->count && starts_with_numbers(top->next) &&
             columns_find(&top->first, SOURCE_HEADINGS) == 0;
    return GPB_OK;
}

/* Whatever stands above a row that says source and target, or weight, is a title. */
static gpb_status find_plain_header(table_top *top, bool *found)
{
    top->first.lines = top->r->lines;
    for (top->titles = 0; top->titles <= MOST_TITLE_ROWS; top->titles++) {
        TRY(table_next(&top->first, top->r->error));
        *found = columns_name_ends(&top->first) ||
                 (top->first.count > 2 && !columns_have_number(&top->first) &&
                  columns_find(&top->first, WEIGHT_HEADINGS) != NO_COLUMN);
        if (*found || starts_with_numbers(&top->first)) {
            break;
        }
    }
    top->next->lines = top->first.lines;
    return *found ? table_next(top->next, top->r->error) : GPB_OK;
}

/* Without such a header, a title is text in one cell, or text that does not fit numbers below. */
static bool is_title(const table_top *top)
{
    const table_reader *row = &top->first;
    if (row->count == 0 || top->next->count == 0 || reading_looks_numeric(row->cells[0])) {
        return false;
    }
    return row->count == 1 || (row->delimiter == TABLE_BLANKS && row->count != top->next->count &&
                               starts_with_numbers(top->next));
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

/* Words above numbers are a header. Numbers in the first row, or names that recur, are data. */
static gpb_status judge_first_row(table_top *top, bool *is_header)
{
    const table_reader *first = &top->first;
    if (columns_have_number(first)) {
        *is_header = false;
        return GPB_OK;
    }
    *is_header = first->cells[0].length == 0 || starts_with_numbers(top->next);
    for (size_t i = 2; i < first->count; i++) {
        *is_header = *is_header || reading_looks_numeric(table_cell(top->next, i));
    }
    if (*is_header || top->next->count == 0) {
        return GPB_OK;
    }
    bool recur = false;
    TRY(names_recur(top, &recur));
    *is_header = !recur && has_both(first, FIRST_END_HEADINGS, SECOND_END_HEADINGS);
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

/* Leaves `first` on the header if there is one, and else on the first edge. */
static gpb_status find_header(table_top *top, bool *found)
{
    const line_reader start = top->r->lines;
    const gpb_choice choice = top->r->options->header;
    if (choice != GPB_NO) {
        TRY(find_commented_header(top, found));
        if (!*found) {
            TRY(find_plain_header(top, found));
        }
        if (*found) {
            return GPB_OK;
        }
    }
    top->first.lines = start;
    TRY(step_down(top));
    for (top->titles = 0; top->titles < MOST_TITLE_ROWS && is_title(top); top->titles++) {
        TRY(step_down(top));
    }
    if (top->first.count < 2) {
        return READING_MISFIT(top->r, "expected an edge 'source target [weight]'");
    }
    *found = choice == GPB_YES;
    return choice == GPB_DETECT ? judge_first_row(top, found) : GPB_OK;
}

/* ---- Telling the columns apart ---- */

static bool is_end(const edge_columns *columns, size_t column)
{
    return column == columns->source || column == columns->target;
}

static gpb_status choose_named_weight(table_top *top, bool has_header, edge_columns *columns)
{
    const char *wanted = top->r->options->weight_column;
    for (size_t i = 0; has_header && i < top->first.count; i++) {
        if (span_is(top->first.cells[i], wanted) && !is_end(columns, i)) {
            columns->weight = i;
            return GPB_OK;
        }
    }
    size_t number = 0;
    if (span_count(span_of(wanted), &number) && number >= 1 && number <= columns->count &&
        !is_end(columns, number - 1)) {
        columns->weight = number - 1;
        return GPB_OK;
    }
    if (!has_header && span_starts(table_cell(&top->first, 2), "{")) {
        columns->weight = 2;
        return GPB_OK;
    }
    return READING_FAIL(top->r,
                        "no column of weights is '%.60s'; --weight-column takes a heading, or a "
                        "column's number from 1",
                        wanted);
}

static gpb_status fail_rival(const table_top *top, size_t column)
{
    return READING_FAIL(top->r,
                        "the column '%.*s' may hold the edge weights; choose them with "
                        "--weight-column NAME, or use --unweighted-edges",
                        SPAN_SHOWN(top->first.cells[column]));
}

/* A column of numbers under some other heading may be weights or may be years: the user knows. */
static gpb_status check_no_numbers(table_top *top, const edge_columns *columns)
{
    const table_reader *header = &top->first;
    for (size_t row = 0; row < SAMPLE_ROWS && top->next->count > 0; row++) {
        for (size_t i = 0; i < header->count; i++) {
            const bool counter = (i == 0 && header->cells[i].length == 0) ||
                                 table_heading_is(header->cells[i], ROW_HEADINGS);
            const span cell = table_cell(top->next, i);
            if (!counter && !is_end(columns, i) && reading_looks_numeric(cell)) {
                return fail_rival(top, i);
            }
        }
        TRY(table_next(top->next, top->r->error));
    }
    return GPB_OK;
}

static gpb_status choose_headed_weight(table_top *top, edge_columns *columns)
{
    const table_reader *header = &top->first;
    const char *headings =
        columns_find(header, WEIGHT_HEADINGS) != NO_COLUMN ? WEIGHT_HEADINGS : WEIGHT_LIKE_HEADINGS;
    for (size_t i = 0; i < header->count; i++) {
        if (!is_end(columns, i) && table_heading_is(header->cells[i], headings)) {
            if (columns->weight != NO_COLUMN) {
                return fail_rival(top, i);
            }
            columns->weight = i;
        }
    }
    return columns->weight == NO_COLUMN ? check_no_numbers(top, columns) : GPB_OK;
}

static gpb_status choose_weight(table_top *top, bool has_header, bool konect, edge_columns *columns)
{
    columns->weight = NO_COLUMN;
    if (top->r->options->unweighted_edges) {
        /* More columns than edges have are more likely a matrix. */
        top->r->unlikely = top->r->unlikely || (!has_header && columns->count > 3);
        return GPB_OK;
    }
    if (top->r->options->weight_column != NULL) {
        return choose_named_weight(top, has_header, columns);
    }
    if (has_header) {
        return choose_headed_weight(top, columns);
    }
    if (columns->count > (konect ? 4U : 3U)) {
        return READING_MISFIT(top->r,
                              "there are %zu columns and no header; choose the edge weights with "
                              "--weight-column NUMBER, or use --unweighted-edges",
                              columns->count);
    }
    columns->weight = columns->count > 2 ? 2 : NO_COLUMN;
    return GPB_OK;
}

/* Under unknown headings, the ends are the first two columns that are not a row's number or its
 * weight. */
static gpb_status choose_ends(table_top *top, edge_columns *columns)
{
    const table_reader *header = &top->first;
    const bool plain = columns_name_ends(header);
    columns->source = columns_find(header, plain ? SOURCE_HEADINGS : FIRST_END_HEADINGS);
    columns->target = columns_find(header, plain ? TARGET_HEADINGS : SECOND_END_HEADINGS);
    if (columns->source != NO_COLUMN && columns->target != NO_COLUMN) {
        return GPB_OK;
    }
    top->r->unlikely = true;
    const bool leading = header->cells[0].length == 0 ||
                         table_heading_is(header->cells[0], ROW_HEADINGS " " WEIGHT_HEADINGS);
    columns->source = leading && header->count > 2;
    columns->target = columns->source + 1;
    return READING_NOTE(top->r,
                        "line %zu was taken as a header, with the ends under '%.*s' and '%.*s'",
                        header->line, SPAN_SHOWN(header->cells[columns->source]),
                        SPAN_SHOWN(header->cells[columns->target]));
}

/* With --header yes, a first row of numbers is a count of vertices and edges, and names nothing. */
static gpb_status skip_counts(table_top *top, bool *has_header)
{
    if (!*has_header || !starts_with_numbers(&top->first) || top->next->count < 2) {
        return GPB_OK;
    }
    *has_header = false;
    return step_down(top);
}

static gpb_status read_top(table_top *top, bool konect, edge_columns *columns)
{
    bool has_header = false;
    TRY(find_header(top, &has_header));
    TRY(skip_counts(top, &has_header));
    top->r->lines.number = top->first.line;
    *columns = (edge_columns){.source = 0, .target = 1, .count = top->first.count};
    columns->header = has_header ? top->first.text : span_of("");
    columns->edges = top->r->lines;
    const char *end = columns->edges.rest.start + columns->edges.rest.length;
    const char *start = has_header ? top->first.lines.rest.start : top->first.text.start;
    columns->edges.rest = span_between(start, end);
    columns->edges.number = has_header ? top->first.lines.number : top->first.line - 1;
    if (top->titles > 0) {
        TRY(READING_NOTE(top->r, "the text above line %zu was taken as a title", top->first.line));
    }
    if (has_header) {
        TRY(choose_ends(top, columns));
    }
    TRY(choose_weight(top, has_header, konect, columns));
    if (!has_header || columns->weight == NO_COLUMN ||
        table_heading_is(top->first.cells[columns->weight], WEIGHT_HEADINGS)) {
        return GPB_OK;
    }
    return READING_NOTE(top->r, "the edge weights are the column '%.*s'",
                        SPAN_SHOWN(top->first.cells[columns->weight]));
}

gpb_status columns_read(reading *r, table_reader *table, bool konect, edge_columns *columns)
{
    table_top top = {.r = r,
                     .first = table_open(table->lines, table->delimiter, table->comments),
                     .next = table};
    const gpb_status status = read_top(&top, konect, columns);
    table_close(&top.first);
    return status;
}
