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
 * Each flow is evaluated as it is read, and visits only its own edges and their ends. */
#include "oracles/check/parts.h"

#include <stdlib.h>

/* The value is word + rest. Nearly always rest is 0, and GMP is not called. */
typedef struct check_sum {
    long word;
    mpz_t rest;
} check_sum;

typedef struct check_end {
    check_sum d, a;
} check_end;

/* An edge, from class P to class Q, with its sum of min(|f|, R). */
typedef struct check_arc {
    size_t P, Q;
    check_sum load;
} check_arc;

/* An f of at most CHECK_HALF in size. */
typedef struct check_entry {
    check_arc *arc;
    long f;
} check_entry;

typedef struct check_flows {
    check_end *ends; /* of each class */
    check_arc *arcs; /* of each edge */
    size_t n, edges;
    mpz_t B, term;

    /* The flow in hand. */
    size_t Q;
    mpz_t y;
    long price, heaviest; /* y a_P is price * a_P, and short, if a_P <= heaviest */
    check_entry *entries;
    size_t count;
    check_list long_entries; /* the others, each on edge i */
    check_sum R;
} check_flows;

/* ---- Sums ---- */

static mpz_ptr settled(check_sum *sum)
{
    check_add_long(sum->rest, sum->word);
    sum->word = 0;
    return sum->rest;
}

/* The amount and the word are at most CHECK_HALF in size, so they cannot overflow. */
static inline void add_word(check_sum *sum, long amount)
{
    sum->word += amount;
    if (labs(sum->word) > CHECK_HALF) {
        settled(sum);
    }
}

static bool is_short(const mpz_t value)
{
    return mpz_cmpabs_ui(value, CHECK_HALF) <= 0;
}

static void add_number(check_sum *sum, const mpz_t amount)
{
    if (is_short(amount)) {
        add_word(sum, mpz_get_si(amount));
    } else {
        mpz_add(sum->rest, sum->rest, amount);
    }
}

static void get_sum(mpz_t value, const check_sum *sum)
{
    mpz_set(value, sum->rest);
    check_add_long(value, sum->word);
}

static void clear_sum(check_sum *sum)
{
    sum->word = 0;
    if (mpz_sgn(sum->rest) != 0) {
        mpz_set_ui(sum->rest, 0);
    }
}

/* ---- One flow ---- */

static void read_head(check_reader *in, check_flows *flow)
{
    flow->Q = in->cert->leaf.class_of[check_vertex(in, flow->n)];
    const int sign = check_number(in, flow->y);
    require(in, sign >= 0, "the price must not be negative");
    flow->price = is_short(flow->y) ? mpz_get_si(flow->y) : 0;
    flow->heaviest = is_short(flow->y) ? CHECK_HALF / (flow->price + (sign == 0)) : 0;
}

/* Keeps each f, and adds it to d at the edge's ends. */
static void read_entries(check_reader *in, check_flows *flow)
{
    size_t place = 0;
    flow->count = flow->long_entries.count = 0;
    for (size_t left = check_count(in); left > 0; left--) {
        const int64_t step = check_integer(in);
        require(in, step >= 1, "a step must be at least 1");
        require(in, (uint64_t)step <= flow->edges - place, "a step must not pass the last edge");
        place += (size_t)step;
        check_arc *arc = &flow->arcs[place - 1];
        check_sum *from = &flow->ends[arc->P].d, *to = &flow->ends[arc->Q].d;
        const int64_t f = check_integer(in);
        if (in->size <= CHECK_HALF) {
            flow->entries[flow->count++] = (check_entry){arc, (long)f};
            add_word(from, -(long)f);
            add_word(to, (long)f);
        } else {
            mpz_ptr value = check_append(&flow->long_entries, place - 1, 0)->value;
            (void)mpz_set_str(value, in->token, 10);
            mpz_sub(from->rest, from->rest, value);
            mpz_add(to->rest, to->rest, value);
        }
    }
}

static void credit_long(check_reader *in, check_flows *flow, check_end *end, bool apart)
{
    get_sum(flow->term, &end->a);
    check_spend(in, check_product_expense(flow->y, flow->term), "flows", in->cert->line);
    mpz_mul(flow->term, flow->term, flow->y);
    mpz_srcptr d = settled(&end->d);
    add_number(&flow->R, apart || mpz_cmp(d, flow->term) < 0 ? d : flow->term);
    clear_sum(&end->d);
}

/* Moves d_P into R. It is then 0, so a second visit adds nothing, and the next flow starts afresh.
 */
