/* The fast method: Douglas-Rachford splitting between two sets, with no linear system.
 *
 * It minimises <C, X>, where C = -(adjacency) / 2, over the intersection of
 *
 *     the cone:        X - shift J >= 0, and (X - shift J) a = 0 if the groups are full;
 *     the polyhedron:  diag X = e, X_ij >= 0, X a <= W e, and the triangles found so far.
 *
 * One step is
 *
 *     X = cone(T),   Y = polyhedron(2 X - T - C),   T <- T + 1.9 (Y - X).
 *
 * Z = 2 X - T - Y is then C plus the polyhedron's multipliers, exactly the form that a
 * certificate needs, and it tends to X - T, which is semidefinite.
 *
 * There is no step size in these lines because the variables are scaled: the matrices here hold
 * d_i d_j X_ij, and C_ij / (d_i d_j) and Z_ij / (d_i d_j). That is a congruence, which keeps the
 * cone, and it gives entry (i, j) the step size (d_i d_j)^2. All matrices are packed. */
#ifndef FAST_SPLITTING_H
#define FAST_SPLITTING_H

#include "fast/anderson.h"
#include "linalg/projector.h"
#include "proof/iterate.h"

/* A triangle inequality on the scaled entries: sum of slope[k] Y[entry[k]] <= 1. */
typedef struct cut {
    uint32_t entry[3];
    double slope[3];
    double stiffness; /* the sum of the squared slopes */
} cut;

enum { ROW_VECTORS = 4 };

typedef struct splitting {
    const gpb_problem *problem;
    size_t n;
    size_t length; /* of a packed matrix */
    double floor;  /* of the entries: 0, or -infinity for the plain SDP */
    bool has_rows; /* X a <= W e can bind, and the cone does not imply it */
    /* From 0 to 1, of the vertex weights in those rows. Light vertices crowd into one large group
     * whose multipliers have far to travel, so uneven weights call for longer steps. */
    double unevenness;

    double *d;
    double *a; /* a_i / d_i, so that the rows read Y a <= W d */
    double *C;
    double *T;
    double *X;
    double *Y;
    double *lambda;  /* of the rows: y_i = 2 lambda_i d_i */
    double *scratch; /* ROW_VECTORS n numbers */
    triangle_list triangles;
    cut *cuts; /* one a triangle */

    projector cone;
    anderson history;

    /* Frobenius norms in the last step. */
    double residual; /* of Y - X */
    double motion;   /* of the change in X */
    double size;     /* of X */
} splitting;

/* Call splitting_free even if this fails. */
gpb_status splitting_init(splitting *s, const gpb_problem *problem, gpb_relaxation relaxation,
                          gpb_error *error);
void splitting_free(splitting *s);

/* A step is these three in turn. Between the last two, X, Y and T belong together. */
gpb_status splitting_project_cone(splitting *s, gpb_error *error);
void splitting_project_polyhedron(splitting *s);
void splitting_advance(splitting *s);

/* Multiplies all step sizes by `factor`, keeping X and X - T as they are in the problem's units.
 * Call it right after the projection onto the cone. */
void splitting_rescale(splitting *s, double factor);

/* Writes X, Z and y in the problem's units. */
void splitting_export(const splitting *s, iterate *point);

/* Moves lambda towards the multipliers of the projection of s->Y, until the projection would
 * change by less than `accuracy`. In rows.c. */
void rows_fit(splitting *s, double accuracy);

/* The triangles, in cuts.c. The first two keep s->Y less the multipliers' pull. */
void cuts_apply(splitting *s);
double cuts_sweep(splitting *s);
void cuts_rescale(splitting *s);
/* Drops the triangles without a multiplier, and adds up to `limit` that the unscaled X violates. */
gpb_status cuts_renew(splitting *s, const double *X, double threshold, size_t limit, size_t *added,
                      gpb_error *error);

#endif
