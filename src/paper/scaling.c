#include "paper/scaling.h"

#include "base/error.h"
#include "base/memory.h"

#include <math.h>

static void multiply(size_t length, double *x, double factor)
{
    for (size_t i = 0; i < length; i++) {
        x[i] *= factor;
    }
}

static double nonzero(double factor)
{
    return factor > 0 ? factor : 1;
}

static void normalise_rows(constraints *list, double *norms)
{
    for (size_t t = 0; t < list->term_count; t++) {
        norms[list->terms[t].row] += list->terms[t].value * list->terms[t].value;
    }
    for (size_t i = 0; i < list->rows; i++) {
        norms[i] = nonzero(sqrt(norms[i]));
        list->lower[i] /= norms[i];
        list->upper[i] /= norms[i];
    }
    for (size_t t = 0; t < list->term_count; t++) {
        list->terms[t].value /= norms[list->terms[t].row];
    }
}

/* The norm of a box's point nearest to 0. For equations that is the norm of b. A bound that 0
 * satisfies says nothing about the size of X, and counts for nothing. */
static double least_norm(size_t length, const double *lower, const double *upper)
{
    double norm = 0;
    for (size_t i = 0; i < length; i++) {
        const double nearest = project_interval(0, lower[i], upper[i]);
        if (nearest != 0) {
            norm = hypot(norm, nearest);
        }
    }
    return norm;
}

static double right_hand_norm(const general_form *form)
{
    return hypot(least_norm(form->layout.length, form->L, form->U),
                 hypot(least_norm(form->A.rows, form->A.lower, form->A.upper),
                       least_norm(form->B.rows, form->B.lower, form->B.upper)));
}

static void divide_box(size_t length, double *lower, double *upper, double divisor)
{
    multiply(length, lower, 1 / divisor);
    multiply(length, upper, 1 / divisor);
}

gpb_status scaling_init(scaling *factors, general_form *form, gpb_error *error)
{
    *factors = (scaling){.A = NEW(double, form->A.rows), .B = NEW(double, form->B.rows)};
    if (factors->A == NULL || factors->B == NULL) {
        return FAIL_MEMORY(error);
    }
    const size_t length = form->layout.length;
    const double identity_norm = sqrt((double)form->layout.order);
    normalise_rows(&form->A, factors->A);
    normalise_rows(&form->B, factors->B);

    factors->cost = nonzero(dense_norm(length, form->C) / identity_norm);
    multiply(length, form->C, 1 / factors->cost);

    factors->primal = nonzero(right_hand_norm(form) / identity_norm);
    divide_box(length, form->L, form->U, factors->primal);
    divide_box(form->A.rows, form->A.lower, form->A.upper, factors->primal);
    divide_box(form->B.rows, form->B.lower, form->B.upper, factors->primal);
    return GPB_OK;
}

void scaling_free(scaling *factors)
{
    memory_free(factors->A);
    memory_free(factors->B);
    *factors = (scaling){0};
}

/* Multiplies each variable by its original unit, raised to the power 1 or -1. */
static void change_units(const scaling *factors, const general_form *form, general_point *point,
                         double power)
{
    multiply(form->layout.length, point->X, pow(factors->primal, power));
    multiply(form->layout.length, point->S, pow(factors->cost, power));
    multiply(form->layout.length, point->Z, pow(factors->cost, power));
    for (size_t i = 0; i < form->A.rows; i++) {
        point->y[i] *= pow(factors->cost / factors->A[i], power);
    }
    for (size_t i = 0; i < form->B.rows; i++) {
        point->ybar[i] *= pow(factors->cost / factors->B[i], power);
        point->v[i] *= pow(factors->cost / factors->B[i], power);
        point->s[i] *= pow(factors->primal * factors->B[i], power);
    }
}

void scaling_apply(const scaling *factors, const general_form *form, general_point *point)
{
    change_units(factors, form, point, -1);
}

void scaling_undo(const scaling *factors, const general_form *form, general_point *point)
{
    change_units(factors, form, point, 1);
}
