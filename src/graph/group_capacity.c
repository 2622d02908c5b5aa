/* W, the most that a group may weigh: as it is given, or as KaHIP or METIS works it out. */
#include "graph/group_capacity.h"

#include "base/error.h"

void problem_sum_weights(const exact_array *weights, size_t n, mpz_t total)
{
    mpz_t view;
    mpz_set_ui(total, 0);
    for (size_t i = 0; i < n; i++) {
        mpz_add(total, total, exact_array_get(weights, i, view));
    }
}

static gpb_status parse_amount(const char *text, const char *what, mpq_t value, gpb_error *error)
{
    TRY(exact_parse(text, what, value, error));
    if (mpq_sgn(value) < 0) {
        return FAIL(error, GPB_ERROR_INPUT, "%s is %.60s, and cannot be negative", what, text);
    }
    return GPB_OK;
}

/* KaHIP's W = floor((1 + percent / 100) ceil(sum a / K)), in the unit of the vertex weights. */
static void balance_capacity(gpb_problem *problem, const mpq_t percent)
{
    mpz_t hundred;
    mpz_t extra;
    mpz_inits(hundred, extra, NULL);
    problem_sum_weights(&problem->graph->vertex_weights, problem->n, problem->capacity);
    mpz_cdiv_q_ui(problem->capacity, problem->capacity, (unsigned long)problem->groups);
    mpz_mul_ui(hundred, mpq_denref(percent), 100);
    mpz_mul(extra, problem->capacity, mpq_numref(percent));
    mpz_fdiv_q(extra, extra, hundred);
    mpz_add(problem->capacity, problem->capacity, extra);
    mpz_set(problem->unit, problem->graph->vertex_unit);
    mpz_clears(hundred, extra, NULL);
}

/* METIS's W = floor((1 + ufactor / 1000) sum a / K), in the same unit. It does not round the even
 * share up, so K W can fall short of sum a. The least ufactor with which it does not is
 * ceil(1000 K ceil(sum a / K) / sum a) - 1000. */
static gpb_status metis_capacity(gpb_problem *problem, const mpz_t ufactor, gpb_error *error)
{
    const unsigned long groups = (unsigned long)problem->groups;
    mpz_t total;
    mpz_t needed;
    mpz_inits(total, needed, NULL);
    problem_sum_weights(&problem->graph->vertex_weights, problem->n, total);
    mpz_add_ui(problem->capacity, ufactor, 1000);
    mpz_mul(problem->capacity, problem->capacity, total);
    mpz_fdiv_q_ui(problem->capacity, problem->capacity, 1000 * groups);
    mpz_set(problem->unit, problem->graph->vertex_unit);

    gpb_status status = GPB_OK;
    mpz_cdiv_q_ui(needed, total, groups);
    if (mpz_cmp(problem->capacity, needed) < 0) {
        mpz_mul_ui(needed, needed, 1000 * groups);
        mpz_cdiv_q(needed, needed, total);
        status = FAIL(error, GPB_ERROR_INFEASIBLE,
                      "infeasible: with ufactor %lu, %lu groups cannot hold all the vertices; that "
                      "takes a ufactor of at least %lu",
                      mpz_get_ui(ufactor), groups, mpz_get_ui(needed) - 1000);
    }
    mpz_clears(total, needed, NULL);
    return status;
}

static gpb_status parse_ufactor(const char *text, mpq_t ufactor, gpb_error *error)
{
    TRY(parse_amount(text, "the ufactor", ufactor, error));
    if (mpz_cmp_ui(mpq_denref(ufactor), 1) != 0) {
        return FAIL(error, GPB_ERROR_INPUT,
                    "the ufactor is %.60s, and must be a whole number of thousandths: 30 for 3%%",
                    text);
    }
    return GPB_OK;
}

/* Takes a unit in which the capacity and the vertex weights are all integers. */
static void given_capacity(gpb_problem *problem, const mpq_t capacity)
{
    mpz_lcm(problem->unit, problem->graph->vertex_unit, mpq_denref(capacity));
    mpz_divexact(problem->capacity, problem->unit, mpq_denref(capacity));
    mpz_mul(problem->capacity, problem->capacity, mpq_numref(capacity));
}

gpb_status problem_set_capacity(gpb_problem *problem, const gpb_problem_options *options,
                                gpb_error *error)
{
    mpq_t amount;
    mpq_init(amount);
    gpb_status status = GPB_OK;
    if (options->capacity != NULL) {
        status = parse_amount(options->capacity, "the capacity", amount, error);
        given_capacity(problem, amount);
    } else if (options->ufactor != NULL) {
        status = parse_ufactor(options->ufactor, amount, error);
        status = status == GPB_OK ? metis_capacity(problem, mpq_numref(amount), error) : status;
    } else {
        const char *percent = options->imbalance != NULL ? options->imbalance : "0";
        status = parse_amount(percent, "the imbalance", amount, error);
        balance_capacity(problem, amount);
    }
    mpq_clear(amount);
    if (status == GPB_OK) {
        exact_format(problem->capacity, problem->unit, problem->capacity_text);
    }
    return status;
}
