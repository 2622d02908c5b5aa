/* The paper's method for a partition problem, with the loop of Section 6.3.1 for MET: solve, add
 * the triangle inequalities that X violates most, and solve again from where the last run ended. */
#include "admm/round.h"
#include "base/error.h"
#include "bound/separate.h"

#include <math.h>

static const double DEFAULT_TOLERANCE = 1e-5; /* the paper's */
/* Enough to tell which triangles are violated, in rounds that another will follow. */
static const double ROUGH_TOLERANCE = 1e-4;
enum { MOST_ROUNDS = 10 };

/* The paper's m_met, whose value it leaves open. */
static size_t triangles_per_round(size_t n)
{
    return n + 300;
}

/* Each triangle adds a row to the dense Q, so their number stays in proportion to n. */
static size_t most_triangles(size_t n, gpb_relaxation relaxation)
{
    const double all = (double)n * (double)(n - 1) * (double)(n - 2) / 2;
    return relaxation == GPB_RELAXATION_MET ? (size_t)fmin(all, 2 * (double)n + 1500) : 0;
}

/* Departure: the paper keeps every triangle. One with the multiplier 0 adds nothing to the bound,
 * and comes back if it is violated again. `fresh` triangles, at the list's end, have no row yet. */
static void drop_idle_triangles(admm_round *round, size_t fresh)
{
    triangle_list *list = &round->result->dual.triangles;
    const size_t first = relaxation_first_triangle(round->request->problem);
    double *v = round->point.v + first;
    double *ybar = round->point.ybar + first;
    double *s = round->point.s + first;
    size_t kept = 0;
    for (size_t t = 0; t < list->count; t++) {
        if (t >= list->count - fresh) {
            v[kept] = ybar[kept] = 0;
            s[kept] = 1 - relaxation_shift(round->request->problem);
            list->items[kept++] = list->items[t];
        } else if (v[t] != 0) {
            v[kept] = v[t];
            ybar[kept] = ybar[t];
            s[kept] = s[t];
            list->items[kept++] = list->items[t];
        }
    }
    list->count = kept;
}

static size_t active_triangles(const admm_round *round)
{
    size_t active = 0;
    for (size_t row = relaxation_first_triangle(round->request->problem); row < round->form.B.rows;
         row++) {
        active += round->point.v[row] != 0;
    }
    return active;
}

static bool is_cut_short(const method_request *request)
{
    return request->clock->stopped || prover_goal_reached(request->best);
}

/* Solves the open round, and lists as many violated triangles as there is room for. */
static gpb_status solve_and_separate(admm_round *round, double tolerance, size_t *fresh,
                                     gpb_error *error)
{
    const size_t n = round->request->problem->n;
    triangle_list *list = &round->result->dual.triangles;
    TRY(round_solve(round, tolerance, error));
    const size_t room = most_triangles(n, GPB_RELAXATION_MET) - active_triangles(round);
    const size_t limit = room < triangles_per_round(n) ? room : triangles_per_round(n);
    const size_t before = list->count;
    if (limit > 0 && !is_cut_short(round->request)) {
        TRY(separate_triangles(n, round->result->X, 10 * tolerance, limit, list, error));
    }
    *fresh = list->count - before;
    return GPB_OK;
}

static gpb_status add_triangles(admm_round *round, double tolerance, gpb_error *error)
{
    for (size_t count = 0; count < MOST_ROUNDS; count++) {
        size_t fresh = 0;
        TRY(solve_and_separate(round, fmax(tolerance, ROUGH_TOLERANCE), &fresh, error));
        if (fresh == 0 && !is_cut_short(round->request)) {
            TRY(solve_and_separate(round, tolerance, &fresh, error));
        }
        if (fresh == 0) {
            break;
        }
        const double sigma = round->solver.sigma;
        round_close(round);
        drop_idle_triangles(round, fresh);
        TRY(round_open(round, error));
        round->solver.sigma = sigma;
    }
    return GPB_OK;
}

static gpb_status solve_rounds(admm_round *round, gpb_error *error)
{
    const method_request *request = round->request;
    const double tolerance = request->tolerance > 0 ? request->tolerance : DEFAULT_TOLERANCE;
    TRY(round_open(round, error));
    if (request->relaxation == GPB_RELAXATION_MET) {
        TRY(add_triangles(round, tolerance, error));
    }
    if (!is_cut_short(request) || request->relaxation != GPB_RELAXATION_MET) {
        TRY(round_solve(round, tolerance, error));
    }
    return round_finish(round, error);
}

gpb_status paper_solve(const method_request *request, iterate *point, gpb_error *error)
{
    const gpb_problem *problem = request->problem;
    const size_t n = problem->n;
    if (request->clock->max_iterations == GPB_UNLIMITED) {
        request->clock->max_iterations = ADMM_DEFAULT_ITERATIONS;
    }
    admm_round round = {.request = request, .result = point};
    TRY(point_init(&round.point, n * n, relaxation_equations(problem),
                   relaxation_first_triangle(problem) + most_triangles(n, request->relaxation),
                   error));
    const gpb_status status = solve_rounds(&round, error);
    round_close(&round);
    point_free(&round.point);
    return status;
}

double paper_bytes(const gpb_problem *problem, gpb_relaxation relaxation)
{
    const double n = (double)problem->n;
    const double triangles = (double)most_triangles(problem->n, relaxation);
    return admm_bytes(n * n, n, 2 * n + triangles, 2 * n * n + 6 * triangles);
}
