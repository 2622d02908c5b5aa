#include "oracles/jacobi.h"

#include "oracles/support.h"

#include <math.h>
#include <stdbool.h>
#include <stdlib.h>

enum { MAX_SWEEPS = 100 }; /* convergence is quadratic, and takes about ten */

static void rotate_rows(size_t n, double *p, double *q, double c, double s)
{
    for (size_t k = 0; k < n; k++) {
        const double old = p[k];
        p[k] = c * old - s * q[k];
        q[k] = s * old + c * q[k];
    }
}

/* The rotation in the plane (p, q) that makes A[p][q] zero has for its tangent the smaller root
 * of t^2 + 2 theta t = 1, with theta = (A[q][q] - A[p][p]) / (2 A[p][q]). */
static void annihilate(size_t n, double *A, double *vectors, size_t p, size_t q)
{
    const double pp = A[p * n + p];
    const double qq = A[q * n + q];
    const double pq = A[p * n + q];
    const double theta = (qq - pp) / (2 * pq);
    const double t = copysign(1, theta) / (fabs(theta) + hypot(theta, 1));
    const double c = 1 / hypot(t, 1);
    rotate_rows(n, &A[p * n], &A[q * n], c, t * c);
    A[p * n + p] = pp - t * pq;
    A[q * n + q] = qq + t * pq;
    A[p * n + q] = 0;
    A[q * n + p] = 0;
    for (size_t k = 0; k < n; k++) {
        A[k * n + p] = A[p * n + k];
        A[k * n + q] = A[q * n + k];
    }
    if (vectors != NULL) {
        rotate_rows(n, &vectors[p * n], &vectors[q * n], c, t * c);
    }
}

void jacobi_diagonalise(size_t n, double *A, double *vectors)
{
    double negligible = 0;
    for (size_t k = 0; k < n * n; k++) {
        negligible = fmax(negligible, 1e-15 * fabs(A[k]));
        if (vectors != NULL) {
            vectors[k] = k % (n + 1) == 0;
        }
    }
    bool rotated = true;
    for (int sweep = 0; sweep < MAX_SWEEPS && rotated; sweep++) {
        rotated = false;
        for (size_t p = 0; p < n; p++) {
            for (size_t q = p + 1; q < n; q++) {
                if (fabs(A[p * n + q]) > negligible) {
                    annihilate(n, A, vectors, p, q);
                    rotated = true;
                }
            }
        }
    }
}

double jacobi_least(size_t n, const double *A, double shift)
{
    double *work = ZEROS(double, n *n);
    bool finite = true;
    for (size_t k = 0; k < n * n; k++) {
        work[k] = A[k] - shift;
        finite = finite && isfinite(work[k]);
    }
    jacobi_diagonalise(n, work, NULL);
    double least = INFINITY;
    for (size_t k = 0; k < n; k++) {
        least = fmin(least, work[k * n + k]);
    }
    free(work);
    return finite ? least : NAN;
}
