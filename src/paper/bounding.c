#include "paper/bounding.h"

#include "base/error.h"
#include "paper/algorithm2_eigenvalue_bound.h"
#include "paper/algorithm3_lp_bound.h"

#include <math.h>

gpb_status bounding_open(bounding *run, gpb_error *error)
{
    const method_request *request = run->request;
    TRY(relaxation_build(request->problem, request->relaxation, &run->result->dual.inequalities,
                         &run->form, error));
    /* Departure: from here to bounding_close, the form and the point are scaled. */
    TRY(scaling_init(&run->factors, &run->form, error));
    scaling_apply(&run->factors, &run->form, &run->point);
    return admm_init(&run->solver, &run->form, &run->point, request->step_rule, error);
}

void bounding_close(bounding *run)
{
    if (run->solver.form != NULL) {
        scaling_undo(&run->factors, &run->form, &run->point);
    }
    admm_free(&run->solver);
    scaling_free(&run->factors);
    form_free(&run->form);
}

static gpb_progress progress(const bounding *run)
{
    gpb_progress report = admm_progress(&run->solver, scaling_value(&run->factors, 1));
    report.triangles = run->result->dual.inequalities.count;
    return report;
}

static gpb_status offer(bounding *run, const general_point *point, const double *Z,
                        gpb_error *error)
{
    multipliers *dual = &run->result->dual;
    relaxation_read_multipliers(run->request->problem, &run->factors, point, Z, dual);
    return prover_offer(run->request->best, dual, 0, error);
}

gpb_status bounding_offer(bounding *run, gpb_error *error)
{
    form_dual_slack(&run->form, &run->point, run->solver.matrix);
    return offer(run, &run->point, run->solver.matrix, error);
}

/* Algorithm 2. A partition's X has its groups' sizes for eigenvalues, and subtracting a multiple
 * of J raises none, so xbar is the largest size that a group can have.
 *
 * Departure: the paper has an xbar for equipartition only, and takes it from the relaxation. This
 * one serves the knapsack problem too, and the plain SDP, whose own X can exceed it: the bound
 * holds for every partition, which is all that is asked. */
static gpb_status find_eigenvalue_bound(bounding *run, double *bound, gpb_error *error)
{
    const double xbar = (double)run->request->problem->largest_group / run->factors.primal;
    TRY(eigenvalue_bound(&run->form, &run->point, xbar, &run->solver.cone, run->solver.matrix,
                         bound, error));
    *bound = scaling_value(&run->factors, *bound);
    return GPB_OK;
}

/* Algorithm 3. Without S, as in the plain SDP, almost no Z has multipliers that fit it. */
static gpb_status find_lp_bound(bounding *run, general_point *adjusted, double *bound,
                                gpb_error *error)
{
    *bound = NAN;
    if (run->request->relaxation == GPB_RELAXATION_SDP || run->request->budget->stopped) {
        return GPB_OK;
    }
    const lp_request request = {&run->form, &run->point, run->request->budget, progress(run)};
    TRY(lp_bound(&request, adjusted, bound, error));
    *bound = isfinite(*bound) ? scaling_value(&run->factors, *bound) : NAN;
    return GPB_OK;
}

/* Every one of the first 200 iterations, and then ever more rarely. */
static bool traces_bounds(const bounding *run)
{
    const budget *limits = run->request->budget;
    return run->request->trace_bounds && limits->iterations % (1 + limits->iterations / 200) == 0 &&
           budget_fits(limits, limits->costs.seconds[STEP_ASSESSMENT]);
}

static gpb_status trace_bounds(bounding *run, gpb_progress *report, gpb_error *error)
{
    TRY(find_eigenvalue_bound(run, &report->eigenvalue_bound, error));
    general_point adjusted = {0};
    const gpb_status status = find_lp_bound(run, &adjusted, &report->lp_bound, error);
    point_free(&adjusted);
    return status;
}

/* The dual value is cheap but may overshoot, so it only says when a certificate could reach the
 * goal. Spacing the attempts by a tenth of the run so far keeps both their number and the delay
 * small. */
static gpb_status pursue_goal(bounding *run, double dual_value, gpb_error *error)
{
    const size_t iteration = run->request->budget->iterations;
    if (iteration < run->next_offer || dual_value <= budget_goal(run->request->budget)) {
        return GPB_OK;
    }
    run->next_offer = iteration + 4 + iteration / 10;
    return bounding_offer(run, error);
}

static gpb_status after_iteration(void *context, bool *enough, gpb_error *error)
{
    bounding *run = context;
    gpb_progress report = progress(run);
    budget_end(run->request->budget);
    if (traces_bounds(run)) {
        TRY(trace_bounds(run, &report, error));
    }
    if (budget_report(run->request->budget, report)) {
        TRY(pursue_goal(run, report.dual_value, error));
    }
    *enough = budget_is_done(run->request->budget);
    return GPB_OK;
}

gpb_status bounding_solve(bounding *run, double tolerance, gpb_error *error)
{
    const admm_observer observer = {after_iteration, run};
    TRY(admm_run(&run->solver, tolerance, run->request->budget, observer, error));
    relaxation_read_matrix(run->request->problem, &run->factors, &run->point, run->result->X);
    run->result->value = progress(run).primal_value;
    return GPB_OK;
}

static gpb_status offer_lp_multipliers(bounding *run, gpb_error *error)
{
    general_point adjusted = {0};
    gpb_status status = find_lp_bound(run, &adjusted, &run->result->lp_bound, error);
    if (status == GPB_OK && !isnan(run->result->lp_bound)) {
        status = offer(run, &adjusted, adjusted.Z, error);
    }
    point_free(&adjusted);
    return status;
}

/* Departure: the paper takes Algorithm 2 for one problem and Algorithm 3 for the other, in
 * floating point. Here both run, and what counts is the better of their exact certificates. */
gpb_status bounding_finish(bounding *run, gpb_error *error)
{
    if (budget_begin(run->request->budget, STEP_ASSESSMENT)) {
        TRY(find_eigenvalue_bound(run, &run->result->eigenvalue_bound, error));
    }
    TRY(bounding_offer(run, error));
    TRY(offer_lp_multipliers(run, error));
    relaxation_read_multipliers(run->request->problem, &run->factors, &run->point, run->point.Z,
                                &run->result->dual);
    return GPB_OK;
}
