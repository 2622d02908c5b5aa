/* One run: a first look for a partition, the relaxation, and then the heuristic from its X. */
#include "base/error.h"
#include "base/machine.h"
#include "base/memory.h"
#include "solve/result.h"

#include <math.h>
#include <string.h>

typedef struct run {
    const gpb_problem *problem;
    gpb_solve_options options;
    watch clock;
    gpb_result *result;
    bool iterated; /* a method ran */
    mpz_t target;  /* stop_at, rounded up to the graph's units */
} run;

static gpb_status check_options(const gpb_solve_options *options, gpb_error *error)
{
    if ((unsigned)options->relaxation > GPB_RELAXATION_MET ||
        (unsigned)options->method > GPB_METHOD_PAPER ||
        (unsigned)options->step_rule > GPB_STEP_BALANCED ||
        (unsigned)options->heuristic > GPB_HEURISTIC_NONE) {
        return FAIL(error, GPB_ERROR_INPUT, "unknown relaxation, method, step rule or heuristic");
    }
    if (!(options->tolerance >= 0 && options->time_limit >= 0 && options->heuristic_time >= 0) ||
        isinf(options->tolerance) || isinf(options->heuristic_time)) {
        return FAIL(error, GPB_ERROR_INPUT, "a tolerance or a time must be a number, at least 0");
    }
    return GPB_OK;
}

static gpb_status check_memory(const run *r, gpb_error *error)
{
    const size_t n = r->problem->n;
    const double method = r->options.method == GPB_METHOD_PAPER
                              ? paper_bytes(r->problem, r->options.relaxation)
                              : fast_bytes(r->problem, r->options.relaxation);
    const double point = 2 * sizeof(double) * (double)n * (double)n;
    char work[64];
    (void)snprintf(work, sizeof work, "solving a problem with %zu vertices", n);
    return machine_require_memory(method + point + certificate_bytes(n), work, error);
}

static gpb_status read_target(run *r, gpb_error *error)
{
    mpq_t value;
    mpq_init(value);
    const gpb_status status = exact_parse(r->options.stop_at, "the target", value, error);
    mpz_mul(r->target, mpq_numref(value), r->problem->graph->unit);
    mpz_cdiv_q(r->target, r->target, mpq_denref(value));
    mpq_clear(value);
    return status;
}

/* Without X this is the brief first look. */
static gpb_status find_partition(run *r, const double *X, gpb_error *error)
{
    gpb_result *result = r->result;
    const long shift = r->problem->graph->cost_shift;
    if (result_is_optimal(result)) {
        return GPB_OK;
    }
    incumbent best = {.group = NEW(size_t, r->problem->n),
                      .cut = exact_scaled(result->upper, shift),
                      .found = result->has_partition};
    if (best.group == NULL) {
        return FAIL_MEMORY(error);
    }
    memcpy(best.group, result->partition, r->problem->n * sizeof *best.group);
    const heuristic_request request = {.problem = r->problem,
                                       .kind = r->options.heuristic,
                                       .X = X,
                                       .seed = r->options.seed,
                                       .seconds = X != NULL ? r->options.heuristic_time : 0,
                                       .floor = exact_scaled(result->best.proof->lower, shift),
                                       .clock = &r->clock};
    gpb_status status = heuristic_run(&request, &best, error);
    if (status == GPB_OK && best.found) {
        status = result_offer_partition(result, best.group, error);
    }
    memory_free(best.group);
    return status;
}

/* With one group, or room for one vertex in each, there is one partition: X = J or X = I. A
 * multiple of J as Z that outweighs every edge proves its cut. Without costs, every cut is 0. */
static gpb_status solve_directly(run *r, gpb_error *error)
{
    const gpb_problem *problem = r->problem;
    const size_t n = problem->n;
    const double together = problem->groups == 1;
    iterate *point = &r->result->point;
    for (size_t i = 0; i < n * n; i++) {
        point->X[i] = i % (n + 1) == 0 ? 1 : together;
        point->dual.Z[i] = (2 * together - 1) * problem->graph->largest_cost;
    }
    point->value = (1 - together) * problem->total_cost;
    return prover_offer(&r->result->best, &point->dual, error);
}

static bool is_trivial(const gpb_problem *problem)
{
    return problem->groups == 1 || problem->largest_group == 1 || problem->graph->largest_cost == 0;
}

