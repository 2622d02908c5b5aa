/* A round is a few steps, an assessment and a renewal of the inequalities. The relaxation is never
 * solved in between: new inequalities gain more than the last digits of the old ones would. */
#include "fast/strengthen.h"

#include "base/error.h"
#include "fast/renewal.h"
#include "fast/tuning.h"

typedef struct rounds {
    method_request *request;
    budget *budget;
    splitting *s;
    prover *best;
    bool in_node;
    renewal renewing;
    size_t count;
    size_t iterations;
    size_t triangles;
    double rescale;     /* the factor for the step size that the next step is to apply */
    double damping;     /* of the step size, at most 1 */
    size_t catching_up; /* rounds in a row without a renewal */
    assessment last;

    multipliers kept; /* those of the best bound, since it dips after a renewal */
    double kept_bound;
    bool kept_offered;
    size_t next_offer;

    double earlier[2];  /* the best bound one and two rounds ago */
    double first_bound; /* after the first round */
    double epoch_bound; /* when the epoch began */
    size_t epoch_end;
} rounds;

static gpb_status step(rounds *r, gpb_error *error)
{
    splitting_advance(r->s);
    TRY(splitting_project_cone(r->s, error));
    if (r->rescale != 1) {
        splitting_rescale(r->s, r->rescale);
        r->rescale = 1;
    }
    splitting_project_polyhedron(r->s);
    r->iterations++;
    gpb_progress progress = progress_blank(GPB_PHASE_RELAXATION);
    progress.primal_value = r->last.primal;
    progress.dual_value = r->last.value;
    progress.eigenvalue_bound = r->last.bound;
    progress.residual = r->s->residual / r->s->size;
    progress.step = r->in_node ? (double)NAN : splitting_step_size(r->s);
    progress.triangles = r->triangles;
    progress.inequalities = r->s->inequalities.count;
    (void)budget_report(r->budget, progress);
    return GPB_OK;
}

static gpb_status offer_kept(rounds *r, gpb_error *error)
{
    const bool again = r->kept_offered;
    r->kept_offered = true;
    r->next_offer = FIRST_OFFER + r->iterations + r->iterations / OFFER_SLOWING;
    if (again) {
        return GPB_OK;
    }
    return r->in_node ? prover_offer_briefly(r->best, &r->kept, r->kept_bound, error)
                      : prover_offer(r->best, &r->kept, 0, error);
}

static gpb_status review_round(rounds *r, gpb_error *error)
{
    iterate *point = r->request->point;
    (void)budget_begin(r->budget, STEP_ASSESSMENT); /* time was kept for it */
    TRY(assess(r->s, point, &r->last, error));
    budget_end(r->budget);
    point->eigenvalue_bound = assessment_safe_bound(&r->last, r->s);
    if (r->last.bound > r->kept_bound) {
        r->kept_bound = r->last.bound;
        r->kept_offered = false;
        TRY(multipliers_copy(r->s->n, &point->dual, &r->kept, error));
    }
    if (r->iterations >= r->next_offer || r->kept_bound > budget_goal(r->budget)) {
        TRY(offer_kept(r, error));
    }
    return method_call_back(r->request->after_assessment, error);
}

/* ---- When to stop ---- */

/* While the value is about at the goal and only the bound lags, a split would be premature. A bound
 * that has passed the goal in floating point, but not exactly, gets a little longer too. */
static bool may_close(const rounds *r)
{
    const double gap = fabs(budget_goal(r->budget) - r->kept_bound);
    const double pace = (r->kept_bound - r->earlier[1]) / 2;
    const double horizon = fmax(ROUNDS_WORTH_A_SPLIT, (double)r->s->n / CLASSES_PER_ROUND);
    return r->count < MOST_ROUNDS_IN_A_NODE &&
           (assessment_dual_error(&r->last) > LAG_THAT_MAY_CLOSE * gap || !(horizon * pace <= gap));
}

static bool epoch_has_paid(rounds *r)
{
    const double gain = r->kept_bound - r->epoch_bound;
    const double scale = fmax(fabs(r->kept_bound), least_value_scale(r->s->problem));
    const bool patient = r->budget->stage.until == UNTIL_THE_DEADLINE;
    const double to_goal = budget_goal(r->budget) - r->kept_bound;
    const bool costs_are_units = r->best->where->problem->graph->cost_shift == 0;
    const double to_next_unit = costs_are_units ? ceil(r->last.value) - r->last.value : 0;
    r->epoch_bound = r->kept_bound;
    r->epoch_end = r->count + FIRST_EPOCH + r->count / EPOCH_GROWTH;
    if (gain <= NOTHING * scale ||
        gain * (patient ? EPOCHS_AHEAD_WITH_TIME : EPOCHS_AHEAD) < to_next_unit) {
        return false;
    }
    return patient || EPOCHS_AHEAD * gain > to_goal ||
           gain > PAYING_SHARE * (r->kept_bound - r->first_bound);
}

