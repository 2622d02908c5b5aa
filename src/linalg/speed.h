/* How long this machine and its BLAS take for dense work of a given order. */
#ifndef LINALG_SPEED_H
#define LINALG_SPEED_H

#include "gpbound.h"

/* In seconds. */
typedef struct dense_speed {
    double pass;         /* over the n^2 entries of a matrix, with a few operations on each */
    double product;      /* V V' for an n x n matrix V */
    double tridiagonal;  /* the form from which spectrum.h starts */
    double eigenvectors; /* all of them, by LAPACK in double precision */
} dense_speed;

/* Times each on a small matrix, and scales that up to order n. For a small n they are all 0. */
gpb_status dense_speed_measure(size_t n, dense_speed *speed, gpb_error *error);

#endif
