/* Algorithms 1 to 3 for a caller's own SDP. */
#include "base/blas.h"
#include "base/error.h"
#include "base/machine.h"
#include "base/memory.h"
#include "linalg/speed.h"
#include "paper/algorithm2_eigenvalue_bound.h"
#include "paper/algorithm3_lp_bound.h"
#include "paper/scaling.h"
#include "sdp/dimacs_errors.h"
#include "sdp/infeasible.h"
#include "sdp/sdp.h"

#include <math.h>
#include <string.h>

static const double DEFAULT_TOLERANCE = 1e-6;
enum { DRIFT_ITERATIONS = 50 }; /* between two looks for a ray */

struct gpb_sdp_solution {
    gpb_sdp_summary summary;
    block_layout layout;
    general_point point; /* unscaled */
    double *multipliers;
    double *slacks;
    double sigma;
};

typedef struct sdp_run {
    const gpb_sdp *sdp;
    gpb_sdp_options options;
    gpb_sdp_solution *solution;
    budget budget;
    general_form form; /* scaled, as are the two points */
    scaling factors;
    general_point point;
    general_point earlier;
    admm solver;
    size_t next_check; /* the first iteration at which to compute the DIMACS errors again */
} sdp_run;

static gpb_status settle_options(sdp_run *run, const gpb_sdp_options *given, gpb_error *error)
{
    gpb_sdp_options *options = &run->options;
    TRY(options_adopt(options, sizeof *options, given, error));
    if ((unsigned)options->step_rule > GPB_STEP_BALANCED) {
        return FAIL(error, GPB_ERROR_INPUT, "unknown step rule");
    }
    if (!(options->tolerance >= 0 && options->time_limit >= 0 && options->max_eigenvalue >= 0) ||
        isinf(options->tolerance) || isinf(options->max_eigenvalue)) {
        return FAIL(error, GPB_ERROR_INPUT,
                    "a tolerance, a time or a largest eigenvalue must be a number, at least 0");
    }
    if (options->start != NULL && !layout_equal(&options->start->layout, &run->sdp->form.layout)) {
        return FAIL(error, GPB_ERROR_INPUT,
                    "the warm start comes from a problem with other blocks");
    }
    if (options->tolerance == 0) {
        options->tolerance = DEFAULT_TOLERANCE;
    }
    if (options->max_iterations == GPB_UNLIMITED) {
        options->max_iterations = ADMM_DEFAULT_ITERATIONS;
    }
    return GPB_OK;
}

static gpb_status allocate_run(sdp_run *run, gpb_error *error)
{
    const general_form *form = &run->sdp->form;
    const size_t count = sdp_constraint_count(run->sdp);
    TRY(sdp_require_memory(&form->layout, count, form->A.term_count + form->B.term_count, error));
    gpb_sdp_solution *solution = run->solution = NEW(gpb_sdp_solution, 1);
    if (solution == NULL) {
        return FAIL_MEMORY(error);
    }
    solution->multipliers = NEW(double, count);
    solution->slacks = NEW(double, count);
    if (solution->multipliers == NULL || solution->slacks == NULL) {
        return FAIL_MEMORY(error);
    }
    TRY(layout_copy(&solution->layout, &form->layout, error));
    general_point *const points[] = {&solution->point, &run->point, &run->earlier};
    for (size_t i = 0; i < sizeof points / sizeof points[0]; i++) {
        TRY(point_init(points[i], form->layout.length, form->A.rows, form->B.rows, error));
    }
    return form_copy(&run->form, form, error);
}

/* Constraints are matched in the order added. Any further ones start with the multiplier 0. */
static void take_warm_start(const gpb_sdp *sdp, const gpb_sdp_summary *start, general_point *point)
{
    const general_form *form = &sdp->form;
    memcpy(point->X, start->X, form->layout.length * sizeof *point->X);
    memcpy(point->S, start->S, form->layout.length * sizeof *point->S);
    memcpy(point->Z, start->Z, form->layout.length * sizeof *point->Z);
    constraints_apply(&form->B, point->X, point->s);
    for (size_t i = 0; i < form->B.rows; i++) {
        point->s[i] = project_interval(point->s[i], form->B.lower[i], form->B.upper[i]);
    }
    for (size_t i = 0; i < sdp_constraint_count(sdp) && i < start->constraint_count; i++) {
        const constraint_place place = sdp->places[i];
        (place.equation ? point->y : point->v)[place.row] = start->multipliers[i];
    }
    form_clip_multipliers(form, point);
    memcpy(point->ybar, point->v, form->B.rows * sizeof *point->v);
}

