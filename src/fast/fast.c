#include "fast/fast.h"

#include "base/error.h"
#include "base/machine.h"
#include "fast/strengthen.h"
#include "fast/tuning.h"

/* The last stretch adds no inequalities and converges. But a caller's tolerance is met in full, and
 * that includes the triangles. */
static gpb_status settle(method_request *request, splitting *solver, gpb_error *error)
{
    budget *limits = request->budget;
    const bool accurate = request->tolerance > 0;
    budget_start_stage(limits,
                       (stage_limits){.iterations = accurate ? GPB_UNLIMITED : SETTLING_ITERATIONS,
                                      .makes_leaves = true});
    if (!budget_fits(limits, limits->costs.seconds[STEP_ITERATION])) {
        budget_stop(limits, GPB_OUTCOME_TIME_LIMIT);
        return GPB_OK;
    }
    const bool exhausted = request->solved;
    TRY(fast_converge(request, solver, accurate ? ADD_TRIANGLES : KEEP_INEQUALITIES, error));
    request->solved &= exhausted;
    return GPB_OK;
}

static gpb_status strengthen_and_settle(method_request *request, splitting *solver,
                                        random_stream *random, gpb_error *error)
{
    budget *limits = request->budget;
    stage_limits rounds = limits->stage;
    rounds.time_share = 1 - SETTLING_SHARE;
    budget_start_stage(limits, rounds);
    TRY(fast_strengthen(request, solver, random, error));
    const bool out_of_time = machine_seconds() >= limits->stage_deadline;
    TRY(budget_is_done(limits) ? GPB_OK : settle(request, solver, error));
    if (out_of_time && !budget_goal_reached(limits)) {
        budget_stop(limits, GPB_OUTCOME_TIME_LIMIT);
    }
    return GPB_OK;
}

static gpb_status start_cold(const method_request *request, fast_solver *solver, gpb_error *error)
{
    splitting *s = &solver->state;
    TRY(splitting_init(s, &request->best->where->numeric, request->relaxation, error));
    if (request->problem->n >= LEAST_SHARED_ORDER && request->threads > 1) {
        s->cone.crew = solver->crew = team_new(machine_threads_that_fit(request->threads));
    }
    return GPB_OK;
}

gpb_status fast_solve(method_request *request, fast_solver *solver, random_stream *random,
                      gpb_error *error)
{
    splitting *s = &solver->state;
    TRY(s->n == 0 ? start_cold(request, solver, error) : GPB_OK);
    TRY(splitting_renew(s, request->relaxation, error));
    if (request->relaxation == GPB_RELAXATION_CUTS) {
        return strengthen_and_settle(request, s, random, error);
    }
    const bool met = request->relaxation == GPB_RELAXATION_MET;
    return fast_converge(request, s, met ? ADD_TRIANGLES : KEEP_INEQUALITIES, error);
}

void fast_solver_free(fast_solver *solver)
{
    splitting_free(&solver->state);
    team_free(solver->crew);
    solver->crew = NULL;
}

/* An iteration may need half of the eigenvectors, and an assessment none. A separation looks at
 * every triple of vertices. */
void fast_forecast(const dense_speed *speed, forecast *costs)
{
    costs->seconds[STEP_SETUP] = 10 * speed->pass;
    costs->seconds[STEP_ITERATION] = 2 * speed->tridiagonal + 10 * speed->pass;
    costs->seconds[STEP_SLOW_ITERATION] = speed->eigenvectors + 10 * speed->pass;
    costs->seconds[STEP_ASSESSMENT] = speed->tridiagonal + 10 * speed->pass;
    costs->seconds[STEP_SEPARATION] = 3 * speed->tridiagonal;
}

/* Ten rounds' worth of triangles, or half as many inequalities with twenty terms each. Each is in
 * the splitting, the iterate and two certificates. */
double fast_bytes(size_t n, gpb_relaxation relaxation)
{
    const size_t term = sizeof(uint32_t) + sizeof(double);
    const size_t each =
        sizeof(halfspace) + 3 * term + 4 * (sizeof(inequality) + 3 * sizeof(member));
    const double inequalities = (double)n * TRIANGLES_PER_VERTEX * 10 * (double)each;
    const double matrix = sizeof(double) * (double)n * (double)n;
    if (relaxation == GPB_RELAXATION_CUTS) {
        return splitting_bytes(n) + inequalities + 2 * matrix; /* the pull, and the best Z */
    }
    return splitting_bytes(n) + (relaxation == GPB_RELAXATION_MET ? inequalities + matrix / 2 : 0);
}
