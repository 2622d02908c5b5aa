/* Repeated projection onto the semidefinite cone, of a matrix that changes little between calls.
 *
 * Only the smaller side of the spectrum is computed. When that side is small, its eigenvectors
 * are not computed afresh but followed from call to call, at O(n^2 rank) in place of O(n^3). */
#ifndef LINALG_PROJECTOR_H
#define LINALG_PROJECTOR_H

#include "linalg/spectrum.h"

typedef enum precision { PRECISION_SINGLE, PRECISION_DOUBLE } precision;

typedef struct projector {
    size_t n;
    precision precision;
    void *numbers; /* floats or doubles: all the matrices and LAPACK's workspace */
    int *integers;
    double side;          /* +1 or -1: the positive part of side * A is what gets computed */
    size_t rank;          /* of that part, at the last call */
    size_t tracked;       /* vectors being followed, or 0 */
    size_t most_followed; /* from 0 to n / 5 */
    size_t calls;
    team *crew;     /* the caller may lend one, for single precision */
    spectrum quick; /* decomposes in single precision; LAPACK does it in double */
} projector;

/* Also changes the precision of a projector in use. Start from a zeroed one. */
gpb_status projector_prepare(projector *p, size_t n, precision kind, gpb_error *error);
void projector_free(projector *p);
double projector_bytes(size_t n);

/* Overwrites a packed matrix with its positive part. Where eigenvectors are followed, the result
 * is refined until its estimated error, in the Frobenius norm, is below `accuracy`. */
gpb_status projector_apply(projector *p, double *packed, double accuracy, gpb_error *error);

typedef struct spectrum_end {
    size_t count;
    double *values; /* the `count` least eigenvalues, ascending */
    double radius;  /* about the size of the largest */
} spectrum_end;

/* Of an n x n matrix, in the projector's precision. The caller sets the count and the room. */
gpb_status projector_least_eigenvalues(projector *p, const double *matrix, spectrum_end *end,
                                       gpb_error *error);

#endif
