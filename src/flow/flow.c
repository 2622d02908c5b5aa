#include "flow/flow.h"

#include "base/error.h"
#include "base/machine.h"
#include "flow/best_scale.h"
#include "flow/rounding.h"

/* The flows are assessed so often while the number of rounds doubles. */
enum { ASSESSMENTS_IN_A_DOUBLING = 4 };
static const double ASSESSMENT_GROWTH = 1.189;

static const double DEFAULT_TOLERANCE = 0.01;
static const double TOLERANCE_WITH_TIME = 1e-4; /* for a run that is to use its time limit */
static const double ROUNDS_BEFORE_STOPPING = 24;
static const double ROUNDS_OF_PERSISTENCE = 1000;
/* All further doublings together gain at most about this many times what the last one did. */
static const double GAINS_TO_COME = 1.5;
/* Branching closes a gap of up to so many typical degrees. */
static const double DEGREES_WITHIN_A_TREE = 2;

/* In the packing's units of work. */
static const double WORK_BETWEEN_REPORTS = 1e7;
static const double LEAF_PER_ENTRY = 12;
static const double WRITING_PER_ENTRY = 7;
static const double WORK_PER_EDGE = 40;
static const double GZIP_FACTOR = 10;
static const double USUAL_PACE = 2e-9;
/* A leaf on the way, for the reports and the checkpoints, must follow so many times its work. */
static const double WORK_PER_LEAF = 40;

typedef struct flow_run {
    flow_request *request;
    packing *pack;
    double started;
    flow_scaling scaling;
    double earlier[ASSESSMENTS_IN_A_DOUBLING]; /* the best bound as of each, in a ring */
    double best_bound;
    double gain; /* over the last doubling */
    size_t assessments;
    double next_assessment;
    double assessed_at; /* these two count work */
    double leaf_at;
} flow_run;

/* ---- Time ---- */

static void forecast_closing(const gpb_problem *problem, text_packing written, double entries,
                             double pace, forecast *costs)
{
    const double edges = WORK_PER_EDGE * (double)(problem->n + problem->graph->m);
    costs->seconds[STEP_LEAF] = pace * (LEAF_PER_ENTRY * entries + edges);
    costs->seconds[STEP_WRITING] =
        pace * (WRITING_PER_ENTRY * entries + edges) * (written == TEXT_GZIP ? GZIP_FACTOR : 1);
}

forecast flow_forecast(const gpb_problem *problem, text_packing written)
{
    forecast costs = {0};
    forecast_closing(problem, written, 0, USUAL_PACE, &costs);
    costs.seconds[STEP_SETUP] = 2 * costs.seconds[STEP_LEAF];
    return costs;
}

/* The closing steps run on one thread, at the pace that the packing has shown. */
static void update_forecast(const flow_run *run)
{
    const packing *pack = run->pack;
    const double speedup = sqrt((double)pack->visitor_count);
    const double seen = speedup * (machine_seconds() - run->started);
    const double pace =
        (seen + USUAL_PACE * WORK_BETWEEN_REPORTS) / (pack->work + WORK_BETWEEN_REPORTS);
    forecast_closing(pack->net.where->problem, run->request->written, (double)packing_entries(pack),
                     pace, &run->request->budget->costs);
}

/* ---- Bounds ---- */

static gpb_status assess(flow_run *run, gpb_error *error)
{
    const packing *pack = run->pack;
    TRY(scaling_choose(pack, &run->scaling, error));
    run->request->estimate = run->scaling.bound + pack->net.certain_cost;
    run->assessed_at = pack->work;
    run->next_assessment = ASSESSMENT_GROWTH * (double)pack->round;
    double *earlier = &run->earlier[run->assessments++ % ASSESSMENTS_IN_A_DOUBLING];
    run->best_bound = fmax(run->best_bound, run->scaling.bound);
    run->gain = run->best_bound - *earlier;
    *earlier = run->best_bound;
    return GPB_OK;
}

