#include "paper/simplex.h"

#include "base/error.h"
#include "base/machine.h"
#include "paper/tuning.h"

#include <limits.h>
#include <math.h>

gpb_status lp_copy_point(const lp_request *request, general_point *adjusted, gpb_error *error)
{
    const general_form *form = request->form;
    TRY(point_init(adjusted, form->layout.length, form->A.rows, form->B.rows, error));
    point_copy(form, adjusted, request->point);
    return GPB_OK;
}

double lp_dual_value(const lp_request *request, general_point *adjusted)
{
    form_clip_multipliers(request->form, adjusted);
    return form_dual_value(request->form, adjusted);
}

simplex simplex_start(const lp_request *request, glpk_guard *guard)
{
    return (simplex){glp_create_prob(), request, guard, machine_seconds() + LP_POLL_SECONDS};
}

static void report_progress(void *context)
{
    const lp_request *request = ((simplex *)context)->request;
    (void)budget_report(request->budget, request->report);
}

static bool may_continue(simplex *method)
{
    const budget *limits = method->request->budget;
    const double now = machine_seconds();
    if (!limits->stopped && (now >= method->next_poll || !budget_fits(limits, 0))) {
        method->next_poll = now + LP_POLL_SECONDS;
        glpk_call_outside(method->guard, report_progress, method);
    }
    return !limits->stopped;
}

lp_state simplex_run(simplex *method, double bound_tolerance, double cost_tolerance)
{
    glp_prob *lp = method->lp;
    glp_smcp settings;
    glp_init_smcp(&settings);
    settings.msg_lev = GLP_MSG_OFF;
    settings.tol_bnd = bound_tolerance;
    settings.tol_dj = cost_tolerance;
    settings.it_lim = PIVOTS_BETWEEN_POLLS;
    const double lines = (double)glp_get_num_rows(lp) + glp_get_num_cols(lp);
    const budget *limits = method->request->budget;
    int code = GLP_EITLIM;
    while ((code == GLP_EITLIM || code == GLP_ETMLIM) &&
           glp_get_it_cnt(lp) < PIVOTS_PER_LINE * lines && may_continue(method)) {
        settings.tm_lim = (int)fmin(INT_MAX, 1 + 1e3 * fmax(0, budget_seconds_left(limits)));
        code = glp_simplex(lp, &settings);
    }
    switch (code == 0 ? glp_get_status(lp) : GLP_UNDEF) {
    case GLP_OPT:
        return LP_SOLVED;
    case GLP_NOFEAS:
        return LP_INFEASIBLE;
    case GLP_UNBND:
        return LP_UNBOUNDED;
    default:
        return LP_ABANDONED;
    }
}
