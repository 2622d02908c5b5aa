/* The stage that solves a relaxation, by whichever method. */
#include "base/error.h"
#include "base/machine.h"
#include "fast/strengthen.h"
#include "paper/paper.h"
#include "solve/solving.h"

/* What a relaxation may take when it only prepares for a stronger one, and when it is solved before
 * one. The second is well below the method's own limit, which would end the whole run. */
enum { START_ITERATIONS = 60, FLOOR_ITERATIONS = 20000 };

/* For settling after the last round of inequalities: the iterations, and the share of the time. */
enum { SETTLING_ITERATIONS = 200 };
static const double SETTLING_SHARE = 0.06;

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
    if (run->clock.stopped || prover_goal_reached(run->best)) {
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
    if (out_of_time && !prover_goal_reached(run->best)) {
        watch_stop(&run->clock, GPB_OUTCOME_TIME_LIMIT);
    }
    return GPB_OK;
}

/* A stage that another follows leaves it half of the caller's iterations. But those of a claim go
 * to the first relaxation that may settle it. */
static size_t iterations_for(const solving *run, relaxation_purpose purpose)
{
    if (purpose == FOR_ITS_BOUND || purpose == FOR_ALL_THE_TIME) {
        return GPB_UNLIMITED;
    }
    const size_t limit = run->clock.max_iterations;
    if (limit == GPB_UNLIMITED) {
        return purpose == FOR_A_START ? START_ITERATIONS : FLOOR_ITERATIONS;
    }
    if (purpose == FOR_THE_GOAL) {
        return GPB_UNLIMITED;
    }
    const size_t half = (limit - run->clock.iterations + 1) / 2;
    return purpose == FOR_A_START && half > START_ITERATIONS ? START_ITERATIONS : half;
}

static gpb_status solve_fast(solving *run, const method_request *request,
                             relaxation_purpose purpose, gpb_error *error)
{
    gpb_result *result = run->result;
    if (run->solver.n == 0) {
        TRY(splitting_init(&run->solver, &run->best->where->numeric, request->relaxation, error));
        if (run->problem->n >= LEAST_SHARED_ORDER && run->options.threads > 1) {
            run->solver.cone.crew = run->crew =
                team_new(machine_threads_that_fit(run->options.threads));
        }
    }
    TRY(splitting_renew(&run->solver, request->relaxation, error));
    fast_job job = {.request = request,
                    .solver = &run->solver,
                    .point = run->point,
                    .most_iterations = iterations_for(run, purpose),
                    .deadline = HUGE_VAL,
                    .only_for_the_goal = purpose == FOR_THE_GOAL};
    TRY(request->relaxation == GPB_RELAXATION_CUTS
            ? strengthen_and_settle(run, &job, purpose, error)
            : fast_converge(&job, error));
    result->relaxation_solved = job.solved;
    run->unfinished = job.most_iterations == 0;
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
                                    .best = run->best,
                                    .between = {solving_give_turn, run}};
    run->iterated = true;
    /* A method that is given no limit sets its own, which is to count from here. */
    const size_t earlier = run->options.max_iterations == GPB_UNLIMITED ? run->clock.iterations : 0;
    run->clock.max_iterations =
        run->options.exact && purpose == FOR_A_START ? GPB_UNLIMITED : run->options.max_iterations;
    run->clock.uncounted = earlier;
    return run->options.method == GPB_METHOD_PAPER ? solve_as_the_paper(run, &request, error)
                                                   : solve_fast(run, &request, purpose, error);
}

/* If it turns out that some anchor must be cut, the problem is solved as it is after all. */
static gpb_status relax_below_anchors(solving *run, double tolerance, relaxation_purpose purpose,
                                      gpb_error *error)
{
    TRY(solving_cast_anchors(run, error));
    TRY(run_method(run, tolerance, purpose, error));
    TRY(solving_collect(run, error));
    if (!solving_must_cut_an_anchor(run) || solving_is_over(run)) {
        return GPB_OK;
    }
    solving_give_up_anchors(run);
    TRY(run_method(run, tolerance, purpose, error));
    return solving_collect(run, error);
}

gpb_status solving_relax(solving *run, gpb_relaxation relaxation, double tolerance,
                         relaxation_purpose purpose, gpb_error *error)
{
    gpb_result *result = run->result;
    if (result->point.X == NULL) {
        TRY(iterate_init(&result->point, run->problem->n, error));
    }
    if (is_trivial(run->problem)) {
        run->clock.relaxation = relaxation;
        return solve_directly(run, error);
    }
    /* A caller who sets a tolerance wants the relaxation's value, even if the bounds meet. */
    run->meets_the_cut = tolerance == 0 || run->options.exact || run->options.gap != NULL;
    solving_aim(run);
    const bool needed = !prover_goal_reached(run->best);
    if (needed || !run->iterated) { /* or else the estimate stays that of the last stage */
        run->clock.relaxation = relaxation;
    }
    if (needed) {
        return relax_below_anchors(run, tolerance, purpose, error);
    }
    /* With X >= 0, the relaxation's value lies between the two bounds. */
    if (!run->iterated && result_is_optimal(result) && relaxation != GPB_RELAXATION_SDP) {
        result->point.value = prover_value(&result->best);
        result->relaxation_solved = true;
    }
    return GPB_OK;
}

void solving_drop_solver(solving *run)
{
    splitting_free(&run->solver);
    team_free(run->crew);
    run->crew = NULL;
}
