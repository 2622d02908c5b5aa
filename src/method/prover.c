#include "method/prover.h"

#include "base/error.h"

/* One more than the sum of the positive weights: no cut is that large. */
static void impossible_cut(const gpb_graph *graph, mpz_t cut)
{
    mpz_t view;
    mpz_set_ui(cut, 1);
    for (size_t e = 0; e < graph->m; e++) {
        if (mpz_sgn(exact_array_get(&graph->weights, e, view)) > 0) {
            mpz_add(cut, cut, view);
        }
    }
}

gpb_status prover_init(prover *best, const gpb_problem *problem, gpb_error *error)
{
    mpz_init(best->goal);
    impossible_cut(problem->graph, best->goal);
    return certificate_make(problem, NULL, &best->proof, error);
}

void prover_free(prover *best)
{
    certificate_free(best->proof);
    mpz_clear(best->goal);
}

void prover_aim(prover *best, const mpz_t bound)
{
    if (mpz_cmp(bound, best->goal) < 0) {
        mpz_set(best->goal, bound);
    }
}

bool prover_shows_infeasible(const prover *best)
{
    mpz_t impossible;
    mpz_init(impossible);
    impossible_cut(best->proof->problem->graph, impossible);
    const bool shown = mpz_cmp(best->proof->lower, impossible) >= 0;
    mpz_clear(impossible);
    return shown;
}

gpb_status prover_offer(prover *best, const multipliers *dual, gpb_error *error)
{
    certificate *other = NULL;
    TRY(certificate_make(best->proof->problem, dual, &other, error));
    const int order = mpz_cmp(other->lower, best->proof->lower);
    if (order > 0 || (order == 0 && other->value > best->proof->value)) {
        certificate *better = other;
        other = best->proof;
        best->proof = better;
    }
    certificate_free(other);
    return GPB_OK;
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
    const double goal = exact_scaled(below, best->proof->problem->graph->cost_shift);
    mpz_clear(below);
    return goal;
}

bool prover_goal_reached(const prover *best)
{
    return mpz_cmp(best->proof->lower, best->goal) >= 0;
}
