/* One end of a symmetric matrix's spectrum, in single precision, by way of tridiagonal.h. */
#ifndef LINALG_SPECTRUM_H
#define LINALG_SPECTRUM_H

#include "gpbound.h"
#include "linalg/tridiagonal.h"

typedef struct spectrum {
    tridiagonal form; /* the caller may give it a team */
    double scale;     /* the matrix is this times the one in `form` */
    size_t count;     /* of the eigenpairs below */
    float *values;    /* descending, of the matrix in `form` */
    float *vectors;   /* form.stride numbers each */

    void *block;
    double *inner_vectors; /* of T */
    double *work;
} spectrum;

/* Start from a zeroed one. Call spectrum_free even if this fails. */
gpb_status spectrum_init(spectrum *s, size_t n, gpb_error *error);
void spectrum_free(spectrum *s);
double spectrum_bytes(size_t n);

/* How a matrix is stored. Only its lower triangle is read. */
typedef enum storage { STORED_PACKED, STORED_FULL } storage;

/* Takes in `sign` times a matrix. False unless it is finite. */
bool spectrum_load(spectrum *s, const double *matrix, storage kind, double sign);

/* How many eigenvalues are positive by more than rounding errors. */
size_t spectrum_rank(const spectrum *s);

/* The `count` largest eigenvalues of the matrix that was taken in, in descending order. */
void spectrum_largest(spectrum *s, size_t count, double *values);
/* No eigenvalue is larger in size, and the largest is at least a third of this. */
double spectrum_radius(const spectrum *s);

/* Finds the `count` largest eigenpairs. False in the rare case that it cannot. */
bool spectrum_find(spectrum *s, size_t count, size_t rank);

/* packed = kept * packed + the sum of value vector vector' over the first `rank` of those. */
void spectrum_add_part(spectrum *s, size_t rank, double kept, double *packed);

#endif
