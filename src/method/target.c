#include "method/target.h"

#include "base/error.h"
#include "proof/leaf.h"

static gpb_status read_stop_at(run_target *made, const gpb_graph *graph, const char *text,
                               gpb_error *error)
{
    mpq_t value;
    mpq_init(value);
    const gpb_status status = exact_parse(text, "the target", value, error);
    mpz_mul(made->stop_at, mpq_numref(value), graph->unit);
    mpz_cdiv_q(made->stop_at, made->stop_at, mpq_denref(value));
    mpq_clear(value);
    return status;
}

static gpb_status read_gap(run_target *made, const char *percent, gpb_error *error)
{
    TRY(exact_parse(percent, "the gap", made->gap, error));
    mpz_mul_ui(mpq_denref(made->gap), mpq_denref(made->gap), 100);
    mpq_canonicalize(made->gap);
    if (mpq_sgn(made->gap) < 0) {
        return FAIL(error, GPB_ERROR_INPUT, "the gap is %.60s, and cannot be negative", percent);
    }
    return GPB_OK;
}

void target_init(run_target *made)
{
    mpz_inits(made->impossible, made->stop_at, NULL);
    mpq_init(made->gap);
    made->is_claim = false;
}

void target_free(run_target *made)
{
    mpz_clears(made->impossible, made->stop_at, NULL);
    mpq_clear(made->gap);
}

gpb_status target_read(run_target *made, const gpb_graph *graph, const char *stop_at,
                       const char *percent, gpb_error *error)
{
    impossible_cut(graph, made->impossible);
    mpz_set(made->stop_at, made->impossible);
    if (stop_at != NULL) {
        TRY(read_stop_at(made, graph, stop_at, error));
    }
    return percent != NULL ? read_gap(made, percent, error) : GPB_OK;
}

/* The gap is (U - L) / max(|U|, |L|), so it is at most g once L >= (1 - g) U for U > 0, and once
 * L >= U / (1 - g) for U <= 0. A gap of 100% or more always holds in the second case. In the
 * first it counts as 100%, or a better partition would raise the goal. */
static void within_gap(const run_target *made, const best_partition *partition, mpz_t bound)
{
    const mpz_srcptr whole = mpq_denref(made->gap);
    mpz_t rest;
    mpz_init(rest);
    mpz_sub(rest, whole, mpq_numref(made->gap));
    if (mpz_sgn(partition->cut) > 0) {
        mpz_mul_ui(rest, rest, mpz_sgn(rest) > 0);
        mpz_mul(bound, partition->cut, rest);
        mpz_cdiv_q(bound, bound, whole);
    } else if (mpz_sgn(rest) > 0) {
        mpz_mul(bound, partition->cut, whole);
        mpz_cdiv_q(bound, bound, rest);
    } else {
        const gpb_graph *graph = partition->problem->graph;
        mpz_t view;
        mpz_set_ui(bound, 0);
        for (size_t e = 0; e < graph->m; e++) {
            mpz_abs(rest, exact_array_get(&graph->weights, e, view));
            mpz_sub(bound, bound, rest);
        }
    }
    mpz_clear(rest);
}

void target_goal(const run_target *made, const best_partition *partition, mpz_t goal)
{
    mpz_set(goal, made->impossible);
    if (partition->found) {
        within_gap(made, partition, goal);
    }
    if (mpz_cmp(made->stop_at, goal) < 0) {
        mpz_set(goal, made->stop_at);
    }
}

bool target_is_met(const run_target *made, const best_partition *partition, const mpz_t lower)
{
    mpz_t goal;
    mpz_init(goal);
    target_goal(made, partition, goal);
    const bool met = mpz_cmp(lower, goal) >= 0;
    mpz_clear(goal);
    return met ||
           (made->is_claim && partition->found && mpz_cmp(partition->cut, made->stop_at) < 0);
}
