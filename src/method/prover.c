#include "method/prover.h"

#include "base/error.h"

#include <math.h>

/* A leaf that closes its node may use up most of its margin. One that stays open gives the search
 * its order, and a stopped run its bound, so it keeps nearly all of its value. */
static const double CLOSED_SHARE = 0.7;
static const double OPEN_SHARE = 0.003;

gpb_status prover_init(prover *best, const contraction *where, budget *limits, gpb_error *error)
{
    *best = (prover){.where = where, .budget = limits};
    TRY(leaf_make_plain(where, &best->proof, error));
    budget_prove(limits, best->proof->lower);
    return GPB_OK;
}

void prover_free(prover *best)
{
    leaf_free(best->proof);
    best->proof = NULL;
}

void prover_keep_better(prover *best, leaf *other)
{
    const int order = mpz_cmp(other->lower, best->proof->lower);
    if (order > 0 || (order == 0 && other->value > best->proof->value)) {
        leaf *better = other;
        other = best->proof;
        best->proof = better;
    }
    leaf_free(other);
    const bool capped = best->ceiling != NULL && mpz_cmp(best->proof->lower, best->ceiling) > 0;
    budget_prove(best->budget, capped ? best->ceiling : best->proof->lower);
}

gpb_status prover_offer(prover *best, const multipliers *dual, double allowance, gpb_error *error)
{
    budget *limits = best->budget;
    const bool hurried = !budget_fits_last(limits, limits->costs.seconds[STEP_TIGHT_LEAF]);
    if (!budget_begin(limits, hurried ? STEP_LEAF : STEP_TIGHT_LEAF)) {
        return GPB_OK;
    }
    leaf *other = NULL;
    TRY((hurried ? leaf_make_quickly : leaf_make)(best->where, dual, allowance, &other, error));
    budget_end(limits);
    prover_keep_better(best, other);
    return GPB_OK;
}

gpb_status prover_offer_briefly(prover *best, const multipliers *dual, double estimate,
                                gpb_error *error)
{
    const double margin = estimate - budget_goal(best->budget);
    if (margin <= 0) {
        return prover_offer(best, dual, OPEN_SHARE * fmin(-margin, 0.01 * fabs(estimate)), error);
    }
    TRY(prover_offer(best, dual, CLOSED_SHARE * margin, error));
    return budget_goal_reached(best->budget) ? GPB_OK
                                             : prover_offer(best, dual, OPEN_SHARE * margin, error);
}

double prover_value(const prover *best)
{
    return best->proof->value;
}

/* The quick leaf takes one end of the spectrum, a Cholesky factor and its product with itself. Both
 * kinds are then evaluated in GMP, pair by pair. A certificate has two numbers for each pair at
 * most, and three for each edge. */
forecast prover_forecast(const gpb_problem *problem, const dense_speed *speed, text_packing packing)
{
    const double evaluation = 1.5 * speed->product + 60 * speed->pass;
    const double edges = (double)problem->graph->m / ((double)problem->n * (double)problem->n);
    return (forecast){.seconds = {[STEP_LEAF] = 1.3 * speed->tridiagonal + evaluation,
                                  [STEP_TIGHT_LEAF] = speed->eigenvectors + evaluation,
                                  [STEP_WRITING] = (packing == TEXT_GZIP ? 8 : 1) *
                                                   (10 + 40 * edges) * speed->pass}};
}
