/* A run's beginning and end, and its stage in the tree. */
#include "solve/solving.h"

#include "base/error.h"
#include "proof/certificate_read.h"
#include "solve/solve_options.h"
#include "tree/tree.h"

#include <math.h>

/* ---- The tree ---- */

/* If this fails there is no tree, and the proof without splits stands. */
static gpb_status plant_tree(solving *run, gpb_error *error)
{
    proof_tree *tree = &run->result->tree;
    gpb_status status = proof_tree_init(tree, run->problem, run->options.checkpoint, error);
    if (status == GPB_OK) {
        status = proof_tree_offer(tree, tree->root, run->result->best.proof, error);
    }
    if (status != GPB_OK) {
        proof_tree_free(tree);
    }
    return status;
}

static gpb_status grow_tree(solving *run, gpb_error *error)
{
    gpb_result *result = run->result;
    const bool warm = result->tree.root == NULL && run->solver.n > 0;
    if (result->tree.root == NULL) {
        TRY(plant_tree(run, error));
    }
    const tree_request request = {.options = &run->options,
                                  .ambition = &run->ambition,
                                  .clock = &run->clock,
                                  .proof = &result->tree,
                                  .partition = &result->partition,
                                  .shared_goal = run->resumed_goal,
                                  .root_point = warm ? &result->point : NULL,
                                  .step_size = warm ? splitting_step_size(&run->solver) : 0};
    solving_drop_solver(run);
    result->relaxation_solved = false;
    result->point.value = NAN;
    run->clock.relaxation = GPB_RELAXATION_CUTS;
    run->clock.deadline = run->deadline;
    run->branched = true;
    return tree_run(&request, error);
}

gpb_status solving_outlive_write(solving *run, gpb_status status, const gpb_error *failure,
                                 gpb_error *error)
{
    if (status == GPB_ERROR_WRITE) {
        run->result->write_failure = *failure;
        watch_stop(&run->clock, GPB_OUTCOME_WRITE_FAILED);
        return GPB_OK;
    }
    return status == GPB_OK ? GPB_OK : FAIL(error, status, "%s", failure->message);
}

gpb_status solving_branch(solving *run, gpb_error *error)
{
    gpb_error failure;
    const gpb_status status = grow_tree(run, &failure);
    return solving_outlive_write(run, status, &failure, error);
}

/* The time limit does not count yet, as a run that gave up here would have nothing to show. */
static bool reading_may_go_on(void *context)
{
    watch *clock = context;
    (void)watch_report(clock, watch_blank_report(GPB_PHASE_TREE));
    return clock->outcome != GPB_OUTCOME_INTERRUPTED;
}

static gpb_status resume(solving *run, gpb_error *error)
{
    gpb_result *result = run->result;
    run->clock.relaxation = GPB_RELAXATION_CUTS;
    TRY(proof_tree_init(&result->tree, run->problem, run->options.checkpoint, error));
    const certificate_target target = {&result->tree, result->tree.root, &result->partition,
                                       reading_may_go_on, &run->clock};
    TRY(certificate_read(run->options.resume, &target, error));
    if (result->partition.found) {
        mpz_set(run->resumed_goal, result->partition.cut);
    }
    return GPB_OK;
}

/* ---- The beginning and the end ---- */

/* The part of a time limit that the relaxation leaves to the heuristic. */
static double heuristic_reserve(const gpb_solve_options *options)
{
    if (options->heuristic == GPB_HEURISTIC_NONE || isinf(options->time_limit)) {
        return 0;
    }
    const double usual = options->relaxation == GPB_RELAXATION_CUTS ? 0.1 : 0.2;
    return options->heuristic_time > 0 ? fmin(options->heuristic_time, options->time_limit / 2)
                                       : usual * options->time_limit;
}

