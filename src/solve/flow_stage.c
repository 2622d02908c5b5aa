/* A run by flows. */
#include "base/error.h"
#include "flow/flow.h"
#include "solve/choice.h"
#include "solve/solving.h"

#include <math.h>

/* Of the time that is left, the most for flows that matrices may follow. */
static const double SHARE_OF_A_TRIAL = 0.4;
enum { ROUNDS_FOR_A_HINT = 12 };

static flow_request request_of(solving *run)
{
    const gpb_solve_options *options = &run->options;
    return (flow_request){.budget = &run->budget,
                          .best = &run->result->best,
                          .threads = options->threads,
                          .seed = options->seed,
                          .tolerance = options->exact ? 0 : options->tolerance,
                          .known_cut = best_partition_cost(&run->result->partition),
                          .written = solving_packing(run),
                          .branches = options->exact};
}

static gpb_status solve_once(flow_request *request, gpb_error *error)
{
    packing pack;
    const gpb_status status = flow_solve(request, &pack, error);
    packing_free(&pack);
    return status;
}

static bool uses_all_its_time(const solving *run)
{
    return isfinite(run->budget.deadline) && !run->may_end_early;
}

/* A trial leaves time for the matrices. */
static gpb_status pack_flows(solving *run, bool is_trial, gpb_error *error)
{
    budget *limits = &run->budget;
    const stop_rule until =
        uses_all_its_time(run) && !is_trial ? UNTIL_THE_DEADLINE : UNTIL_CONVERGED;
    const double share = is_trial && isfinite(limits->deadline) ? SHARE_OF_A_TRIAL : 0;
    budget_start_stage(limits, (stage_limits){.until = until,
                                              .iterations = GPB_UNLIMITED,
                                              .time_share = share,
                                              .makes_leaves = true});
    run->meets_the_cut = true;
    solving_set_goal(run);
    if (solving_is_over(run) || !budget_admits_method(limits)) {
        return GPB_OK;
    }
    flow_request request = request_of(run);
    TRY(solve_once(&request, error));
    run->result->point.value = request.estimate;
    return GPB_OK;
}

static bool turns_to_matrices(const solving *run, double gap)
{
    return run->may_use_matrices && !solving_is_over(run) &&
           matrices_should_follow(run->problem, &run->options, gap);
}

/* 1 without a partition. */
static double relative_gap(const solving *run)
{
    const double cut = best_partition_cost(&run->result->partition);
    return cut > 0 ? 1 - run->budget.progress.lower / cut : 1;
}

/* A tree that is resumed goes on as it began. */
static gpb_status raise_bound(solving *run, gpb_error *error)
{
    if (run->resumed) {
        const bool had_flows = proof_tree_count(&run->result->tree).flow_leaves > 0;
        return turns_to_matrices(run, had_flows ? relative_gap(run) : 1)
                   ? solving_use_matrices(run, error)
                   : GPB_OK;
    }
    const bool is_trial = turns_to_matrices(run, 1);
    TRY(pack_flows(run, is_trial, error));
    if (turns_to_matrices(run, relative_gap(run))) {
        return solving_use_matrices(run, error);
    }
    return is_trial && uses_all_its_time(run) ? pack_flows(run, false, error) : GPB_OK;
}

/* If the bound has a goal to reach, the search comes first, since the best cut sets that. */
gpb_status solving_by_flows(solving *run, gpb_error *error)
{
    if (!solving_uses_flows(run)) {
        return GPB_OK;
    }
    const bool search_first = run->budget.reserve == 0 || run->may_use_matrices;
    if (search_first && !run->resumed && !solving_is_over(run)) {
        TRY(solving_search(run, error));
        run->budget.reserve = 0;
    }
    if (run->options.exact && !run->budget.wanted.is_claim) {
        run->budget.max_iterations = GPB_UNLIMITED; /* the caller's limit is for each node */
    }
    TRY(raise_bound(run, error));
    if (!solving_uses_flows(run)) {
        return GPB_OK;
    }
    TRY(search_first ? GPB_OK : solving_search(run, error));
    return run->options.exact ? solving_branch(run, error) : GPB_OK;
}

/* A few rounds, apart from the run's own bounds, and only within its time. */
gpb_status solving_try_flows(solving *run, gpb_error *error)
{
    budget trial;
    budget_init_part(&trial, &run->budget, NULL, NULL);
    trial.max_iterations = ROUNDS_FOR_A_HINT;
    mpz_add_ui(trial.goal, result_lower(run->result), 1);
    contraction where;
    prover best = {0};
    flow_request request = request_of(run);
    request.budget = &trial;
    request.best = &best;
    gpb_status status = contraction_init_sparse(&where, run->problem, NULL, 0, error);
    status = status == GPB_OK ? prover_init(&best, &where, &trial, error) : status;
    status = status == GPB_OK ? solve_once(&request, error) : status;
    run->result->flows_prove_more = budget_goal_reached(&trial);
    prover_free(&best);
    contraction_free(&where);
    budget_free(&trial);
    return status;
}