static gpb_status set_up(sdp_run *run, gpb_error *error)
{
    const gpb_sdp_solution *start = run->options.start;
    TRY(scaling_init(&run->factors, &run->form, error));
    if (start != NULL) {
        take_warm_start(run->sdp, &start->summary, &run->point);
        scaling_apply(&run->factors, &run->form, &run->point);
    }
    TRY(admm_init(&run->solver, &run->form, &run->point, run->options.step_rule, error));
    if (start != NULL) {
        run->solver.sigma = start->sigma;
    }
    return GPB_OK;
}

/* Unscales the iterate into the solution, and measures it against the caller's own data. */
static gpb_status measure(sdp_run *run, gpb_error *error)
{
    gpb_sdp_solution *solution = run->solution;
    point_copy(&run->form, &solution->point, &run->point);
    scaling_undo(&run->factors, &run->form, &solution->point);
    return dimacs_errors(&run->sdp->form, &solution->point, &run->solver, solution->summary.dimacs,
                         error);
}

/* Departure: on a badly conditioned problem, small scaled residuals can go with a wrong value.
 * So the DIMACS errors, which include the duality gap, must meet the tolerance as well. */
static gpb_status check_accuracy(sdp_run *run, bool *accurate, gpb_error *error)
{
    const size_t k = run->solver.k;
    *accurate = k >= run->next_check && admm_converged(&run->solver, run->options.tolerance);
    if (*accurate) {
        run->next_check = k + 1 + k / 50;
        TRY(measure(run, error));
    }
    for (size_t i = 0; i < DIMACS_ERRORS && *accurate; i++) {
        *accurate = fabs(run->solution->summary.dimacs[i]) <= run->options.tolerance;
    }
    return GPB_OK;
}

static gpb_progress progress(const sdp_run *run)
{
    return admm_progress(&run->solver, scaling_value(&run->factors, 1));
}

static gpb_status after_iteration(void *context, bool *enough, gpb_error *error)
{
    sdp_run *run = context;
    if (!budget_report(&run->budget, progress(run))) {
        *enough = true;
        return GPB_OK;
    }
    TRY(check_accuracy(run, enough, error));
    if (!*enough && run->solver.k % DRIFT_ITERATIONS == 0) {
        TRY(infeasible_drift(&run->solver, &run->earlier, &run->budget.outcome, error));
        point_copy(&run->form, &run->earlier, &run->point);
        *enough = run->budget.outcome != GPB_OUTCOME_CONVERGED;
    }
    return GPB_OK;
}

static gpb_status iterate_to_the_end(sdp_run *run, gpb_error *error)
{
    bool contradict = false;
    if (run->solver.Q.rank < run->solver.Q.order) {
        TRY(infeasible_equations(&run->solver, &run->earlier, &contradict, error));
    }
    if (contradict) {
        run->budget.outcome = GPB_OUTCOME_PRIMAL_INFEASIBLE;
        return GPB_OK;
    }
    point_copy(&run->form, &run->earlier, &run->point);
    /* The tolerance is left to the observer, which asks for more than Algorithm 1 does. */
    return admm_run(&run->solver, 0, &run->budget, (admm_observer){after_iteration, run}, error);
}

static gpb_status find_bounds(sdp_run *run, gpb_error *error)
{
    double by_eigenvalues = NAN;
    double by_lp = NAN;
    if (run->options.max_eigenvalue > 0) {
        const double xbar = run->options.max_eigenvalue / run->factors.primal;
        TRY(eigenvalue_bound(&run->form, &run->point, xbar, &run->solver.cone, run->solver.matrix,
                             &by_eigenvalues, error));
    }
    if (run->options.lp_bound) {
        const lp_request request = {&run->form, &run->point, &run->budget, progress(run)};
        general_point adjusted = {0};
        const gpb_status status = lp_bound(&request, &adjusted, &by_lp, error);
        point_free(&adjusted);
        TRY(status);
    }
    run->solution->summary.eigenvalue_bound = scaling_value(&run->factors, by_eigenvalues);
    run->solution->summary.lp_bound = scaling_value(&run->factors, by_lp);
    return GPB_OK;
}

