#include "paper/round.h"

#include "base/error.h"
#include "paper/eigenvalue_bound.h"
#include "paper/algorithm3_lp_bound.h"

#include <math.h>

gpb_status round_open(admm_round *round, gpb_error *error)
{
    const method_request *request = round->request;
    TRY(relaxation_build(request->problem, request->relaxation, &round->result->dual.inequalities,
                         &round->form, error));
    TRY(scaling_init(&round->factors, &round->form, error));
    scaling_apply(&round->factors, &round->form, &round->point);
    return admm_init(&round->solver, &round->form, &round->point, request->step_rule, error);
}

void round_close(admm_round *round)
{
    if (round->solver.form != NULL) {
        scaling_undo(&round->factors, &round->form, &round->point);
    }
    admm_free(&round->solver);
    scaling_free(&round->factors);
    form_free(&round->form);
}

static gpb_progress progress(const admm_round *round)
{
    gpb_progress report = admm_progress(&round->solver, scaling_value(&round->factors, 1));
    report.triangles = round->result->dual.inequalities.count;
    return report;
}

static gpb_status offer(admm_round *round, const general_point *point, const double *Z,
                        gpb_error *error)
{
    multipliers *dual = &round->result->dual;
    relaxation_read_multipliers(round->request->problem, &round->factors, point, Z, dual);
    return prover_offer(round->request->best, dual, error);
}

gpb_status round_offer(admm_round *round, gpb_error *error)
{
    form_dual_slack(&round->form, &round->point, round->solver.matrix);
    return offer(round, &round->point, round->solver.matrix, error);
}

/* Algorithm 2. A partition's X has its groups' sizes for eigenvalues, and subtracting a multiple
 * of J raises none, so xbar is the largest size that a group can have.
 *
 * Departure: the paper has an xbar for equipartition only, and takes it from the relaxation. This
 * one serves the knapsack problem too, and the plain SDP, whose own X can exceed it: the bound
 * holds for every partition, which is all that is asked. */
static gpb_status find_eigenvalue_bound(admm_round *round, double *bound, gpb_error *error)
{
    const double xbar = (double)round->request->problem->largest_group / round->factors.primal;
    TRY(eigenvalue_bound(&round->form, &round->point, xbar, &round->solver.cone,
                         round->solver.matrix, bound, error));
    *bound = scaling_value(&round->factors, *bound);
    return GPB_OK;
}

/* Algorithm 3. Without S, as in the plain SDP, almost no Z has multipliers that fit it. */
static gpb_status find_lp_bound(admm_round *round, general_point *adjusted, double *bound,
                                gpb_error *error)
{
    *bound = NAN;
    if (round->request->relaxation == GPB_RELAXATION_SDP) {
        return GPB_OK;
    }
    const lp_request request = {&round->form, &round->point, round->request->clock,
                                progress(round)};
    TRY(lp_bound(&request, adjusted, bound, error));
    *bound = isfinite(*bound) ? scaling_value(&round->factors, *bound) : NAN;
    return GPB_OK;
}

/* Every one of the first 200 iterations, and then ever more rarely. */
static bool traces_bounds(const admm_round *round)
{
    const size_t iteration = round->request->clock->iterations;
    return round->request->trace_bounds && iteration % (1 + iteration / 200) == 0;
}

static gpb_status trace_bounds(admm_round *round, gpb_progress *report, gpb_error *error)
{
    TRY(find_eigenvalue_bound(round, &report->eigenvalue_bound, error));
    general_point adjusted = {0};
    const gpb_status status = find_lp_bound(round, &adjusted, &report->lp_bound, error);
    point_free(&adjusted);
    return status;
}

/* The dual value is cheap but may overshoot, so it only says when a certificate could reach the
 * goal. Spacing the attempts by a tenth of the run so far keeps both their number and the delay
 * small. */
static gpb_status pursue_goal(admm_round *round, double dual_value, gpb_error *error)
{
    const size_t iteration = round->request->clock->iterations;
    if (iteration < round->next_offer || dual_value <= prover_goal(round->request->best)) {
        return GPB_OK;
    }
    round->next_offer = iteration + 4 + iteration / 10;
    return round_offer(round, error);
}

bool round_is_cut_short(const admm_round *round)
{
    return round->request->clock->stopped || prover_goal_reached(round->request->best);
}

static gpb_status after_iteration(void *context, bool *enough, gpb_error *error)
{
    admm_round *round = context;
    gpb_progress report = progress(round);
    if (traces_bounds(round)) {
        TRY(trace_bounds(round, &report, error));
    }
    if (watch_report(round->request->clock, report)) {
        TRY(pursue_goal(round, report.dual_value, error));
    }
    *enough = round_is_cut_short(round);
    return GPB_OK;
}

gpb_status round_solve(admm_round *round, double tolerance, gpb_error *error)
{
    const admm_observer observer = {after_iteration, round};
    TRY(admm_run(&round->solver, tolerance, round->request->clock, observer, error));
    relaxation_read_matrix(round->request->problem, &round->factors, &round->point,
                           round->result->X);
    round->result->value = progress(round).primal_value;
    return GPB_OK;
}

static gpb_status offer_lp_multipliers(admm_round *round, gpb_error *error)
{
    general_point adjusted = {0};
    gpb_status status = find_lp_bound(round, &adjusted, &round->result->lp_bound, error);
    if (status == GPB_OK && !isnan(round->result->lp_bound)) {
        status = offer(round, &adjusted, adjusted.Z, error);
    }
    point_free(&adjusted);
    return status;
}

/* Departure: the paper takes Algorithm 2 for one problem and Algorithm 3 for the other, in
 * floating point. Here both run, and what counts is the better of their exact certificates. */
gpb_status round_finish(admm_round *round, gpb_error *error)
{
    TRY(find_eigenvalue_bound(round, &round->result->eigenvalue_bound, error));
    TRY(round_offer(round, error));
    TRY(offer_lp_multipliers(round, error));
    relaxation_read_multipliers(round->request->problem, &round->factors, &round->point,
                                round->point.Z, &round->result->dual);
    return GPB_OK;
}
