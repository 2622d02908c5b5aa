#include "graph/objective.h"

#include "base/error.h"
#include "base/machine.h"
#include "linalg/packed.h"

#include <math.h>

/* Modularity is shown to as many places as the checkers show. Its fraction must fit a text. */
enum {
    MODULARITY_PLACES = 12,
    MOST_UNIT_DIGITS = GPB_NUMBER_SIZE / 4,
    MOST_WEIGHT_BITS = GPB_NUMBER_SIZE / 2
};

/* About what the fast method takes for each entry of a matrix, with the graph of all pairs. */
static const double DENSE_BYTES = 90;

const char *gpb_objective_name(gpb_objective kind)
{
    static const char *const NAMES[] = {"min-cut", "max-cut", "modularity", "cluster-editing",
                                        "clique-partition"};
    return (size_t)kind < sizeof NAMES / sizeof *NAMES ? NAMES[kind] : NULL;
}

void objective_init(objective *made, const gpb_graph *graph)
{
    *made = (objective){.kind = GPB_OBJECTIVE_MIN_CUT, .slope = 1};
    mpq_init(made->resolution);
    mpz_init(made->offset);
    mpz_init_set(made->unit, graph->unit);
}

void objective_free(objective *made)
{
    mpq_clear(made->resolution);
    mpz_clears(made->offset, made->unit, NULL);
}

/* ---- The offset, the slope and the unit ---- */

static size_t most_bits(const exact_array *array, size_t count)
{
    mpz_t view;
    size_t most = 1;
    for (size_t i = 0; i < count; i++) {
        const size_t bits = mpz_sizeinbase(exact_array_get(array, i, view), 2);
        most = bits > most ? bits : most;
    }
    return most;
}

/* S, the sum of the degrees, in the unit of the loops. */
static void sum_degrees(const gpb_graph *graph, mpz_t S)
{
    mpz_t loops;
    mpz_init(loops);
    exact_array_sum(&graph->loop_weights, graph->n, loops);
    exact_array_sum(&graph->weights, graph->m, S);
    mpz_mul(S, S, graph->loop_scale);
    mpz_add(S, S, loops);
    mpz_mul_2exp(S, S, 1);
    mpz_clear(loops);
}

/* With the resolution p / q, q S^2 times the modularity is (q - p) S^2 - 2 cut. */
static gpb_status choose_modularity(objective *made, const gpb_graph *graph, const char *resolution,
                                    gpb_error *error)
{
    if (graph->loop_conflict != NULL) {
        return FAIL(error, GPB_ERROR_INPUT, "%s", graph->loop_conflict);
    }
    TRY(exact_parse_amount(resolution != NULL ? resolution : "1", "the resolution",
                           made->resolution, error));
    mpz_ptr square = made->unit;
    sum_degrees(graph, square);
    if (mpz_sgn(square) <= 0) {
        return FAIL(error, GPB_ERROR_INPUT,
                    "modularity is defined only if the edges have a positive total weight");
    }
    mpz_mul(square, square, square);
    mpz_sub(made->offset, mpq_denref(made->resolution), mpq_numref(made->resolution));
    mpz_mul(made->offset, made->offset, square);
    mpz_mul(made->unit, square, mpq_denref(made->resolution));
    made->slope = -2;
    /* Weights of both signs may be far larger than S. */
    const size_t bits = most_bits(&graph->weights, graph->m) + mpz_sizeinbase(graph->loop_scale, 2);
    if (bits > MOST_WEIGHT_BITS || most_bits(&graph->loop_weights, graph->n) > MOST_WEIGHT_BITS ||
        mpz_sizeinbase(made->unit, 10) > MOST_UNIT_DIGITS ||
        mpz_sizeinbase(made->offset, 10) > MOST_UNIT_DIGITS) {
        return FAIL(error, GPB_ERROR_LIMIT,
                    "the weights and the resolution have too many digits for modularity");
    }
    return GPB_OK;
}

