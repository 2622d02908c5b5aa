/* A symmetric matrix in single precision as A = Q T Q', with T tridiagonal, and some of T's
 * eigenpairs.
 *
 * LAPACK does the same job, but a projection needs only one end of the spectrum, to seven digits.
 * That allows methods in which every loop runs over LANES numbers at once, and at the orders of a
 * proof tree they are several times as fast. */
#ifndef LINALG_TRIDIAGONAL_H
#define LINALG_TRIDIAGONAL_H

#include "base/team.h"
#include "linalg/lanes.h"

/* Below this order, waking other threads takes longer than they would save. */
enum { LEAST_SHARED_ORDER = 1100 };

enum { GROUP = 4 }; /* columns, or reflections, that a pass takes together */

typedef struct tridiagonal {
    size_t n;
    size_t stride; /* of the columns: at least n rounded up to LANES */
    /* A, padded with zeros. Column j counts from row j rounded down to LANES, so the blocks on the
     * diagonal are stored whole. The reduction leaves Q's reflections here. */
    float *columns;
    float *diagonal; /* of T */
    float *beside;   /* T's entry (i, i - 1), and 0 for i = 0 */
    float *overlaps; /* GROUP columns: of each reflection with those before it in its group */
    float *scratch;  /* PANEL + MOST_TEAM_MEMBERS columns */
    team *crew;      /* may be NULL */
} tridiagonal;

/* Householder's reduction. */
void tridiagonal_reduce(const tridiagonal *form);

/* Fills in the overlaps, which the next function needs. */
void tridiagonal_measure_overlaps(const tridiagonal *form);

/* Multiplies PANEL vectors by Q. Entry i of vector k is panel[k + i PANEL]. */
void tridiagonal_transform_back(const tridiagonal *form, float *restrict panel);

/* No eigenvalue is larger in size. */
float tridiagonal_radius(const tridiagonal *form);

size_t tridiagonal_count_above(const tridiagonal *form, float level);

/* The `count` largest eigenvalues in descending order, which must all be above `least`. `values`
 * has room for that count rounded up to PANEL. */
void tridiagonal_eigenvalues(const tridiagonal *form, float least, size_t count, float *values);

/* Their eigenvectors of T, each n numbers long, and the values made more accurate. `work` has
 * 4 n LANES numbers. False in the rare case that the vectors cannot be told apart. */
bool tridiagonal_eigenvectors(const tridiagonal *form, size_t count, float *values, double *vectors,
                              double *work);

#endif
