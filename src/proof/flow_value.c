/* B of doc/certificate.md. Sums of amounts fit 64 bits, since a flow has under 2^30 entries and a
 * leaf under 2^31 flows. GMP is needed once for each flow and each edge, and for large weights. */
#include "proof/flow_value.h"

#include "base/error.h"
#include "base/memory.h"

#include <math.h>
#include <stdlib.h>

typedef struct flow_tally {
    const contraction *where;
    const flow_proof *proof;
    int64_t *received;   /* d of each class, in amounts */
    uint32_t *reached;   /* the classes at the ends of a flow's edges, perhaps more than once */
    int32_t *weights;    /* of the classes, or NULL unless all fit */
    int64_t *loads;      /* of each edge: the amounts that are no more than their flow's yield */
    exact_array lowered; /* and the yields that stand for the others; allocated with the first */
    size_t yield_bits;   /* enough for their sum */
    mpz_t yield;
    mpz_t term;
    mpz_t other;
} flow_tally;

/* Returns the length of `reached`. */
static size_t receive(const flow_tally *e, const flow_entry *entries, size_t count)
{
    const graph_edge *edges = e->where->problem->graph->edges;
    const size_t *class_of = e->where->class_of;
    const bool contracted = e->where->numeric.n < e->where->problem->n;
    size_t reached = 0;
    for (size_t k = 0; k < count; k++) {
        const graph_edge *edge = &edges[entries[k].edge];
        const size_t from = contracted ? class_of[edge->from] : edge->from;
        const size_t to = contracted ? class_of[edge->to] : edge->to;
        e->reached[reached++] = (uint32_t)from;
        e->reached[reached++] = (uint32_t)to;
        e->received[from] -= entries[k].amount;
        e->received[to] += entries[k].amount;
    }
    return reached;
}

/* Takes d of a class, and leaves 0, so that it counts once. */
static int64_t take_received(const flow_tally *e, size_t P)
{
    const int64_t received = e->received[P];
    e->received[P] = 0;
    return received;
}

static void set_amount(const flow_tally *e, mpz_t target, int64_t amount)
{
    exact_from_int64(target, amount);
    mpz_mul(target, target, e->proof->unit);
}

/* Adds min(d, y a) of the classes that were reached. For any other it is 0. */
static void add_capped(flow_tally *e, size_t reached, const mpz_t price)
{
    if (e->weights != NULL && e->proof->zeros == 0 && mpz_cmp_ui(price, INT32_MAX) <= 0) {
        const int64_t y = exact_to_int64(price);
        int64_t sum = 0;
        for (size_t k = 0; k < reached; k++) {
            const int64_t received = take_received(e, e->reached[k]);
            const int64_t cap = y * e->weights[e->reached[k]];
            sum += received < cap ? received : cap;
        }
        exact_from_int64(e->term, sum);
        mpz_add(e->yield, e->yield, e->term);
        return;
    }
    mpz_t view;
    for (size_t k = 0; k < reached; k++) {
        if (e->received[e->reached[k]] != 0) {
            set_amount(e, e->term, take_received(e, e->reached[k]));
            mpz_mul(e->other, price, exact_array_get(&e->where->weights, e->reached[k], view));
            mpz_add(e->yield, e->yield, mpz_cmp(e->term, e->other) < 0 ? e->term : e->other);
        }
    }
}

static void find_yield(flow_tally *e, size_t flow, const flow_entry *entries, size_t count)
{
    const contraction *where = e->where;
    const size_t Q = where->class_of[e->proof->flows[flow].root];
    const size_t reached = receive(e, entries, count);
    (void)take_received(e, Q);
    const class_list apart = contraction_apart_from(where, Q);
    int64_t received_apart = 0;
    for (size_t k = 0; k < apart.count; k++) {
        received_apart += take_received(e, apart.classes[k]);
    }
    set_amount(e, e->yield, received_apart);
    mpz_t views[2];
    const mpz_srcptr price = exact_list_get(&e->proof->prices, flow, views[0]);
    add_capped(e, reached, price);
    mpz_sub(e->term, where->problem->capacity, exact_array_get(&where->weights, Q, views[1]));
    mpz_submul(e->yield, price, e->term);
    if (mpz_sgn(e->yield) < 0) {
        mpz_set_ui(e->yield, 0);
    }
}

static gpb_status add_lowered(flow_tally *e, size_t edge, gpb_error *error)
{
    if (e->lowered.limbs == NULL &&
        !exact_array_init(&e->lowered, e->where->problem->graph->m, e->yield_bits)) {
        return FAIL_MEMORY(error);
    }
    mpz_t view;
    mpz_add(e->term, exact_array_get(&e->lowered, edge, view), e->yield);
    exact_array_set(&e->lowered, edge, e->term);
    return GPB_OK;
}

