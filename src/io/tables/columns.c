#include "io/tables/columns.h"

#include "io/tables/header.h"

enum { SAMPLE_ROWS = 32 };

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
            const bool counter = (heading_is_unnamed(header->cells[i]) && i < columns->source) ||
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

/* Whether the numbers after the two ends are the weights, as in a table without a header. That is
 * so if the headings were made up, or are a mere comment above rows of names. */
static bool weight_follows_ends(const table_top *top, const edge_columns *columns)
{
    const table_reader *header = &top->first;
    const bool remark = top->commented && header->count == 3 && columns->source == 0 &&
                        !row_starts_with_numbers(top->next);
    return (remark || headings_are_default(header)) && header->count == columns->target + 2 &&
           reading_looks_numeric(table_cell(top->next, columns->target + 1));
}

static gpb_status choose_headed_weight(table_top *top, edge_columns *columns)
{
    const table_reader *header = &top->first;
    if (weight_follows_ends(top, columns)) {
        columns->weight = columns->target + 1;
        return GPB_OK;
    }
    const char *headings = headings_find(header, WEIGHT_HEADINGS) != NO_COLUMN
                               ? WEIGHT_HEADINGS
                               : WEIGHT_LIKE_HEADINGS;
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

/* Whether the column numbers or weighs the rows, and the ends come after it. */
static bool precedes_ends(const table_reader *header, size_t column)
{
    if (column + 2 >= header->count ||
        table_heading_is(header->cells[column + 2], WEIGHT_HEADINGS)) {
        return false;
    }
    /* A matrix becomes the table ",,0" by pandas' stack, and "index,variable,value" by its melt. */
    const span next = header->cells[column + 1];
    if ((next.length == 0 && header->count == 3) || span_is(next, "variable")) {
        return false;
    }
    const span heading = header->cells[column];
    return heading_is_unnamed(heading) || table_heading_is(heading, "index " WEIGHT_HEADINGS) ||
           (column == 0 && table_heading_is(heading, ROW_HEADINGS));
}

static gpb_status note_ends(const table_top *top, const edge_columns *columns)
{
    const table_reader *header = &top->first;
    const bool choice = header->count > columns->target + 2 || columns->source > 1;
    return READING_NOTE(top->r,
                        "line %zu was taken as a header, with the ends under '%.*s' and '%.*s'%s",
                        header->line, SPAN_SHOWN(header->cells[columns->source]),
                        SPAN_SHOWN(header->cells[columns->target]),
                        choice ? "; the headings 'source' and 'target' choose other columns" : "");
}

/* Under unknown headings, the ends are the first two columns that are not a row's number or its
 * weight. */
static gpb_status choose_ends(table_top *top, edge_columns *columns)
{
    const table_reader *header = &top->first;
    const bool plain = headings_name_ends(header);
    columns->source = headings_find(header, plain ? SOURCE_HEADINGS : FIRST_END_HEADINGS);
    columns->target = headings_find(header, plain ? TARGET_HEADINGS : SECOND_END_HEADINGS);
    if (columns->source != NO_COLUMN && columns->target != NO_COLUMN) {
        /* After two other columns, "start" and "end" may as well be times. */
        return plain || columns->source < 2 ? GPB_OK : note_ends(top, columns);
    }
    top->r->unlikely = true;
    columns->source = 0;
    while (precedes_ends(header, columns->source)) {
        columns->source++;
    }
    columns->target = columns->source + 1;
    if (top->r->detecting && headings_are_default(header) && header->count > columns->target + 2 &&
        lines_count_filled(header->lines, header->comments) == header->count - columns->source) {
        return READING_MISFIT(top->r, "this is the header of a matrix");
    }
    return note_ends(top, columns);
}

static gpb_status read_top(table_top *top, bool konect, edge_columns *columns)
{
    bool has_header = false;
    TRY(header_find(top, &has_header));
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
