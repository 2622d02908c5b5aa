/* The fast method's loop: when to assess the iterate, to renew the triangles, and to stop. */
#include "fast/converge.h"

#include "base/error.h"
#include "cuts/triangles.h"
#include "fast/tuner.h"
#include "fast/tuning.h"

#include <math.h>

typedef struct fast_run {
    method_request *request;
    budget *budget;
    iterate *point;
    splitting *s;
    size_t first_iteration; /* on the budget */
    tuner steps;
    bool by_default; /* the caller set no tolerance, and wants only the bound */
    double tolerance;
    double least_scale; /* a value nearer to 0 than this counts as this large */

    assessment last;
    size_t assessed_at; /* the iteration */
    bool offered;       /* the prover has seen that iterate */
    size_t next_offer;  /* the iteration by which it is to see another, for the progress reports */
    size_t accurate_at; /* the iteration at which the tolerance was first met, or 0 */
    size_t patience;    /* the most iterations until the next assessment */
    double wanted_residual; /* at which the next assessment should find something to do */

    bool wants_triangles; /* DNN+MET, until no more are worth adding */
    double round_value;   /* the value, and the iteration, when triangles were last added */
    size_t round_start;
    size_t triangles;
} fast_run;

static size_t iteration(const fast_run *r)
{
    return r->budget->iterations - r->first_iteration;
}

static double relative_residual(const fast_run *r)
{
    return r->s->residual / r->s->size;
}

static double scale_of(const fast_run *r, const assessment *a)
{
    return fmax(fabs(a->value), r->least_scale);
}

/* The figure that the tolerance applies to. A caller who sets it gets X that accurate, too. */
static double error_of(const fast_run *r, const assessment *a)
{
    return fmax(assessment_error(a) / scale_of(r, a),
                (r->by_default ? 0.01 : 1) * relative_residual(r));
}

/* For a while, the default tolerance gives way to a goal that looks within reach. */
static double tolerance_now(const fast_run *r)
{
    const double hope = r->last.value + assessment_primal_error(&r->last);
    const bool patient = r->accurate_at == 0 || iteration(r) < 4 * r->accurate_at + 500;
    const bool pursued = r->by_default && patient && hope > budget_goal(r->budget);
    return pursued ? r->tolerance / 100 : r->tolerance;
}

/* Whether `bound` rounds up to as much as the relaxation's value can, with a margin for error. */
static bool cannot_rise(const fast_run *r, double bound)
{
    const assessment *a = &r->last;
    const double ceiling =
        a->value + fmax(2 * assessment_primal_error(a), assessment_dual_error(a) / 2);
    const bool costs_are_units = r->request->problem->graph->cost_shift == 0;
    return r->by_default && costs_are_units && ceiling <= ceil(bound) + 1e-3;
}

/* X is still solved roughly, since the search for partitions starts from it. */
static bool is_in_vain(const fast_run *r)
{
    const double ceiling = r->last.value + 3 * assessment_error(&r->last);
    return r->budget->stage.until == UNTIL_GOAL_OUT_OF_REACH && !r->wants_triangles &&
           ceiling < budget_goal(r->budget) &&
           assessment_error(&r->last) <= ROUGH_TOLERANCE * scale_of(r, &r->last);
}

static gpb_status assess_now(fast_run *r, gpb_error *error)
{
    r->assessed_at = iteration(r);
    r->offered = false;
    (void)budget_begin(r->budget, STEP_ASSESSMENT); /* time was kept for it */
    TRY(assess(r->s, r->point, &r->last, error));
    budget_end(r->budget);
    r->steps.bound_lags = assessment_dual_error(&r->last) > assessment_primal_error(&r->last);
    r->steps.stuck = assessment_dual_error(&r->last) > STUCK_LAG * scale_of(r, &r->last);
    if (r->accurate_at == 0 && error_of(r, &r->last) <= r->tolerance) {
        r->accurate_at = iteration(r);
    }
    return GPB_OK;
}

/* Of a large problem, a leaf may give up a small part of the tolerance to be made more quickly,
 * but not of its margin over a goal or a whole unit. */
static double allowance(const fast_run *r)
{
    const double bound = r->last.bound;
    const double goal = budget_goal(r->budget);
    double allowed = r->s->n >= LARGE_ORDER ? 0.05 * r->tolerance * scale_of(r, &r->last) : 0;
    allowed = bound > goal ? fmin(allowed, (bound - goal) / 2) : allowed;
    return allowed < 1 ? fmin(allowed, (bound - floor(bound)) / 2) : allowed;
}

