/* Vertices are placed in order, each in a group already in use or in the next new one, so every
 * partition arises once, whatever its groups are called. Groups that a capacity or a fixed vertex
 * tells apart count as in use from the start.
 *
 * The search runs on machine integers: the weights times a positive factor, rounded down. Such
 * loads and cuts are never above the true ones times the factor, so a branch that is too heavy
 * or too costly here is so in truth. Whatever survives is judged in exact fractions. Only a least
 * cut has costs: for any other objective, every feasible partition is judged. */
#include "oracles/enumerate.h"

enum {
    MAX = ENUMERATE_MAX_VERTICES,
    WEIGHT_BITS = 50, /* so that sums of MAX^2 weights stay below 2^61 */
    LEAF_STEPS = 100, /* what an exact evaluation counts for, */
    PAIR_STEPS = 15   /* and for each n^2 if all partitions have one */
};

typedef struct search {
    const raw_problem *raw;
    enumeration *result;
    uint64_t budget;
    mpq_t cost_factor;
    int64_t cost[MAX][MAX]; /* [j][i] for i < j */
    int64_t hope[MAX + 1];  /* [v]: the sum of the negative cost[j][i] with j >= v */
    int64_t weight[MAX], capacity[MAX];
    uint64_t together[MAX], apart[MAX]; /* [j] has the bit i for such a pair with i < j */
    uint64_t members[MAX];              /* of each group, likewise */
    int64_t to_beat;                    /* the best cut so far times the factor, rounded up */
    size_t group[MAX];
    int64_t load[MAX];
} search;

/* Makes `factor` a multiple of the denominator of `value`, and `largest` at least its size. */
static void admit(mpq_t factor, mpq_t largest, const mpq_t value)
{
    mpz_lcm(mpq_numref(factor), mpq_numref(factor), mpq_denref(value));
    mpq_t size;
    mpq_init(size);
    mpq_abs(size, value);
    if (mpq_cmp(size, largest) > 0) {
        mpq_set(largest, size);
    }
    mpq_clear(size);
}

/* Lowers `factor`, if need be, until largest * factor <= 2^WEIGHT_BITS. */
static void shrink(mpq_t factor, mpq_t largest)
{
    mpq_mul(largest, largest, factor);
    const size_t bits = mpz_sizeinbase(mpq_numref(largest), 2);
    mpq_div_2exp(factor, factor, bits > WEIGHT_BITS ? bits - WEIGHT_BITS : 0);
}

static int64_t scaled(const mpq_t value, const mpq_t factor,
                      void (*divide)(mpz_ptr, mpz_srcptr, mpz_srcptr))
{
    mpq_t product;
    mpq_init(product);
    mpq_mul(product, value, factor);
    mpz_ptr rounded = mpq_numref(product);
    divide(rounded, rounded, mpq_denref(product));
    uint64_t size = 0;
    mpz_export(&size, NULL, -1, sizeof size, 0, 0, rounded);
    const int64_t result = mpz_sgn(rounded) * (int64_t)size;
    mpq_clear(product);
    return result;
}

static void set_costs(search *s)
{
    const raw_problem *raw = s->raw;
    mpq_t largest;
    mpq_init(largest);
    mpq_set_ui(s->cost_factor, 1, 1);
    for (size_t k = 0; k < raw->edge_count; k++) {
        admit(s->cost_factor, largest, raw->edges[k].w);
    }
    shrink(s->cost_factor, largest);
    for (size_t k = 0; k < raw->edge_count; k++) {
        const raw_edge *edge = &raw->edges[k];
        const int64_t cost = scaled(edge->w, s->cost_factor, mpz_fdiv_q);
        s->cost[edge->j][edge->i] = cost;
        for (size_t v = 0; v <= edge->j && cost < 0; v++) {
            s->hope[v] += cost;
        }
    }
    mpq_clear(largest);
}

static void set_weights(search *s)
{
    const raw_problem *raw = s->raw;
    mpq_t factor, largest;
    mpq_inits(factor, largest, NULL);
    mpq_set_ui(factor, 1, 1);
    admit(factor, largest, raw->W);
    for (size_t i = 0; i < raw->n; i++) {
        admit(factor, largest, raw->a[i]);
    }
    shrink(factor, largest);
    for (size_t g = 0; g < raw->K && g < MAX; g++) {
        s->capacity[g] =
            scaled(raw->capacities != NULL ? raw->capacities[g] : raw->W, factor, mpz_fdiv_q);
    }
    for (size_t i = 0; i < raw->n; i++) {
        s->weight[i] = scaled(raw->a[i], factor, mpz_fdiv_q);
    }
    mpq_clears(factor, largest, NULL);
}