static gpb_status gather_what_is_known(solving *run, gpb_error *error)
{
    gpb_result *result = run->result;
    if (run->options.resume != NULL) {
        TRY(resume(run, error));
    }
    if (run->options.start != NULL) {
        TRY(best_partition_offer(&result->partition, run->options.start, error));
    }
    run->clock.cut = best_partition_cost(&result->partition);
    watch_prove(&run->clock, result_lower(result));
    run->clock.deadline -= run->options.exact ? 0 : heuristic_reserve(&run->options);
    return solving_look(run, error);
}

gpb_status solving_begin(solving *run, const gpb_problem *problem, const gpb_solve_options *options,
                         const char *claim, gpb_error *error)
{
    *run = (solving){.problem = problem, .options = GPB_SOLVE_OPTIONS_INIT};
    const gpb_solve_options *own = &run->options;
    const gpb_status adopted = options_adopt(&run->options, sizeof run->options, options, error);
    mpz_init(run->resumed_goal);
    TRY(aim_init(&run->ambition, problem->graph, claim != NULL ? claim : own->stop_at, own->gap,
                 error));
    TRY(adopted);
    run->ambition.is_claim = claim != NULL;
    TRY(solve_options_check(own, error));
    TRY(solve_options_require_memory(own, problem, error));
    TRY(result_new(problem, &run->result, error));
    mpz_set(run->resumed_goal, run->ambition.impossible);
    run->random.state = own->seed;
    run->clock = watch_start(own->time_limit, own->max_iterations, own->progress, own->context);
    run->clock.graph = problem->graph;
    run->clock.past = &run->result->past;
    run->clock.relaxation = own->relaxation;
    run->deadline = run->clock.deadline;
    run->best = &run->result->best;
    run->best->clock = &run->clock;
    run->point = &run->result->point;
    return gather_what_is_known(run, error);
}

void solving_aim(solving *run)
{
    const best_partition none = {0};
    aim_goal(&run->ambition, run->meets_the_cut ? &run->result->partition : &none, run->best->goal);
    if (run->heavy.node != NULL) {
        prover_aim(run->best, run->heavy.beyond);
    }
}

static bool goal_is_reached(const solving *run)
{
    return aim_is_met(&run->ambition, &run->result->partition, result_lower(run->result));
}

bool solving_is_over(const solving *run)
{
    return run->clock.stopped || goal_is_reached(run);
}

static gpb_outcome outcome_of(const solving *run)
{
    const bool optimal = result_is_optimal(run->result);
    const bool on_target = mpz_cmp(result_lower(run->result), run->ambition.target) >= 0;
    if (run->options.exact && optimal) {
        return GPB_OUTCOME_OPTIMAL;
    }
    if (run->clock.outcome != GPB_OUTCOME_CONVERGED) {
        return run->clock.outcome;
    }
    if (run->iterated && !on_target && !run->options.exact &&
        run->clock.iterations == run->options.max_iterations) {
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
                run->branched || run->options.resume != NULL ? "search" : "relaxation",
                run->problem->description, whereabouts, path != NULL ? path : "");
}

static gpb_status conclude(solving *run, gpb_error *error)
{
    if (mpz_cmp(result_lower(run->result), run->ambition.impossible) >= 0) {
        return fail_as_infeasible(run, error);
    }
    if (!run->iterated) {
        iterate_free(&run->result->point); /* it holds no solution of the relaxation */
    }
    run->result->best.clock = NULL;
    if (!run->branched && run->options.resume == NULL) {
        run->clock.nodes = 1;
    }
    return result_publish(run->result, outcome_of(run), &run->clock, error);
}

gpb_status solving_end(solving *run, gpb_status status, gpb_result **result, gpb_error *error)
{
    solving_drop_solver(run);
    status = status == GPB_OK ? conclude(run, error) : status;
    if (status != GPB_OK) {
        gpb_result_free(run->result);
    }
    *result = status == GPB_OK ? run->result : NULL;
    anchors_free(&run->heavy);
    aim_free(&run->ambition);
    mpz_clear(run->resumed_goal);
    return status;
}