/* With every vertex alone, the edits are the edges. The cut is then the edges less the other pairs,
 * so the offset is the number of those. */
static gpb_status choose_cluster_editing(objective *made, const gpb_graph *graph, gpb_error *error)
{
    mpz_t view;
    for (size_t e = 0; e < graph->m; e++) {
        if (mpz_cmp(exact_array_get(&graph->weights, e, view), graph->unit) != 0) {
            return FAIL(error, GPB_ERROR_INPUT,
                        "cluster editing counts edges, and these have weights; read them as "
                        "unweighted (--unweighted-edges), or use clique-partition");
        }
    }
    exact_from_int64(made->offset, (int64_t)graph->n * (int64_t)(graph->n - 1) / 2);
    mpz_sub_ui(made->offset, made->offset, (unsigned long)graph->m);
    return GPB_OK;
}

gpb_status objective_choose(objective *made, const gpb_graph *graph, gpb_objective kind,
                            const char *resolution, gpb_error *error)
{
    if (gpb_objective_name(kind) == NULL) {
        return FAIL(error, GPB_ERROR_INPUT, "unknown objective");
    }
    if (resolution != NULL && kind != GPB_OBJECTIVE_MODULARITY) {
        return FAIL(error, GPB_ERROR_INPUT, "only modularity has a resolution");
    }
    made->kind = kind;
    if (kind == GPB_OBJECTIVE_MODULARITY) {
        TRY(choose_modularity(made, graph, resolution, error));
    } else if (kind == GPB_OBJECTIVE_CLUSTER_EDITING) {
        TRY(choose_cluster_editing(made, graph, error));
    } else if (kind == GPB_OBJECTIVE_CLIQUE_PARTITION) {
        exact_array_sum(&graph->weights, graph->m, made->offset); /* what is not cut is inside */
        made->slope = -1;
    } else if (kind == GPB_OBJECTIVE_MAX_CUT) {
        made->slope = -1;
    }
    made->origin = exact_ratio(made->offset, made->unit);
    return GPB_OK;
}

/* ---- The graph ---- */

static void copy_edges(const objective *aim, const gpb_graph *graph, gpb_graph *made)
{
    mpz_t weight;
    mpz_t view;
    mpz_init(weight);
    for (size_t e = 0; e < graph->m; e++) {
        made->edges[e] = graph->edges[e];
        mpz_mul_si(weight, exact_array_get(&graph->weights, e, view),
                   aim->kind == GPB_OBJECTIVE_MAX_CUT ? -1 : 1);
        exact_array_set(&made->weights, e, weight);
    }
    mpz_clear(weight);
}

/* Both objectives that count every pair give it the weight  scale w_ij - p k_i k_j.  For modularity
 * the scale is q S and k has the degrees. For cluster editing the scale is 2, and p = k_i = 1. */
typedef struct pair_rule {
    mpz_t scale;
    mpz_t p;
    exact_array k;
} pair_rule;

static void add_to_degree(exact_array *k, size_t v, const mpz_t weight, const mpz_t times)
{
    mpz_t view;
    mpz_t sum;
    mpz_init_set(sum, exact_array_get(k, v, view));
    mpz_addmul(sum, weight, times);
    exact_array_set(k, v, sum);
    mpz_clear(sum);
}

