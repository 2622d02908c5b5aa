/* The fast method: Douglas-Rachford splitting between two sets, with no linear system.
 *
 * It minimises <C, X>, where C = -(adjacency) / 2, over the intersection of
 *
 *     the cone:        X - shift J >= 0, and (X - shift J) a = 0 if the groups are full;
 *     the polyhedron:  diag X = e, X_ij >= 0, X a <= W e, X_ij = 0 for the pairs that are apart,
 *                      and the inequalities found so far.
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
 * cone, and it gives entry (i, j) the step size (d_i d_j)^2. All matrices are packed.
 *
 * A splitting is an object that lasts. It takes one step at a time and decides nothing: when to
 * stop, and which inequalities to add, is up to converge.c and strengthen.c. */
#ifndef FAST_SPLITTING_H
#define FAST_SPLITTING_H

#include "fast/anderson.h"
#include "linalg/projector.h"
#include "proof/iterate.h"

/* An inequality on the scaled entries: the sum of slope Y[entry] over its terms is at most `limit`.
 */
typedef struct halfspace {
    size_t source; /* its place in the pool */
    size_t end;    /* of its terms, which start where the last one's end */
    double limit;
    double stiffness; /* the sum of the squared slopes */
} halfspace;

/* The pool's inequalities, laid out for quick sweeps. */
typedef struct halfspaces {
    halfspace *items;
    uint32_t *entries;
    double *slopes;
    double *pull; /* of all the multipliers, on each entry; NULL until there are inequalities */
    size_t item_room;
    size_t entry_room;
    size_t slope_room;
} halfspaces;

/* How a step is taken. */
typedef enum step_mode {
    MODE_CONVERGING, /* accurately, and with acceleration */
    MODE_SETTLING,   /* accurately, but without: large inequalities mislead the acceleration */
    MODE_SEPARATING  /* cheaply, for while the inequalities change every few steps */
} step_mode;

enum { ROW_VECTORS = 5 };

typedef struct splitting {
    const subproblem *problem;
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
    double *applied; /* the part of lambda whose pull is in Y already */
    uint32_t *apart; /* the entries that are 0 */
    size_t apart_count;
    pool inequalities; /* the caller may change it, and then calls splitting_renew */
    halfspaces scaled;
    step_mode mode;

    projector cone;
    anderson history;

    /* Frobenius norms in the last step. */
    double residual; /* of Y - X */
    double motion;   /* of the change in X */
    double size;     /* of X */
} splitting;

/* A cold start. The problem must outlive it. Call splitting_free even if this fails. */
gpb_status splitting_init(splitting *s, const subproblem *problem, gpb_relaxation relaxation,
                          gpb_error *error);
void splitting_free(splitting *s);
double splitting_bytes(size_t n);

/* Where a solver of a larger problem stood. */
typedef struct parent_state {
    const iterate *point; /* its X may be NULL, and then only the multipliers are inherited */
    size_t order;
    const size_t *class_of; /* for each of its vertices, the one of ours that contains it */
    double step_size;       /* 0 keeps ours */
} parent_state;

/* Moves a splitting that has not taken a step yet to that place, contracted. In warm_start.c. */
gpb_status splitting_warm_start(splitting *s, const parent_state *from, gpb_error *error);

/* Takes in a change of `inequalities`, or of the relaxation. */
gpb_status splitting_renew(splitting *s, gpb_relaxation relaxation, gpb_error *error);

void splitting_set_mode(splitting *s, step_mode mode);

/* Hands the memory of the acceleration and the decompositions back to the system until the next
 * step, which has to start both afresh. */
gpb_status splitting_make_room(splitting *s, gpb_error *error);

/* A step is these three in turn. Between the last two, X, Y and T belong together, and that is
 * where a splitting rests: after it is made, and between two steps. */
gpb_status splitting_project_cone(splitting *s, gpb_error *error);
void splitting_project_polyhedron(splitting *s);
void splitting_advance(splitting *s);

/* Multiplies all step sizes by `factor`, keeping X and X - T as they are in the problem's units.
 * Call it right after the projection onto the cone. */
void splitting_rescale(splitting *s, double factor);

/* The geometric mean of the entries' step sizes. */
double splitting_step_size(const splitting *s);

/* |Z| / |X - shift J| in the scaled variables, for an iterate that was just exported. */
double splitting_dual_over_primal(const splitting *s, const iterate *point);

/* Writes X, Z and y in the problem's units. */
void splitting_export(const splitting *s, iterate *point);

/* Moves lambda towards the multipliers of the projection of s->Y, until the projection would
 * change by less than `accuracy`. In rows.c. */
void rows_fit(splitting *s, double accuracy);

/* Puts the rest of the rows' pull into s->Y. */
void rows_apply(splitting *s);

/* The inequalities, in halfspaces.c. They are laid out anew after any change of the pool or of d.
 */
gpb_status halfspaces_reserve(splitting *s, gpb_error *error);
void halfspaces_lay_out(splitting *s);
/* Sweeps come between these two, and keep s->Y less the multipliers' pull. A sweep returns about
 * how far it moved Y. */
void halfspaces_begin(splitting *s);
void halfspaces_end(splitting *s);
double halfspaces_sweep(splitting *s);

/* to = from + u v' + v u', for packed matrices. */
void add_symmetric_product(size_t n, const double *u, const double *v, const double *from,
                           double *to);

#endif