static inline void credit(check_reader *in, check_flows *flow, size_t P)
{
    check_end *end = &flow->ends[P];
    const bool apart = check_are_apart(&in->cert->leaf, flow->Q, P);
    if (mpz_size(end->d.rest) + mpz_size(end->a.rest) == 0 && end->a.word <= flow->heaviest) {
        const long most = apart ? CHECK_HALF : flow->price * end->a.word;
        add_word(&flow->R, end->d.word < most ? end->d.word : most);
        end->d.word = 0;
    } else {
        credit_long(in, flow, end, apart);
    }
}

/* R, before it is raised to 0. */
static mpz_srcptr find_yield(check_reader *in, check_flows *flow)
{
    clear_sum(&flow->R);
    clear_sum(&flow->ends[flow->Q].d);
    for (size_t k = 0; k < flow->count; k++) {
        credit(in, flow, flow->entries[k].arc->P);
        credit(in, flow, flow->entries[k].arc->Q);
    }
    for (size_t k = 0; k < flow->long_entries.count; k++) {
        credit(in, flow, flow->arcs[flow->long_entries.terms[k].i].P);
        credit(in, flow, flow->arcs[flow->long_entries.terms[k].i].Q);
    }
    get_sum(flow->term, &flow->ends[flow->Q].a);
    mpz_sub(flow->term, in->cert->W, flow->term);
    mpz_submul(settled(&flow->R), flow->y, flow->term);
    return flow->R.rest;
}

static void load_edges(check_flows *flow, const mpz_t R)
{
    const long most = is_short(R) ? mpz_get_si(R) : CHECK_HALF;
    for (size_t k = 0; k < flow->count; k++) {
        const long size = labs(flow->entries[k].f);
        add_word(&flow->entries[k].arc->load, size < most ? size : most);
    }
    for (size_t k = 0; k < flow->long_entries.count; k++) {
        check_term *entry = &flow->long_entries.terms[k];
        mpz_abs(entry->value, entry->value);
        add_number(&flow->arcs[entry->i].load, mpz_cmp(entry->value, R) < 0 ? entry->value : R);
    }
}

/* ---- Memory, which every leaf reuses ---- */

static check_flows *new_flows(size_t n, size_t edges)
{
    check_flows *flows = check_grow(NULL, 1, sizeof *flows);
    *flows = (check_flows){.n = n, .edges = edges};
    flows->ends = check_grow(NULL, n, sizeof *flows->ends);
    flows->arcs = check_grow(NULL, edges, sizeof *flows->arcs);
    flows->entries = check_grow(NULL, edges, sizeof *flows->entries);
    mpz_inits(flows->B, flows->term, flows->y, flows->R.rest, NULL);
    for (size_t P = 0; P < n; P++) {
        mpz_inits(flows->ends[P].d.rest, flows->ends[P].a.rest, NULL);
    }
    for (size_t e = 0; e < edges; e++) {
        mpz_init(flows->arcs[e].load.rest);
    }
    return flows;
}

void check_free_flows(check_leaf *leaf)
{
    check_flows *flows = leaf->flows;
    if (flows == NULL) {
        return;
    }
    mpz_clears(flows->B, flows->term, flows->y, flows->R.rest, NULL);
    for (size_t P = 0; P < flows->n; P++) {
        mpz_clears(flows->ends[P].d.rest, flows->ends[P].a.rest, NULL);
    }
    for (size_t e = 0; e < flows->edges; e++) {
        mpz_clear(flows->arcs[e].load.rest);
    }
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
        clear_sum(&flows->ends[P].d);
        clear_sum(&flows->ends[P].a);
    }
    for (size_t v = 0; v < graph->n; v++) {
        add_number(&flows->ends[leaf->class_of[v]].a, graph->a->terms[v].value);
    }
    for (size_t e = 0; e < flows->edges; e++) {
        flows->arcs[e].P = leaf->class_of[graph->edges->terms[e].i];
        flows->arcs[e].Q = leaf->class_of[graph->edges->terms[e].j];
        clear_sum(&flows->arcs[e].load);
    }
}

static void add_what_is_left(check_flows *flows, const check_list *edges, const check_leaf *leaf)
{
    mpz_ptr left = flows->term;
    for (size_t e = 0; e < flows->edges; e++) {
        const check_arc *arc = &flows->arcs[e];
        get_sum(left, &arc->load);
        mpz_neg(left, left);
        mpz_addmul(left, leaf->D, edges->terms[e].value);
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
        read_head(in, flows);
        read_entries(in, flows);
        mpz_srcptr R = find_yield(in, flows);
        if (mpz_sgn(R) > 0) {
            mpz_add(flows->B, flows->B, R);
            load_edges(flows, R);
        }
    }
    add_what_is_left(flows, graph->edges, leaf);
    mpz_cdiv_q(bound, flows->B, leaf->D);
}
