#include "sdp/dimacs_errors.h"

#include "base/error.h"

#include <math.h>

static double largest_finite(size_t length, const double *x)
{
    double largest = 0;
    for (size_t i = 0; i < length; i++) {
        largest = isfinite(x[i]) ? fmax(largest, fabs(x[i])) : largest;
    }
    return largest;
}

static double largest_side(const constraints *list)
{
    return fmax(largest_finite(list->rows, list->lower), largest_finite(list->rows, list->upper));
}

static double violation(const constraints *list, const double *X, double *image)
{
    constraints_apply(list, X, image);
    return box_distance(list->rows, image, list->lower, list->upper);
}

/* max(0, -lambda_min(M)). A run without time for an iteration has M = 0, and no time for this. */
static gpb_status cone_violation(cone_workspace *cone, const double *M, double *depth,
                                 gpb_error *error)
{
    *depth = 0;
    if (dense_dot(cone->layout->length, M, M) == 0) {
        return GPB_OK;
    }
    TRY(cone_spectrum(cone, M, error));
    for (size_t i = 0; i < cone->layout->order; i++) {
        *depth = cone->values[i] < -*depth ? -cone->values[i] : *depth;
    }
    return GPB_OK;
}

/* With equations alone these are the standard six. Inequalities and bounds on X join the first,
 * and their multipliers the third and the dual value. */
gpb_status dimacs_errors(const general_form *form, const general_point *point, admm *w,
                         double errors[DIMACS_ERRORS], gpb_error *error)
{
    const size_t length = form->layout.length;
    const double primal = form_primal_value(form, point);
    const double dual = form_dual_value(form, point);
    const double primal_size = 1 + fmax(largest_side(&form->A), largest_side(&form->B));
    const double dual_size = 1 + largest_finite(length, form->C);
    const double value_size = 1 + fabs(primal) + fabs(dual);

    const double equations = violation(&form->A, point->X, w->rows);
    const double inequalities = violation(&form->B, point->X, w->rows);
    const double bounds = box_distance(length, point->X, form->L, form->U);
    errors[0] = hypot(equations, hypot(inequalities, bounds)) / primal_size;
    TRY(cone_violation(&w->cone, point->X, &errors[1], error));
    errors[1] /= primal_size;

    form_dual_slack(form, point, w->matrix);
    errors[2] = box_distance(length, w->matrix, point->Z, point->Z) / dual_size;
    TRY(cone_violation(&w->cone, point->Z, &errors[3], error));
    errors[3] /= dual_size;

    errors[4] = (primal - dual) / value_size;
    errors[5] = dense_dot(length, point->X, point->Z) / value_size;
    return GPB_OK;
}
