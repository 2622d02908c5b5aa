/* A round is a few steps, an assessment and a renewal of the inequalities. The relaxation is never
 * solved in between: new inequalities gain more than the last digits of the old ones would. */
#include "fast/strengthen.h"

#include "base/error.h"
#include "fast/renewal.h"

enum {
    FIRST_ROUND_STEPS = 6,
    ROUND_STEPS = 8,
    OFFER_PERIOD = 150, /* the least iterations between two leaves that only show progress */
    FIRST_EPOCH = 15,   /* rounds */
    MOST_ROUNDS_IN_A_NODE = 200
};

/* A node is split once this many more rounds, at the pace of the last two, would not close it.
 * One of more than 140 classes gets more, since its children would repeat much of its work. */
static const double ROUNDS_WORTH_A_SPLIT = 7;

/* The step size is this times |Z| / |X - shift J|. Short steps favour the bound, which a node needs
 * soon; longer ones give an X that is better to separate. */
static const double STEP_FACTORS[] = {[LOOK_QUICKLY] = 0.8, [LOOK_DEEPLY] = 1.3};

/* Rounds pay while an epoch adds this share of what all of them have gained. */
static const double PAYING_SHARE = 0.012;
/* Of the bound. An epoch that gains less shows that nothing is left. */
static const double NOTHING = 1e-6;

typedef struct rounds {
    fast_job *job;
    splitting *s;
    prover *best;
    perseverance until;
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
    gpb_progress progress = watch_blank_report(GPB_PHASE_RELAXATION);
    progress.primal_value = r->last.primal;
    progress.dual_value = r->last.value;
    progress.eigenvalue_bound = r->last.bound;
    progress.residual = r->s->residual / r->s->size;
    progress.step = r->until == UNTIL_BRANCHING_PAYS ? (double)NAN : splitting_step_size(r->s);
    progress.triangles = r->triangles;
    progress.inequalities = r->s->inequalities.count;
    (void)watch_report(r->job->request->clock, progress);
    return GPB_OK;
}

static gpb_status offer_kept(rounds *r, gpb_error *error)
{
    const bool again = r->kept_offered;
    r->kept_offered = true;
    r->next_offer = OFFER_PERIOD + r->iterations + r->iterations / 8;
    if (again) {
        return GPB_OK;
    }
    return r->until == UNTIL_BRANCHING_PAYS
               ? prover_offer_briefly(r->best, &r->kept, r->kept_bound, error)
               : prover_offer(r->best, &r->kept, error);
}

static gpb_status review(rounds *r, gpb_error *error)
{
    iterate *point = r->job->point;
    TRY(assess(r->s, point, &r->last, error));
    point->eigenvalue_bound = assessment_safe_bound(&r->last, r->s);
    if (r->last.bound > r->kept_bound) {
        r->kept_bound = r->last.bound;
        r->kept_offered = false;
        TRY(multipliers_copy(r->s->n, &point->dual, &r->kept, error));
    }
    if (r->iterations >= r->next_offer || r->kept_bound > prover_goal(r->best)) {
        TRY(offer_kept(r, error));
    }
    return interlude_play(r->job->request->between, error);
}

/* ---- When to stop ---- */

/* While the value is about at the goal and only the bound lags, a split would be premature. A bound
 * that has passed the goal in floating point, but not exactly, gets a little longer too. */
static bool may_close(const rounds *r)
{
    const double gap = fabs(prover_goal(r->best) - r->kept_bound);
    const double pace = (r->kept_bound - r->earlier[1]) / 2;
    const double horizon = fmax(ROUNDS_WORTH_A_SPLIT, (double)r->s->n / 20);
    return r->count < MOST_ROUNDS_IN_A_NODE &&
           (assessment_dual_error(&r->last) > 0.9 * gap || !(horizon * pace <= gap));
}

