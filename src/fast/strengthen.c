#include "fast/strengthen.h"

#include "base/error.h"
#include "base/machine.h"
#include "cuts/separation.h"
#include "cuts/triangles.h"
#include "cuts/tune.h"

enum { REMEMBERED = 32 };

typedef struct rounds {
    fast_job *job;
    splitting *s;
    prover *best;
    perseverance until;
    random_stream *random;
    size_t count;
    size_t iterations;
    size_t next_offer;
    assessment last;
    double bounds[REMEMBERED]; /* the best after each of the last rounds */
    double first_bound;
    multipliers kept;          /* of the best bound */
    double kept_bound;
    bool kept_offered;
    double rescale;
    size_t added;
    size_t triangles;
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
    progress.triangles = r->triangles;
    progress.inequalities = r->s->inequalities.count;
    (void)watch_report(r->job->request->clock, progress);
    return GPB_OK;
}

static gpb_status offer_kept(rounds *r, gpb_error *error)
{
    const bool again = r->kept_offered;
    r->kept_offered = true;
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
    point->eigenvalue_bound = r->last.bound - 4 * r->last.noise;
    if (r->last.bound > r->kept_bound) {
        r->kept_bound = r->last.bound;
        r->kept_offered = false;
        TRY(multipliers_copy(r->s->n, &point->dual, &r->kept, error));
    }
    const interlude between = r->job->request->between;
    if (between.play != NULL) {
        TRY(between.play(between.context, error));
    }
    const bool due = r->until != UNTIL_BRANCHING_PAYS && r->iterations >= r->next_offer;
    if (due || r->kept_bound > prover_goal(r->best)) {
        r->next_offer = r->iterations + 150 + r->iterations / 8;
        TRY(offer_kept(r, error));
    }
    return GPB_OK;
}

static gpb_status add_inequalities(rounds *r, shortlist *found, gpb_error *error)
{
    splitting *s = r->s;
    const size_t n = s->n;
    const separation task = {.problem = s->problem,
                             .X = r->job->point->X,
                             .active = &s->inequalities,
                             .threshold = TUNE("THR", 0.01),
                             .tries = (size_t)(TUNE("TRIES", 30) * (double)n),
                             .random = r->random};
    TRY(shortlist_init(found, &s->inequalities, error));
    TRY(separate_hypermetric(&task, found, error));
    TRY(shortlist_hand_over(found, (size_t)(TUNE("NHYP", 6) * (double)n), &s->inequalities, error));
    TRY(separate_loads(&task, found, error));
    TRY(shortlist_hand_over(found, 1 + (size_t)(TUNE("NLOAD", 0.2) * (double)n), &s->inequalities, error));
    return separate_spread_triangles(n, task.X, task.threshold, (size_t)(TUNE("NTRI", 8) * (double)n), &s->inequalities, error);
}

static gpb_status renew(rounds *r, gpb_error *error)
{
    pool *list = &r->s->inequalities;
    for (size_t k = 0; k < list->count; k++) {
        list->items[k].retired = list->items[k].multiplier <= 0;
    }
    pool_drop_retired(list);
    const size_t before = list->count;
    shortlist found;
    const gpb_status status = add_inequalities(r, &found, error);
    shortlist_free(&found);
    TRY(status);
    r->added = list->count - before;
    r->triangles = pool_count_triangles(list);
    anderson_restart(&r->s->history);
    return splitting_renew(r->s, GPB_RELAXATION_CUTS, error);
}

static void steer(rounds *r)
{
    const splitting *s = r->s;
    const iterate *point = r->job->point;
    const double shift = subproblem_cone_shift(s->problem);
    double x = 0, z = 0;
    for (size_t j = 0; j < s->n; j++) {
        for (size_t i = 0; i < s->n; i++) {
            const double both = s->d[i] * s->d[j];
            x += (point->X[i + j * s->n] - shift) * both * (point->X[i + j * s->n] - shift) * both;
            z += point->dual.Z[i + j * s->n] / both * point->dual.Z[i + j * s->n] / both;
        }
    }
    const double wanted = TUNE("STEP", 2) * sqrt(z / x);
    r->rescale = fabs(log(wanted)) > 0.15 ? fmax(0.5, fmin(2, wanted)) : 1;
}

static double gain_per_round(const rounds *r, size_t span)
{
    return (r->kept_bound - r->bounds[(r->count - 1 - span) % REMEMBERED]) / (double)span;
}

static bool worth_another(const rounds *r)
{
    const double gap = prover_goal(r->best) - r->kept_bound;
    if (r->until == UNTIL_BRANCHING_PAYS) {
        const size_t span = (size_t)TUNE("SPAN", 2);
        return r->count <= span + (size_t)TUNE("MINR", 0) || (TUNE("HOR", 8) * gain_per_round(r, span) > gap && r->count < 200);
    }
    if (r->until == UNTIL_THE_DEADLINE) return true;
    return r->count <= 20 || gain_per_round(r, 20) > 5e-4 * (r->kept_bound - r->first_bound);
}

static gpb_status run(rounds *r, gpb_error *error)
{
    r->s->most_sweeps = (size_t)TUNE("SWEEPS", 2);
    r->s->accelerated = TUNE("AA", 0) > 0;
    r->s->relaxation = TUNE("RELAX", 1.9);
    const double t0 = machine_seconds();
    const double total = r->job->request->clock->deadline - t0;
    for (;;) {
        bool going = true;
        const size_t length = (size_t)(r->count == 0 ? TUNE("LEN0", 8) : TUNE("LEN", 12));
        for (size_t k = 0; k < length && (going = fast_job_goes_on(r->job)); k++) {
            TRY(step(r, error));
        }
        TRY(review(r, error));
        r->bounds[r->count++ % REMEMBERED] = r->kept_bound;
        if (r->count == 1) r->first_bound = r->kept_bound;
        if (TUNE("LOG", 0) > 1)
            fprintf(stderr, "r%zu t=%.2f bound %.3f value %.3f primal %.3f goal %.1f cuts %zu tri %zu added %zu terms %zu rank %zu side %g step %.3g res %.2g\n", r->count, machine_seconds() - t0, r->last.bound, r->last.value, r->last.primal, prover_goal(r->best), r->s->inequalities.count, r->triangles, r->added, r->s->inequalities.count ? r->s->scaled.items[r->s->inequalities.count - 1].end : 0, r->s->cone.rank, r->s->cone.side, splitting_step_size(r->s), r->s->residual / r->s->size);
        if (!going || prover_goal_reached(r->best) || !worth_another(r)) {
            break;
        }
        steer(r);
        const double goal = prover_goal(r->best);
        const bool closing = r->last.value - goal > TUNE("CLOSE", 1e9) * (goal - r->last.bound);
        const bool late = r->until == UNTIL_THE_DEADLINE && machine_seconds() - t0 > TUNE("LATE", 0.95) * total;
        if (!closing && !late) {
            TRY(renew(r, error));
        }
    }
    return offer_kept(r, error);
}

gpb_status fast_strengthen(fast_job *job, perseverance until, random_stream *random,
                           gpb_error *error)
{
    rounds r = {.job = job,
                .s = job->solver,
                .best = job->request->best,
                .until = until,
                .random = random,
                .last = {NAN, NAN, NAN, NAN},
                .kept_bound = -HUGE_VAL,
                .kept_offered = true,
                .rescale = 1};
    gpb_status status = multipliers_init(&r.kept, r.s->n, error);
    if (status == GPB_OK) {
        status = run(&r, error);
    }
    multipliers_free(&r.kept);
    return status;
}
