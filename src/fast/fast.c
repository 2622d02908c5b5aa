/* The fast method's loop: when to assess the iterate, to renew the triangles, and to stop. */
#include "base/error.h"
#include "fast/assess.h"
#include "fast/tuner.h"
#include "linalg/packed.h"
#include "solve/prover.h"

#include <math.h>
#include "fast/knob.h"

enum { DEFAULT_ITERATIONS = 50000 };
static const double DEFAULT_TOLERANCE = 1e-5;

typedef struct fast_run {
    const method_request *request;
    iterate *point;
    splitting s;
    tuner steps;
    double tolerance;
    double least_scale; /* a value nearer to 0 than this counts as this large */

    assessment last;
    size_t assessed_at; /* the iteration */
    double wanted_residual; /* at which the next assessment should find something to do */
    bool offered;       /* the prover has seen the last assessed iterate */

    bool wants_triangles; /* DNN+MET, until no more are worth adding */
    double round_value;   /* when triangles were last added */
    size_t round_start;
} fast_run;

static double scale_of(const fast_run *r)
{
    return fmax(fabs(r->last.value), r->least_scale);
}

/* How far the estimates are apart. */
static double spread(const fast_run *r)
{
    return fabs(r->last.value - r->last.bound) + fabs(r->last.value - r->last.primal);
}

/* The figure that the tolerance applies to. A caller who sets it gets X that accurate, too. */
static double error_of(const fast_run *r)
{
    const double weight = r->request->tolerance > 0 ? 1 : 0.01;
    return fmax(spread(r) / scale_of(r), weight * r->s.residual / r->s.size);
}

/* Unless the caller set it, the tolerance gives way to a goal that looks within reach. */
static double tolerance_now(const fast_run *r)
{
    const double hope = r->last.value + fabs(r->last.value - r->last.primal);
    const bool in_reach = r->request->tolerance == 0 && hope > prover_goal(r->request->best);
    return in_reach ? r->tolerance / 100 : r->tolerance;
}

/* Whether `bound` rounds up to as much as the relaxation's value can, with a margin for error. */
static bool cannot_rise(const fast_run *r, double bound)
{
    const assessment *a = &r->last;
    const double ceiling = a->value + fmax(2 * fabs(a->value - a->primal), fabs(a->value - a->bound) / 2);
    return r->request->tolerance == 0 && r->request->problem->graph->cost_shift == 0 &&
           ceiling <= ceil(bound) + 1e-3;
}

static gpb_status offer(fast_run *r, gpb_error *error)
{
    const bool again = r->offered;
    r->offered = true;
    return again ? GPB_OK : prover_offer(r->request->best, &r->point->dual, error);
}

static gpb_status assess_now(fast_run *r, gpb_error *error)
{
    r->assessed_at = r->request->clock->iterations;
    r->offered = false;
    TRY(assess(&r->s, r->point, &r->last, error));
    r->steps.lean = fabs(r->last.value - r->last.primal) / fabs(r->last.value - r->last.bound);
    if (KNOB("V",0)>0) { double l=0; for(size_t i=0;i<r->s.n;i++) l+=4*log(r->s.d[i])/(double)r->s.n;
      fprintf(stderr, "%zu rank %.0f trk %zu val %.4f b %.1e p %.1e res %.1e mot %.1e sig %.3g tri %zu prec %d\n", r->assessed_at, r->s.cone.side*(double)r->s.cone.rank, r->s.cone.tracked, r->last.value, (r->last.bound-r->last.value)/scale_of(r), (r->last.primal-r->last.value)/scale_of(r), r->s.residual/r->s.size, r->s.motion/r->s.size, exp(l), r->s.triangles.count, r->s.cone.precision);}
    return GPB_OK;
}

/* The errors fall in step with the residual, which is free to watch: predict from the last
 * assessment the residual at which the run can end. */
static void schedule(fast_run *r)
{
    const assessment *a = &r->last;
    const double shortfall = fmax(a->value - a->bound, 1e-300);
    double share = tolerance_now(r) / error_of(r);
    share = fmax(share, (a->value - prover_goal(r->request->best)) / shortfall);
    if (r->request->tolerance == 0 && !r->wants_triangles) {
        const double above = a->value - floor(a->value);
        share = fmax(share, fmin(above / shortfall, (1 - above) / spread(r)));
    }
    r->wanted_residual = fmin(KNOB("SH",0.8), fmax(share, KNOB("SL",0.02))) * r->s.residual / r->s.size;
}

static bool assessment_is_due(const fast_run *r)
{
    const size_t now = r->request->clock->iterations;
    const size_t patience = r->wants_triangles ? (size_t)KNOB("RP",10) : 12 + now / 5;
    return r->request->trace_bounds || now >= r->assessed_at + patience ||
           r->s.residual <= r->wanted_residual * r->s.size;
}

