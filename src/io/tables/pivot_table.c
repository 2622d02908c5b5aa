#include "io/tables/pivot_table.h"

#include "io/tables/headings.h"

enum { LEAST_WIDE = 3 }; /* columns of numbers; with fewer, the rows could well be edges */

typedef struct pivot_table {
    name_table columns;
    name_table rows;
    size_t shared;   /* labels that a row and a column both have */
    bool numbered;   /* some row's label is a number */
    bool from_pivot; /* the corner is empty, or a heading such as "source" */
} pivot_table;

/* The headings must all differ, and be all words or all numbers. */
static gpb_status read_headings(pivot_table *pivot, const table_reader *row, bool *fits,
                                gpb_error *error)
{
    *fits = row->count > 2 && !reading_looks_numeric(row->cells[0]) && !headings_name_ends(row) &&
            !headings_may_name_ends(row) && !headings_are_default(row) &&
            (row->count > LEAST_WIDE || !row_has_number(row));
    pivot->from_pivot = *fits && (heading_is_unnamed(row->cells[0]) ||
                                  table_heading_is(row->cells[0], SOURCE_HEADINGS));
    for (size_t i = 1; *fits && i < row->count; i++) {
        size_t number = 0;
        TRY(names_add(&pivot->columns, row->cells[i], &number, error));
        *fits = number == i - 1 &&
                reading_looks_numeric(row->cells[i]) == reading_looks_numeric(row->cells[1]);
    }
    return GPB_OK;
}

static gpb_status read_labels(pivot_table *pivot, table_reader *row, bool *fits, gpb_error *error)
{
    TRY(table_next(row, error));
    TRY(read_headings(pivot, row, fits, error));
    while (*fits) {
        TRY(table_next(row, error));
        if (row->count == 0) {
            break;
        }
        const size_t before = pivot->rows.count;
        size_t number = 0;
        TRY(names_add(&pivot->rows, row->cells[0], &number, error));
        pivot->shared += names_find(&pivot->columns, row->cells[0]) != NAME_ABSENT;
        pivot->numbered = pivot->numbered || reading_looks_numeric(row->cells[0]);
        *fits = number == before && row->count <= pivot->columns.count + 1;
        for (size_t i = 1; i < row->count; i++) {
            *fits = *fits && (row->cells[i].length == 0 || reading_looks_numeric(row->cells[i]));
        }
    }
    return GPB_OK;
}

static gpb_status explain(reading *r, const pivot_table *pivot, size_t last_line)
{
    const name_table *rows = &pivot->rows;
    const name_table *columns = &pivot->columns;
    const size_t both = rows->count < columns->count ? rows->count : columns->count;
    size_t at = 0;
    while (at < both && span_equal_letters(names_get(rows, at), names_get(columns, at))) {
        at++;
    }
    const bool two_sided = pivot->from_pivot && !pivot->numbered && columns->count >= LEAST_WIDE;
    if (rows->count < 2 || at == both || (pivot->shared == 0 && !two_sided)) {
        return GPB_ERROR_INPUT;
    }
    /* Without a shared label the sign is weak, and a format that reads the file is preferred. */
    r->recognised = pivot->shared > 0;
    r->lines.number = last_line;
    return FAIL_AT(r->error, GPB_ERROR_INPUT, r->lines.name, 0,
                   "the row and column labels differ: row %zu is named '%.*s', but column %zu is "
                   "named '%.*s'; give both the same labels in the same order, or list the edges "
                   "(stack() in pandas)",
                   at + 1, SPAN_SHOWN(names_get(rows, at)), at + 1,
                   SPAN_SHOWN(names_get(columns, at)));
}

gpb_status pivot_table_explain(reading *r, line_reader lines, char delimiter)
{
    pivot_table pivot = {0};
    table_reader row = table_open(lines, delimiter, "#%");
    bool fits = false;
    gpb_status status = read_labels(&pivot, &row, &fits, NULL);
    if (status == GPB_ERROR_MEMORY) {
        status = FAIL_MEMORY(r->error);
    } else {
        status = status == GPB_OK && fits ? explain(r, &pivot, row.lines.number) : GPB_ERROR_INPUT;
    }
    table_close(&row);
    names_free(&pivot.columns);
    names_free(&pivot.rows);
    return status;
}
