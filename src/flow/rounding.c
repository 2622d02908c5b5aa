/* All numbers are multiplied by one factor and rounded. The factor is as small as will do, since a
 * leaf's length is that of its numbers. With weights of many digits it is beyond any double, so it
 * is kept as a double times a power of ten. */
#include "flow/rounding.h"

#include "base/error.h"
#include "base/memory.h"

#include <stdlib.h>

/* Rounding costs about 0.6 / price of the bound. A leaf with few entries can afford more digits. */
static const double USUAL_PRICE = 300;
static const double PRICE_TIMES_ENTRIES = 1e8;
static const double LEAST_YIELD = 1e4;
static const double MOST_AMOUNT = 0x1p29;
static const double COARSE = 1e6; /* below this, rounding changes a number noticeably */

enum { WORD_BITS = 64, BLOCK_EDGES = WORD_BITS * WORD_BITS };

typedef struct rounding {
    const packing *pack;
    flow_proof *flows;
    double factor; /* times the leaf's `unit` */
    /* One flow's entries by the graph's edges, with a bit for each, and one for each word of bits.
     */
    int32_t *amounts;
    uint64_t *present;
    uint64_t *words_present;
} rounding;

/* Sets `nearest` to value * unit * 2^-shift. Returns what rounding has multiplied that by. */
static double round_exactly(double value, const mpz_t unit, long shift, mpz_t nearest)
{
    int exponent = 0;
    mpz_set_d(nearest, ldexp(frexp(value, &exponent), 53));
    mpz_mul(nearest, nearest, unit);
    shift += 53 - exponent;
    const double real = exact_scaled(nearest, shift);
    if (real < COARSE) {
        mpz_set_d(nearest, round(real));
        return real >= 0.5 ? round(real) / real : 1;
    }
    (shift >= 0 ? mpz_fdiv_q_2exp : mpz_mul_2exp)(nearest, nearest, (mp_bitcnt_t)labs(shift));
    return 1;
}

/* In bits, so that a mean price and yield have enough digits, and D is a whole number. */
static double choose_magnitude(const packing *pack, double scale, double *largest)
{
    const gpb_problem *problem = pack->net.where->problem;
    const root_set *roots = &pack->roots;
    double prices = 0;
    double yields = 0;
    float most = 0;
    for (const flow_root *own = roots->items; own < roots->items + roots->count; own++) {
        prices += own->price;
        yields += own->yield;
        for (size_t k = 0; k < own->count; k++) {
            most = fabsf(own->flow[k].amount) > most ? fabsf(own->flow[k].amount) : most;
        }
    }
    *largest = most;
    const double count = (double)roots->count;
    const double price =
        fmax(USUAL_PRICE, fmin(PRICE_TIMES_ENTRIES / (double)packing_entries(pack), COARSE));
    const double for_prices =
        prices > 0 ? log2(price * count / prices) + (double)problem->weight_shift : -HUGE_VAL;
    const double for_scale = (double)problem->graph->cost_shift - log2(scale);
    const double bits = fmax(fmax(for_prices, log2(LEAST_YIELD * count / yields)), for_scale);
    const double D = exp2(fmin(bits - for_scale, 64));
    return D < COARSE ? bits + log2(ceil(D) / D) : bits;
}

static unsigned lowest_bit(uint64_t word)
{
    return (unsigned)ilogb((double)(word & -word));
}

/* Takes the entries out in the order of their edges, and leaves all bits clear. */
static size_t collect(const rounding *r, size_t edges, flow_entry *entries)
{
    size_t count = 0;
    for (size_t block = 0; block * BLOCK_EDGES < edges; block++) {
        for (uint64_t words = r->words_present[block]; words != 0; words &= words - 1) {
            const size_t word = block * WORD_BITS + lowest_bit(words);
            uint32_t edge = (uint32_t)(word * WORD_BITS);
            for (uint64_t bits = r->present[word]; bits != 0; bits >>= 1U, edge++) {
                entries[count] = (flow_entry){edge, r->amounts[edge]};
                count += bits & 1U;
            }
            r->present[word] = 0;
        }
        r->words_present[block] = 0;
    }
    return count;
}

/* The flow is scaled along with its price, so that it still brings each vertex what that asks. */
static gpb_status round_flow(const rounding *r, const flow_root *source, mpz_t price,
                             gpb_error *error)
{
    const network *net = &r->pack->net;
    const gpb_problem *problem = net->where->problem;
    const float factor =
        (float)(r->factor * round_exactly(r->factor * source->price, r->flows->unit,
                                          problem->weight_shift, price));
    for (size_t k = 0; k < source->count; k++) {
        const uint32_t edge = net->graph_edge[source->flow[k].edge];
        const float amount = factor * source->flow[k].amount;
        r->amounts[edge] = (int32_t)(amount + copysignf(0.5F, amount));
        r->present[edge / WORD_BITS] |= (uint64_t)(r->amounts[edge] != 0) << edge % WORD_BITS;
        r->words_present[edge / BLOCK_EDGES] |= UINT64_C(1) << edge / WORD_BITS % WORD_BITS;
    }
    flow_proof *flows = r->flows;
    flows->entry_count += collect(r, problem->graph->m, flows->entries + flows->entry_count);
    return flow_proof_close_flow(flows, net->where->leader[net->class_at[source->vertex]], price,
                                 error);
}

static gpb_status round_flows(rounding *r, double scale, mpz_t D, gpb_error *error)
{
    const root_set *roots = &r->pack->roots;
    double largest = 0;
    const double bits = choose_magnitude(r->pack, scale, &largest);
    const double zeros = fmax(ceil((bits + log2(largest / MOST_AMOUNT)) / log2(10)), 0);
    flow_proof_set_zeros(r->flows, (size_t)zeros);
    r->factor = exp2(bits - zeros * log2(10));
    const long shift = r->pack->net.where->problem->graph->cost_shift;
    (void)round_exactly(r->factor * scale, r->flows->unit, shift, D);
    mpz_t price;
    mpz_init(price);
    gpb_status status = flow_proof_reserve(r->flows, packing_entries(r->pack), error);
    for (size_t k = 0; k < roots->count && status == GPB_OK; k++) {
        status = roots->items[k].count > 0 ? round_flow(r, &roots->items[k], price, error) : GPB_OK;
    }
    mpz_clear(price);
    return status;
}

gpb_status rounding_make_leaf(const packing *pack, double scale, leaf **made, gpb_error *error)
{
    const size_t edges = pack->net.where->problem->graph->m;
    leaf *proof = flow_leaf_new();
    rounding r = {.pack = pack,
                  .flows = proof != NULL ? proof->flows : NULL,
                  .amounts = NEW(int32_t, edges),
                  .present = NEW(uint64_t, edges / WORD_BITS + 1),
                  .words_present = NEW(uint64_t, edges / BLOCK_EDGES + 1)};
    const bool ready =
        proof != NULL && r.amounts != NULL && r.present != NULL && r.words_present != NULL;
    const gpb_status status =
        ready ? round_flows(&r, scale, proof->scale, error) : FAIL_MEMORY(error);
    memory_free(r.amounts);
    memory_free(r.present);
    memory_free(r.words_present);
    return leaf_finish(pack->net.where, proof, status, made, error);
}