static void set_pairs(search *s)
{
    for (size_t k = 0; k < s->raw->pair_count; k++) {
        const raw_pair pair = s->raw->pairs[k];
        (pair.together ? s->together : s->apart)[pair.j] |= UINT64_C(1) << pair.i;
    }
}

static size_t count_named_groups(const raw_problem *raw)
{
    size_t count = raw->capacities != NULL ? raw->K : 0;
    for (size_t v = 0; raw->fixed != NULL && v < raw->n; v++) {
        count = raw->fixed[v] != GPB_FREE && raw->fixed[v] >= count ? raw->fixed[v] + 1 : count;
    }
    return count;
}

static bool may_join(const search *s, size_t v, size_t g)
{
    const size_t *fixed = s->raw->fixed;
    return s->load[g] + s->weight[v] <= s->capacity[g] && (s->together[v] & ~s->members[g]) == 0 &&
           (s->apart[v] & s->members[g]) == 0 &&
           (fixed == NULL || fixed[v] == GPB_FREE || fixed[v] == g);
}

static void judge_leaf(search *s)
{
    const raw_problem *raw = s->raw;
    const bool has_costs = raw->objective == GPB_OBJECTIVE_MIN_CUT;
    enumeration *result = s->result;
    mpq_t value;
    mpq_init(value);
    const bool feasible = raw_value(raw, s->group, value);
    const int order = mpq_cmp(value, result->optimum);
    if (feasible && (result->end == ENUMERATION_INFEASIBLE ||
                     (raw_is_maximised(raw) ? order > 0 : order < 0))) {
        result->end = ENUMERATION_OPTIMUM;
        mpq_set(result->optimum, value);
        s->to_beat = has_costs ? scaled(value, s->cost_factor, mpz_cdiv_q) : INT64_MAX;
    }
    result->steps += has_costs ? LEAF_STEPS : PAIR_STEPS * raw->n * raw->n;
    mpq_clear(value);
}

/* The vertices before v stand in `used` groups, and the edges among them cut `cut`. The edges
 * still open add at least hope[v]: at best, the negative ones are cut and no others. */
static void place(search *s, size_t v, size_t used, int64_t cut)
{
    if (++s->result->steps > s->budget || cut + s->hope[v] >= s->to_beat) {
        return;
    }
    if (v == s->raw->n) {
        judge_leaf(s);
        return;
    }
    int64_t into[MAX + 1]; /* the cost of the edges from v into each group */
    int64_t all = 0;
    for (size_t g = 0; g <= used; g++) {
        into[g] = 0;
    }
    for (size_t i = 0; i < v; i++) {
        into[s->group[i]] += s->cost[v][i];
        all += s->cost[v][i];
    }
    for (size_t g = 0; g <= used && g < s->raw->K; g++) {
        if (may_join(s, v, g)) {
            s->group[v] = g;
            s->load[g] += s->weight[v];
            s->members[g] ^= UINT64_C(1) << v;
            place(s, v + 1, g == used ? used + 1 : used, cut + all - into[g]);
            s->members[g] ^= UINT64_C(1) << v;
            s->load[g] -= s->weight[v];
        }
    }
}

void enumerate(const raw_problem *raw, uint64_t budget, enumeration *result)
{
    *result = (enumeration){.end = ENUMERATION_TOO_LARGE, .objective = raw->objective};
    mpq_init(result->optimum);
    if (raw->n > MAX) {
        return;
    }
    search s = {.raw = raw, .result = result, .budget = budget, .to_beat = INT64_MAX};
    mpq_init(s.cost_factor);
    if (raw->objective == GPB_OBJECTIVE_MIN_CUT) {
        set_costs(&s);
    }
    set_pairs(&s);
    set_weights(&s);
    result->end = ENUMERATION_INFEASIBLE;
    place(&s, 0, count_named_groups(raw), 0);
    if (result->steps > budget) {
        result->end = ENUMERATION_TOO_LARGE;
    }
    mpq_clear(s.cost_factor);
}

void enumeration_free(enumeration *result)
{
    mpq_clear(result->optimum);
}
