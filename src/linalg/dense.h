/* Dense linear algebra in double precision. Matrices are stored by columns, without padding. */
#ifndef LINALG_DENSE_H
#define LINALG_DENSE_H

#include "gpbound.h"

/* LAPACK's workspace for symmetric eigenproblems of any order up to the one it was made for. */
typedef struct eigen_workspace {
    double *work;
    int *integers;
    int work_length;
    int integer_length;
} eigen_workspace;

gpb_status eigen_workspace_init(eigen_workspace *space, size_t order, gpb_error *error);
void eigen_workspace_free(eigen_workspace *space);

/* Ascending eigenvalues of the symmetric matrix whose lower triangle is given. The first form
 * leaves the eigenvectors in the columns of `matrix`; the second destroys it. */
gpb_status dense_eigenvectors(eigen_workspace *space, size_t n, double *matrix, double *values,
                              gpb_error *error);
gpb_status dense_eigenvalues(eigen_workspace *space, size_t n, double *matrix, double *values,
                             gpb_error *error);

/* Overwrites the lower triangle with R, where matrix = R R'. False unless positive definite. */
bool dense_cholesky(size_t n, double *matrix);
/* Overwrites x with the solution of R R' z = x. */
void dense_cholesky_solve(size_t n, const double *factor, double *x);
/* P' matrix P = R R' for a semidefinite matrix, stopping at pivots of at most `tolerance`.
 * Returns the rank. Row i of R is row pivots[i] - 1 of the matrix. `work` has 2 n numbers. */
size_t dense_pivoted_cholesky(size_t n, double *matrix, double tolerance, int *pivots,
                              double *work);

/* product = scale V V', both triangles, for an n x columns matrix V. */
void dense_gram(size_t n, size_t columns, double scale, const double *V, double *product);

/* Adds V V' to the lower triangle of an n x n matrix, where V is 0 above row `first`. */
void dense_add_gram(size_t n, size_t first, size_t columns, const double *V, double *matrix);

typedef enum dense_transpose { DENSE_PLAIN, DENSE_TRANSPOSED } dense_transpose;

/* product (rows x columns) = op(A) op(B), where op(A) is rows x inner. */
void dense_multiply(size_t rows, size_t inner, size_t columns, const double *A,
                    dense_transpose op_A, const double *B, dense_transpose op_B, double *product);

/* Copies the lower triangle over the upper one. */
void dense_mirror(size_t n, double *matrix);

double dense_dot(size_t length, const double *x, const double *y);
double dense_norm(size_t length, const double *x);
/* The standard deviation of nonnegative numbers over their mean; 0 if all of them are 0. */
double dense_relative_spread(size_t length, const double *x);

#endif
