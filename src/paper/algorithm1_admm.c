/* Algorithm 1 seeks a saddle point of the dual's augmented Lagrangian (17),
 *
 *     b'y + F1(S) + F2(v) - <R, X> - r's - (sigma / 2) (|R|^2 + |r|^2),
 *     where  R = A*y + B*ybar + S + Z - C  and  r = v - ybar
 *
 * are what the dual's two equations miss by, and the primal X and s are their multipliers. An
 * iteration maximises over one block of dual variables at a time, and then moves X and s.
 * Completing the squares turns every step into a least-squares problem in R + X / sigma and
 * r + s / sigma. Start reading at admm_run.
 *
 * Departure: every caller scales the problem first. See scaling.h. */
#include "paper/algorithm1_admm.h"

#include "base/error.h"
#include "base/memory.h"
#include "paper/step.h"

#include <math.h>
#include <string.h>

/* Step 1. The Lagrangian is a concave quadratic in (y, ybar). Its gradient vanishes where (21)
 *
 *     Q (y, ybar) = (b / sigma - A(G),  v + s / sigma - B(G)),    G = S + Z - C + X / sigma. */
static void update_multipliers(admm *w)
{
    const general_form *form = w->form;
    general_point *point = w->point;
    double *G = w->matrix;
    double *upper = w->rows;
    double *lower = w->rows + form->A.rows;
    for (size_t p = 0; p < form->layout.length; p++) {
        G[p] = point->S[p] + point->Z[p] - form->C[p] + point->X[p] / w->sigma;
    }
    constraints_apply(&form->A, G, upper);
    constraints_apply(&form->B, G, lower);
    for (size_t i = 0; i < form->A.rows; i++) {
        upper[i] = form->A.lower[i] / w->sigma - upper[i];
    }
    for (size_t i = 0; i < form->B.rows; i++) {
        lower[i] = point->v[i] + point->s[i] / w->sigma - lower[i];
    }
    system_solve(&w->Q, w->rows);
    memcpy(point->y, upper, form->A.rows * sizeof *upper);
    memcpy(point->ybar, lower, form->B.rows * sizeof *lower);
}

/* A*y + B*ybar + held + X / sigma - C, in the work matrix: the paper's M when Z is held, and its
 * N when S is. */
static double *shifted_residual(admm *w, const double *held)
{
    const general_form *form = w->form;
    for (size_t p = 0; p < form->layout.length; p++) {
        w->matrix[p] = held[p] + w->point->X[p] / w->sigma - form->C[p];
    }
    constraints_add_adjoint(&form->A, 1, w->point->y, w->matrix);
    constraints_add_adjoint(&form->B, 1, w->point->ybar, w->matrix);
    return w->matrix;
}

/* Step 2. Each entry of S maximises F1(S) - (sigma / 2) (M + S)^2. The slope of F1 is L where
 * S > 0 and U where S < 0, so sigma (M + S) is L, or U, or between them with S = 0. That is (25):
 *
 *     S = P[L,U](sigma M) / sigma - M.
 *
 * Subtracting before dividing makes S exactly 0 wherever no bound acts. */
static void update_box_dual(admm *w)
{
    const general_form *form = w->form;
    const double *M = shifted_residual(w, w->point->Z);
    for (size_t p = 0; p < form->layout.length; p++) {
        const double t = w->sigma * M[p];
        w->point->S[p] = (project_interval(t, form->L[p], form->U[p]) - t) / w->sigma;
    }
}

/* Steps 3 and 4 for the cone. Z minimises |N + Z|, and X moves by sigma R, so by (27) and (28)
 *
 *     Z = P(-N),    X = sigma (N + Z) = sigma P(N),
 *
 * with P the projection onto the semidefinite cone. The two are the two sides of one spectrum,
 * so X Z = 0 in every iteration.
 *
 * Departure: the printed step minimises over all Z. It must be over semidefinite Z. */
static gpb_status update_cone_pair(admm *w, gpb_error *error)
{
    general_point *point = w->point;
    const size_t length = w->form->layout.length;
    double *minus_N = shifted_residual(w, point->S);
    for (size_t p = 0; p < length; p++) {
        minus_N[p] = -minus_N[p];
    }
    TRY(cone_project(&w->cone, minus_N, point->Z, error));
    for (size_t p = 0; p < length; p++) {
        point->X[p] = w->sigma * (point->Z[p] - minus_N[p]);
    }
    return GPB_OK;
}