static gpb_status prove(flow_run *run, gpb_error *error)
{
    prover *best = run->request->best;
    const bool is_new = run->leaf_at < run->pack->work;
    run->leaf_at = run->pack->work;
    if (!is_new || run->scaling.scale == 0 || !(run->request->estimate > prover_value(best))) {
        return GPB_OK;
    }
    leaf *proof = NULL;
    TRY(rounding_make_leaf(run->pack, run->scaling.scale, &proof, error));
    prover_keep_better(best, proof);
    return GPB_OK;
}

static bool leaf_is_due(const flow_run *run)
{
    const packing *pack = run->pack;
    const double cost = LEAF_PER_ENTRY * (double)packing_entries(pack);
    return run->request->estimate > budget_goal(run->request->budget) ||
           pack->work - run->leaf_at > fmax(WORK_PER_LEAF * cost, run->leaf_at);
}

static bool has_gained_enough(const flow_run *run)
{
    const flow_request *request = run->request;
    const budget *limits = request->budget;
    const double rounds = (double)run->pack->round;
    const double missing = budget_goal(limits) - run->pack->net.certain_cost - run->best_bound;
    const bool out_of_reach = missing > GAINS_TO_COME * run->gain;
    const bool near = missing < DEGREES_WITHIN_A_TREE * run->pack->survey.median_degree;
    if (rounds < ROUNDS_BEFORE_STOPPING) {
        return false;
    }
    if (out_of_reach &&
        (limits->stage.until == UNTIL_GOAL_OUT_OF_REACH || (request->branches && near))) {
        return true;
    }
    if (request->tolerance > 0) {
        return run->gain <= request->tolerance * run->best_bound;
    }
    /* With time to use, or the goal in sight, a short lull is no reason to stop. */
    const bool has_time = limits->stage.until == UNTIL_THE_DEADLINE;
    const bool persists = (has_time || !out_of_reach) && rounds < ROUNDS_OF_PERSISTENCE;
    return !persists &&
           run->gain <= (has_time ? TOLERANCE_WITH_TIME : DEFAULT_TOLERANCE) * run->best_bound;
}

/* ---- Rounds ---- */

/* At first only a known cut, or uniform lengths, tell how high the bound may get. */
static double expected_bound(const flow_run *run)
{
    const packing *pack = run->pack;
    const double cut = run->request->known_cut - pack->net.certain_cost;
    const double guess = 0.9 * fmin(cut, pack->survey.uniform_cost);
    return fmax(run->best_bound, pack->round < 8 ? guess : fmin(guess, 2 * run->best_bound));
}

/* A round may take long, so a limit can end it at any visit. */
static gpb_status run_round(flow_run *run, gpb_error *error)
{
    budget *limits = run->request->budget;
    budget_end(limits);
    TRY(packing_start_round(run->pack, expected_bound(run), error));
    gpb_progress report = progress_blank(GPB_PHASE_RELAXATION);
    report.dual_value = run->request->estimate;
    do {
        TRY(packing_advance(run->pack, WORK_BETWEEN_REPORTS, error));
        update_forecast(run);
    } while (budget_report(limits, report) && !packing_round_is_over(run->pack));
    return GPB_OK;
}

static gpb_status run_rounds(flow_run *run, gpb_error *error)
{
    budget *limits = run->request->budget;
    while (!budget_goal_reached(limits) && budget_next_iteration(limits)) {
        TRY(run_round(run, error));
        if ((double)run->pack->round >= run->next_assessment && !limits->stopped) {
            TRY(assess(run, error));
            TRY(leaf_is_due(run) ? prove(run, error) : GPB_OK);
            if (has_gained_enough(run)) {
                break;
            }
        }
    }
    return GPB_OK;
}

gpb_status flow_solve(flow_request *request, packing *pack, gpb_error *error)
{
    TRY(packing_init(pack, request->best->where, request->threads, request->seed, error));
    request->estimate = pack->net.certain_cost;
    if (pack->net.m == 0) {
        return GPB_OK;
    }
    flow_run run = {.request = request, .pack = pack, .started = machine_seconds()};
    TRY(run_rounds(&run, error));
    TRY(run.assessed_at < pack->work ? assess(&run, error) : GPB_OK);
    return prove(&run, error);
}
