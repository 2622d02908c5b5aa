/* An adjacency matrix as rows of numbers, where 0 is no edge. A header may name the columns, and
 * then the rows may start with the same names, or with their numbers. */
#include "io/formats/readers.h"
#include "io/tables/headings.h"
#include "io/tables/pivot_table.h"

enum {
    MOST_HEADER_FIELDS = 4, /* in the formats that start with counts */
    MOST_EDGE_CELLS = 3     /* in a row of a plain list of edges */
};

typedef struct matrix_table {
    reading *r;
    table_reader table;
    size_t labels; /* 1 if each row starts with its name */
    bool headed;
    bool unnamed;        /* the header is one that pandas or R made up */
    bool header_guessed; /* it is a row of numbers, and one row too many */
    size_t first_number; /* of numbered rows under named columns; else SIZE_MAX */
    size_t empty_cells;
    name_table row_names;
    bool respelled; /* R has changed the name of a column, and the rows have the true names */
} matrix_table;

static gpb_status next_row(matrix_table *matrix)
{
    TRY(table_next(&matrix->table, matrix->r->error));
    matrix->r->lines.number = matrix->table.lines.number;
    return GPB_OK;
}

/* Fails as a file of another format would, so that detection reports another reader's fault. */
static gpb_status fail_as_other(reading *r, const char *cause)
{
    const gpb_status status = READING_MISFIT(r, "%s", cause);
    r->lines.number = 0;
    return status;
}

static bool is_entry(span cell)
{
    return reading_looks_numeric(cell) || span_is_any(cell, "true false");
}

/* What the row below says about a first row that may be a header. */
typedef struct second_row {
    bool repeats_first;  /* it starts with the first row's first cell, and is one cell longer */
    bool repeats_second; /* it starts with the second cell, so the first is the header's corner */
} second_row;

static gpb_status look_at_second_row(const matrix_table *matrix, second_row *second)
{
    const table_reader *first = &matrix->table;
    table_reader row = table_open(first->lines, first->delimiter, first->comments);
    const gpb_status status = table_next(&row, matrix->r->error);
    if (status == GPB_OK && row.count > 0) {
        second->repeats_first =
            row.count == first->count + 1 && span_equal(row.cells[0], first->cells[0]);
        second->repeats_second =
            first->count > 1 && span_equal_letters(row.cells[0], first->cells[1]);
    }
    table_close(&row);
    return status;
}

/* The labels are words, or else numbers that stand before the rows again. */
static bool is_header(matrix_table *matrix, second_row second)
{
    const gpb_choice header = matrix->r->options->header;
    if (header != GPB_DETECT) {
        return header == GPB_YES;
    }
    const table_reader *table = &matrix->table;
    const span first = table->cells[0];
    if (is_entry(first)) {
        const bool numbers_columns = span_is(first, "0") && headings_are_default(table);
        const bool found = table->count > 2 && (numbers_columns || second.repeats_first) &&
                           lines_count_filled(table->lines, table->comments) == table->count;
        matrix->header_guessed = found && numbers_columns && !second.repeats_first;
        return found;
    }
    return first.length == 0 || !is_entry(table_cell(table, 1)) ||
           table_heading_is(first, VERTEX_HEADINGS) ||
           (second.repeats_second && table->count > MOST_EDGE_CELLS);
}

static gpb_status read_names(matrix_table *matrix, second_row second)
{
    reading *r = matrix->r;
    const size_t corner =
        matrix->table.cells[0].length == 0 || (second.repeats_second && !matrix->header_guessed);
    if (r->detecting && headings_name_ends(&matrix->table)) {
        return READING_MISFIT(r, "this is the header of a list of edges");
    }
    matrix->headed = true;
    matrix->unnamed = headings_are_default(&matrix->table);
    TRY(reading_set_order(r, matrix->table.count - corner));
    for (size_t i = 0; i < r->builder.n; i++) {
        const span name = matrix->table.cells[corner + i];
        size_t number = 0;
        TRY(names_add(&r->builder.names, name, &number, r->error));
        if (number != i || name.length == 0) {
            return READING_FAIL(r, "column %zu has %s", corner + i + 1,
                                name.length == 0 ? "no name" : "the name of an earlier one");
        }
    }
    TRY(next_row(matrix));
    matrix->labels = corner == 1 || matrix->table.count == r->builder.n + 1;
    const span first = table_cell(&matrix->table, matrix->labels);
    const bool entry = is_entry(first) || (matrix->table.count > 0 && first.length == 0);
    if (r->detecting && !entry && !(second.repeats_second && r->builder.n > 2)) {
        return fail_as_other(r, "there are no numbers below the header");
    }
    const span label = table_cell(&matrix->table, 0);
    if (matrix->labels == 1 && span_is_any(label, "0 1") &&
        !reading_looks_numeric(names_get(&r->builder.names, 0))) {
        (void)span_count(label, &matrix->first_number);
    }
    return GPB_OK;
}