/* Steps 3 and 4 for the inequalities. This is Step 2 again, with v for S and s / sigma - ybar for
 * M. With t = s - sigma ybar, and s moving by sigma r to t + sigma v,
 *
 *     s = P[l,u](t),    v = (s - t) / sigma.
 *
 * Departure: (26) and (28) project -t, with which the knapsack problems do not converge. */
static void update_slack_pair(admm *w)
{
    const constraints *B = &w->form->B;
    general_point *point = w->point;
    for (size_t i = 0; i < B->rows; i++) {
        const double t = point->s[i] - w->sigma * point->ybar[i];
        point->s[i] = project_interval(t, B->lower[i], B->upper[i]);
        point->v[i] = (point->s[i] - t) / w->sigma;
    }
}

static void update_residuals(admm *w)
{
    w->eps = residuals_measure(w->form, w->point, w->matrix, w->rows);
}

/* Departure: the paper balances the residuals whenever there are inequalities. On a scaled
 * problem the adaptive rule serves those too, so the choice is the caller's.
 * Departure: the adaptive rule all but stops moving after a few hundred iterations, and it aims
 * wrongly when Z tends to 0 or has no limit. A run that lasts longer goes on by balancing. */
static void tune_step(admm *w)
{
    const size_t length = w->form->layout.length;
    if (w->step_rule == GPB_STEP_BALANCED || w->k >= ADAPTIVE_ITERATIONS) {
        w->sigma = step_balanced(w->sigma, w->k, &w->eps);
    } else {
        w->sigma = step_adaptive(w->sigma, w->k, dense_norm(length, w->point->X),
                                 dense_norm(length, w->point->Z));
    }
}

/* Algorithm 1. */
gpb_status admm_run(admm *w, double tolerance, budget *limits, admm_observer observer,
                    gpb_error *error)
{
    bool enough = false;
    while (!enough && !admm_converged(w, tolerance) && budget_next_iteration(limits)) {
        update_multipliers(w);           /* Step 1: (y, ybar), by the Cholesky factor of Q */
        update_box_dual(w);              /* Step 2: S, by a projection onto [L, U] */
        TRY(update_cone_pair(w, error)); /* Steps 3 and 4: Z and X, by one eigendecomposition */
        update_slack_pair(w);            /* Steps 3 and 4: v and s, by a projection onto [l, u] */
        update_residuals(w);             /* Step 5 */
        tune_step(w);                    /* Step 6 */
        w->k++;                          /* Step 7 */
        TRY(observer.look(observer.context, &enough, error));
    }
    return GPB_OK;
}

/* The residuals leave out the cone, which only an iteration guarantees. */
bool admm_converged(const admm *w, double tolerance)
{
    return w->k > 0 && residuals_largest(&w->eps) <= tolerance;
}

gpb_progress admm_progress(const admm *w, double unit)
{
    gpb_progress report = progress_blank(GPB_PHASE_RELAXATION);
    report.primal_value = unit * form_primal_value(w->form, w->point);
    report.dual_value = unit * form_dual_value(w->form, w->point);
    report.residual = residuals_largest(&w->eps);
    report.step = w->sigma;
    return report;
}

gpb_status admm_init(admm *w, const general_form *form, general_point *point,
                     gpb_step_rule step_rule, gpb_error *error)
{
    *w = (admm){.form = form,
                .point = point,
                .step_rule = step_rule,
                .sigma = 1,
                .matrix = NEW(double, form->layout.length),
                .rows = NEW(double, form->A.rows + form->B.rows)};
    if (w->matrix == NULL || w->rows == NULL) {
        return FAIL_MEMORY(error);
    }
    update_residuals(w);
    TRY(system_init(&w->Q, form, error));
    return cone_init(&w->cone, &form->layout, error);
}

void admm_free(admm *w)
{
    system_free(&w->Q);
    cone_free(&w->cone);
    memory_free(w->matrix);
    memory_free(w->rows);
    *w = (admm){0};
}

double admm_bytes(double length, double largest_full, double rows, double terms)
{
    /* C, L and U; X, S and Z, and again for Algorithm 3; a work matrix, the eigenvalues, and
     * Algorithm 3's costs, candidates and index by position. */
    const double matrices = 15 * length;
    const double eigenvectors = 3 * largest_full * largest_full;
    const double per_row = rows + 1000; /* Q, and a few columns in GLPK */
    return sizeof(double) * (matrices + eigenvectors + rows * per_row) +
           sizeof(constraint_term) * 2 * terms;
}