static void fill_rule(const objective *aim, const gpb_graph *graph, pair_rule *rule)
{
    mpz_t view;
    mpz_set_ui(rule->scale, 2);
    mpz_set_ui(rule->p, 1);
    if (aim->kind == GPB_OBJECTIVE_CLUSTER_EDITING) {
        for (size_t v = 0; v < graph->n; v++) {
            exact_array_set(&rule->k, v, rule->p);
        }
        return;
    }
    for (size_t v = 0; v < graph->n; v++) { /* a loop counts twice */
        add_to_degree(&rule->k, v, exact_array_get(&graph->loop_weights, v, view), rule->scale);
    }
    for (size_t e = 0; e < graph->m; e++) {
        const mpz_srcptr weight = exact_array_get(&graph->weights, e, view);
        add_to_degree(&rule->k, graph->edges[e].from, weight, graph->loop_scale);
        add_to_degree(&rule->k, graph->edges[e].to, weight, graph->loop_scale);
    }
    mpz_set(rule->p, mpq_numref(aim->resolution));
    sum_degrees(graph, rule->scale);
    mpz_mul(rule->scale, rule->scale, mpq_denref(aim->resolution));
    mpz_mul(rule->scale, rule->scale, graph->loop_scale); /* which brings w to the unit of k */
}

static void weigh_all_pairs(const pair_rule *rule, const gpb_graph *graph, gpb_graph *made)
{
    mpz_t weight;
    mpz_t views[2];
    mpz_init(weight);
    size_t e = 0;
    size_t pair = 0;
    for (uint32_t i = 0; i < graph->n; i++) {
        for (uint32_t j = i + 1; j < graph->n; j++, pair++) {
            mpz_mul(weight, exact_array_get(&rule->k, i, views[0]),
                    exact_array_get(&rule->k, j, views[1]));
            mpz_mul(weight, weight, rule->p);
            mpz_neg(weight, weight);
            if (e < graph->m && graph->edges[e].from == i && graph->edges[e].to == j) {
                mpz_addmul(weight, rule->scale, exact_array_get(&graph->weights, e++, views[0]));
            }
            made->edges[pair] = (graph_edge){.from = i, .to = j};
            exact_array_set(&made->weights, pair, weight);
        }
    }
    mpz_clear(weight);
}

static gpb_status make_by_rule(const objective *aim, const gpb_graph *graph, pair_rule *rule,
                               size_t extra, size_t vertex_bits, gpb_graph **made, gpb_error *error)
{
    const size_t n = graph->n;
    const size_t limbs = graph->weights.stride + graph->loop_weights.stride + 1;
    if (!exact_array_init(&rule->k, n,
                          limbs * GMP_NUMB_BITS + mpz_sizeinbase(graph->loop_scale, 2))) {
        return FAIL_MEMORY(error);
    }
    fill_rule(aim, graph, rule);
    const size_t first = mpz_sizeinbase(rule->scale, 2) + most_bits(&graph->weights, graph->m);
    const size_t second = mpz_sizeinbase(rule->p, 2) + 2 * most_bits(&rule->k, n);
    TRY(graph_allocate(n + extra, packed_length(n) - n, 1 + (first > second ? first : second),
                       vertex_bits, made, error));
    weigh_all_pairs(rule, graph, *made);
    return GPB_OK;
}

static gpb_status make_dense_graph(const objective *aim, const gpb_graph *graph, size_t extra,
                                   size_t vertex_bits, gpb_graph **made, gpb_error *error)
{
    char work[128];
    (void)snprintf(work, sizeof work, "%s, which weighs every pair of the %zu vertices,",
                   gpb_objective_name(aim->kind), graph->n);
    if (graph->n > GPB_MAX_VERTICES) {
        return FAIL(error, GPB_ERROR_LIMIT, "%s has a limit of %d", work, GPB_MAX_VERTICES);
    }
    TRY(machine_require_memory(DENSE_BYTES * (double)graph->n * (double)graph->n, work, error));
    pair_rule rule = {0};
    mpz_inits(rule.scale, rule.p, NULL);
    const gpb_status status = make_by_rule(aim, graph, &rule, extra, vertex_bits, made, error);
    mpz_clears(rule.scale, rule.p, NULL);
    exact_array_free(&rule.k);
    return status;
}

