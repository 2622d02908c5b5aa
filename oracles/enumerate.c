/* Vertices are placed in order, each in a group already in use or in the next new one, so every
 * partition arises once, whatever its groups are called.
 *
 * The search runs on machine integers: the weights times a positive factor, rounded down. Such
 * loads and cuts are never above the true ones times the factor, so a branch that is too heavy
 * or too costly here is so in truth. Whatever survives is judged in exact fractions. */
#include "oracles/enumerate.h"

enum {
    MAX = ENUMERATE_MAX_VERTICES,
    WEIGHT_BITS = 50, /* so that sums of MAX^2 weights stay below 2^61 */
    LEAF_STEPS = 100  /* what an exact evaluation counts for */
};

typedef struct search {
    const raw_problem *raw;
    enumeration *result;
    uint64_t budget;
    mpq_t cost_factor;
    int64_t cost[MAX][MAX]; /* [j][i] for i < j */
    int64_t hope[MAX + 1];  /* [v]: the sum of the negative cost[j][i] with j >= v */
    int64_t weight[MAX], capacity;
    int64_t to_beat; /* the best cut so far times the factor, rounded up */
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
    s->capacity = scaled(raw->W, factor, mpz_fdiv_q);
    for (size_t i = 0; i < raw->n; i++) {
        s->weight[i] = scaled(raw->a[i], factor, mpz_fdiv_q);
    }
    mpq_clears(factor, largest, NULL);
}

static void judge_leaf(search *s)
{
    enumeration *result = s->result;
    mpq_t cut;
    mpq_init(cut);
    if (raw_cut(s->raw, s->group, cut) &&
        (result->end == ENUMERATION_INFEASIBLE || mpq_cmp(cut, result->optimum) < 0)) {
        result->end = ENUMERATION_OPTIMUM;
        mpq_set(result->optimum, cut);
        s->to_beat = scaled(cut, s->cost_factor, mpz_cdiv_q);
    }
    result->steps += LEAF_STEPS;
    mpq_clear(cut);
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
    int64_t into[MAX]; /* the cost of the edges from v into each group */
    int64_t all = 0;
    for (size_t g = 0; g <= used; g++) {
        into[g] = 0;
    }
    for (size_t i = 0; i < v; i++) {
        into[s->group[i]] += s->cost[v][i];
        all += s->cost[v][i];
    }
    for (size_t g = 0; g <= used && g < s->raw->K; g++) {
        if (s->load[g] + s->weight[v] <= s->capacity) {
            s->group[v] = g;
            s->load[g] += s->weight[v];
            place(s, v + 1, g == used ? used + 1 : used, cut + all - into[g]);
            s->load[g] -= s->weight[v];
        }
    }
}

void enumerate(const raw_problem *raw, uint64_t budget, enumeration *result)
{
    *result = (enumeration){.end = ENUMERATION_TOO_LARGE};
    mpq_init(result->optimum);
    if (raw->n > MAX) {
        return;
    }
    search s = {.raw = raw, .result = result, .budget = budget, .to_beat = INT64_MAX};
    mpq_init(s.cost_factor);
    set_costs(&s);
    set_weights(&s);
    result->end = ENUMERATION_INFEASIBLE;
    place(&s, 0, 0, 0);
    if (result->steps > budget) {
        result->end = ENUMERATION_TOO_LARGE;
    }
    mpq_clear(s.cost_factor);
}

void enumeration_free(enumeration *result)
{
    mpq_clear(result->optimum);
}