/* Each edge carries min(|f|, R). */
static gpb_status add_loads(flow_tally *e, const flow_entry *entries, size_t count,
                            gpb_error *error)
{
    mpz_fdiv_q(e->term, e->yield, e->proof->unit);
    const int64_t most = mpz_cmp_ui(e->term, INT32_MAX) < 0 ? exact_to_int64(e->term) : INT32_MAX;
    for (size_t k = 0; k < count && mpz_sgn(e->yield) > 0; k++) {
        const int64_t amount = llabs(entries[k].amount);
        if (amount <= most) {
            e->loads[entries[k].edge] += amount;
        } else {
            TRY(add_lowered(e, entries[k].edge, error));
        }
    }
    return GPB_OK;
}

static void add_what_is_left(flow_tally *e, const mpz_t scale, mpz_t total)
{
    const contraction *where = e->where;
    const gpb_graph *graph = where->problem->graph;
    mpz_t view;
    for (size_t edge = 0; edge < graph->m; edge++) {
        const size_t P = where->class_of[graph->edges[edge].from];
        const size_t Q = where->class_of[graph->edges[edge].to];
        set_amount(e, e->term, -e->loads[edge]);
        mpz_addmul(e->term, scale, exact_array_get(&graph->weights, edge, view));
        if (e->lowered.limbs != NULL) {
            mpz_sub(e->term, e->term, exact_array_get(&e->lowered, edge, view));
        }
        if (P != Q && (mpz_sgn(e->term) < 0 || contraction_is_apart(where, P, Q))) {
            mpz_add(total, total, e->term);
        }
    }
}

static void copy_small_weights(flow_tally *e)
{
    mpz_t view;
    for (size_t P = 0; e->weights != NULL && P < e->where->numeric.n; P++) {
        const mpz_srcptr weight = exact_array_get(&e->where->weights, P, view);
        if (mpz_cmp_ui(weight, INT32_MAX) <= 0) {
            e->weights[P] = (int32_t)mpz_get_ui(weight);
        } else {
            memory_free(e->weights);
            e->weights = NULL;
        }
    }
}

/* `lower` holds B on the way. */
static gpb_status add_flows(flow_tally *e, leaf *proof, gpb_error *error)
{
    copy_small_weights(e);
    mpz_set_ui(proof->lower, 0);
    for (size_t flow = 0; flow < e->proof->count; flow++) {
        const size_t start = flow_proof_start(e->proof, flow);
        const size_t count = e->proof->flows[flow].end - start;
        const flow_entry *entries = count > 0 ? &e->proof->entries[start] : NULL;
        find_yield(e, flow, entries, count);
        mpz_add(proof->lower, proof->lower, e->yield);
        TRY(add_loads(e, entries, count, error));
    }
    add_what_is_left(e, proof->scale, proof->lower);
    const long bits = (long)mpz_sizeinbase(proof->scale, 2);
    proof->value = exact_scaled(proof->lower, bits + e->where->problem->graph->cost_shift) /
                   exact_scaled(proof->scale, bits);
    mpz_cdiv_q(proof->lower, proof->lower, proof->scale);
    return GPB_OK;
}

static size_t longest_flow(const flow_proof *proof)
{
    size_t longest = 0;
    for (size_t flow = 0; flow < proof->count; flow++) {
        const size_t count = proof->flows[flow].end - flow_proof_start(proof, flow);
        longest = count > longest ? count : longest;
    }
    return longest;
}

gpb_status flow_leaf_evaluate(const contraction *where, leaf *proof, gpb_error *error)
{
    const gpb_graph *graph = where->problem->graph;
    if (proof->flows->crowd != NULL) {
        impossible_cut(graph, proof->lower);
        proof->value = exact_scaled(proof->lower, graph->cost_shift);
        return GPB_OK;
    }
    flow_tally e = {.where = where,
                    .proof = proof->flows,
                    .received = NEW(int64_t, where->numeric.n),
                    .reached = NEW(uint32_t, 2 * longest_flow(proof->flows)),
                    .weights = NEW(int32_t, where->numeric.n),
                    .loads = NEW(int64_t, graph->m),
                    .yield_bits = mpz_sizeinbase(proof->flows->unit, 2) + 62};
    mpz_inits(e.yield, e.term, e.other, NULL);
    const bool ready =
        e.received != NULL && e.reached != NULL && e.weights != NULL && e.loads != NULL;
    const gpb_status status = ready ? add_flows(&e, proof, error) : FAIL_MEMORY(error);
    mpz_clears(e.yield, e.term, e.other, NULL);
    exact_array_free(&e.lowered);
    memory_free(e.received);
    memory_free(e.reached);
    memory_free(e.weights);
    memory_free(e.loads);
    return status;
}