static gpb_status read_top(matrix_table *matrix)
{
    const table_reader *table = &matrix->table;
    do { /* past any title */
        TRY(next_row(matrix));
    } while (table->count == 1 && !reading_looks_numeric(table->cells[0]));
    if (table->count == 0) {
        return READING_MISFIT(matrix->r, "there are no rows of numbers");
    }
    size_t n = 0;
    if (table->count == 1 && span_count(table->cells[0], &n) && n > 1) { /* the order, stated */
        TRY(reading_vertex_count(matrix->r, table->cells[0]));
        return next_row(matrix);
    }
    second_row second = {false, false};
    TRY(look_at_second_row(matrix, &second));
    return is_header(matrix, second) ? read_names(matrix, second)
                                     : reading_set_order(matrix->r, table->count);
}

static gpb_status check_label(matrix_table *matrix, size_t row, span label)
{
    reading *r = matrix->r;
    const span heading = names_get(&r->builder.names, row);
    size_t number = 0;
    TRY(names_add(&matrix->row_names, label, &number, r->error));
    if (span_equal_letters(label, heading) ||
        (matrix->first_number != SIZE_MAX && span_count(label, &number) &&
         number == matrix->first_number + row)) {
        return GPB_OK;
    }
    if (heading_is_respelled_by_r(heading, label)) {
        matrix->respelled = true;
        return GPB_OK;
    }
    const gpb_status status =
        READING_MISFIT(r, "row %zu is named '%.*s', but column %zu is named '%.*s'", row + 1,
                       SPAN_SHOWN(label), row + 1, SPAN_SHOWN(heading));
    /* A table of edges with an index starts so too, but has more rows than columns. */
    const table_reader *table = &matrix->table;
    if (r->detecting &&
        row + 1 + lines_count_filled(table->lines, table->comments) > r->builder.n) {
        r->lines.number = 0;
    }
    return status;
}

/* Under a header, a cell may be empty if its delimiter is there. */
static size_t count_cells(const matrix_table *matrix)
{
    const table_reader *table = &matrix->table;
    const size_t wanted = matrix->r->builder.n + matrix->labels;
    const bool padded = matrix->headed && table->delimiter != TABLE_BLANKS &&
                        table->count < wanted &&
                        table_count_cells(table->text, table->delimiter) >= wanted;
    return padded ? wanted : table->count;
}

/* Under a header, an empty cell is 0, and so is a mark for "does not apply" on the diagonal. */
static gpb_status read_entry(matrix_table *matrix, span cell, bool diagonal, decimal *value)
{
    *value = (decimal){0};
    if (matrix->headed && (cell.length == 0 || (diagonal && span_is_any(cell, "- x na")))) {
        matrix->empty_cells += cell.length == 0;
        return GPB_OK;
    }
    if (cell.length > 1 && char_is_letter(cell.start[0]) && span_is_any(cell, "true false")) {
        value->digits = span_is(cell, "true");
        return GPB_OK;
    }
    return reading_weight(matrix->r, cell, value);
}

static gpb_status read_row(matrix_table *matrix, size_t row)
{
    reading *r = matrix->r;
    const table_reader *table = &matrix->table;
    if (count_cells(matrix) != r->builder.n + matrix->labels) {
        if (r->detecting && row == 1 && r->builder.n <= MOST_HEADER_FIELDS) {
            return fail_as_other(r, "the first two rows differ in length");
        }
        return READING_MISFIT(r, "the matrix has %zu columns, but this row has %zu", r->builder.n,
                              table->count - matrix->labels);
    }
    if (matrix->labels == 1) {
        TRY(check_label(matrix, row, table->cells[0]));
    }
    for (size_t column = 0; column < r->builder.n; column++) {
        decimal value;
        TRY(read_entry(matrix, table_cell(table, matrix->labels + column), column == row, &value));
        TRY(reading_add_entry(r, row, column, value));
    }
    return GPB_OK;
}

/* pandas and R put the same numbers and headings around a table of edges as around a matrix. So
 * these say nothing, and it is for the entries to look like those of a graph. */
