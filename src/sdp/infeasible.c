#include "sdp/infeasible.h"

#include "base/error.h"

#include <float.h>
#include <math.h>
#include <string.h>

/* A ray counts if it shows that any solution of the scaled problem has at least this norm. */
static const double INCREDIBLE_NORM = 1e8;

/* `gain` is the ray's objective, `flaw` what it violates, and `size` its norm. The last term keeps
 * a gain that is mere rounding error from counting. */
static bool is_convincing(double gain, double flaw, double size)
{
    return gain > INCREDIBLE_NORM * (flaw + DBL_EPSILON * size);
}

/* G = A*y + B*v + S. */
static const double *combine_multipliers(admm *w, const general_point *point)
{
    memcpy(w->matrix, point->S, w->form->layout.length * sizeof *w->matrix);
    constraints_add_adjoint(&w->form->A, 1, point->y, w->matrix);
    constraints_add_adjoint(&w->form->B, 1, point->v, w->matrix);
    return w->matrix;
}

/* For a feasible X,  b'y + F1(S) + F2(v) <= <G, X> <= |P(G)| |X|,  with P the projection onto the
 * cone. So a positive left side, with P(G) = 0, leaves no room for any X. */
static gpb_status refutes_primal(admm *w, general_point *ray, bool *refutes, gpb_error *error)
{
    const general_form *form = w->form;
    form_clip_multipliers(form, ray);
    TRY(cone_spectrum(&w->cone, combine_multipliers(w, ray), error));
    double flaw = 0;
    for (size_t i = 0; i < form->layout.order; i++) {
        flaw = hypot(flaw, fmax(w->cone.values[i], 0));
    }
    const double size = dense_norm(form->A.rows, ray->y) + dense_norm(form->B.rows, ray->v) +
                        dense_norm(form->layout.length, ray->S);
    *refutes = is_convincing(form_dual_value(form, ray), flaw, size * (double)form->layout.order);
    return GPB_OK;
}

/* The norm of the part of a direction that heads for a finite bound. */
static double blocked_part(size_t length, const double *x, const double *lower, const double *upper)
{
    double sum = 0;
    for (size_t i = 0; i < length; i++) {
        sum += isfinite(x[i] < 0 ? lower[i] : upper[i]) ? x[i] * x[i] : 0;
    }
    return sqrt(sum);
}

static double blocked_rows(const constraints *list, const double *D, double *image)
{
    constraints_apply(list, D, image);
    return blocked_part(list->rows, image, list->lower, list->upper);
}

/* For a semidefinite D and a feasible point of the dual,  -<C, D> <= -y'A(D) - v'B(D) - <S, D>.
 * If no constraint blocks the direction D, the right side is at most 0. */
static gpb_status refutes_dual(admm *w, const general_point *ray, bool *refutes, gpb_error *error)
{
    const general_form *form = w->form;
    const size_t length = form->layout.length;
    double *D = w->matrix;
    TRY(cone_project(&w->cone, ray->X, D, error));
    double flaw = blocked_part(length, D, form->L, form->U);
    flaw += blocked_rows(&form->A, D, w->rows);
    flaw += blocked_rows(&form->B, D, w->rows);
    *refutes = is_convincing(-dense_dot(length, form->C, D), flaw,
                             dense_norm(length, ray->X) * (double)form->layout.order);
    return GPB_OK;
}

/* x = to - x. */
static void turn_into_move(size_t length, double *x, const double *to)
{
    for (size_t i = 0; i < length; i++) {
        x[i] = to[i] - x[i];
    }
}

gpb_status infeasible_drift(admm *w, general_point *earlier, gpb_outcome *verdict, gpb_error *error)
{
    const general_form *form = w->form;
    turn_into_move(form->layout.length, earlier->X, w->point->X);
    turn_into_move(form->layout.length, earlier->S, w->point->S);
    turn_into_move(form->A.rows, earlier->y, w->point->y);
    turn_into_move(form->B.rows, earlier->v, w->point->v);
    bool no_primal = false;
    bool no_dual = false;
    TRY(refutes_primal(w, earlier, &no_primal, error));
    TRY(refutes_dual(w, earlier, &no_dual, error));
    if (no_primal || no_dual) {
        *verdict = no_primal ? GPB_OUTCOME_PRIMAL_INFEASIBLE : GPB_OUTCOME_DUAL_INFEASIBLE;
    }
    return GPB_OK;
}

/* Step 1 never moves the multiplier of a dependent equation, so no drift shows this ray. Let X
 * solve the independent equations, and let r = b - A(X) be what the others then miss. Solving
 * Q z = Q (r, 0) expresses A*r through the independent rows, so y = r - z has A*y = 0, while
 * b'y = (r + A(X))'y = |r|^2. */
gpb_status infeasible_equations(admm *w, general_point *ray, bool *contradict, gpb_error *error)
{
    const constraints *A = &w->form->A;
    const constraints *B = &w->form->B;
    memset(w->rows, 0, w->Q.order * sizeof *w->rows);
    for (size_t i = 0; i < A->rows; i++) {
        w->rows[i] = A->lower[i];
    }
    system_solve(&w->Q, w->rows);
    constraints_add_adjoint(A, 1, w->rows, ray->X);
    constraints_add_adjoint(B, 1, w->rows + A->rows, ray->X);
    constraints_apply(A, ray->X, ray->y);
    turn_into_move(A->rows, ray->y, A->lower);

    const double *G = combine_multipliers(w, ray);
    constraints_apply(A, G, w->rows);
    constraints_apply(B, G, w->rows + A->rows);
    system_solve(&w->Q, w->rows);
    for (size_t i = 0; i < A->rows; i++) {
        ray->y[i] -= w->rows[i];
    }
    return refutes_primal(w, ray, contradict, error);
}
