#include "solve/solving.h"

#include "base/error.h"
#include "base/machine.h"
#include "base/memory.h"
#include "fast/strengthen.h"
#include "paper/paper.h"
#include "proof/certificate_read.h"
#include "search/heuristic.h"
#include "solve/solve_options.h"
#include "tree/tree.h"

#include <math.h>
#include <string.h>

/* A relaxation with inequalities can take long, and a better cut may end it. So the search gets a
 * turn at these iterations: the first, and then each time that their count has grown so much. */
enum { FIRST_INTERLUDE = 100, INTERLUDE_GROWTH = 4 };

/* What a relaxation may take when it only prepares for a stronger one. */
enum { START_ITERATIONS = 60 };

/* For settling after the last round of inequalities: the iterations, and the share of the time. */
enum { SETTLING_ITERATIONS = 200 };
static const double SETTLING_SHARE = 0.06;

/* ---- Partitions ---- */

static void aim_prover(solving *run)
{
    const best_partition none = {0};
    aim_goal(&run->ambition, run->meets_the_cut ? &run->result->partition : &none,
             run->result->best.goal);
}

/* Without X this is the brief first look. */
static gpb_status find_partition(solving *run, const double *X, double seconds, gpb_error *error)
{
    gpb_result *result = run->result;
    const size_t n = run->problem->n;
    if (result_is_optimal(result) || run->options.heuristic == GPB_HEURISTIC_NONE) {
        return GPB_OK;
    }
    incumbent best = {.group = NEW(size_t, n),
                      .cut = best_partition_cost(&result->partition),
                      .found = result->partition.found};
    if (best.group == NULL) {
        return FAIL_MEMORY(error);
    }
    memcpy(best.group, result->partition.group, n * sizeof *best.group);
    const heuristic_request request = {
        .problem = run->problem,
        .kind = run->options.heuristic,
        .X = X,
        .seed = run->options.seed + run->searches, /* the same search would find the same again */
        .seconds = seconds,
        .floor = exact_scaled(result_lower(result), run->problem->graph->cost_shift),
        .clock = &run->clock};
    run->searches += X != NULL;
    gpb_status status = heuristic_run(&request, &best, error);
    if (status == GPB_OK && best.found) {
        status = best_partition_offer(&result->partition, best.group, error);
    }
    memory_free(best.group);
    aim_prover(run);
    return status;
}

static gpb_status give_search_a_turn(void *context, gpb_error *error)
{
    solving *run = context;
    if (run->clock.iterations < run->next_interlude || !run->meets_the_cut ||
        run->clock.relaxation < GPB_RELAXATION_MET ||
        run->options.heuristic != GPB_HEURISTIC_SEARCH) {
        return GPB_OK;
    }
    run->next_interlude = INTERLUDE_GROWTH * run->clock.iterations;
    return find_partition(run, run->result->point.X, 0, error);
}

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

/* The relaxation's limits do not bind the heuristic, but the outcome still tells of them. */
gpb_status solving_search(solving *run, gpb_error *error)
{
    watch *clock = &run->clock;
    const double reserved = clock->deadline;
    const bool stopped = clock->stopped;
    clock->deadline = run->deadline;
    clock->stopped = clock->outcome == GPB_OUTCOME_INTERRUPTED;
    const gpb_status status =
        find_partition(run, run->result->point.X, run->options.heuristic_time, error);
    clock->deadline = reserved;
    clock->stopped |= stopped;
    return status;
}

/* ---- Relaxations ---- */

static bool is_trivial(const gpb_problem *problem)
{
    return problem->groups == 1 || problem->largest_group == 1 || problem->graph->largest_cost == 0;
}

/* With one group, or room for one vertex in each, there is one partition: X = J or X = I. A
 * multiple of J as Z that outweighs every edge proves its cut. Without costs, every cut is 0. */
