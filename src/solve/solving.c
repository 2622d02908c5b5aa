/* A run's beginning and end. */
#include "solve/solving.h"

#include "base/error.h"
#include "flow/flow.h"
#include "paper/paper.h"
#include "solve/choice.h"
#include "solve/solve_options.h"

#include <math.h>

/* Of a time limit, what a relaxation leaves to the search. Rounds of inequalities leave less, since
 * they give it turns. */
static const double SEARCH_SHARE = 0.2;
static const double SEARCH_SHARE_AFTER_CUTS = 0.1;

gpb_status solving_outlive_write(solving *run, gpb_status status, const gpb_error *failure,
                                 gpb_error *error)
{
    if (status == GPB_ERROR_WRITE) {
        run->result->write_failure = *failure;
        budget_stop(&run->budget, GPB_OUTCOME_WRITE_FAILED);
        return GPB_OK;
    }
    return status == GPB_OK ? GPB_OK : FAIL(error, status, "%s", failure->message);
}

/* Before the tree, which saves by itself. A search in hand may have a better partition. */
static void save_checkpoint(solving *run)
{
    gpb_result *result = run->result;
    if (run->searching != NULL && run->searching->found) {
        (void)best_partition_offer(&result->partition, run->searching->group, NULL);
    }
    const certificate whole = result_certificate(result);
    if (checkpoint_save(&run->saves, &whole, &run->budget, &result->write_failure) != GPB_OK) {
        run->saves.path = NULL;
        budget_stop(&run->budget, GPB_OUTCOME_WRITE_FAILED);
    }
}

/* Every report passes through here on its way to the caller. Those of GPB_PHASE_TREE come while a
 * tree is read or grown, when it is not ours to save. */
static bool pass_on_progress(const gpb_progress *progress, void *context)
{
    solving *run = context;
    if (progress->phase != GPB_PHASE_TREE && checkpoint_is_due(&run->saves, &run->budget)) {
        save_checkpoint(run);
    }
    return run->options.progress == NULL || run->options.progress(progress, run->options.context);
}

/* The search on a large graph has no X to start from, and needs a larger share of a short limit. */
static double reserve_after_flows(double limit, size_t n)
{
    return fmin(0.3 * limit, 0.1 * limit + 2 + 2e-5 * (double)n);
}

static double search_reserve(const gpb_solve_options *options, size_t n)
{
    if (options->exact || options->heuristic == GPB_HEURISTIC_NONE || isinf(options->time_limit)) {
        return 0;
    }
    if (options->relaxation == GPB_RELAXATION_FLOW && options->heuristic_time == 0) {
        return reserve_after_flows(options->time_limit, n);
    }
    const bool cuts = options->relaxation == GPB_RELAXATION_CUTS;
    return options->heuristic_time > 0
               ? fmin(options->heuristic_time, options->time_limit / 2)
               : (cuts ? SEARCH_SHARE_AFTER_CUTS : SEARCH_SHARE) * options->time_limit;
}

text_packing solving_packing(const solving *run)
{
    return run->options.checkpoint != NULL ? text_packing_of(run->options.checkpoint) : TEXT_PLAIN;
}

/* Without a time limit, every step fits. */
static gpb_status forecast_steps(solving *run, gpb_error *error)
{
    if (solving_uses_flows(run)) {
        run->budget.costs = flow_forecast(run->problem, solving_packing(run));
        return GPB_OK;
    }
    dense_speed speed = {0};
    if (isfinite(run->budget.deadline)) {
        TRY(dense_speed_measure(run->problem->n, &speed, error));
    }
    run->budget.costs = prover_forecast(run->problem, &speed, solving_packing(run));
    (run->options.method == GPB_METHOD_PAPER ? paper_forecast : fast_forecast)(&speed,
                                                                               &run->budget.costs);
    return GPB_OK;
}

/* The leaf of flows may be the one that is written in the end. */
gpb_status solving_use_matrices(solving *run, gpb_error *error)
{
    double *writing = &run->budget.costs.seconds[STEP_WRITING];
    const double writing_flows = *writing;
    run->options.relaxation = GPB_RELAXATION_DNN;
    TRY(forecast_steps(run, error));
    *writing = fmax(*writing, writing_flows);
    run->budget.reserve = search_reserve(&run->options, run->problem->n);
    return contraction_make_dense(&run->result->root, error);
}

static gpb_status gather_what_is_known(solving *run, gpb_error *error)
{
    gpb_result *result = run->result;
    TRY(solving_resume(run, error));
    if (run->options.start != NULL) {
        TRY(best_partition_offer_stated(&result->partition, run->options.start, error));
    }
    run->budget.progress.cut = best_partition_cost(&result->partition);
    run->budget.progress.past = &result->past;
    budget_prove(&run->budget, result_lower(result));
    return solving_look(run, error);
}

