/* gpb_solve: the plan of a run, stage by stage. */
#include "base/error.h"
#include "base/machine.h"
#include "solve/solving.h"

#include <math.h>

/* The rounds of inequalities have ample time if they have this many times their warm-up's. */
static const double AMPLE_TIME = 20;

/* Without a time limit the rounds start where MET ends, so their bound cannot be below its. With
 * one, neither MET nor DNN's last digits are worth their time, unless the limit may come before the
 * rounds have passed DNN's bound. */
static gpb_status prepare_for_cuts(solving *run, gpb_error *error)
{
    const budget *limits = &run->budget;
    const double tolerance = run->options.tolerance;
    if (isinf(limits->deadline)) {
        return solving_relax(run, stage_before_another(run, GPB_RELAXATION_MET, tolerance), error);
    }
    const double began = machine_seconds();
    TRY(solving_relax(run, stage_warm_up(run, tolerance), error));
    const bool ample = budget_fits(limits, AMPLE_TIME * (machine_seconds() - began));
    const bool converged = limits->iterations < limits->stage_end;
    return ample || converged || budget_is_spent(limits)
               ? GPB_OK
               : solving_relax(run, stage_before_another(run, GPB_RELAXATION_DNN, tolerance),
                               error);
}

static gpb_status bound_and_search(solving *run, gpb_error *error)
{
    relaxation_stage last = stage_in_full(run->options.relaxation, run->options.tolerance);
    if (last.relaxation == GPB_RELAXATION_CUTS) {
        TRY(prepare_for_cuts(run, error));
        last.until = isfinite(run->budget.deadline) ? UNTIL_THE_DEADLINE : UNTIL_CONVERGED;
    }
    if (last.relaxation != GPB_RELAXATION_CUTS || !budget_is_spent(&run->budget)) {
        TRY(solving_relax(run, last, error));
    }
    fast_solver_free(&run->solver);
    return solving_search(run, error);
}

/* The search starts from the DNN relaxation's X, and so does the root of the tree. */
static gpb_status solve_exactly(solving *run, gpb_error *error)
{
    run->budget.max_iterations = GPB_UNLIMITED; /* the caller's limit is for each node */
    if (!run->resumed) {
        TRY(solving_relax(run, stage_warm_up(run, 0), error));
        TRY(solving_search(run, error));
    }
    return solving_branch(run, error);
}

static gpb_status follow_plan(solving *run, gpb_error *error)
{
    TRY(solving_by_flows(run, error));
    if (solving_uses_flows(run)) {
        return GPB_OK;
    }
    TRY(run->options.exact ? solve_exactly(run, error) : bound_and_search(run, error));
    if (run->owes_a_hint && !solving_is_over(run)) {
        (void)solving_try_flows(run, NULL); /* a hint is not worth the loss of a result */
    }
    return GPB_OK;
}

gpb_status gpb_solve(const gpb_problem *problem, const gpb_solve_options *options,
                     gpb_result **result, gpb_error *error)
{
    solving run;
    const gpb_status status = solving_begin(&run, problem, options, NULL, error);
    return solving_end(&run, status == GPB_OK ? follow_plan(&run, error) : status, result, error);
}
