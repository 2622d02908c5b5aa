/* The stage that solves a relaxation, by whichever method. */
#include "base/error.h"
#include "paper/paper.h"
#include "solve/solving.h"

/* The second is well below the method's own limit, which would end the whole run. */
enum { WARM_UP_ITERATIONS = 60, ITERATIONS_BEFORE_ANOTHER = 20000 };

relaxation_stage stage_in_full(gpb_relaxation relaxation, double tolerance)
{
    return (relaxation_stage){relaxation, tolerance, UNTIL_CONVERGED, GPB_UNLIMITED};
}

/* It leaves the next one half of the caller's iterations. */
relaxation_stage stage_before_another(const solving *run, gpb_relaxation relaxation,
                                      double tolerance)
{
    const size_t left = run->budget.max_iterations - run->budget.iterations;
    const size_t half = left - left / 2;
    const bool limited = run->budget.max_iterations != GPB_UNLIMITED;
    return (relaxation_stage){relaxation, tolerance, UNTIL_CONVERGED,
                              limited ? half : ITERATIONS_BEFORE_ANOTHER};
}

relaxation_stage stage_warm_up(const solving *run, double tolerance)
{
    relaxation_stage stage = stage_before_another(run, GPB_RELAXATION_DNN, tolerance);
    stage.iterations =
        stage.iterations < WARM_UP_ITERATIONS ? stage.iterations : WARM_UP_ITERATIONS;
    return stage;
}

static bool is_trivial(const subproblem *problem)
{
    return problem->groups == 1 || problem->largest_group == 1 || problem->largest_cost == 0;
}

/* With one group, or room for one vertex in each, there is one partition: X = J or X = I. A
 * multiple of J as Z that outweighs every edge proves its cut. Without costs, every cut is 0. */
static gpb_status solve_directly(solving *run, gpb_error *error)
{
    const subproblem *problem = &run->result->root.numeric;
    const size_t n = problem->n;
    const double together = problem->groups == 1;
    iterate *point = run->point;
    for (size_t i = 0; i < n * n; i++) {
        point->X[i] = i % (n + 1) == 0 ? 1 : together;
        point->dual.Z[i] = (2 * together - 1) * problem->largest_cost;
    }
    point->value = (1 - together) * problem->total_cost;
    run->result->relaxation_solved = true;
    if (!result_is_optimal(run->result)) {
        TRY(prover_offer(run->best, &point->dual, 0, error));
    }
    return solving_collect(run, error);
}

static gpb_status run_method(solving *run, relaxation_stage stage, gpb_error *error)
{
    const gpb_solve_options *options = &run->options;
    method_request request = {.problem = run->problem,
                              .relaxation = stage.relaxation,
                              .step_rule = options->step_rule,
                              .tolerance = stage.tolerance,
                              .trace_bounds = options->trace_bounds,
                              .threads = options->threads,
                              .budget = &run->budget,
                              .best = run->best,
                              .point = run->point,
                              .after_assessment = {solving_give_turn, run}};
    run->iterated = true;
    run->budget.progress.relaxation = stage.relaxation;
    TRY(options->method == GPB_METHOD_PAPER
            ? paper_solve(&request, error)
            : fast_solve(&request, &run->solver, &run->random, error));
    run->result->relaxation_solved = request.solved;
    return solving_collect(run, error);
}

static bool starts(solving *run, relaxation_stage stage)
{
    budget_start_stage(
        &run->budget,
        (stage_limits){.until = stage.until, .iterations = stage.iterations, .makes_leaves = true});
    return budget_admits_method(&run->budget);
}

/* If it turns out that some heavy edge must be cut, the problem is solved as it is after all. */
static gpb_status relax_with_heavy_edges(solving *run, relaxation_stage stage, gpb_error *error)
{
    if (!starts(run, stage)) {
        return GPB_OK;
    }
    TRY(solving_join_heavy_edges(run, error));
    TRY(run_method(run, stage, error));
    if (!solving_must_cut_a_heavy_edge(run) || solving_is_over(run)) {
        return GPB_OK;
    }
    solving_release_heavy_edges(run);
    return starts(run, stage) ? run_method(run, stage, error) : GPB_OK;
}

gpb_status solving_relax(solving *run, relaxation_stage stage, gpb_error *error)
{
    gpb_result *result = run->result;
    if (result->point.X == NULL) {
        TRY(iterate_init(&result->point, run->problem->n, error));
    }
    if (run->point->X == NULL) {
        TRY(iterate_init(run->point, result->root.numeric.n, error));
    }
    if (!run->iterated) { /* or else the estimate is that of the last stage, until a method runs */
        run->budget.progress.relaxation = stage.relaxation;
    }
    if (is_trivial(&result->root.numeric)) {
        return solve_directly(run, error);
    }
    /* A caller who sets a tolerance wants the relaxation's value, even if the bounds meet. */
    run->meets_the_cut = stage.tolerance == 0 || run->options.exact || run->options.gap != NULL;
    solving_set_goal(run);
    if (!budget_goal_reached(&run->budget)) {
        return relax_with_heavy_edges(run, stage, error);
    }
    /* With X >= 0, the relaxation's value lies between the two bounds. */
    if (!run->iterated && result_is_optimal(result) && stage.relaxation != GPB_RELAXATION_SDP) {
        result->point.value = prover_value(&result->best);
        result->relaxation_solved = true;
    }
    return GPB_OK;
}