/* The epochs grow with the run, so that a slow but steady rise is not mistaken for none. */
static bool epoch_has_paid(rounds *r)
{
    const double gain = r->kept_bound - r->epoch_bound;
    const double scale = fmax(fabs(r->kept_bound), least_value_scale(r->s->problem));
    const bool patient = r->until == UNTIL_THE_DEADLINE;
    const double to_goal = prover_goal(r->best) - r->kept_bound;
    const bool costs_are_units = r->best->where->problem->graph->cost_shift == 0;
    const double to_next_unit = costs_are_units ? ceil(r->last.value) - r->last.value : 0;
    r->epoch_bound = r->kept_bound;
    r->epoch_end = r->count + FIRST_EPOCH + r->count / 4;
    if (gain <= NOTHING * scale || gain * (patient ? 30 : 4) < to_next_unit) {
        return false;
    }
    return patient || 4 * gain > to_goal || gain > PAYING_SHARE * (r->kept_bound - r->first_bound);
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
    const bool worth = r->until == UNTIL_BRANCHING_PAYS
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
    if (r->count == 1 && lag > 0.6) {
        r->damping = fmin(1, 1 / usual_factor); /* keeps the short steps that it came with */
    } else if (lag > 1) {
        r->damping = fmax(1e-3, 0.8 * r->damping);
    } else if (r->catching_up > 4) {
        r->damping = fmin(r->damping, fmax(0.15, 0.9 * r->damping));
    } else if (lag < 0.6) {
        r->damping = fmin(1, 1.2 * r->damping);
    }
}

/* Steering by the residuals runs away while new inequalities keep coming. The sizes of Z and X are
 * steady. */
static void steer_step_size(rounds *r)
{
    const double usual =
        STEP_FACTORS[r->renewing.depth] * splitting_dual_over_primal(r->s, r->job->point);
    adjust_damping(r, usual);
    const double wanted = r->damping * usual;
    r->rescale = fabs(log(wanted)) > 0.15 ? fmax(0.5, fmin(2, wanted)) : 1;
}

static gpb_status prepare_next_round(rounds *r, gpb_error *error)
{
    splitting *s = r->s;
    const double gap = prover_goal(r->best) - r->last.bound;
    if (gap < 4 * r->last.noise && s->cone.precision == PRECISION_SINGLE) {
        TRY(projector_prepare(&s->cone, s->n, PRECISION_DOUBLE, error));
    }
    steer_step_size(r);
    /* If the value is well past the goal, the bound only has to catch up with it. */
    if (r->count > 1 && assessment_dual_error(&r->last) > 1.3 * gap) {
        r->catching_up++;
        return GPB_OK;
    }
    r->catching_up = 0;
    TRY(renew_inequalities(&r->renewing, s, r->job->point->X, error));
    r->triangles = pool_count_triangles(&s->inequalities);
    return GPB_OK;
}

static gpb_status play_rounds(rounds *r, gpb_error *error)
{
    for (;;) {
        const size_t end = r->iterations + (r->count == 0 ? FIRST_ROUND_STEPS : ROUND_STEPS);
        while (r->iterations < end && fast_job_goes_on(r->job)) {
            TRY(step(r, error));
        }
        TRY(review(r, error));
        r->count++;
        if (r->iterations < end || r->job->request->clock->stopped ||
            prover_goal_reached(r->best) || !worth_another_round(r)) {
            r->job->solved = is_exhausted(r);
            return offer_kept(r, error);
        }
        TRY(prepare_next_round(r, error));
    }
}

gpb_status fast_strengthen(fast_job *job, perseverance until, random_stream *random,
                           gpb_error *error)
{
    rounds r = {.job = job,
                .s = job->solver,
                .best = job->request->best,
                .until = until,
                .renewing = {.depth = until == UNTIL_BRANCHING_PAYS ? LOOK_QUICKLY : LOOK_DEEPLY,
                             .random = random,
                             .effort = 1},
                .rescale = 1,
                .damping = 1,
                .last = {NAN, NAN, NAN, NAN},
                .kept_bound = -HUGE_VAL,
                .kept_offered = true,
                .next_offer = OFFER_PERIOD,
                .earlier = {-HUGE_VAL, -HUGE_VAL},
                .epoch_end = FIRST_EPOCH};
    splitting_set_gait(r.s, GAIT_SEPARATING);
    gpb_status status = multipliers_init(&r.kept, r.s->n, error);
    if (status == GPB_OK) {
        status = play_rounds(&r, error);
    }
    multipliers_free(&r.kept);
    return status;
}
