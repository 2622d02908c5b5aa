#include "method/budget.h"

#include "base/machine.h"

#include <math.h>

/* A run ends within 1.2 times its limit plus half a second. Half of that is for errors in the
 * forecasts. The other half saves the work of a run whose last iteration took too long. */
static const double OVERTIME_SHARE = 0.1;
static const double OVERTIME_SECONDS = 0.25;
/* So that a small problem gets its matrices and its leaf under any limit. */
static const double GRACE_SECONDS = 0.1;
/* Steps of one kind differ, as when eigenvectors are followed and only now and then computed. So a
 * forecast is the longest so far, and shrinks by this factor with each shorter step. */
static const double FORGETTING = 0.98;

void budget_init(budget *b, double time_limit, size_t max_iterations,
                 gpb_progress_callback callback, void *context)
{
    const double now = machine_seconds();
    *b = (budget){.started = now,
                  .deadline = time_limit > 0 ? now + time_limit : HUGE_VAL,
                  .max_iterations = max_iterations,
                  .step = STEP_KINDS,
                  .outcome = GPB_OUTCOME_CONVERGED,
                  .progress = progress_start(callback, context)};
    target_init(&b->wanted);
    mpz_inits(b->goal, b->proved, NULL);
    budget_start_stage(b, (stage_limits){.iterations = GPB_UNLIMITED});
}

void budget_init_part(budget *b, const budget *run, gpb_progress_callback callback, void *context)
{
    budget_init(b, 0, GPB_UNLIMITED, callback, context);
    b->started = run->started;
    b->deadline = run->deadline;
    b->costs = run->costs;
    b->reserve = run->reserve;
    b->stage = run->stage;
    b->stopped = run->stopped;
    b->progress.problem = run->progress.problem;
}

void budget_free(budget *b)
{
    target_free(&b->wanted);
    mpz_clears(b->goal, b->proved, NULL);
}

/* ---- The goal ---- */

gpb_status budget_set_target(budget *b, const gpb_problem *problem, const char *stop_at,
                             const char *gap, gpb_error *error)
{
    b->progress.problem = problem;
    const gpb_status status = target_read(&b->wanted, problem, stop_at, gap, error);
    mpz_set(b->goal, b->wanted.stop_at);
    return status;
}

void budget_prove(budget *b, const mpz_t lower)
{
    if (isnan(b->progress.lower) || mpz_cmp(lower, b->proved) > 0) {
        mpz_set(b->proved, lower);
    }
    b->progress.lower = exact_scaled(b->proved, b->progress.problem->graph->cost_shift);
    progress_note(&b->progress, machine_seconds() - b->started);
}

void budget_forget_bound(budget *b)
{
    b->progress.lower = NAN;
}

/* A value above goal - 1 is rounded up to the goal. */
double budget_goal(const budget *b)
{
    mpz_t below;
    mpz_init(below);
    mpz_sub_ui(below, b->goal, 1);
    const double goal = exact_scaled(below, b->progress.problem->graph->cost_shift);
    mpz_clear(below);
    return goal;
}

bool budget_goal_reached(const budget *b)
{
    return !isnan(b->progress.lower) && mpz_cmp(b->proved, b->goal) >= 0;
}

/* ---- Stages and steps ---- */

static size_t after_iterations(const budget *b, size_t more)
{
    return more < GPB_UNLIMITED - b->iterations ? b->iterations + more : GPB_UNLIMITED;
}

void budget_start_stage(budget *b, stage_limits stage)
{
    b->stage = stage;
    b->stage_end = after_iterations(b, stage.iterations);
    b->default_end = GPB_UNLIMITED;
    b->stage_deadline = stage.time_share > 0
                            ? machine_seconds() + stage.time_share * budget_seconds_left(b)
                            : HUGE_VAL;
    b->stopped = b->outcome == GPB_OUTCOME_INTERRUPTED;
}

void budget_limit_by_default(budget *b, size_t iterations)
{
    if (b->max_iterations == GPB_UNLIMITED) {
        b->default_end = after_iterations(b, iterations);
    }
}

static double closing_seconds(const budget *b)
{
    return b->costs.seconds[STEP_ASSESSMENT] + b->costs.seconds[STEP_LEAF];
}

