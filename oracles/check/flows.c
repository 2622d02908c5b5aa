/* The bound that a leaf of flows proves. A flow starts in class Q, has a price y >= 0, and puts f_e
 * on edge e. With d_P for what flows into class P less what flows out, it yields
 *
 *     R = max(0, sum d_P over the P apart from Q + sum min(d_P, y a_P) over the other P != Q
 *                - y (W - a_Q)).
 *
 * In a feasible partition, the classes that share Q's group weigh at most W - a_Q. So the others
 * receive at least R, through cut edges, and sum min(|f_e|, R) over the cut edges is at least R.
 * With left_e = D w_e - sum min(|f_e|, R) over the flows, D * cut is therefore at least
 *
 *     B = sum R + sum left_e over the edges between classes that are apart
 *               + sum min(0, left_e) over the other edges between two classes.
 *
 * Each flow is evaluated as it is read, and visits only its own edges and their ends. For speed,
 * each d and load is a long plus a number of GMP, which nearly always stays 0. */
#include "oracles/check/parts.h"

#include <stdlib.h>

typedef struct check_end {
    long d;
    long a; /* of use only if the total weight fits a long */
} check_end;

/* An edge from class P to class Q. Its load is the sum of min(|f|, R). */
typedef struct check_arc {
    size_t P, Q;
    long load; /* at most CHECK_HALF */
} check_arc;

typedef struct check_entry {
    size_t edge;
    long f;
} check_entry;

typedef struct check_flows {
    size_t n, edges;
    check_end *ends; /* of each class */
    mpz_t *a, *long_d;
    check_arc *arcs; /* of each edge */
    mpz_t *long_load;
    mpz_t B, term;

    /* The flow in hand. The sizes of its `entries` add up to at most CHECK_HALF, so that no d, and
     * no sum of them, can overflow. Any f that would pass this is one of `long_entries`, on edge i.
     */
    size_t Q;
    mpz_t y, R;
    check_entry *entries;
    size_t count;
    check_list long_entries;
} check_flows;

/* ---- Reading a flow ---- */

static void keep_long_entry(check_flows *flow, size_t edge, const mpz_t f)
{
    mpz_set(check_append(&flow->long_entries, edge, edge)->value, f);
    mpz_ptr from = flow->long_d[flow->arcs[edge].P], to = flow->long_d[flow->arcs[edge].Q];
    mpz_sub(from, from, f);
    mpz_add(to, to, f);
}

static void read_flow(check_reader *in, check_flows *flow)
{
    flow->Q = in->cert->leaf.class_of[check_vertex(in, flow->n)];
    const int sign = check_number(in, flow->y);
    require(in, sign >= 0, "the price must not be negative");
    flow->count = flow->long_entries.count = 0;
    size_t place = 0;
    uint64_t room = CHECK_HALF;
    for (size_t left = check_count(in); left > 0; left--) {
        const int64_t step = check_integer(in);
        require(in, step >= 1, "a step must be at least 1");
        require(in, (uint64_t)step <= flow->edges - place, "a step must not pass the last edge");
        place += (size_t)step;
        const int64_t f = check_integer(in);
        if (in->size <= room) {
            room -= in->size;
            flow->entries[flow->count++] = (check_entry){place - 1, (long)f};
        } else {
            check_last_number(in, f, flow->term);
            keep_long_entry(flow, place - 1, flow->term);
        }
    }
}

/* ---- Its yield ----
 *
 * To credit a class sets its d to 0. So a second visit adds nothing, and the next flow starts
 * afresh. */

static inline long credit(check_end *end, long y, bool apart)
{
    const long d = end->d;
    end->d = 0;
    const long most = apart ? LONG_MAX : y * end->a;
    return d < most ? d : most;
}

