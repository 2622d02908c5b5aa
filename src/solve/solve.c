/* gpb_solve: which stages a run takes. */
#include "base/error.h"
#include "base/machine.h"
#include "solve/solving.h"

#include <math.h>

/* The rounds have ample time if they have this many times what their start took. */
static const double STARTS_FOR_ROUNDS = 20;

/* The search starts from the DNN relaxation's X, and so does the root of the tree. */
static gpb_status solve_exactly(solving *run, gpb_error *error)
{
    if (run->options.resume == NULL) {
        TRY(solving_relax(run, GPB_RELAXATION_DNN, 0, FOR_A_START, error));
        TRY(solving_search(run, error));
    }
    return solving_is_over(run) ? GPB_OK : solving_branch(run, error);
}

/* DNN's last digits are not worth their time, unless the limit may come before the rounds have
 * passed DNN's bound. */
static gpb_status start_against_the_clock(solving *run, gpb_error *error)
{
    const double tolerance = run->options.tolerance;
    const double began = machine_seconds();
    TRY(solving_relax(run, GPB_RELAXATION_DNN, tolerance, FOR_A_START, error));
    const double now = machine_seconds();
    const bool ample = run->clock.deadline - now >= STARTS_FOR_ROUNDS * (now - began);
    return ample || !run->unfinished || run->clock.stopped
               ? GPB_OK
               : solving_relax(run, GPB_RELAXATION_DNN, tolerance, FOR_A_FLOOR, error);
}

/* Without a time limit the rounds start where MET ends, so their bound cannot be below its. With
 * one, MET is not worth its time. */
static gpb_status solve_with_cuts(solving *run, gpb_error *error)
{
    const double tolerance = run->options.tolerance;
    TRY(isfinite(run->deadline)
            ? start_against_the_clock(run, error)
            : solving_relax(run, GPB_RELAXATION_MET, tolerance, FOR_A_FLOOR, error));
    return run->clock.stopped
               ? GPB_OK
               : solving_relax(run, GPB_RELAXATION_CUTS, tolerance, FOR_ALL_THE_TIME, error);
}

static gpb_status take_stages(solving *run, gpb_error *error)
{
    const gpb_solve_options *options = &run->options;
    if (options->exact) {
        return solve_exactly(run, error);
    }
    TRY(options->relaxation == GPB_RELAXATION_CUTS
            ? solve_with_cuts(run, error)
            : solving_relax(run, options->relaxation, options->tolerance, FOR_ITS_BOUND, error));
    solving_drop_solver(run);
    return solving_search(run, error);
}

gpb_status gpb_solve(const gpb_problem *problem, const gpb_solve_options *options,
                     gpb_result **result, gpb_error *error)
{
    solving run;
    gpb_status status = solving_begin(&run, problem, options, NULL, error);
    if (status == GPB_OK) {
        status = take_stages(&run, error);
    }
    return solving_end(&run, status, result, error);
}
