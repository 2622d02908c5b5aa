#include "method/prover.h"

#include "base/error.h"

#include <math.h>

/* A leaf that closes its node may use up most of its margin. One that stays open gives the search
 * its order, and a stopped run its bound, so it keeps nearly all of its value. */
static const double CLOSED_SHARE = 0.7;
static const double OPEN_SHARE = 0.003;

gpb_status prover_init(prover *best, const contraction *where, gpb_error *error)
{
    *best = (prover){.where = where};
    mpz_init(best->goal);
    impossible_cut(where->problem->graph, best->goal);
    return leaf_make_plain(where, &best->proof, error);
}

void prover_free(prover *best)
{
    if (best->where != NULL) {
        leaf_free(best->proof);
        mpz_clear(best->goal);
    }
    best->where = NULL;
}

void prover_aim(prover *best, const mpz_t bound)
{
    if (mpz_cmp(bound, best->goal) < 0) {
        mpz_set(best->goal, bound);
    }
}

gpb_status prover_offer_within(prover *best, const multipliers *dual, double allowance,
                               gpb_error *error)
{
    leaf *other = NULL;
    TRY(leaf_make(best->where, dual, allowance, &other, error));
    const int order = mpz_cmp(other->lower, best->proof->lower);
    if (order > 0 || (order == 0 && other->value > best->proof->value)) {
        leaf *better = other;
        other = best->proof;
        best->proof = better;
    }
    leaf_free(other);
    if (best->clock != NULL) {
        const bool capped = best->ceiling != NULL && mpz_cmp(best->proof->lower, best->ceiling) > 0;
        watch_prove(best->clock, capped ? best->ceiling : best->proof->lower);
    }
    return GPB_OK;
}

gpb_status prover_offer(prover *best, const multipliers *dual, gpb_error *error)
{
    return prover_offer_within(best, dual, 0, error);
}

gpb_status prover_offer_briefly(prover *best, const multipliers *dual, double estimate,
                                gpb_error *error)
{
    const double margin = estimate - prover_goal(best);
    if (margin <= 0) {
        return prover_offer_within(best, dual, OPEN_SHARE * fmin(-margin, 0.01 * fabs(estimate)),
                                   error);
    }
    TRY(prover_offer_within(best, dual, CLOSED_SHARE * margin, error));
    return prover_goal_reached(best) ? GPB_OK
                                     : prover_offer_within(best, dual, OPEN_SHARE * margin, error);
}

double prover_value(const prover *best)
{
    return best->proof->value;
}

/* A value above goal - 1 is rounded up to the goal. */
double prover_goal(const prover *best)
{
    mpz_t below;
    mpz_init(below);
    mpz_sub_ui(below, best->goal, 1);
    const double goal = exact_scaled(below, best->where->problem->graph->cost_shift);
    mpz_clear(below);
    return goal;
}

bool prover_goal_reached(const prover *best)
{
    return mpz_cmp(best->proof->lower, best->goal) >= 0;
}