/* Nothing new was found, and the estimates agree. */
static bool is_exhausted(const rounds *r)
{
    const double scale = fmax(fabs(r->kept_bound), least_value_scale(r->s->problem));
    return r->count > 1 && r->renewing.added == 0 && assessment_error(&r->last) <= NOTHING * scale;
}

static bool worth_another_round(rounds *r)
{
    if (r->count == 1) {
        r->first_bound = r->epoch_bound = r->kept_bound;
    }
    const bool worth = r->in_node
                           ? may_close(r)
                           : !is_exhausted(r) && (r->count < r->epoch_end || epoch_has_paid(r));
    r->earlier[1] = r->earlier[0];
    r->earlier[0] = r->kept_bound;
    return worth;
}

/* ---- Between two rounds ---- */

/* A graph that nearly falls apart shows in a bound that is nowhere near the value, and needs far
 * shorter steps. So, less urgently, does a bound that is slow to catch up. */
static void adjust_damping(rounds *r, double usual_factor)
{
    const double scale = fmax(fabs(r->last.value), least_value_scale(r->s->problem));
    const double lag = assessment_dual_error(&r->last) / scale;
    if (r->count == 1 && lag > SMALL_LAG) {
        r->damping = fmin(1, 1 / usual_factor); /* keeps the short steps that it came with */
    } else if (lag > LARGE_LAG) {
        r->damping = fmax(LEAST_DAMPING, DAMPING_AT_LARGE_LAG * r->damping);
    } else if (r->catching_up > SLOW_CATCHING_UP) {
        r->damping = fmin(r->damping, fmax(LEAST_DAMPING_WHILE_CATCHING_UP,
                                           DAMPING_WHILE_CATCHING_UP * r->damping));
    } else if (lag < SMALL_LAG) {
        r->damping = fmin(1, DAMPING_AT_SMALL_LAG * r->damping);
    }
}

/* Steering by the residuals runs away while new inequalities keep coming. The sizes of Z and X are
 * steady. */
static void steer_step_size(rounds *r)
{
    const double usual = (r->in_node ? NODE_STEP_FACTOR : DEEP_STEP_FACTOR) *
                         splitting_dual_over_primal(r->s, r->request->point);
    adjust_damping(r, usual);
    const double wanted = r->damping * usual;
    r->rescale = fabs(log(wanted)) > LEAST_RESCALING
                     ? fmax(1 / MOST_RESCALING, fmin(MOST_RESCALING, wanted))
                     : 1;
}

static gpb_status prepare_next_round(rounds *r, gpb_error *error)
{
    splitting *s = r->s;
    const double gap = budget_goal(r->budget) - r->last.bound;
    if (gap < NOISE_MARGIN * r->last.noise) {
        TRY(fast_use_double_precision(s, r->budget, error));
    }
    steer_step_size(r);
    /* If the value is well past the goal, the bound only has to catch up with it. */
    if (r->count > 1 && assessment_dual_error(&r->last) > LAG_THAT_WILL_CLOSE * gap) {
        r->catching_up++;
        return GPB_OK;
    }
    r->catching_up = 0;
    if (budget_begin(r->budget, STEP_SEPARATION)) {
        TRY(renew_inequalities(&r->renewing, s, r->request->point->X, error));
    }
    r->triangles = pool_count_triangles(&s->inequalities);
    return GPB_OK;
}

static gpb_status run_rounds(rounds *r, gpb_error *error)
{
    for (;;) {
        const size_t first = r->iterations;
        const size_t end = first + (r->count == 0 ? FIRST_ROUND_STEPS : ROUND_STEPS);
        while (r->iterations < end && budget_next_iteration(r->budget)) {
            TRY(step(r, error));
        }
        TRY(r->iterations > first || r->count == 0 ? review_round(r, error) : GPB_OK);
        r->count++;
        if (r->iterations < end || budget_is_done(r->budget) || !worth_another_round(r)) {
            r->request->solved = is_exhausted(r);
            return offer_kept(r, error);
        }
        TRY(prepare_next_round(r, error));
    }
}

gpb_status fast_strengthen(method_request *request, splitting *solver, random_stream *random,
                           gpb_error *error)
{
    const bool in_node = request->budget->stage.until == UNTIL_GOAL_OUT_OF_REACH;
    rounds r = {
        .request = request,
        .budget = request->budget,
        .s = solver,
        .best = request->best,
        .in_node = in_node,
        .renewing = {.depth = in_node ? LOOK_QUICKLY : LOOK_DEEPLY, .random = random, .effort = 1},
        .rescale = 1,
        .damping = 1,
        .last = {NAN, NAN, NAN, NAN},
        .kept_bound = -HUGE_VAL,
        .kept_offered = true,
        .next_offer = FIRST_OFFER,
        .earlier = {-HUGE_VAL, -HUGE_VAL},
        .epoch_end = FIRST_EPOCH};
    splitting_set_mode(r.s, MODE_SEPARATING);
    gpb_status status = multipliers_init(&r.kept, r.s->n, error);
    if (status == GPB_OK) {
        status = run_rounds(&r, error);
    }
    multipliers_free(&r.kept);
    return status;
}
