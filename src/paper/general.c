#include "paper/general.h"

#include "base/error.h"
#include "base/memory.h"

#include <math.h>
#include <string.h>

gpb_status form_init(general_form *form, const block_layout *layout, gpb_error *error)
{
    *form = (general_form){.C = NEW(double, layout->length),
                           .L = NEW(double, layout->length),
                           .U = NEW(double, layout->length)};
    if (form->C == NULL || form->L == NULL || form->U == NULL) {
        return FAIL_MEMORY(error);
    }
    TRY(layout_copy(&form->layout, layout, error));
    form_bound_all(form, -HUGE_VAL, HUGE_VAL);
    return GPB_OK;
}

static void copy_numbers(size_t count, double *to, const double *from)
{
    memcpy(to, from, count * sizeof *to);
}

gpb_status form_copy(general_form *copy, const general_form *form, gpb_error *error)
{
    TRY(form_init(copy, &form->layout, error));
    copy_numbers(form->layout.length, copy->C, form->C);
    copy_numbers(form->layout.length, copy->L, form->L);
    copy_numbers(form->layout.length, copy->U, form->U);
    TRY(constraints_copy(&copy->A, &form->A, error));
    return constraints_copy(&copy->B, &form->B, error);
}

void form_free(general_form *form)
{
    layout_free(&form->layout);
    memory_free(form->C);
    memory_free(form->L);
    memory_free(form->U);
    constraints_free(&form->A);
    constraints_free(&form->B);
    *form = (general_form){0};
}

void form_bound_all(general_form *form, double lower, double upper)
{
    for (size_t p = 0; p < form->layout.length; p++) {
        form->L[p] = lower;
        form->U[p] = upper;
    }
}

gpb_status point_init(general_point *point, size_t length, size_t equations, size_t inequalities,
                      gpb_error *error)
{
    *point = (general_point){.X = NEW(double, 3 * length + equations + 3 * inequalities)};
    if (point->X == NULL) {
        return FAIL_MEMORY(error);
    }
    point->S = point->X + length;
    point->Z = point->S + length;
    point->y = point->Z + length;
    point->ybar = point->y + equations;
    point->v = point->ybar + inequalities;
    point->s = point->v + inequalities;
    return GPB_OK;
}

void point_copy(const general_form *form, general_point *copy, const general_point *point)
{
    copy_numbers(form->layout.length, copy->X, point->X);
    copy_numbers(form->layout.length, copy->S, point->S);
    copy_numbers(form->layout.length, copy->Z, point->Z);
    copy_numbers(form->A.rows, copy->y, point->y);
    copy_numbers(form->B.rows, copy->ybar, point->ybar);
    copy_numbers(form->B.rows, copy->v, point->v);
    copy_numbers(form->B.rows, copy->s, point->s);
}

void point_free(general_point *point)
{
    memory_free(point->X);
    *point = (general_point){0};
}

double box_distance(size_t length, const double *x, const double *lower, const double *upper)
{
    double sum = 0;
    for (size_t i = 0; i < length; i++) {
        const double excess = x[i] - project_interval(x[i], lower[i], upper[i]);
        sum += excess * excess;
    }
    return sqrt(sum);
}

double form_primal_value(const general_form *form, const general_point *point)
{
    return dense_dot(form->layout.length, form->C, point->X);
}

/* The w in [lower, upper] with the least multiplier * w, as in (14). A multiplier of 0 takes 0,
 * which gives the right product even when the bounds are infinite. */
static double least_side(double multiplier, double lower, double upper)
{
    return multiplier > 0 ? lower : multiplier < 0 ? upper : 0;
}

/* F1 and F2 are one function: the least <multiplier, w> over a box. */
static double least_over_box(size_t length, const double *multiplier, const double *lower,
                             const double *upper)
{
    double sum = 0;
    for (size_t i = 0; i < length; i++) {
        sum += multiplier[i] * least_side(multiplier[i], lower[i], upper[i]);
    }
    return sum;
}

double form_dual_value(const general_form *form, const general_point *point)
{
    return dense_dot(form->A.rows, form->A.lower, point->y) +
           least_over_box(form->layout.length, point->S, form->L, form->U) +
           least_over_box(form->B.rows, point->v, form->B.lower, form->B.upper);
}

static void clip_to_box(size_t length, double *multiplier, const double *lower, const double *upper)
{
    for (size_t i = 0; i < length; i++) {
        if (isinf(least_side(multiplier[i], lower[i], upper[i]))) {
            multiplier[i] = 0;
        }
    }
}

void form_clip_multipliers(const general_form *form, general_point *point)
{
    clip_to_box(form->layout.length, point->S, form->L, form->U);
    clip_to_box(form->B.rows, point->v, form->B.lower, form->B.upper);
}

void form_dual_slack(const general_form *form, const general_point *point, double *slack)
{
    for (size_t p = 0; p < form->layout.length; p++) {
        slack[p] = form->C[p] - point->S[p];
    }
    constraints_add_adjoint(&form->A, -1, point->y, slack);
    constraints_add_adjoint(&form->B, -1, point->v, slack);
}
