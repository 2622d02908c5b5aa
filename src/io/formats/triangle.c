/* One triangle of a symmetric matrix, row by row, after the number of vertices. CP-Lib writes the
 * upper one without the diagonal. The count of the numbers tells whether the diagonal is there, and
 * the places where the lines end tell the upper triangle from the lower. 0 is no edge. */
#include "io/formats/readers.h"

typedef struct triangle {
    size_t n;
    bool lower;
    bool diagonal;
} triangle;

static size_t first_column(const triangle *shape, size_t row)
{
    return shape->lower ? 0 : row + !shape->diagonal;
}

static size_t row_length(const triangle *shape, size_t row)
{
    return (shape->lower ? row : shape->n - 1 - row) + shape->diagonal;
}

/* Whether each row ends with a line. A long row may take several. */
static bool rows_end_with_lines(const triangle *shape, line_reader lines)
{
    for (size_t row = 0; row < shape->n; row++) {
        size_t count = 0;
        for (span line; count < row_length(shape, row) && lines_next_filled(&lines, "#%", &line);) {
            count += span_words(line, NULL, 0);
        }
        if (count != row_length(shape, row)) {
            return false;
        }
    }
    return true;
}

static gpb_status find_shape(reading *r, triangle *shape)
{
    enum { EDGE_CELLS = 3 };
    size_t numbers = 0;
    size_t first = 0;
    line_reader lines = r->lines;
    for (span line; lines_next_filled(&lines, "#%", &line);) {
        numbers += span_words(line, NULL, 0);
        first = first == 0 ? numbers : first;
    }
    const size_t n = shape->n;
    const size_t pairs = n * (n - 1) / 2;
    shape->diagonal = numbers == pairs + n;
    if (numbers != pairs && !shape->diagonal) {
        /* The fault is this format's to report only if the first row is a triangle's. */
        r->lines.number =
            !r->detecting || (first + 1 == n && first > EDGE_CELLS) ? lines.number : 0;
        return READING_MISFIT(r, "the triangle of %zu vertices has %zu numbers, but %zu follow", n,
                              pairs, numbers);
    }
    if (rows_end_with_lines(shape, r->lines)) {
        return GPB_OK;
    }
    shape->lower = rows_end_with_lines(&(triangle){n, true, shape->diagonal}, r->lines);
    /* Short lines that are not its rows are more likely edges. */
    if (r->detecting && !shape->lower && first <= EDGE_CELLS) {
        return READING_MISFIT(r, "the lines are not the rows of a triangle");
    }
    return GPB_OK;
}

static gpb_status read_entries(reading *r, const triangle *shape)
{
    span line = span_of("");
    for (size_t row = 0; row < shape->n; row++) {
        for (size_t i = 0; i < row_length(shape, row); i++) {
            span word;
            while (!span_word(&line, &word) && lines_next_filled(&r->lines, "#%", &line)) {
            }
            decimal value;
            TRY(reading_weight(r, word, &value));
            TRY(reading_add_entry(r, row, first_column(shape, row) + i, value));
        }
    }
    return GPB_OK;
}

gpb_status read_triangle(reading *r)
{
    span line = span_of("");
    size_t n = 0;
    if (!lines_next_filled(&r->lines, "#%", &line) || !span_count(line, &n) ||
        (r->detecting && n < 3)) {
        r->lines.number = r->detecting ? 0 : r->lines.number;
        return READING_MISFIT(r, "expected the number of vertices, alone on its line");
    }
    TRY(reading_vertex_count(r, line));
    TRY(reading_require_dense(r));
    triangle shape = {.n = n};
    TRY(find_shape(r, &shape));
    TRY(read_entries(r, &shape));
    return READING_NOTE(r, "the numbers were taken as the %s triangle of the matrix, row by row",
                        shape.lower ? "lower" : "upper");
}