gpb_status objective_make_graph(const objective *aim, const gpb_graph *graph, size_t extra,
                                size_t vertex_bits, gpb_graph **made, gpb_error *error)
{
    if (aim->kind == GPB_OBJECTIVE_MODULARITY || aim->kind == GPB_OBJECTIVE_CLUSTER_EDITING) {
        TRY(make_dense_graph(aim, graph, extra, vertex_bits, made, error));
    } else {
        TRY(graph_allocate(graph->n + extra, graph->m, graph->weights.stride * GMP_NUMB_BITS,
                           vertex_bits, made, error));
        copy_edges(aim, graph, *made);
    }
    graph_finish(*made);
    mpz_set((*made)->unit, aim->unit); /* only now, since it must not be made coarser */
    return GPB_OK;
}

/* ---- Values ---- */

void objective_value(const objective *aim, const mpz_t cut, mpz_t count)
{
    mpz_mul_si(count, cut, aim->slope);
    mpz_add(count, count, aim->offset);
}

void objective_cut(const objective *aim, const mpq_t value, mpz_t cut)
{
    mpz_t divisor;
    mpz_init(divisor);
    mpz_mul_si(divisor, mpq_denref(value), aim->slope);
    mpz_mul(cut, mpq_numref(value), aim->unit);
    mpz_submul(cut, mpq_denref(value), aim->offset);
    mpz_cdiv_q(cut, cut, divisor);
    mpz_clear(divisor);
}

void objective_format(const objective *aim, const mpz_t cut, bound_source source,
                      char text[GPB_NUMBER_SIZE])
{
    mpz_t count;
    mpz_t unit;
    mpz_init(count);
    mpz_init_set(unit, aim->unit);
    objective_value(aim, cut, count);
    if (aim->kind == GPB_OBJECTIVE_MODULARITY) {
        mpz_ui_pow_ui(unit, 10, MODULARITY_PLACES);
        mpz_mul(count, count, unit);
        (source == BY_PROOF ? mpz_cdiv_q : mpz_fdiv_q)(count, count, aim->unit);
    }
    exact_format(count, unit, text);
    mpz_clears(count, unit, NULL);
}

static void format_fraction(const objective *aim, const mpz_t cut, char text[GPB_NUMBER_SIZE])
{
    mpz_t count;
    mpz_init(count);
    objective_value(aim, cut, count);
    (void)gmp_snprintf(text, GPB_NUMBER_SIZE, "%Zd/%Zd", count, aim->unit);
    mpz_clear(count);
}

void bound_texts_set(bound_texts *texts, const objective *aim, const mpz_t cut, bound_source source)
{
    objective_format(aim, cut, source, texts->decimal);
    texts->fraction[0] = '\0';
    if (aim->kind == GPB_OBJECTIVE_MODULARITY) {
        format_fraction(aim, cut, texts->fraction);
    }
}

static double relative_gap(const mpz_t lower, const mpz_t upper)
{
    if (mpz_cmp(lower, upper) == 0) {
        return 0;
    }
    mpq_t exact;
    mpq_t truncated;
    mpq_inits(exact, truncated, NULL);
    mpz_sub(mpq_numref(exact), upper, lower);
    mpz_abs(mpq_denref(exact), mpz_cmpabs(lower, upper) > 0 ? lower : upper);
    mpq_canonicalize(exact);
    const double gap = mpq_get_d(exact);
    mpq_set_d(truncated, gap);
    const bool below = mpq_cmp(truncated, exact) < 0;
    mpq_clears(exact, truncated, NULL);
    return below ? nextafter(gap, HUGE_VAL) : gap;
}

double objective_gap(const objective *aim, const mpz_t bound, const mpz_t cut)
{
    const bool maximised = objective_is_maximised(aim);
    mpz_t lower;
    mpz_t upper;
    mpz_inits(lower, upper, NULL);
    objective_value(aim, bound, maximised ? upper : lower);
    objective_value(aim, cut, maximised ? lower : upper);
    const double gap = relative_gap(lower, upper);
    mpz_clears(lower, upper, NULL);
    return gap;
}