static gpb_status solve_directly(solving *run, gpb_error *error)
{
    const gpb_problem *problem = run->problem;
    const size_t n = problem->n;
    const double together = problem->groups == 1;
    iterate *point = &run->result->point;
    for (size_t i = 0; i < n * n; i++) {
        point->X[i] = i % (n + 1) == 0 ? 1 : together;
        point->dual.Z[i] = (2 * together - 1) * problem->graph->largest_cost;
    }
    point->value = (1 - together) * problem->total_cost;
    run->result->relaxation_solved = true;
    return prover_offer(&run->result->best, &point->dual, error);
}

/* The rounds leave the bound behind the value of their inequalities, so the last stretch adds none
 * and converges. A caller's tolerance is met in full. */
static gpb_status strengthen_and_settle(solving *run, fast_job *job, relaxation_purpose purpose,
                                        gpb_error *error)
{
    const double now = machine_seconds();
    const bool timed = purpose == FOR_ALL_THE_TIME && isfinite(run->clock.deadline);
    job->deadline = now + (1 - SETTLING_SHARE) * (run->clock.deadline - now);
    TRY(fast_strengthen(job, timed ? UNTIL_THE_DEADLINE : UNTIL_ROUNDS_DO_NOT_PAY, &run->random,
                        error));
    const bool out_of_time = machine_seconds() >= job->deadline;
    if (run->clock.stopped || prover_goal_reached(&run->result->best)) {
        return GPB_OK;
    }
    const bool exhausted = job->solved;
    const bool accurate = job->request->tolerance > 0;
    method_request settling = *job->request;
    settling.relaxation = accurate ? GPB_RELAXATION_MET : GPB_RELAXATION_DNN;
    fast_job last = *job;
    last.request = &settling;
    last.most_iterations = accurate ? GPB_UNLIMITED : SETTLING_ITERATIONS;
    last.deadline = HUGE_VAL;
    TRY(fast_converge(&last, error));
    job->solved = exhausted && last.solved;
    if (out_of_time && !prover_goal_reached(&run->result->best)) {
        watch_stop(&run->clock, GPB_OUTCOME_TIME_LIMIT);
    }
    return GPB_OK;
}

static gpb_status solve_fast(solving *run, const method_request *request,
                             relaxation_purpose purpose, gpb_error *error)
{
    gpb_result *result = run->result;
    if (run->solver.n == 0) {
        TRY(splitting_init(&run->solver, &result->root.numeric, request->relaxation, error));
    }
    TRY(splitting_renew(&run->solver, request->relaxation, error));
    fast_job job = {.request = request,
                    .solver = &run->solver,
                    .point = &result->point,
                    .most_iterations = purpose == FOR_A_START ? START_ITERATIONS : GPB_UNLIMITED,
                    .deadline = HUGE_VAL};
    TRY(request->relaxation == GPB_RELAXATION_CUTS
            ? strengthen_and_settle(run, &job, purpose, error)
            : fast_converge(&job, error));
    result->relaxation_solved = job.solved;
    return GPB_OK;
}

/* The paper's method starts afresh each time. */
static gpb_status solve_as_the_paper(solving *run, const method_request *request, gpb_error *error)
{
    gpb_result *result = run->result;
    pool_clear(&result->point.dual.inequalities);
    TRY(paper_solve(request, &result->point, error));
    result->relaxation_solved = !run->clock.stopped && !prover_goal_reached(&result->best);
    return GPB_OK;
}

static gpb_status run_method(solving *run, double tolerance, relaxation_purpose purpose,
                             gpb_error *error)
{
    const method_request request = {.problem = run->problem,
                                    .relaxation = run->clock.relaxation,
                                    .step_rule = run->options.step_rule,
                                    .tolerance = tolerance,
                                    .trace_bounds = run->options.trace_bounds,
                                    .clock = &run->clock,
                                    .best = &run->result->best,
                                    .between = {give_search_a_turn, run}};
    run->iterated = true;
    /* A method that is given no limit sets its own, which is to count from here. */
    const size_t earlier = run->options.max_iterations == GPB_UNLIMITED ? run->clock.iterations : 0;
    run->clock.max_iterations =
        run->options.exact && purpose == FOR_A_START ? GPB_UNLIMITED : run->options.max_iterations;
    run->clock.uncounted = earlier;
    return run->options.method == GPB_METHOD_PAPER ? solve_as_the_paper(run, &request, error)
                                                   : solve_fast(run, &request, purpose, error);
}

