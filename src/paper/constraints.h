/* Linear constraints  lower_i <= <A_i, X> <= upper_i  with sparse symmetric matrices A_i. They are
 * the paper's operator B with l and u, or, where the two sides agree, its operator A with b. */
#ifndef PAPER_CONSTRAINTS_H
#define PAPER_CONSTRAINTS_H

#include "paper/blocks.h"

/* One entry of one A_i. An entry off the diagonal and its mirror image are two terms. */
typedef struct constraint_term {
    uint32_t row; /* i */
    uint32_t position;
    double value;
} constraint_term;

/* All zeros is the empty list. */
typedef struct constraints {
    size_t rows;
    double *lower;
    double *upper;
    constraint_term *terms; /* ascending by row; a row has each position at most once */
    size_t term_count;
    size_t row_room;
    size_t term_room;
} constraints;

/* Makes room for more rows and terms, so that adding them cannot fail. */
gpb_status constraints_reserve(constraints *list, size_t rows, size_t terms, gpb_error *error);
/* Starts a row, with the zero matrix. */
void constraints_add_row(constraints *list, double lower, double upper);
/* Sets (row, column) and (column, row) in the last row's matrix: at most two terms. */
void constraints_add_entry(constraints *list, const matrix_block *block, size_t row, size_t column,
                           double value);

/* Fills an empty list. */
gpb_status constraints_copy(constraints *copy, const constraints *list, gpb_error *error);
void constraints_free(constraints *list);

/* The operator: image_i = <A_i, X>. */
void constraints_apply(const constraints *list, const double *X, double *image);
/* Its adjoint: M += factor * sum_i y_i A_i. */
void constraints_add_adjoint(const constraints *list, double factor, const double *y, double *M);

/* The terms of A stacked on B, by position. Those at position p are terms[starts[p]] up to
 * terms[starts[p + 1]], ascending by row, and B's rows are numbered after A's. */
typedef struct constraint_columns {
    size_t *starts;
    constraint_term *terms;
} constraint_columns;

gpb_status columns_init(constraint_columns *columns, const constraints *A, const constraints *B,
                        size_t length, gpb_error *error);
void columns_free(constraint_columns *columns);

#endif