static gpb_status weigh_made_up_labels(matrix_table *matrix)
{
    reading *r = matrix->r;
    bool symmetric = false;
    TRY(builder_is_symmetric(&r->builder, &symmetric, r->error));
    const bool one_triangle = r->builder.meaning == ARCS_ARE_EDGES;
    if (r->builder.loops == 0 && (symmetric || one_triangle)) {
        return GPB_OK;
    }
    if (r->builder.n > MOST_EDGE_CELLS) {
        r->unlikely = !matrix->unnamed && !symmetric;
    } else if (matrix->header_guessed || !matrix->unnamed) {
        return fail_as_other(r, "this is too small to be recognised as a matrix");
    } else {
        r->unlikely = !symmetric || r->options->unweighted_edges;
    }
    return GPB_OK;
}

/* Two or three edges look like a square of numbers too, though hardly like one with a zero
 * diagonal, or a symmetric one. */
static gpb_status weigh_likelihood(matrix_table *matrix)
{
    reading *r = matrix->r;
    if (r->detecting && (matrix->unnamed || matrix->first_number != SIZE_MAX)) {
        return weigh_made_up_labels(matrix);
    }
    if (!r->detecting || r->builder.loops == 0 || (matrix->labels == 1 && r->builder.n > 1)) {
        return GPB_OK;
    }
    if (r->builder.n <= 2) {
        return fail_as_other(r, "this is too small to be recognised as a matrix");
    }
    bool symmetric = false;
    TRY(builder_is_symmetric(&r->builder, &symmetric, r->error));
    r->unlikely = !symmetric;
    return GPB_OK;
}

static gpb_status fail_extra_row(const matrix_table *matrix)
{
    static const char cause[] = "the matrix has more rows than columns";
    /* Several rows with the names of the columns leave no doubt that this is a matrix. */
    if (matrix->row_names.count > 2 && !matrix->unnamed && matrix->first_number == SIZE_MAX) {
        return READING_FAIL(matrix->r, "%s", cause);
    }
    return fail_as_other(matrix->r, cause);
}

static gpb_status conclude(matrix_table *matrix)
{
    reading *r = matrix->r;
    if (matrix->respelled && matrix->row_names.count == r->builder.n) {
        names_free(&r->builder.names);
        r->builder.names = matrix->row_names;
        matrix->row_names = (name_table){0};
    }
    if (matrix->header_guessed) {
        TRY(READING_NOTE(r, "the first row was taken as the numbers of the columns"));
    }
    if (matrix->empty_cells > 0) {
        TRY(READING_NOTE(r, "empty cells, each taken as 0: %zu", matrix->empty_cells));
    }
    TRY(reading_end_matrix(r));
    return weigh_likelihood(matrix);
}

static gpb_status read_rows(matrix_table *matrix)
{
    reading *r = matrix->r;
    TRY(read_top(matrix));
    TRY(reading_require_dense(matrix->r));
    size_t row = 0;
    for (; row < r->builder.n && matrix->table.count > 0; row++) {
        TRY(read_row(matrix, row));
        TRY(next_row(matrix));
    }
    if (row < r->builder.n) {
        return READING_MISFIT(r, "the matrix has %zu columns, but ends after %zu rows",
                              r->builder.n, row);
    }
    return matrix->table.count > 0 ? fail_extra_row(matrix) : conclude(matrix);
}

/* Tabs among numbers are just blanks, unless the header's corner shows that a cell may be empty. */
static char find_delimiter(line_reader lines)
{
    const char detected = table_detect_delimiter(lines, "#%");
    span header;
    const bool corner = lines_next(&lines, &header) && span_starts(header, "\t");
    if (corner && detected == TABLE_BLANKS && span_has(span_trim(header), '\t') &&
        !span_starts(lines.rest, "\t")) {
        return '\t';
    }
    return detected;
}

gpb_status read_adjacency_matrix(reading *r)
{
    const char delimiter = find_delimiter(r->lines);
    matrix_table matrix = {
        .r = r, .table = table_open(r->lines, delimiter, "#%"), .first_number = SIZE_MAX};
    r->marks.semicolons = delimiter == ';';
    const line_reader start = r->lines;
    gpb_status status = read_rows(&matrix);
    if (status == GPB_ERROR_INPUT && r->options->header != GPB_NO) {
        status = pivot_table_explain(r, start, delimiter);
    }
    table_close(&matrix.table);
    names_free(&matrix.row_names);
    return status;
}