gpb_status solving_relax(solving *run, gpb_relaxation relaxation, double tolerance,
                         relaxation_purpose purpose, gpb_error *error)
{
    gpb_result *result = run->result;
    run->clock.relaxation = relaxation;
    if (result->point.X == NULL) {
        TRY(iterate_init(&result->point, run->problem->n, error));
    }
    if (is_trivial(run->problem)) {
        return solve_directly(run, error);
    }
    /* A caller who sets a tolerance wants the relaxation's value, even if the bounds meet. */
    run->meets_the_cut = tolerance == 0 || run->options.exact || run->options.gap != NULL;
    aim_prover(run);
    if (!prover_goal_reached(&result->best)) {
        return run_method(run, tolerance, purpose, error);
    }
    /* With X >= 0, the relaxation's value lies between the two bounds. */
    if (!run->iterated && result_is_optimal(result) && relaxation != GPB_RELAXATION_SDP) {
        result->point.value = prover_value(&result->best);
        result->relaxation_solved = true;
    }
    return GPB_OK;
}

/* ---- The tree ---- */

gpb_status solving_branch(solving *run, gpb_error *error)
{
    gpb_result *result = run->result;
    if (result->tree.root == NULL) {
        TRY(proof_tree_init(&result->tree, run->problem, run->options.checkpoint, error));
        TRY(proof_tree_offer(&result->tree, result->tree.root, result->best.proof, error));
    }
    const bool warm = run->solver.n > 0;
    const tree_request request = {.options = &run->options,
                                  .ambition = &run->ambition,
                                  .clock = &run->clock,
                                  .proof = &result->tree,
                                  .partition = &result->partition,
                                  .shared_goal = run->resumed_goal,
                                  .root_point = warm ? &result->point : NULL,
                                  .step_size = warm ? splitting_step_size(&run->solver) : 0};
    splitting_free(&run->solver);
    result->relaxation_solved = false;
    result->point.value = NAN;
    run->clock.relaxation = GPB_RELAXATION_CUTS;
    run->clock.deadline = run->deadline;
    return tree_run(&request, error);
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
    return run->options.heuristic == GPB_HEURISTIC_SEARCH ? find_partition(run, NULL, 0, error)
                                                          : GPB_OK;
}

gpb_status solving_begin(solving *run, const gpb_problem *problem, const gpb_solve_options *options,
                         const char *claim, gpb_error *error)
{
    *run = (solving){
        .problem = problem, .options = GPB_SOLVE_OPTIONS_INIT, .next_interlude = FIRST_INTERLUDE};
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
    run->result->best.clock = &run->clock;
    return gather_what_is_known(run, error);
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
    const bool within_gap = run->options.gap != NULL && goal_is_reached(run);
    return on_target || within_gap ? GPB_OUTCOME_TARGET_REACHED : GPB_OUTCOME_CONVERGED;
}

/* There is no result to hand over, so the proof goes to the checkpoint. */
static gpb_status fail_as_infeasible(const solving *run, gpb_error *error)
{
    const char *path = run->options.exact ? run->options.checkpoint : NULL;
    if (path != NULL) {
        TRY(gpb_result_save_certificate(run->result, path, error));
    }
    return FAIL(error, GPB_ERROR_INFEASIBLE,
                "infeasible: the %s proves that no partition into %.300s exists%s%.500s",
                run->result->tree.root != NULL ? "search" : "relaxation", run->problem->description,
                path != NULL ? "; the proof is in " : "", path != NULL ? path : "");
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
    return result_publish(run->result, outcome_of(run), &run->clock, error);
}

gpb_status solving_end(solving *run, gpb_status status, gpb_result **result, gpb_error *error)
{
    splitting_free(&run->solver);
    status = status == GPB_OK ? conclude(run, error) : status;
    if (status != GPB_OK) {
        gpb_result_free(run->result);
    }
    *result = status == GPB_OK ? run->result : NULL;
    aim_free(&run->ambition);
    mpz_clear(run->resumed_goal);
    return status;
}