static gpb_status renew_triangles(fast_run *r, bool settled, gpb_error *error)
{
    const size_t now = r->request->clock->iterations;
    const double gain = r->last.value - r->round_value;
    if (!settled && (now < r->round_start + (size_t)KNOB("RP",10) || spread(r) > KNOB("RS",10) * fabs(gain) || spread(r) > KNOB("RE",1e-2)*scale_of(r))) {
        return GPB_OK;
    }
    const double threshold = fmax(KNOB("VT",100) * r->tolerance, 0);
    size_t added = 0;
    TRY(cuts_renew(&r->s, r->point->X, threshold, (size_t)KNOB("RL",40) * r->s.n, &added, error));
    if (KNOB("V",0)>0) fprintf(stderr, "   added %zu\n", added);
    r->wants_triangles = !settled || added > 0;
    if (settled && r->request->tolerance == 0 && gain < r->tolerance*scale_of(r)) r->wants_triangles = false;
    if (added > 0) anderson_restart(&r->s.history);
    r->round_value = r->last.value;
    r->round_start = now;
    return GPB_OK;
}

static gpb_status use_double_precision(fast_run *r, gpb_error *error)
{
    if (r->s.cone.precision == PRECISION_DOUBLE) {
        return GPB_OK;
    }
    anderson_restart(&r->s.history);
    return projector_prepare(&r->s.cone, r->s.n, PRECISION_DOUBLE, error);
}

static gpb_status review(fast_run *r, bool *finished, gpb_error *error)
{
    prover *best = r->request->best;
    TRY(assess_now(r, error));
    const bool accurate = error_of(r) <= tolerance_now(r);
    const bool settled = accurate || cannot_rise(r, fmax(r->last.bound, prover_value(best)));
    if (r->wants_triangles) {
        TRY(renew_triangles(r, settled, error));
    }
    const bool converged = settled && !r->wants_triangles;
    if (converged || r->last.bound > prover_goal(best)) {
        TRY(offer(r, error));
    }
    *finished = prover_goal_reached(best) ||
                (converged && (accurate || cannot_rise(r, prover_value(best))));
    schedule(r);
    if (r->s.residual < KNOB("SP",5e-6) * r->s.size && !*finished) {
        TRY(use_double_precision(r, error));
    }
    return GPB_OK;
}

static void report(const fast_run *r)
{
    gpb_progress progress = watch_blank_report(GPB_PHASE_RELAXATION);
    progress.triangles = r->s.triangles.count;
    progress.step = 0;
    for (size_t i = 0; i < r->s.n; i++) {
        progress.step += pow(r->s.d[i], 4) / (double)r->s.n;
    }
    if (r->assessed_at == r->request->clock->iterations) {
        progress.primal_value = r->last.primal;
        progress.dual_value = r->last.value;
        progress.eigenvalue_bound = r->last.bound;
        progress.residual = error_of(r);
    }
    (void)watch_report(r->request->clock, progress);
}

static gpb_status iterate_to_the_end(fast_run *r, gpb_error *error)
{
    watch *clock = r->request->clock;
    bool finished = false;
    splitting_project_polyhedron(&r->s);
    while (!finished && watch_next_iteration(clock)) {
        splitting_advance(&r->s);
        TRY(splitting_project_cone(&r->s, error));
        tuner_observe(&r->steps, &r->s);
        splitting_project_polyhedron(&r->s);
        if (assessment_is_due(r)) {
            TRY(review(r, &finished, error));
        }
        report(r);
    }
    if (r->assessed_at != clock->iterations || clock->iterations == 0) {
        TRY(assess_now(r, error));
    }
    r->point->eigenvalue_bound = r->last.bound;
    extern int stat_rows, stat_sweeps;
    if (KNOB("V",0)>0) fprintf(stderr, "fresh %d refine %d rows %d sweeps %d\n", stat_fresh, stat_refine, stat_rows, stat_sweeps);
    return offer(r, error);
}

static double total_size(const gpb_graph *graph)
{
    double sum = 0;
    for (size_t e = 0; e < graph->m; e++) {
        sum += fabs(graph->edges[e].cost);
    }
    return sum;
}

gpb_status fast_solve(const method_request *request, iterate *point, gpb_error *error)
{
    fast_run r = {.request = request,
                  .point = point,
                  .tolerance = request->tolerance > 0 ? request->tolerance : request->relaxation == GPB_RELAXATION_MET ? KNOB("MT",1e-6) : DEFAULT_TOLERANCE,
                  .least_scale = 1e-3 * total_size(request->problem->graph),
                  .wants_triangles = request->relaxation == GPB_RELAXATION_MET,
                  .steps = {.lean = 1}, .round_value = -HUGE_VAL};
    if (request->clock->max_iterations == GPB_UNLIMITED) {
        request->clock->max_iterations = DEFAULT_ITERATIONS;
    }
    gpb_status status = splitting_init(&r.s, request->problem, request->relaxation, error);
    if (status == GPB_OK) {
        status = iterate_to_the_end(&r, error);
    }
    splitting_free(&r.s);
    return status;
}

double fast_bytes(const gpb_problem *problem, gpb_relaxation relaxation)
{
    const size_t length = packed_length(problem->n);
    (void)relaxation;
    return 4 * sizeof(double) * (double)length + anderson_bytes(length) +
           projector_bytes(problem->n);
}
