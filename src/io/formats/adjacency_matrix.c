/* An adjacency matrix as rows of numbers, where 0 is no edge. A header may name the columns, and
 * then the rows may start with the same names, or with their numbers. */
#include "io/formats/readers.h"
#include "io/tables/headings.h"

enum { MOST_HEADER_FIELDS = 4 }; /* in the formats that start with counts */

typedef struct matrix_table {
    reading *r;
    table_reader table;
    size_t labels; /* 1 if each row starts with its name */
    bool headed;
    bool unnamed;        /* the header is one that pandas or R made up */
    bool header_guessed; /* it is a row of numbers, and one row too many */
    size_t
        first_number; /* of the rows, if they are numbered and the columns named; else SIZE_MAX */
    size_t empty_cells;
} matrix_table;

static gpb_status next_row(matrix_table *matrix)
{
    TRY(table_next(&matrix->table, matrix->r->error));
    matrix->r->lines.number = matrix->table.lines.number;
    return GPB_OK;
}

/* Fails in a way that files of other formats would, so detection reports the other reader's fault.
 */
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

static bool is_header(matrix_table *matrix)
{
    const gpb_choice header = matrix->r->options->header;
    if (header != GPB_DETECT) {
        return header == GPB_YES;
    }
    const table_reader *table = &matrix->table;
    matrix->header_guessed = table->count > 2 && span_is(table->cells[0], "0") &&
                             headings_are_default(table) &&
                             lines_count_filled(table->lines, table->comments) == table->count;
    return matrix->header_guessed ||
           (!is_entry(table->cells[0]) &&
            (table->cells[0].length == 0 || !is_entry(table_cell(table, 1)) ||
             table_heading_is(table->cells[0], VERTEX_HEADINGS)));
}

/* The header has a corner cell if the row after it starts with the header's second cell. */
static gpb_status count_corner(const matrix_table *matrix, size_t *corner)
{
    const table_reader *header = &matrix->table;
    table_reader ahead = table_open(header->lines, header->delimiter, header->comments);
    const gpb_status status = table_next(&ahead, matrix->r->error);
    *corner = header->cells[0].length == 0 ||
              (status == GPB_OK && header->count > 1 && !matrix->header_guessed &&
               span_equal_letters(table_cell(&ahead, 0), header->cells[1]));
    table_close(&ahead);
    return status;
}

static gpb_status read_names(matrix_table *matrix)
{
    reading *r = matrix->r;
    size_t corner = 0;
    TRY(count_corner(matrix, &corner));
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
    if (r->detecting && !is_entry(first) && (first.length > 0 || matrix->table.count == 0)) {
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
    return is_header(matrix) ? read_names(matrix) : reading_set_order(matrix->r, table->count);
}

static bool is_label_of(const matrix_table *matrix, size_t row, span label)
{
    const span name = names_get(&matrix->r->builder.names, row);
    size_t number = 0;
    return span_equal_letters(label, name) ||
           (matrix->first_number != SIZE_MAX && span_count(label, &number) &&
            number == matrix->first_number + row);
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

static gpb_status read_entry(matrix_table *matrix, span cell, decimal *value)
{
    const bool empty = matrix->headed && cell.length == 0;
    if (empty ||
        (cell.length > 1 && char_is_letter(cell.start[0]) && span_is_any(cell, "true false"))) {
        matrix->empty_cells += empty;
        *value = (decimal){.digits = span_is(cell, "true")};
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
    if (matrix->labels == 1 && !is_label_of(matrix, row, table->cells[0])) {
        return READING_MISFIT(r, "row %zu is named '%.*s', but column %zu is named '%.*s'", row + 1,
                              SPAN_SHOWN(table->cells[0]), row + 1,
                              SPAN_SHOWN(names_get(&r->builder.names, row)));
    }
    for (size_t column = 0; column < r->builder.n; column++) {
        decimal value;
        TRY(read_entry(matrix, table_cell(table, matrix->labels + column), &value));
        TRY(reading_add_entry(r, row, column, value));
    }
    return GPB_OK;
}

/* pandas and R put the same numbers and headings around a table of edges as around a matrix. So
 * these say nothing, and it is for the entries to look like those of a graph. */
static gpb_status weigh_made_up_labels(matrix_table *matrix)
{
    enum { EDGE_CELLS = 3 };
    reading *r = matrix->r;
    bool symmetric = false;
    TRY(builder_is_symmetric(&r->builder, &symmetric, r->error));
    const bool one_triangle = r->builder.meaning == ARCS_ARE_EDGES;
    if (r->builder.loops == 0 && (symmetric || one_triangle)) {
        return GPB_OK;
    }
    if (r->builder.n > EDGE_CELLS) {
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

static gpb_status read_rows(matrix_table *matrix)
{
    reading *r = matrix->r;
    TRY(read_top(matrix));
    size_t row = 0;
    for (; row < r->builder.n && matrix->table.count > 0; row++) {
        TRY(read_row(matrix, row));
        TRY(next_row(matrix));
    }
    if (row < r->builder.n) {
        return READING_MISFIT(r, "the matrix has %zu columns, but ends after %zu rows",
                              r->builder.n, row);
    }
    if (matrix->table.count > 0) {
        return fail_as_other(r, "the matrix has more rows than columns");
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
    const gpb_status status = read_rows(&matrix);
    table_close(&matrix.table);
    return status;
}
