/* gpb_solve: which stages a run takes. */
#include "base/error.h"
#include "solve/solving.h"

/* The search starts from the DNN relaxation's X, and so does the root of the tree. */
static gpb_status solve_exactly(solving *run, gpb_error *error)
{
    if (run->options.resume == NULL) {
        TRY(solving_relax(run, GPB_RELAXATION_DNN, 0, FOR_A_START, error));
        TRY(solving_search(run, error));
    }
    return solving_is_over(run) ? GPB_OK : solving_branch(run, error);
}

/* Without a time limit the rounds start where MET ends, so their bound cannot be below its. With
 * one, MET's last digits are not worth their time. Nor are DNN's, unless the graph is so large that
 * the limit may come before the rounds have passed DNN's bound. */
static gpb_status solve_with_cuts(solving *run, gpb_error *error)
{
    enum { MOST_FOR_QUICK_ROUNDS = 500 };
    const double tolerance = run->options.tolerance;
    const bool large = run->problem->n > MOST_FOR_QUICK_ROUNDS;
    if (run->options.time_limit > 0) {
        TRY(solving_relax(run, GPB_RELAXATION_DNN, tolerance, large ? FOR_ITS_BOUND : FOR_A_START,
                          error));
    } else {
        TRY(solving_relax(run, GPB_RELAXATION_MET, tolerance, FOR_ITS_BOUND, error));
    }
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
        run.clock.relaxation = run.options.exact ? GPB_RELAXATION_CUTS : run.options.relaxation;
    }
    return solving_end(&run, status, result, error);
}
