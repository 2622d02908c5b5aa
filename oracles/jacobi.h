/* Eigenvalues by Jacobi's rotations: slow and simple, and independent of LAPACK. */
#ifndef ORACLES_JACOBI_H
#define ORACLES_JACOBI_H

#include <stddef.h>

/* Turns the symmetric n x n matrix A into a diagonal one with the same eigenvalues. Unless
 * `vectors` is NULL, its row k becomes a unit eigenvector for A[k][k]. */
void jacobi_diagonalise(size_t n, double *A, double *vectors);

/* The least eigenvalue of A - shift J; NaN if an entry is not finite. */
double jacobi_least(size_t n, const double *A, double shift);

#endif
