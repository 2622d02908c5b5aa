/* The paper's general SDP (9) and its dual (10):
 *
 *     minimise   <C, X>                      maximise   b'y + F1(S) + F2(v)
 *     such that  A(X) = b,  B(X) = s,        such that  A*y + B*ybar + S + Z = C,
 *                L <= X <= U,  l <= s <= u,             ybar = v,
 *                X semidefinite;                        Z semidefinite,
 *
 * where F1(S) is the least <S, W> over L <= W <= U, and F2(v) the least v'w over l <= w <= u. */
#ifndef PAPER_GENERAL_H
#define PAPER_GENERAL_H

#include "paper/constraints.h"

typedef struct general_form {
    block_layout layout;
    double *C;
    double *L;
    double *U;
    constraints A; /* b is A.lower, and A.upper too */
    constraints B; /* l is B.lower and u is B.upper */
} general_form;

/* C = 0, no constraints and no bounds. After a failure the form is still to be freed, as is every
 * structure of the reference path that an _init or _copy function has been given. */
gpb_status form_init(general_form *form, const block_layout *layout, gpb_error *error);
gpb_status form_copy(general_form *copy, const general_form *form, gpb_error *error);
void form_free(general_form *form);
void form_bound_all(general_form *form, double lower, double upper);

/* The variables of both problems. */
typedef struct general_point {
    double *X;
    double *s;
    double *y;
    double *ybar;
    double *v;
    double *S;
    double *Z;
} general_point;

/* All zeros, with room for this many entries, equations and inequalities. */
gpb_status point_init(general_point *point, size_t length, size_t equations, size_t inequalities,
                      gpb_error *error);
void point_copy(const general_form *form, general_point *copy, const general_point *point);
void point_free(general_point *point);

/* The paper's P[lower, upper]. */
static inline double project_interval(double x, double lower, double upper)
{
    return x < lower ? lower : x > upper ? upper : x;
}

/* The distance from x to the box [lower, upper]. */
double box_distance(size_t length, const double *x, const double *lower, const double *upper);

double form_primal_value(const general_form *form, const general_point *point);
/* Minus infinity if a multiplier has the sign that belongs to an infinite bound. */
double form_dual_value(const general_form *form, const general_point *point);
/* Sets each such entry of S and v to 0, so that the dual value is finite. */
void form_clip_multipliers(const general_form *form, general_point *point);

/* slack = C - A*y - B*v - S: the one Z with which the dual's equation holds exactly. */
void form_dual_slack(const general_form *form, const general_point *point, double *slack);

#endif