static void publish(const sdp_run *run)
{
    const general_form *form = &run->sdp->form;
    gpb_sdp_solution *solution = run->solution;
    const general_point *point = &solution->point;
    for (size_t i = 0; i < sdp_constraint_count(run->sdp); i++) {
        const constraint_place place = run->sdp->places[i];
        solution->multipliers[i] = (place.equation ? point->y : point->v)[place.row];
        solution->slacks[i] = (place.equation ? form->A.lower : point->s)[place.row];
    }
    solution->sigma = run->solver.sigma;
    gpb_sdp_summary *summary = &solution->summary;
    summary->outcome = run->budget.outcome;
    summary->iterations = run->budget.iterations;
    summary->seconds = machine_seconds() - run->budget.started;
    summary->primal_value = form_primal_value(form, point);
    summary->dual_value = form_dual_value(form, point);
    summary->dependent_constraints = run->solver.Q.order - run->solver.Q.rank;
    summary->matrix_length = form->layout.length;
    summary->constraint_count = sdp_constraint_count(run->sdp);
    summary->X = point->X;
    summary->Z = point->Z;
    summary->S = point->S;
    summary->multipliers = solution->multipliers;
    summary->slacks = solution->slacks;
}

/* An iteration takes the eigenvectors of each full block. The DIMACS errors take the eigenvalues of
 * X and Z after the last one, and Algorithm 2 takes one more set. */
static gpb_status forecast_steps(sdp_run *run, gpb_error *error)
{
    const block_layout *layout = &run->form.layout;
    dense_speed speed = {0};
    if (isfinite(run->budget.deadline)) {
        TRY(dense_speed_measure(layout->largest_full, &speed, error));
    }
    double blocks = 0; /* counted in those of the largest order */
    for (const matrix_block *at = layout->blocks; at < layout->blocks + layout->count; at++) {
        blocks += at->diagonal ? 0 : pow((double)at->order / (double)layout->largest_full, 3);
    }
    const double spectra = run->options.max_eigenvalue > 0 ? 3 : 2;
    double *seconds = run->budget.costs.seconds;
    seconds[STEP_ITERATION] = blocks * (speed.eigenvectors + speed.product + 50 * speed.pass);
    seconds[STEP_ASSESSMENT] = blocks * spectra * speed.tridiagonal;
    budget_start_stage(&run->budget,
                       (stage_limits){.iterations = GPB_UNLIMITED, .makes_leaves = true});
    return GPB_OK;
}

static gpb_status solve_within_budget(sdp_run *run, gpb_error *error)
{
    TRY(allocate_run(run, error));
    TRY(forecast_steps(run, error));
    TRY(set_up(run, error));
    TRY(iterate_to_the_end(run, error));
    TRY(measure(run, error));
    TRY(find_bounds(run, error));
    publish(run);
    return GPB_OK;
}

static gpb_status solve(sdp_run *run, const gpb_sdp_options *given, gpb_error *error)
{
    const gpb_sdp_options *options = &run->options;
    TRY(settle_options(run, given, error));
    budget_init(&run->budget, options->time_limit, options->max_iterations, options->progress,
                options->context);
    const gpb_status status = solve_within_budget(run, error);
    budget_free(&run->budget);
    return status;
}

gpb_status gpb_sdp_solve(const gpb_sdp *sdp, const gpb_sdp_options *options,
                         gpb_sdp_solution **solution, gpb_error *error)
{
    sdp_run run = {.sdp = sdp, .options = GPB_SDP_OPTIONS_INIT};
    gpb_status status = blas_check(error);
    status = status == GPB_OK ? solve(&run, options, error) : status;
    admm_free(&run.solver);
    point_free(&run.earlier);
    point_free(&run.point);
    scaling_free(&run.factors);
    form_free(&run.form);
    if (status != GPB_OK) {
        gpb_sdp_solution_free(run.solution);
        run.solution = NULL;
    }
    *solution = run.solution;
    return status;
}

const gpb_sdp_summary *gpb_sdp_solution_summary(const gpb_sdp_solution *solution)
{
    return &solution->summary;
}

void gpb_sdp_solution_free(gpb_sdp_solution *solution)
{
    if (solution != NULL) {
        layout_free(&solution->layout);
        point_free(&solution->point);
        memory_free(solution->multipliers);
        memory_free(solution->slacks);
        memory_free(solution);
    }
}