static gpb_status relax(run *r, gpb_error *error)
{
    gpb_result *result = r->result;
    TRY(iterate_init(&result->point, r->problem->n, error));
    if (is_trivial(r->problem)) {
        return solve_directly(r, error);
    }
    /* A caller who sets a tolerance wants the relaxation's value, even if the bounds meet. */
    if (result->has_partition && r->options.tolerance == 0) {
        prover_aim(&result->best, result->upper);
    }
    if (prover_goal_reached(&result->best)) {
        /* With X >= 0, the relaxation's value lies between the two bounds. */
        if (result_is_optimal(result) && r->options.relaxation != GPB_RELAXATION_SDP) {
            result->point.value = prover_value(&result->best);
        }
        return GPB_OK;
    }
    r->iterated = true;
    const method_request request = {.problem = r->problem,
                                    .relaxation = r->options.relaxation,
                                    .step_rule = r->options.step_rule,
                                    .tolerance = r->options.tolerance,
                                    .trace_bounds = r->options.trace_bounds,
                                    .clock = &r->clock,
                                    .best = &result->best};
    return r->options.method == GPB_METHOD_PAPER ? paper_solve(&request, &result->point, error)
                                                 : fast_solve(&request, &result->point, error);
}

/* The part of a time limit that the relaxation leaves to the heuristic. */
static double heuristic_reserve(const gpb_solve_options *options)
{
    if (options->heuristic == GPB_HEURISTIC_NONE || isinf(options->time_limit)) {
        return 0;
    }
    return options->heuristic_time > 0 ? fmin(options->heuristic_time, options->time_limit / 2)
                                       : options->time_limit / 5;
}

static gpb_status find_both_bounds(run *r, gpb_error *error)
{
    const double deadline = r->clock.deadline;
    r->clock.deadline -= heuristic_reserve(&r->options);
    if (r->options.heuristic == GPB_HEURISTIC_SEARCH) {
        TRY(find_partition(r, NULL, error));
    }
    TRY(relax(r, error));
    if (prover_shows_infeasible(&r->result->best)) {
        return FAIL(error, GPB_ERROR_INFEASIBLE,
                    "infeasible: the relaxation proves that no partition into %s exists",
                    r->problem->description);
    }
    if (r->options.heuristic != GPB_HEURISTIC_NONE) {
        /* The relaxation's limits do not bind the heuristic, but the outcome still tells. */
        r->clock.deadline = deadline;
        r->clock.stopped = r->clock.outcome == GPB_OUTCOME_INTERRUPTED;
        TRY(find_partition(r, r->result->point.X, error));
    }
    if (!r->iterated) {
        iterate_free(&r->result->point); /* it holds no solution of the relaxation */
    }
    return GPB_OK;
}

static gpb_outcome outcome_of(const run *r)
{
    if (r->clock.outcome != GPB_OUTCOME_CONVERGED) {
        return r->clock.outcome;
    }
    const bool reached =
        r->options.stop_at != NULL && mpz_cmp(r->result->best.proof->lower, r->target) >= 0;
    if (r->iterated && !reached && r->clock.iterations == r->options.max_iterations) {
        return GPB_OUTCOME_ITERATION_LIMIT;
    }
    if (result_is_optimal(r->result)) {
        return GPB_OUTCOME_OPTIMAL;
    }
    return reached ? GPB_OUTCOME_TARGET_REACHED : GPB_OUTCOME_CONVERGED;
}

static gpb_status solve(run *r, gpb_error *error)
{
    const gpb_solve_options *options = &r->options;
    TRY(check_options(options, error));
    TRY(check_memory(r, error));
    r->clock = watch_start(options->time_limit, options->max_iterations, options->progress,
                           options->context);
    r->clock.graph = r->problem->graph;
    TRY(result_new(r->problem, &r->result, error));
    if (options->stop_at != NULL) {
        TRY(read_target(r, error));
        prover_aim(&r->result->best, r->target);
    }
    if (options->start != NULL) {
        TRY(result_offer_partition(r->result, options->start, error));
    }
    TRY(find_both_bounds(r, error));
    result_publish(r->result, outcome_of(r), &r->clock);
    return GPB_OK;
}

gpb_status gpb_solve(const gpb_problem *problem, const gpb_solve_options *options,
                     gpb_result **result, gpb_error *error)
{
    *result = NULL;
    run r = {.problem = problem, .options = GPB_SOLVE_OPTIONS_INIT};
    TRY(options_adopt(&r.options, sizeof r.options, options, error));
    mpz_init(r.target);
    const gpb_status status = solve(&r, error);
    mpz_clear(r.target);
    if (status != GPB_OK) {
        gpb_result_free(r.result);
        return status;
    }
    *result = r.result;
    return GPB_OK;
}
