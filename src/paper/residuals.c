#include "paper/residuals.h"

#include <math.h>

static double distance(size_t length, const double *x, const double *y)
{
    return box_distance(length, x, y, y);
}

/* eps_pc = |A(X) - b| / (1 + |b|) + |B(X) - s| / (1 + |s|). */
static double primal_constraints(const general_form *form, const general_point *point, double *rows)
{
    const size_t m = form->A.rows;
    const size_t q = form->B.rows;
    const double *b = form->A.lower;
    constraints_apply(&form->A, point->X, rows);
    constraints_apply(&form->B, point->X, rows + m);
    return distance(m, rows, b) / (1 + dense_norm(m, b)) +
           distance(q, rows + m, point->s) / (1 + dense_norm(q, point->s));
}

/* eps_dc = |A*y + B*ybar + Z + S - C| / (1 + |C|) + |v - ybar| / (1 + |y|). */
static double dual_constraints(const general_form *form, const general_point *point, double *sum)
{
    const size_t length = form->layout.length;
    for (size_t p = 0; p < length; p++) {
        sum[p] = point->Z[p] + point->S[p];
    }
    constraints_add_adjoint(&form->A, 1, point->y, sum);
    constraints_add_adjoint(&form->B, 1, point->ybar, sum);
    return distance(length, sum, form->C) / (1 + dense_norm(length, form->C)) +
           distance(form->B.rows, point->v, point->ybar) / (1 + dense_norm(form->A.rows, point->y));
}

/* eps_pb = |X - P[L,U](X)| / (1 + |X|). */
static double primal_bounds(const general_form *form, const double *X)
{
    const size_t length = form->layout.length;
    return box_distance(length, X, form->L, form->U) / (1 + dense_norm(length, X));
}

/* |x - P(x - multiplier)| / (1 + |x| + |multiplier|), with P the projection onto the box. It is 0
 * just when x is in the box, and the multiplier is positive only where x is at its lower bound
 * and negative only at its upper one.
 *
 * Departure: this replaces the products in (19d) and (19e), which lose the multiplier's sign and
 * mean nothing for an infinite bound. */
static double complementarity(size_t length, const double *x, const double *multiplier,
                              const double *lower, const double *upper)
{
    double sum = 0;
    for (size_t i = 0; i < length; i++) {
        const double move = x[i] - project_interval(x[i] - multiplier[i], lower[i], upper[i]);
        sum += move * move;
    }
    return sqrt(sum) / (1 + dense_norm(length, x) + dense_norm(length, multiplier));
}

residuals residuals_measure(const general_form *form, const general_point *point, double *matrix,
                            double *rows)
{
    const constraints *B = &form->B;
    return (residuals){
        .pc = primal_constraints(form, point, rows),
        .dc = dual_constraints(form, point, matrix),
        .pb = primal_bounds(form, point->X),
        .opt_m = complementarity(form->layout.length, point->X, point->S, form->L, form->U),
        /* Departure: the paper exchanges s and v here, but it is s that lies in [l, u]. */
        .opt_v = complementarity(B->rows, point->s, point->v, B->lower, B->upper),
    };
}

/* Departure: the paper's loop test calls the last two eps_opt_d and eps_opt_p. */
double residuals_largest(const residuals *eps)
{
    return fmax(fmax(eps->pc, eps->dc), fmax(eps->pb, fmax(eps->opt_m, eps->opt_v)));
}