/* For a flow without long entries, in which every y a_P fits a long. */
static void credit_short_flow(check_flows *flow, const check_leaf *leaf)
{
    const long y = mpz_get_si(flow->y);
    const check_marks root = leaf->marks[flow->Q];
    const bool any_apart = root.represents || root.listed;
    long sum = 0;
    for (size_t k = 0; k < flow->count; k++) {
        const check_arc *arc = &flow->arcs[flow->entries[k].edge];
        const size_t P = arc->P, Q = arc->Q;
        sum += credit(&flow->ends[P], y, any_apart && check_are_apart(leaf, flow->Q, P));
        sum += credit(&flow->ends[Q], y, any_apart && check_are_apart(leaf, flow->Q, Q));
    }
    check_add_long(flow->R, sum);
}

static void credit_long(check_flows *flow, const check_leaf *leaf, size_t P)
{
    mpz_ptr d = flow->long_d[P];
    check_add_long(d, flow->ends[P].d);
    mpz_mul(flow->term, flow->y, flow->a[P]);
    const bool whole = check_are_apart(leaf, flow->Q, P) || mpz_cmp(d, flow->term) < 0;
    mpz_add(flow->R, flow->R, whole ? d : flow->term);
    mpz_set_ui(d, 0);
    flow->ends[P].d = 0;
}

static void credit_any_flow(check_flows *flow, const check_leaf *leaf)
{
    for (size_t k = 0; k < flow->count + flow->long_entries.count; k++) {
        const size_t edge =
            k < flow->count ? flow->entries[k].edge : flow->long_entries.terms[k - flow->count].i;
        credit_long(flow, leaf, flow->arcs[edge].P);
        credit_long(flow, leaf, flow->arcs[edge].Q);
    }
}

/* Sets R, which is not yet raised to 0. */
static void find_yield(check_flows *flow, const check_certificate *cert)
{
    for (size_t k = 0; k < flow->count; k++) {
        const check_entry entry = flow->entries[k];
        flow->ends[flow->arcs[entry.edge].P].d -= entry.f;
        flow->ends[flow->arcs[entry.edge].Q].d += entry.f;
    }
    flow->ends[flow->Q].d = 0;
    mpz_set_ui(flow->long_d[flow->Q], 0);
    mpz_sub(flow->term, flow->a[flow->Q], cert->W);
    mpz_mul(flow->R, flow->y, flow->term);
    mpz_mul(flow->term, flow->y, cert->reduced.weight);
    if (flow->long_entries.count == 0 && mpz_fits_slong_p(flow->term)) {
        credit_short_flow(flow, &cert->leaf);
    } else {
        credit_any_flow(flow, &cert->leaf);
    }
}

static void load_edges(check_flows *flow)
{
    const long most = mpz_fits_slong_p(flow->R) ? mpz_get_si(flow->R) : LONG_MAX;
    for (size_t k = 0; k < flow->count; k++) {
        const check_entry entry = flow->entries[k];
        long *load = &flow->arcs[entry.edge].load;
        *load += labs(entry.f) < most ? labs(entry.f) : most;
        if (*load > CHECK_HALF) {
            check_add_long(flow->long_load[entry.edge], *load);
            *load = 0;
        }
    }
    for (size_t k = 0; k < flow->long_entries.count; k++) {
        mpz_ptr f = flow->long_entries.terms[k].value;
        mpz_ptr load = flow->long_load[flow->long_entries.terms[k].i];
        mpz_abs(f, f);
        mpz_add(load, load, mpz_cmp(f, flow->R) < 0 ? f : flow->R);
    }
}

/* ---- Memory, which every leaf reuses ---- */

static mpz_t *new_numbers(size_t count)
{
    mpz_t *numbers = check_grow(NULL, count, sizeof *numbers);
    for (size_t k = 0; k < count; k++) {
        mpz_init(numbers[k]);
    }
    return numbers;
}

static void free_numbers(mpz_t *numbers, size_t count)
{
    for (size_t k = 0; k < count; k++) {
        mpz_clear(numbers[k]);
    }
    check_release(numbers);
}

