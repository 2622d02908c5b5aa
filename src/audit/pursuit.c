#include "audit/pursuit.h"

#include "audit/claim.h"
#include "base/error.h"
#include "solve/choice.h"
#include "solve/solving.h"

static const double CLAIM_SECONDS = 120;
static const double BOUND_SECONDS = 30;

/* An audit decides for itself whether to branch, so a limit on nodes is no error if it does not. */
static void decide_on_branching(gpb_solve_options *options, bool branches)
{
    options->exact = branches;
    options->node_limit = branches ? options->node_limit : 0;
}

static gpb_status pursue_claim(const gpb_problem *problem, const gpb_audit_request *request,
                               gpb_solve_options options, gpb_result **result, gpb_error *error)
{
    char opposite[GPB_NUMBER_SIZE];
    if (request->claim == NULL) {
        claim_against_cut(problem, request->claim_cut, opposite);
    }
    if (options.time_limit == 0) {
        options.time_limit = CLAIM_SECONDS;
    }
    decide_on_branching(&options, options.exact || options.method != GPB_METHOD_PAPER);
    gpb_verdict verdict;
    return gpb_audit_claim(problem, request->claim != NULL ? request->claim : opposite, &options,
                           &verdict, result, error);
}

/* Each stage goes on from the one before, so more time never gives a weaker bound. */
static gpb_status raise_bound(solving *run, gpb_error *error)
{
    TRY(solving_by_flows(run, error));
    if (solving_uses_flows(run)) {
        return GPB_OK;
    }
    const double tolerance = run->options.tolerance;
    TRY(solving_relax(run, stage_before_another(run, GPB_RELAXATION_DNN, tolerance), error));
    TRY(solving_search(run, error));
    if (!solving_is_over(run)) {
        TRY(solving_relax(run, stage_in_full(GPB_RELAXATION_CUTS, tolerance), error));
    }
    return run->options.exact ? solving_branch(run, error) : GPB_OK;
}

/* The cuts end by themselves. Branching need not, so it takes a limit of the caller's own, on time
 * or on nodes; and as for a claim, a limit on the iterations rules it out. */
static gpb_status pursue_best_bound(const gpb_problem *problem, gpb_solve_options options,
                                    gpb_result **result, gpb_error *error)
{
    const bool limited = options.time_limit > 0 || options.node_limit > 0;
    decide_on_branching(&options, limited && options.max_iterations == GPB_UNLIMITED &&
                                      options.method != GPB_METHOD_PAPER);
    if (options.time_limit == 0) {
        options.time_limit = BOUND_SECONDS;
    }
    if (options.method == GPB_METHOD_PAPER) {
        options.relaxation = GPB_RELAXATION_MET;
        return gpb_solve(problem, &options, result, error);
    }
    const bool automatic = options.relaxation == GPB_RELAXATION_AUTO;
    options.relaxation = relaxation_choose(problem->reduced, &options, true);
    solving run;
    gpb_status status = solving_begin(&run, problem, &options, NULL, error);
    if (status == GPB_OK) {
        run.may_use_matrices = automatic;
        run.may_end_early = !limited;
        status = raise_bound(&run, error);
    }
    return solving_end(&run, status, result, error);
}

gpb_status pursuit_run(const gpb_problem *problem, const gpb_audit_request *request,
                       gpb_solve_options options, gpb_result **result, gpb_error *error)
{
    if (request->partition != NULL) {
        options.start = request->partition;
    }
    if (request->claim != NULL || request->claim_cut != NULL) {
        return pursue_claim(problem, request, options, result, error);
    }
    if (request->partition != NULL && !request->search) {
        options.heuristic = GPB_HEURISTIC_NONE;
    }
    const bool chosen =
        options.exact || (options.relaxation != GPB_RELAXATION_AUTO &&
                          (request->keep_relaxation || options.relaxation != GPB_RELAXATION_DNN));
    if (!chosen) {
        return pursue_best_bound(problem, options, result, error);
    }
    decide_on_branching(&options, options.exact);
    return gpb_solve(problem, &options, result, error);
}
