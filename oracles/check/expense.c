/* The limits, and the estimates that are held against them before the work is done.
 * Nothing here needs trust: a wrong estimate wastes time or withholds a verdict.
 *
 * The limits on vertices and digits are not enough by themselves, since a file can spend both at
 * once, and again in every leaf: a long gain is multiplied into each of m^2 / 2 pairs. */
#include "oracles/check/parts.h"

/* gpbound writes dense leaves of at most 30,000 vertices. Its weights count units in at most 800
 * digits, and its multipliers are at most about a product of three weights. `steps` lets one leaf
 * of short numbers have all the vertices; a longer proof pays its way in bytes, many times over. */
const check_limits CHECK_LIMITS = {.vertices = 32000,
                                   .sparse_vertices = 50000000,
                                   .digits = 10000,
                                   .steps = 30000000000,
                                   .steps_per_byte = 10000};
const check_limits CHECK_NO_LIMITS = {.vertices = SIZE_MAX,
                                      .sparse_vertices = SIZE_MAX,
                                      .digits = SIZE_MAX,
                                      .steps = UINT64_MAX,
                                      .steps_per_byte = 0};

enum {
    CALL = 10,      /* what it costs to call GMP, however short the numbers */
    KEPT_WORD = 64, /* the price of memory, at which `steps` buys about 4 GB */
    PAIR_WORDS = 8  /* of a pair, besides its number */
};

void check_limit_vertices(check_reader *in, size_t count, bool dense)
{
    const size_t limit = dense ? in->limits->vertices : in->limits->sparse_vertices;
    if (count > limit) {
        check_refuse(in, "vertices", limit);
    }
}

void check_spend(check_reader *in, uint64_t steps, const char *field, size_t line)
{
    in->steps += steps;
    if (in->steps > in->limits->steps + in->limits->steps_per_byte * in->bytes) {
        in->field = field;
        in->cert->line = line;
        check_stop(in, CHECK_TOO_LARGE, "more arithmetic than the limit for a file of this size");
    }
}

static uint64_t words(mpz_srcptr value)
{
    return mpz_size(value) + 1;
}

static uint64_t words_in(const check_list *list)
{
    uint64_t sum = 0;
    for (size_t k = 0; k < list->count; k++) {
        sum += words(list->terms[k].value);
    }
    return sum;
}

/* Each t x_i is multiplied by each later x_j, and the sum of the x is divided by K or W. */
static uint64_t inequality_expense(const check_certificate *cert, const check_term *t)
{
    const uint64_t s = t->j - t->i;
    uint64_t x = 0;
    for (size_t k = t->i; k < t->j; k++) {
        x += words(check_coefficient(&cert->leaf, &cert->leaf.members.terms[k]));
    }
    const uint64_t divisor = words(cert->K) + words(cert->W);
    return (CALL * s * s + (s * words(t->value) + x) * x) / 2 + (x + divisor) * divisor;
}

/* A dense reduction keeps a number for every pair, and pays for that memory too. */
uint64_t check_reduction_expense(const check_certificate *cert)
{
    if (!check_is_dense(cert)) {
        return 0;
    }
    uint64_t longest = 1;
    for (size_t i = 0; i < cert->degrees.count; i++) {
        const uint64_t length = words(cert->degrees.terms[i].value);
        longest = length > longest ? length : longest;
    }
    const uint64_t pairs = (uint64_t)cert->n * (cert->n - 1) / 2;
    return pairs * KEPT_WORD * (PAIR_WORDS + words(cert->p) + words(cert->q) + 3 * longest);
}

uint64_t check_classes_expense(const check_certificate *cert)
{
    return CALL * ((uint64_t)cert->reduced.n + cert->path.aparts.count);
}

uint64_t check_scale_expense(const check_certificate *cert)
{
    const check_reduced *graph = &cert->reduced;
    return words_in(graph->a) + 2 * (CALL * (uint64_t)graph->edges->count +
                                     words(cert->leaf.D) * words_in(graph->edges));
}

/* The price is multiplied by the weight of each class that the flow touches. */
uint64_t check_flow_expense(const check_certificate *cert, const mpz_t y, size_t entries)
{
    return entries * words(y) * words(cert->reduced.weight);
}

uint64_t check_leaf_expense(const check_certificate *cert)
{
    const check_leaf *leaf = &cert->leaf;
    const uint64_t pairs = (uint64_t)leaf->m * (leaf->m - 1) / 2;
    uint64_t steps = check_scale_expense(cert);
    steps += pairs * (4 * (uint64_t)CALL + 2 * words(leaf->E) + leaf->F.columns + leaf->H.columns);
    steps += words_in(&leaf->y) * (words_in(&leaf->a) + words(cert->W));
    for (size_t k = 0; k < leaf->inequalities.count; k++) {
        steps += inequality_expense(cert, &leaf->inequalities.terms[k]);
    }
    return steps;
}