static double seconds_before_writing(const budget *b)
{
    return b->deadline - machine_seconds() - b->costs.seconds[STEP_WRITING];
}

/* The closing steps may eat into the reserve, since the search makes do with any time. */
double budget_seconds_left(const budget *b)
{
    const double held_back = b->stage.makes_leaves ? fmax(b->reserve, closing_seconds(b)) : 0;
    return seconds_before_writing(b) - held_back;
}

bool budget_fits(const budget *b, double seconds)
{
    return seconds < budget_seconds_left(b);
}

bool budget_fits_last(const budget *b, double seconds)
{
    return seconds <= seconds_before_writing(b) + GRACE_SECONDS;
}

/* Before the first iteration, the caller is told what limit would have done. */
static void run_out_of_time(budget *b, double missing)
{
    if (b->iterations == 0 && b->seconds_needed == 0) {
        b->seconds_needed = b->deadline - b->started + missing;
    }
    budget_stop(b, GPB_OUTCOME_TIME_LIMIT);
}

bool budget_admits_method(budget *b)
{
    const double start = b->costs.seconds[STEP_SETUP] + b->costs.seconds[STEP_ITERATION];
    const double missing = start - budget_seconds_left(b);
    if (missing <= GRACE_SECONDS) {
        return true;
    }
    run_out_of_time(b, missing);
    return false;
}

static bool step_fits(const budget *b, step_kind step)
{
    const double seconds = b->costs.seconds[step];
    if (step == STEP_ITERATION || step == STEP_SEPARATION) {
        return budget_fits(b, step == STEP_ITERATION ? seconds
                                                     : seconds + b->costs.seconds[STEP_ITERATION]);
    }
    const double overtime = OVERTIME_SHARE * (b->deadline - b->started) + OVERTIME_SECONDS;
    return seconds <= seconds_before_writing(b) + overtime;
}

bool budget_begin(budget *b, step_kind step)
{
    budget_end(b);
    if (!step_fits(b, step)) {
        run_out_of_time(b, b->costs.seconds[step] - budget_seconds_left(b));
        return false;
    }
    b->step = step;
    b->step_started = machine_seconds();
    return true;
}

/* An estimate that proves too low, as on a busy machine, suggests that the others are too. */
static void raise_estimates(forecast *costs, double factor)
{
    for (size_t step = 0; step < STEP_KINDS; step++) {
        costs->seconds[step] *= costs->measured[step] ? 1 : factor;
    }
}

void budget_end(budget *b)
{
    if (b->step == STEP_KINDS) {
        return;
    }
    const double took = machine_seconds() - b->step_started;
    const double expected = b->costs.seconds[b->step];
    const bool first = !b->costs.measured[b->step];
    if (first && expected > 0 && took > expected) {
        raise_estimates(&b->costs, took / expected);
    }
    b->costs.seconds[b->step] = first ? took : fmax(FORGETTING * expected, took);
    b->costs.measured[b->step] = true;
    b->step = STEP_KINDS;
}

bool budget_next_iteration(budget *b)
{
    if (b->stopped || b->iterations >= b->stage_end || machine_seconds() >= b->stage_deadline) {
        return false;
    }
    if (b->iterations >= b->max_iterations || b->iterations >= b->default_end) {
        b->outcome = budget_is_spent(b) ? b->outcome : GPB_OUTCOME_ITERATION_LIMIT;
        return false;
    }
    const bool begun = budget_begin(b, STEP_ITERATION);
    b->iterations += begun;
    return begun;
}

/* ---- Stopping ---- */

bool budget_report(budget *b, gpb_progress report)
{
    budget_end(b);
    report.iteration = b->iterations;
    report.seconds = machine_seconds() - b->started;
    if (!progress_report(&b->progress, report)) {
        budget_stop(b, GPB_OUTCOME_INTERRUPTED);
    }
    if (!budget_fits(b, 0)) {
        budget_stop(b, GPB_OUTCOME_TIME_LIMIT);
    }
    return !b->stopped;
}

void budget_stop(budget *b, gpb_outcome outcome)
{
    if ((!b->stopped && b->outcome != GPB_OUTCOME_WRITE_FAILED) ||
        outcome == GPB_OUTCOME_INTERRUPTED) {
        b->outcome = outcome;
    }
    b->stopped = true;
}