static check_flows *new_flows(size_t n, size_t edges)
{
    check_flows *flows = check_grow(NULL, 1, sizeof *flows);
    *flows = (check_flows){.n = n, .edges = edges};
    flows->ends = check_grow(NULL, n, sizeof *flows->ends);
    flows->arcs = check_grow(NULL, edges, sizeof *flows->arcs);
    flows->entries = check_grow(NULL, edges, sizeof *flows->entries);
    flows->a = new_numbers(n);
    flows->long_d = new_numbers(n);
    flows->long_load = new_numbers(edges);
    mpz_inits(flows->B, flows->term, flows->y, flows->R, NULL);
    return flows;
}

void check_free_flows(check_leaf *leaf)
{
    check_flows *flows = leaf->flows;
    if (flows == NULL) {
        return;
    }
    mpz_clears(flows->B, flows->term, flows->y, flows->R, NULL);
    free_numbers(flows->a, flows->n);
    free_numbers(flows->long_d, flows->n);
    free_numbers(flows->long_load, flows->edges);
    check_free_list(&flows->long_entries);
    check_release(flows->ends);
    check_release(flows->arcs);
    check_release(flows->entries);
    check_release(flows);
    leaf->flows = NULL;
}

/* ---- The leaf ---- */

static void start_leaf(check_flows *flows, const check_reduced *graph, const check_leaf *leaf)
{
    mpz_set_ui(flows->B, 0);
    for (size_t P = 0; P < leaf->m; P++) {
        mpz_set_ui(flows->a[P], 0);
    }
    for (size_t v = 0; v < graph->n; v++) {
        const size_t P = leaf->class_of[v];
        mpz_add(flows->a[P], flows->a[P], graph->a->terms[v].value);
        flows->ends[P] = (check_end){0, mpz_get_si(flows->a[P])};
    }
    for (size_t e = 0; e < flows->edges; e++) {
        const check_term *edge = &graph->edges->terms[e];
        flows->arcs[e] = (check_arc){leaf->class_of[edge->i], leaf->class_of[edge->j], 0};
    }
}

/* It also clears the long loads for the next leaf. */
static void add_what_is_left(check_flows *flows, const check_list *edges, const check_leaf *leaf)
{
    mpz_ptr left = flows->term;
    for (size_t e = 0; e < flows->edges; e++) {
        const check_arc *arc = &flows->arcs[e];
        mpz_mul(left, leaf->D, edges->terms[e].value);
        check_add_long(left, -arc->load);
        if (mpz_sgn(flows->long_load[e]) != 0) {
            mpz_sub(left, left, flows->long_load[e]);
            mpz_set_ui(flows->long_load[e], 0);
        }
        if (arc->P != arc->Q && (mpz_sgn(left) < 0 || check_are_apart(leaf, arc->P, arc->Q))) {
            mpz_add(flows->B, flows->B, left);
        }
    }
}

void check_read_flows(check_reader *in, check_leaf *leaf, mpz_t bound)
{
    const check_reduced *graph = &in->cert->reduced;
    require(in, !check_is_dense(in->cert), "the objective must not weigh every pair");
    const size_t count = check_count(in);
    check_positive_field(in, "scale", leaf->D);
    in->field = "flows";
    check_spend(in, check_scale_expense(in->cert), "flows", leaf->line);
    if (leaf->flows == NULL) {
        leaf->flows = new_flows(graph->n, graph->edges->count);
    }
    check_flows *flows = leaf->flows;
    start_leaf(flows, graph, leaf);
    for (size_t k = 0; k < count; k++) {
        read_flow(in, flows);
        const size_t entries = flows->count + flows->long_entries.count;
        check_spend(in, check_flow_expense(in->cert, flows->y, entries), "flows", leaf->line);
        find_yield(flows, in->cert);
        if (mpz_sgn(flows->R) > 0) {
            mpz_add(flows->B, flows->B, flows->R);
            load_edges(flows);
        }
    }
    add_what_is_left(flows, graph->edges, leaf);
    mpz_cdiv_q(bound, flows->B, leaf->D);
}
