/* The most that a group may weigh: as it is given, or as KaHIP or METIS works it out from the
 * group's share of the weight. That share is 1 / K, unless there are target weights. */
#include "graph/group_capacity.h"

#include "base/error.h"

bool options_have_no_capacity(const gpb_problem_options *options)
{
    return options->objective != GPB_OBJECTIVE_MIN_CUT && options->capacity == NULL &&
           options->imbalance == NULL && options->ufactor == NULL && options->capacities == NULL &&
           options->target_weights == NULL;
}

/* What the capacities are worked out from. */
typedef struct balance {
    const gpb_problem_options *options;
    mpz_t total;   /* sum a */
    mpq_t slack;   /* the imbalance or the ufactor, as a fraction */
    mpq_t targets; /* the sum of the target weights */
    mpq_t amount;  /* room for one number */
} balance;

static gpb_status read_slack(balance *rule, gpb_error *error)
{
    const char *ufactor = rule->options->ufactor;
    const char *percent = rule->options->imbalance != NULL ? rule->options->imbalance : "0";
    TRY(ufactor != NULL ? exact_parse_amount(ufactor, "the ufactor", rule->slack, error)
                        : exact_parse_amount(percent, "the imbalance", rule->slack, error));
    if (ufactor != NULL && mpz_cmp_ui(mpq_denref(rule->slack), 1) != 0) {
        return FAIL(error, GPB_ERROR_INPUT,
                    "the ufactor is %.60s, and must be a whole number of thousandths: 30 for 3%%",
                    ufactor);
    }
    mpz_mul_ui(mpq_denref(rule->slack), mpq_denref(rule->slack), ufactor != NULL ? 1000 : 100);
    return GPB_OK;
}

/* For the share t, KaHIP's capacity is floor((1 + slack) ceil(t sum a)), in the unit of the vertex
 * weights. METIS's does not round t sum a up. */
static void capacity_for_share(const balance *rule, const mpq_t share, mpz_t capacity)
{
    mpz_t factor;
    mpz_init(factor);
    mpz_add(factor, mpq_denref(rule->slack), mpq_numref(rule->slack));
    mpz_mul(capacity, rule->total, mpq_numref(share));
    if (rule->options->ufactor == NULL) {
        mpz_cdiv_q(capacity, capacity, mpq_denref(share));
        mpz_mul(capacity, capacity, mpq_denref(share));
    }
    mpz_mul(capacity, capacity, factor);
    mpz_mul(factor, mpq_denref(share), mpq_denref(rule->slack));
    mpz_fdiv_q(capacity, capacity, factor);
    mpz_clear(factor);
}

/* METIS's K W can fall short of sum a. The least ufactor with which it does not is
 * ceil(1000 K ceil(sum a / K) / sum a) - 1000. */
static gpb_status share_evenly(gpb_problem *problem, balance *rule, gpb_error *error)
{
    const unsigned long groups = (unsigned long)problem->groups;
    mpq_set_ui(rule->amount, 1, groups);
    capacity_for_share(rule, rule->amount, problem->capacity);
    mpz_ptr needed = mpq_numref(rule->amount);
    mpz_cdiv_q_ui(needed, rule->total, groups);
    if (mpz_cmp(problem->capacity, needed) >= 0) {
        return GPB_OK;
    }
    mpz_mul_ui(needed, needed, 1000);
    mpz_mul_ui(needed, needed, groups);
    mpz_cdiv_q(needed, needed, rule->total);
    return FAIL(error, GPB_ERROR_INFEASIBLE,
                "infeasible: with ufactor %lu, %lu groups cannot hold all the vertices; that "
                "takes a ufactor of at least %lu",
                mpz_get_ui(mpq_numref(rule->slack)), groups, mpz_get_ui(needed) - 1000);
}

/* The problem's unit becomes one in which this capacity is an integer too. */
static gpb_status admit_capacity(gpb_problem *problem, const char *text, mpq_t capacity,
                                 gpb_error *error)
{
    TRY(exact_parse_amount(text, "the capacity", capacity, error));
    mpz_lcm(problem->unit, problem->unit, mpq_denref(capacity));
    return GPB_OK;
}

