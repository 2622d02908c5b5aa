#include "paper/met.h"

#include "base/error.h"
#include "cuts/triangles.h"
#include "paper/tuning.h"

#include <math.h>

/* Each triangle adds a row to the dense Q, so their number stays in proportion to n. */
size_t met_most_triangles(size_t n)
{
    return 2 * n + 1500;
}

/* The paper's m_met, which it leaves open: 4 n, or the room that the active triangles leave. Room
 * for fewer than n is not worth another round. */
static size_t triangles_to_add(const bounding *run)
{
    const size_t n = run->request->problem->n;
    const double *v = run->point.v + relaxation_first_triangle(run->request->problem);
    size_t room = met_most_triangles(n);
    for (size_t t = 0; t < run->result->dual.inequalities.count; t++) {
        room -= v[t] != 0;
    }
    return room < n ? 0 : room < 4 * n ? room : 4 * n;
}

/* Solves the open round, and appends `fresh` violated triangles to the list. A violation of the
 * size of the residuals may be no more than their effect. */
static gpb_status solve_and_separate(bounding *run, double tolerance, size_t *fresh,
                                     gpb_error *error)
{
    TRY(bounding_solve(run, tolerance, error));
    pool *list = &run->result->dual.inequalities;
    const size_t limit = triangles_to_add(run);
    const size_t before = list->count;
    if (limit > 0 && !budget_is_done(run->request->budget)) {
        TRY(bounding_offer(run, error)); /* the next round may be stopped before it is as good */
        if (budget_begin(run->request->budget, STEP_SEPARATION)) { /* with the next round's Q */
            TRY(separate_triangles(run->request->problem->n, run->result->X, 10 * tolerance, limit,
                                   list, error));
        }
    }
    *fresh = list->count - before;
    return GPB_OK;
}

/* Lines up the warm start with the new list. Every triangle in it is active or violated, so its
 * slack is at the bound, and a fresh one has the multiplier 0.
 *
 * Departure: the paper keeps every triangle. One whose multiplier is 0 adds nothing to the bound,
 * so it is dropped; it comes back if it is violated again. */
static void carry_over_triangles(bounding *run, size_t fresh)
{
    const gpb_problem *problem = run->request->problem;
    pool *list = &run->result->dual.inequalities;
    general_point *point = &run->point;
    const size_t first = relaxation_first_triangle(problem);
    size_t kept = 0;
    for (size_t t = 0; t < list->count; t++) {
        const bool is_fresh = t >= list->count - fresh;
        list->items[t].retired = !is_fresh && point->v[first + t] == 0;
        if (!list->items[t].retired) {
            point->v[first + kept] = is_fresh ? 0 : point->v[first + t];
            point->ybar[first + kept] = point->v[first + kept];
            point->s[first + kept] = 1 - relaxation_shift(problem);
            kept++;
        }
    }
    pool_drop_retired(list);
}

/* The adaptive rule would forget sigma at once, so these rounds balance the residuals, as the
 * paper does whenever there are inequalities. */
static gpb_status open_next_round(bounding *run, size_t fresh, gpb_error *error)
{
    const double sigma = run->solver.sigma;
    bounding_close(run);
    carry_over_triangles(run, fresh);
    TRY(bounding_open(run, error));
    run->solver.sigma = sigma;
    run->solver.step_rule = GPB_STEP_BALANCED;
    return GPB_OK;
}

/* Departure: a round is solved to the full tolerance only once a rough solution violates nothing,
 * or if it is the last. */
gpb_status met_solve(bounding *run, double tolerance, gpb_error *error)
{
    for (size_t count = 1; count < MET_MOST_ROUNDS; count++) {
        size_t fresh = 0;
        TRY(solve_and_separate(run, fmax(tolerance, MET_ROUGH_TOLERANCE), &fresh, error));
        if (fresh == 0 && tolerance < MET_ROUGH_TOLERANCE &&
            !budget_is_done(run->request->budget)) {
            TRY(solve_and_separate(run, tolerance, &fresh, error));
        }
        if (fresh == 0) {
            return GPB_OK;
        }
        TRY(open_next_round(run, fresh, error));
    }
    return bounding_solve(run, tolerance, error);
}