static gpb_status offer(fast_run *r, gpb_error *error)
{
    const bool again = r->offered;
    r->offered = true;
    r->next_offer = FIRST_OFFER + 2 * iteration(r);
    if (again) {
        return GPB_OK;
    }
    if (r->s->n >= CROWDED_ORDER) {
        TRY(splitting_make_room(r->s, error));
    }
    return prover_offer(r->request->best, &r->point->dual, allowance(r), error);
}

/* An assessment costs several iterations, but the errors fall in step with the residual, which
 * is free to watch. Predict the share of the errors that may remain when the run ends: by the
 * tolerance, by the goal, or by a bound that cannot rise. */
static void schedule(fast_run *r)
{
    const assessment *a = &r->last;
    const double shortfall = assessment_dual_error(a);
    double share = tolerance_now(r) / error_of(r, a);
    share = fmax(share, (a->value - budget_goal(r->budget)) / shortfall);
    if (r->by_default && !r->wants_triangles) {
        const double above = a->value - floor(a->value);
        share = fmax(share, fmin(above / shortfall, (1 - above) / assessment_error(a)));
    }
    r->wanted_residual = fmin(0.8, fmax(share, 0.02)) * relative_residual(r);
    /* The prediction fails while the iterate drifts, so look more often as the end nears. */
    const size_t patience = 12 + iteration(r) / 8;
    r->patience = r->wants_triangles ? ROUND_ITERATIONS : share > 0.2 ? patience / 3 : patience;
}

static bool assessment_is_due(const fast_run *r)
{
    return iteration(r) >= r->assessed_at + r->patience ||
           relative_residual(r) <= r->wanted_residual;
}

/* A round need not converge: it has served once its error is near what its triangles gained. */
static bool round_has_served(const fast_run *r)
{
    const double gain = fabs(r->last.value - r->round_value);
    return iteration(r) >= r->round_start + ROUND_ITERATIONS &&
           assessment_error(&r->last) <= fmin(10 * gain, 0.03 * scale_of(r, &r->last));
}

static gpb_status renew_triangles(fast_run *r, bool settled, gpb_error *error)
{
    if (r->last.bound > prover_value(r->request->best)) {
        TRY(offer(r, error)); /* the bound dips after a renewal, and the run may be stopped */
    }
    if (!budget_begin(r->budget, STEP_SEPARATION)) {
        return GPB_OK;
    }
    const double threshold = (r->by_default ? 100 : 10) * r->tolerance;
    pool *list = &r->s->inequalities;
    pool_drop_inactive(list);
    const size_t kept = list->count;
    TRY(separate_spread_triangles(r->s->n, r->point->X, fmin(threshold, 1e-2),
                                  TRIANGLES_PER_VERTEX * r->s->n, list, error));
    TRY(splitting_renew(r->s, GPB_RELAXATION_MET, error));
    budget_end(r->budget);
    const size_t added = list->count - kept;
    r->triangles = pool_count_triangles(list);
    const bool stalled = r->last.value - r->round_value < r->tolerance * scale_of(r, &r->last);
    r->wants_triangles = !settled || (added > 0 && !(r->by_default && stalled));
    r->round_value = r->last.value;
    r->round_start = iteration(r);
    if (added > 0) {
        anderson_restart(&r->s->history);
    }
    return GPB_OK;
}

static gpb_status adjust_precision(fast_run *r, gpb_error *error)
{
    const bool limited = relative_residual(r) < SINGLE_PRECISION_RESIDUAL ||
                         assessment_error(&r->last) < 2 * r->last.noise ||
                         iteration(r) > SINGLE_PRECISION_ITERATIONS;
    return limited ? fast_use_double_precision(r->s, r->budget, error) : GPB_OK;
}

static gpb_status review(fast_run *r, bool *finished, gpb_error *error)
{
    const prover *best = r->request->best;
    TRY(assess_now(r, error));
    TRY(method_call_back(r->request->after_assessment, error));
    const bool accurate = error_of(r, &r->last) <= tolerance_now(r);
    const bool settled = accurate || cannot_rise(r, fmax(r->last.bound, prover_value(best)));
    if (r->wants_triangles && (settled || round_has_served(r))) {
        TRY(renew_triangles(r, settled, error));
    }
    const bool converged = settled && !r->wants_triangles;
    r->request->solved = error_of(r, &r->last) <= r->tolerance && !r->wants_triangles;
    if (converged || r->last.bound > budget_goal(r->budget) || iteration(r) >= r->next_offer) {
        TRY(offer(r, error));
    }
    *finished = budget_goal_reached(r->budget) || is_in_vain(r) ||
                (converged && (accurate || cannot_rise(r, prover_value(best))));
    schedule(r);
    return *finished ? GPB_OK : adjust_precision(r, error);
}