static void count_units(const gpb_problem *problem, const mpq_t capacity, mpz_t count)
{
    mpz_divexact(count, problem->unit, mpq_denref(capacity));
    mpz_mul(count, count, mpq_numref(capacity));
}

/* ---- A capacity for each group ---- */

static gpb_status read_list(gpb_problem *problem, balance *rule, gpb_error *error)
{
    const gpb_problem_options *options = rule->options;
    for (size_t g = 0; g < problem->groups; g++) {
        if (options->capacities != NULL) {
            TRY(admit_capacity(problem, options->capacities[g], rule->amount, error));
        } else {
            TRY(exact_parse_amount(options->target_weights[g], "a target weight", rule->amount,
                                   error));
            mpq_add(rule->targets, rule->targets, rule->amount);
        }
    }
    return options->capacities == NULL && mpq_sgn(rule->targets) == 0
               ? FAIL(error, GPB_ERROR_INPUT, "the target weights are all 0")
               : GPB_OK;
}

/* read_list has seen that the text is a number. */
static void listed_capacity(const gpb_problem *problem, balance *rule, size_t g, mpz_t capacity)
{
    if (rule->options->capacities != NULL) {
        (void)exact_parse(rule->options->capacities[g], "", rule->amount, NULL);
        count_units(problem, rule->amount, capacity);
    } else {
        (void)exact_parse(rule->options->target_weights[g], "", rule->amount, NULL);
        mpq_div(rule->amount, rule->amount, rule->targets);
        capacity_for_share(rule, rule->amount, capacity);
    }
}

/* W is the largest. Capacities that are all the same need no list. */
static gpb_status set_each_capacity(gpb_problem *problem, balance *rule, gpb_error *error)
{
    TRY(read_list(problem, rule, error));
    side_constraints *rules = &problem->rules;
    mpz_t own;
    mpz_init(own);
    for (size_t g = 0; g < problem->groups; g++) {
        listed_capacity(problem, rule, g, own);
        rules->has_capacities |= g > 0 && mpz_cmp(own, problem->capacity) != 0;
        if (mpz_cmp(own, problem->capacity) > 0) {
            mpz_set(problem->capacity, own);
        }
    }
    const bool ready =
        exact_array_init(&rules->capacities, problem->groups, mpz_sizeinbase(problem->capacity, 2));
    for (size_t g = 0; ready && g < problem->groups; g++) {
        listed_capacity(problem, rule, g, own);
        exact_array_set(&rules->capacities, g, own);
    }
    mpz_clear(own);
    return ready ? GPB_OK : FAIL_MEMORY(error);
}

static gpb_status set_by_rule(gpb_problem *problem, balance *rule, gpb_error *error)
{
    const gpb_problem_options *options = rule->options;
    TRY(read_slack(rule, error));
    if (options->capacities != NULL || options->target_weights != NULL) {
        return set_each_capacity(problem, rule, error);
    }
    if (options->capacity != NULL) {
        TRY(admit_capacity(problem, options->capacity, rule->amount, error));
        count_units(problem, rule->amount, problem->capacity);
        return GPB_OK;
    }
    if (options_have_no_capacity(options)) {
        mpz_set(problem->capacity, rule->total);
        return GPB_OK;
    }
    return share_evenly(problem, rule, error);
}

gpb_status problem_set_capacity(gpb_problem *problem, const gpb_problem_options *options,
                                gpb_error *error)
{
    balance rule = {.options = options};
    mpz_init(rule.total);
    mpq_inits(rule.slack, rule.targets, rule.amount, NULL);
    exact_array_sum(&problem->graph->vertex_weights, problem->n, rule.total);
    mpz_set(problem->unit, problem->graph->vertex_unit);
    const gpb_status status = set_by_rule(problem, &rule, error);
    mpq_clears(rule.slack, rule.targets, rule.amount, NULL);
    mpz_clear(rule.total);
    return status;
}
