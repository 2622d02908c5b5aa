#include "paper/constraints.h"

#include "base/error.h"
#include "base/memory.h"

/* Doubling keeps the cost of many small additions linear. */
static size_t next_room(size_t room, size_t needed)
{
    return needed > 2 * room ? needed : 2 * room;
}

static bool resize_numbers(double **numbers, size_t count)
{
    double *resized = memory_resize(*numbers, count, sizeof *resized);
    if (resized != NULL) {
        *numbers = resized;
    }
    return resized != NULL;
}

gpb_status constraints_reserve(constraints *list, size_t rows, size_t terms, gpb_error *error)
{
    if (rows > INT32_MAX - list->rows) {
        return FAIL(error, GPB_ERROR_LIMIT, "there are more than the limit of %ld constraints",
                    (long)INT32_MAX);
    }
    if (list->rows + rows > list->row_room) {
        const size_t room = next_room(list->row_room, list->rows + rows);
        if (!resize_numbers(&list->lower, room) || !resize_numbers(&list->upper, room)) {
            return FAIL_MEMORY(error);
        }
        list->row_room = room;
    }
    if (list->term_count + terms > list->term_room) {
        const size_t room = next_room(list->term_room, list->term_count + terms);
        constraint_term *resized = memory_resize(list->terms, room, sizeof *resized);
        if (resized == NULL) {
            return FAIL_MEMORY(error);
        }
        list->terms = resized;
        list->term_room = room;
    }
    return GPB_OK;
}

void constraints_add_row(constraints *list, double lower, double upper)
{
    list->lower[list->rows] = lower;
    list->upper[list->rows] = upper;
    list->rows++;
}

static void add_term(constraints *list, size_t position, double value)
{
    list->terms[list->term_count++] =
        (constraint_term){(uint32_t)(list->rows - 1), (uint32_t)position, value};
}

void constraints_add_entry(constraints *list, const matrix_block *block, size_t row, size_t column,
                           double value)
{
    if (value == 0) {
        return;
    }
    add_term(list, block_position(block, row, column), value);
    if (row != column) {
        add_term(list, block_position(block, column, row), value);
    }
}

gpb_status constraints_copy(constraints *copy, const constraints *list, gpb_error *error)
{
    TRY(constraints_reserve(copy, list->rows, list->term_count, error));
    for (size_t i = 0; i < list->rows; i++) {
        constraints_add_row(copy, list->lower[i], list->upper[i]);
    }
    for (size_t t = 0; t < list->term_count; t++) {
        copy->terms[copy->term_count++] = list->terms[t];
    }
    return GPB_OK;
}

void constraints_free(constraints *list)
{
    memory_free(list->lower);
    memory_free(list->upper);
    memory_free(list->terms);
    *list = (constraints){0};
}

void constraints_apply(const constraints *list, const double *X, double *image)
{
    size_t t = 0;
    for (size_t i = 0; i < list->rows; i++) {
        double sum = 0;
        for (; t < list->term_count && list->terms[t].row == i; t++) {
            sum += list->terms[t].value * X[list->terms[t].position];
        }
        image[i] = sum;
    }
}

void constraints_add_adjoint(const constraints *list, double factor, const double *y, double *M)
{
    for (size_t t = 0; t < list->term_count; t++) {
        const constraint_term *term = &list->terms[t];
        M[term->position] += factor * y[term->row] * term->value;
    }
}

/* Fills each column from its end, which leaves `starts` at the columns' beginnings. */
static void place_terms(constraint_columns *columns, const constraints *list, size_t first_row)
{
    for (size_t t = list->term_count; t-- > 0;) {
        constraint_term term = list->terms[t];
        term.row += (uint32_t)first_row;
        columns->terms[--columns->starts[term.position]] = term;
    }
}

static void count_terms(const constraints *list, size_t *counts)
{
    for (size_t t = 0; t < list->term_count; t++) {
        counts[list->terms[t].position]++;
    }
}

/* A counting sort. */
gpb_status columns_init(constraint_columns *columns, const constraints *A, const constraints *B,
                        size_t length, gpb_error *error)
{
    columns->starts = NEW(size_t, length + 1);
    columns->terms = NEW(constraint_term, A->term_count + B->term_count);
    if (columns->starts == NULL || columns->terms == NULL) {
        columns_free(columns);
        return FAIL_MEMORY(error);
    }
    count_terms(A, columns->starts);
    count_terms(B, columns->starts);
    for (size_t p = 0; p < length; p++) {
        columns->starts[p + 1] += columns->starts[p];
    }
    place_terms(columns, B, A->rows);
    place_terms(columns, A, 0);
    return GPB_OK;
}

void columns_free(constraint_columns *columns)
{
    memory_free(columns->starts);
    memory_free(columns->terms);
    *columns = (constraint_columns){0};
}
