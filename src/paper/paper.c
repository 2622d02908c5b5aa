/* The paper's method for a partition problem: a relaxation from Section 2, Algorithm 1 to solve
 * it, and Algorithms 2 and 3 to turn the result into a bound. */
#include "paper/paper.h"

#include "base/error.h"
#include "paper/met.h"
#include "paper/tuning.h"

static size_t most_triangles(const gpb_problem *problem, gpb_relaxation relaxation)
{
    return relaxation == GPB_RELAXATION_MET ? met_most_triangles(problem->n) : 0;
}

static gpb_status solve_and_bound(bounding *run, gpb_error *error)
{
    const method_request *request = run->request;
    const double tolerance = request->tolerance > 0 ? request->tolerance : PAPER_TOLERANCE;
    TRY(bounding_open(run, error));
    if (request->relaxation == GPB_RELAXATION_MET) {
        TRY(met_solve(run, tolerance, error));
    } else {
        TRY(bounding_solve(run, tolerance, error));
    }
    return bounding_finish(run, error);
}

gpb_status paper_solve(method_request *request, gpb_error *error)
{
    const gpb_problem *problem = request->problem;
    budget_limit_by_default(request->budget, ADMM_DEFAULT_ITERATIONS);
    pool_clear(&request->point->dual.inequalities);
    const size_t inequalities =
        relaxation_first_triangle(problem) + most_triangles(problem, request->relaxation);
    bounding run = {.request = request, .result = request->point};
    TRY(point_init(&run.point, problem->n * problem->n, relaxation_equations(problem), inequalities,
                   error));
    const gpb_status status = solve_and_bound(&run, error);
    bounding_close(&run);
    point_free(&run.point);
    const budget *limits = request->budget;
    request->solved = !budget_is_done(limits) && limits->iterations < limits->stage_end;
    return status;
}

double paper_bytes(const gpb_problem *problem, gpb_relaxation relaxation)
{
    const double n = (double)problem->n;
    const double triangles = (double)most_triangles(problem, relaxation);
    return admm_bytes(n * n, n, 2 * n + triangles, 2 * n * n + 6 * triangles);
}

/* Q has up to 2 n rows before there are triangles. An iteration and Algorithm 2 each take one
 * eigendecomposition. */
void paper_forecast(const dense_speed *speed, forecast *costs)
{
    costs->seconds[STEP_SETUP] = 8 * speed->product + 100 * speed->pass;
    costs->seconds[STEP_ITERATION] = speed->eigenvectors + speed->product + 50 * speed->pass;
    costs->seconds[STEP_ASSESSMENT] = speed->eigenvectors + 20 * speed->pass;
    costs->seconds[STEP_SEPARATION] = 8 * costs->seconds[STEP_SETUP];
}
