#include "method/target.h"

#include "base/error.h"
#include "proof/leaf.h"

static gpb_status read_stop_at(run_target *made, const objective *aim, const char *text,
                               gpb_error *error)
{
    mpq_t value;
    mpq_init(value);
    const gpb_status status = exact_parse(text, "the target", value, error);
    objective_cut(aim, value, made->stop_at);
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

gpb_status target_read(run_target *made, const gpb_problem *problem, const char *stop_at,
                       const char *percent, gpb_error *error)
{
    impossible_cut(problem->graph, made->impossible);
    mpz_set(made->stop_at, made->impossible);
    if (stop_at != NULL) {
        TRY(read_stop_at(made, &problem->stated->aim, stop_at, error));
    }
    return percent != NULL ? read_gap(made, percent, error) : GPB_OK;
}

static void below_every_cut(const gpb_graph *graph, mpz_t bound)
{
    mpz_t view;
    mpz_set_ui(bound, 0);
    for (size_t e = 0; e < graph->m; e++) {
        const mpz_srcptr weight = exact_array_get(&graph->weights, e, view);
        (mpz_sgn(weight) < 0 ? mpz_add : mpz_sub)(bound, bound, weight);
    }
}

/* The gap is that of the objective: (P - B) / max(|P|, |B|) in size, between the partition's value
 * P and the bound B. While the optimum may still be nearer to 0 than P is, the gap is at most g
 * once B is as good as (1 - g) P. Otherwise that takes P / (1 - g), and a gap of 100% or more
 * always holds. In the first case such a gap counts as 100%, or a better partition would raise the
 * goal.
 */
static void within_gap(const run_target *made, const best_partition *partition, mpz_t bound)
{
    const objective *aim = &partition->problem->stated->aim;
    mpq_t value;
    mpq_t rest;
    mpq_inits(value, rest, NULL);
    objective_value(aim, partition->cut, mpq_numref(value));
    mpz_set(mpq_denref(value), aim->unit);
    mpq_canonicalize(value);
    mpq_set_ui(rest, 1, 1);
    mpq_sub(rest, rest, made->gap);
    const bool towards_zero = mpq_sgn(value) * aim->slope > 0;
    if (mpq_sgn(rest) > 0) {
        (towards_zero ? mpq_mul : mpq_div)(value, value, rest);
        objective_cut(aim, value, bound);
    } else if (towards_zero) {
        mpq_set_ui(value, 0, 1);
        objective_cut(aim, value, bound);
    } else {
        below_every_cut(partition->problem->graph, bound);
    }
    mpq_clears(value, rest, NULL);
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