gpb_status solving_begin(solving *run, const gpb_problem *stated, const gpb_solve_options *options,
                         const char *claim, gpb_error *error)
{
    const gpb_problem *problem = stated->reduced;
    *run = (solving){.problem = problem, .options = GPB_SOLVE_OPTIONS_INIT};
    const gpb_solve_options *own = &run->options;
    budget *limits = &run->budget;
    const gpb_status adopted = options_adopt(&run->options, sizeof run->options, options, error);
    budget_init(limits, own->time_limit, own->max_iterations, pass_on_progress, run);
    TRY(adopted);
    TRY(budget_set_target(limits, problem, claim != NULL ? claim : own->stop_at, own->gap, error));
    TRY(solve_options_check(own, stated, error));
    const bool strongest = own->exact || claim != NULL;
    run->may_use_matrices = strongest && own->relaxation == GPB_RELAXATION_AUTO;
    run->owes_a_hint = !strongest && own->relaxation == GPB_RELAXATION_AUTO &&
                       relaxation_choose(problem, own, true) == GPB_RELAXATION_FLOW;
    run->options.relaxation = relaxation_choose(problem, own, strongest);
    TRY(solve_options_require_memory(own, problem, error));
    TRY(forecast_steps(run, error));
    TRY(result_new(problem, solving_uses_flows(run), limits, &run->result, error));
    limits->wanted.is_claim = claim != NULL;
    limits->reserve = search_reserve(own, problem->n);
    limits->progress.relaxation = own->relaxation;
    run->saves = checkpoint_start(own);
    run->random.state = own->seed;
    run->best = &run->result->best;
    run->point = problem->rules.pair_count > 0 ? &run->on_classes : &run->result->point;
    return gather_what_is_known(run, error);
}

void solving_set_goal(solving *run)
{
    const best_partition none = {0};
    budget *limits = &run->budget;
    target_goal(&limits->wanted, run->meets_the_cut ? &run->result->partition : &none,
                limits->goal);
    if (run->heavy.node != NULL && mpz_cmp(run->heavy.beyond, limits->goal) < 0) {
        mpz_set(limits->goal, run->heavy.beyond);
    }
}

static bool goal_is_reached(const solving *run)
{
    return target_is_met(&run->budget.wanted, &run->result->partition, result_lower(run->result));
}

bool solving_is_over(const solving *run)
{
    return budget_is_spent(&run->budget) || goal_is_reached(run);
}

static gpb_outcome outcome_of(const solving *run)
{
    const bool optimal = result_is_optimal(run->result);
    const bool on_target = mpz_cmp(result_lower(run->result), run->budget.wanted.stop_at) >= 0;
    if (run->options.exact && optimal) {
        return GPB_OUTCOME_OPTIMAL;
    }
    if (budget_is_spent(&run->budget)) {
        return run->budget.outcome;
    }
    if (run->iterated && !on_target && !run->options.exact &&
        run->budget.iterations == run->options.max_iterations) {
        return GPB_OUTCOME_ITERATION_LIMIT;
    }
    if (optimal) {
        return GPB_OUTCOME_OPTIMAL;
    }
    if (run->options.shares > 1 && !goal_is_reached(run)) {
        return GPB_OUTCOME_SHARE_DONE;
    }
    const bool within_gap = run->options.gap != NULL && goal_is_reached(run);
    return on_target || within_gap ? GPB_OUTCOME_TARGET_REACHED : GPB_OUTCOME_CONVERGED;
}

/* There is no result to hand over, so the proof goes to the checkpoint. */
static gpb_status fail_as_infeasible(const solving *run, gpb_error *error)
{
    const char *path = run->options.exact ? run->options.checkpoint : NULL;
    gpb_error unsaved = {.status = GPB_ERROR_INFEASIBLE};
    const char *whereabouts = path != NULL ? "; the proof is in " : "";
    if (path != NULL && gpb_result_save_certificate(run->result, path, &unsaved) != GPB_OK) {
        whereabouts = "; the proof was not saved: ";
        path = unsaved.message;
    }
    return FAIL(error, unsaved.status,
                "infeasible: the %s proves that no partition into %.300s exists%s%.500s",
                run->branched || run->resumed ? "search" : "relaxation",
                run->problem->stated->partitions, whereabouts, path != NULL ? path : "");
}

static gpb_status conclude(solving *run, gpb_error *error)
{
    if (mpz_cmp(result_lower(run->result), run->budget.wanted.impossible) >= 0) {
        return fail_as_infeasible(run, error);
    }
    if (!run->iterated) {
        iterate_free(&run->result->point); /* it holds no solution of the relaxation */
    }
    run->result->best.budget = NULL;
    if (!run->branched && !run->resumed) {
        run->budget.progress.nodes = 1;
    }
    return result_publish(run->result, outcome_of(run), &run->budget, error);
}

gpb_status solving_end(solving *run, gpb_status status, gpb_result **result, gpb_error *error)
{
    fast_solver_free(&run->solver);
    status = status == GPB_OK ? conclude(run, error) : status;
    if (status != GPB_OK) {
        gpb_result_free(run->result);
    }
    *result = status == GPB_OK ? run->result : NULL;
    iterate_free(&run->on_classes);
    heavy_edges_free(&run->heavy);
    budget_free(&run->budget);
    return status;
}