/* A trace gets an assessment of its own, so that it does not change the run. */
static gpb_status report(fast_run *r, gpb_error *error)
{
    assessment shown = r->last;
    budget_end(r->budget);
    if (r->request->trace_bounds && r->assessed_at != iteration(r) &&
        budget_fits(r->budget, r->budget->costs.seconds[STEP_ASSESSMENT])) {
        TRY(assess(r->s, r->point, &shown, error));
    }
    gpb_progress progress = progress_blank(GPB_PHASE_RELAXATION);
    if (!isnan(shown.value)) {
        progress.primal_value = shown.primal;
        progress.dual_value = shown.value;
        progress.eigenvalue_bound = shown.bound;
        progress.residual = error_of(r, &shown);
    }
    progress.triangles = r->triangles;
    progress.inequalities = r->s->inequalities.count;
    progress.step = 0;
    for (size_t i = 0; i < r->s->n; i++) {
        const double square = r->s->d[i] * r->s->d[i];
        progress.step += square * square / (double)r->s->n;
    }
    (void)budget_report(r->budget, progress);
    return GPB_OK;
}

static gpb_status iterate_to_the_end(fast_run *r, gpb_error *error)
{
    bool finished = false;
    while (!finished && budget_next_iteration(r->budget)) {
        splitting_advance(r->s);
        TRY(splitting_project_cone(r->s, error));
        tuner_observe(&r->steps, r->s);
        splitting_project_polyhedron(r->s);
        if (assessment_is_due(r)) {
            TRY(review(r, &finished, error));
        }
        TRY(report(r, error));
    }
    if (r->assessed_at != iteration(r) || iteration(r) == 0) {
        TRY(assess_now(r, error));
    }
    r->point->eigenvalue_bound = assessment_safe_bound(&r->last, r->s);
    return offer(r, error);
}

/* Iterations and assessments then take longer, and at least one of each should fit. */
gpb_status fast_use_double_precision(splitting *solver, budget *limits, gpb_error *error)
{
    double *seconds = limits->costs.seconds;
    const double slow = seconds[STEP_SLOW_ITERATION];
    if (solver->cone.precision == PRECISION_DOUBLE || !budget_fits(limits, 2 * slow)) {
        return GPB_OK;
    }
    seconds[STEP_ITERATION] = fmax(seconds[STEP_ITERATION], slow);
    seconds[STEP_ASSESSMENT] = fmax(seconds[STEP_ASSESSMENT], slow);
    anderson_restart(&solver->history);
    return projector_prepare(&solver->cone, solver->n, PRECISION_DOUBLE, error);
}

double least_value_scale(const subproblem *problem)
{
    double sum = 0;
    for (size_t e = 0; e < problem->edge_count; e++) {
        sum += fabs(problem->edges[e].cost);
    }
    return 1e-3 * sum;
}

gpb_status fast_converge(method_request *request, splitting *solver, separation_mode mode,
                         gpb_error *error)
{
    const bool met = mode == ADD_TRIANGLES;
    const double usual = met ? DEFAULT_MET_TOLERANCE : DEFAULT_TOLERANCE;
    fast_run r = {.request = request,
                  .budget = request->budget,
                  .point = request->point,
                  .s = solver,
                  .first_iteration = request->budget->iterations,
                  .by_default = request->tolerance == 0,
                  .tolerance = request->tolerance > 0 ? request->tolerance : usual,
                  .least_scale = least_value_scale(solver->problem),
                  .next_offer = FIRST_OFFER,
                  .patience = met ? ROUND_ITERATIONS : FIRST_ASSESSMENT,
                  .wants_triangles = met,
                  .last = {NAN, NAN, NAN, NAN},
                  .round_value = -HUGE_VAL,
                  .triangles = pool_count_triangles(&solver->inequalities)};
    request->solved = false;
    budget_limit_by_default(r.budget, DEFAULT_ITERATIONS);
    const bool has_large = r.triangles < solver->inequalities.count;
    splitting_set_mode(solver, has_large ? MODE_SETTLING : MODE_CONVERGING);
    return iterate_to_the_end(&r, error);
}
