/* Compares a certificate's problem with ours. Two statements are the same problem when they allow
 * the same partitions by the same rule and give each the same value. So units may differ, edges may
 * come in any order, an edge of weight 0 is no edge, and any K >= n is no limit.
 *
 * The names in the comments only propose which of our vertices each of the certificate's is. If
 * every number agrees under that permutation, it takes each of the certificate's partitions to one
 * of ours with the same value, and so both bounds carry over. */
#include "audit/statement.h"

#include "base/memory.h"
#include "graph/problem.h"
#include "proof/stated_problem.h"

#include <stdlib.h>

enum { EXTRA_PLACES = 20, NAME_SIZE = 64 };

/* Stops the reader at the first difference. It never leaves this file. */
#define DIFFERENT GPB_ERROR_INFEASIBLE

typedef struct comparison {
    const gpb_problem *problem;
    token_reader in;
    mpz_t value; /* of the last integer read */
    mpz_t capacity;
    mpz_t unit;
    mpz_t edge_total;
    mpz_t bound_unit;
    size_t groups;
    bool *edge_seen;
    uint32_t *vertex; /* ours, for each of the certificate's */
} comparison;

static void read_field(comparison *c, const char *word, mpz_t value)
{
    reader_expect(&c->in, word);
    reader_exact(&c->in, value);
}

/* Of one of our vertices, for a message. */
static const char *name_of(const comparison *c, size_t vertex, char text[NAME_SIZE])
{
    const char *name = gpb_graph_vertex_name(c->problem->graph, vertex);
    if (name != NULL) {
        (void)snprintf(text, NAME_SIZE, "%.*s", SPAN_SHOWN(span_of(name)));
    } else {
        (void)snprintf(text, NAME_SIZE, "%zu", vertex + 1);
    }
    return text;
}

static void match_vertices(comparison *c)
{
    vertex_labels labels;
    vertex_labels_read(&c->in, &labels);
    vertex_labels_match(&labels, c->problem->graph, c->vertex);
    vertex_labels_free(&labels);
}

static void compare_count(comparison *c, const char *word, size_t ours, bool more_is_the_same)
{
    read_field(c, word, c->value);
    const int order = mpz_cmp_ui(c->value, (unsigned long)ours);
    if (order < 0 || (order > 0 && !more_is_the_same)) {
        reader_fail(&c->in, DIFFERENT, "the certificate has %.40s %s, and the problem %zu",
                    c->in.token, word, ours);
    }
}

/* Vertex weights and capacity are scaled together, so it is their ratios that must agree. */
static void compare_vertex_weights(comparison *c)
{
    const gpb_problem *problem = c->problem;
    read_field(c, "capacity", c->capacity);
    reader_expect(&c->in, "weights");
    for (size_t i = 0; i < problem->n && c->in.status == GPB_OK; i++) {
        mpz_t view;
        const mpz_srcptr ours = exact_array_get(&problem->weights, c->vertex[i], view);
        reader_exact(&c->in, c->value);
        if (mpz_sgn(c->capacity) != mpz_sgn(problem->capacity) ||
            mpz_sgn(c->value) != mpz_sgn(ours) ||
            !exact_same_ratio(c->value, c->capacity, ours, problem->capacity)) {
            char name[NAME_SIZE];
            reader_fail(&c->in, DIFFERENT,
                        "the capacity, or the weight of vertex %s, is not the problem's",
                        name_of(c, c->vertex[i], name));
        }
    }
}

static int order_of_edges(const void *left, const void *right)
{
    const graph_edge *first = left;
    const graph_edge *second = right;
    return first->from != second->from ? (int)first->from - (int)second->from
                                       : (int)first->to - (int)second->to;
}

static void differs_in_edge(comparison *c, const graph_edge *edge, const char *how)
{
    char names[2][NAME_SIZE];
    reader_fail(&c->in, DIFFERENT, "the edge between vertices %s and %s %s",
                name_of(c, edge->from, names[0]), name_of(c, edge->to, names[1]), how);
}

static void compare_edge(comparison *c)
{
    const gpb_graph *graph = c->problem->graph;
    const vertex_pair ends = reader_pair(&c->in, graph->n);
    const uint32_t i = c->vertex[ends.i];
    const uint32_t j = c->vertex[ends.j];
    const graph_edge stated = {.from = i < j ? i : j, .to = i < j ? j : i};
    reader_exact(&c->in, c->value);
    mpz_add(c->edge_total, c->edge_total, c->value);
    const graph_edge *ours = bsearch(&stated, graph->edges, graph->m, sizeof *ours, order_of_edges);
    if (ours == NULL) {
        if (mpz_sgn(c->value) != 0) {
            differs_in_edge(c, &stated, "is not in the graph");
        }
        return;
    }
    const size_t e = (size_t)(ours - graph->edges);
    reader_require(&c->in, !c->edge_seen[e], "expected each edge once");
    c->edge_seen[e] = true;
    mpz_t view;
    if (!exact_same_ratio(c->value, c->unit, exact_array_get(&graph->weights, e, view),
                          graph->unit)) {
        differs_in_edge(c, ours, "has another weight in the graph");
    }
}

static void compare_edges(comparison *c)
{
    const gpb_graph *graph = c->problem->graph;
    read_field(c, "unit", c->unit);
    reader_require(&c->in, mpz_sgn(c->unit) > 0, "expected a unit of at least 1");
    reader_expect(&c->in, "edges");
    const int64_t count = reader_small(&c->in, "the number of edges", 0, INT32_MAX);
    for (int64_t k = 0; k < count && c->in.status == GPB_OK; k++) {
        compare_edge(c);
    }
    for (size_t e = 0; e < graph->m && c->in.status == GPB_OK; e++) {
        mpz_t view;
        if (!c->edge_seen[e] && mpz_sgn(exact_array_get(&graph->weights, e, view)) != 0) {
            differs_in_edge(c, &graph->edges[e], "is missing from the certificate");
        }
    }
}

/* Its bounds count in 1 / (q S^2). The resolution is then brought to lowest terms, as ours is. */
static void take_modularity(comparison *c, stated_terms *terms)
{
    mpz_t view;
    mpz_set(c->bound_unit, c->edge_total);
    for (size_t k = 0; k < terms->loop_weights.count; k++) {
        mpz_add(c->bound_unit, c->bound_unit, exact_list_get(&terms->loop_weights, k, view));
    }
    mpz_mul_2exp(c->bound_unit, c->bound_unit, 1);
    mpz_mul(c->bound_unit, c->bound_unit, c->bound_unit);
    mpz_mul(c->bound_unit, c->bound_unit, terms->q);
    mpz_gcd(c->value, terms->p, terms->q);
    mpz_divexact(terms->p, terms->p, c->value);
    mpz_divexact(terms->q, terms->q, c->value);
}

static void compare_terms(comparison *c, certificate_format format)
{
    const gpb_problem *problem = c->problem;
    stated_terms terms;
    stated_terms_init(&terms);
    if (format == FORMAT_TERMS) {
        stated_terms_read(&c->in, problem->n, c->groups, c->capacity, &terms);
    }
    mpz_set(c->bound_unit, c->unit);
    if (c->in.status == GPB_OK && terms.objective == GPB_OBJECTIVE_MODULARITY) {
        take_modularity(c, &terms);
    }
    const char *what = NULL;
    if (c->in.status == GPB_OK) {
        const stated_frame frame = {c->capacity, c->unit, c->vertex};
        reader_adopt(&c->in, stated_terms_compare(&terms, frame, problem, &what, c->in.error));
    }
    if (what != NULL) {
        reader_fail(&c->in, DIFFERENT, "it differs in %s", what);
    }
    stated_terms_free(&terms);
}

static bool fits_a_text(comparison *c, const mpz_t count)
{
    if (mpz_sizeinbase(count, 10) >= GPB_NUMBER_SIZE / 2) {
        reader_fail(&c->in, GPB_ERROR_LIMIT, "the bound has too many digits");
    }
    return c->in.status == GPB_OK;
}

/* A partition's value is always written exactly. A proved bound in a foreign unit may have no
 * decimal form, and is then rounded outwards. */
static void write_decimal_bound(comparison *c, bound_texts *texts)
{
    mpz_t fine_unit;
    mpz_init(fine_unit);
    mpz_ui_pow_ui(fine_unit, 10, EXTRA_PLACES);
    mpz_mul(fine_unit, fine_unit, c->problem->graph->unit);
    mpz_mul(c->value, c->value, fine_unit);
    (c->problem->info.maximised ? mpz_cdiv_q : mpz_fdiv_q)(c->value, c->value, c->bound_unit);
    if (fits_a_text(c, c->value)) {
        exact_format(c->value, fine_unit, texts->decimal);
    }
    mpz_clear(fine_unit);
}

/* It is brought to our unit: no partition has a modularity between two of that unit's values. */
static void write_modularity_bound(comparison *c, bound_source source, bound_texts *texts)
{
    mpq_t value;
    mpq_init(value);
    mpq_set_num(value, c->value);
    mpq_set_den(value, c->bound_unit);
    objective_cut(&c->problem->aim, value, c->value);
    mpq_clear(value);
    if (fits_a_text(c, c->value)) {
        bound_texts_set(texts, &c->problem->aim, c->value, source);
    }
}

static void read_bound(comparison *c, bound_source source, bound_texts *texts)
{
    reader_exact(&c->in, c->value);
    if (c->in.status != GPB_OK) {
        return;
    }
    if (c->problem->aim.kind == GPB_OBJECTIVE_MODULARITY) {
        write_modularity_bound(c, source, texts);
    } else {
        write_decimal_bound(c, texts);
    }
}

/* The proof and the partition are passed over: they are for a checker to judge. */
static gpb_status compare(comparison *c, statement *stated)
{
    const gpb_problem *problem = c->problem;
    const certificate_format format = stated_format_read(&c->in);
    match_vertices(c);
    compare_count(c, "vertices", problem->n, false);
    compare_count(c, "groups", problem->groups, problem->groups >= problem->n);
    c->groups = mpz_cmp_ui(c->value, INT32_MAX) < 0 ? mpz_get_ui(c->value) : INT32_MAX;
    compare_vertex_weights(c);
    compare_edges(c);
    compare_terms(c, format);
    const direction_words *sides = words_for_direction(problem->info.maximised);
    reader_require(&c->in, reader_skip_past(&c->in, sides->proved), "expected a bound");
    read_bound(c, BY_PROOF, &stated->proved);
    if (reader_skip_past(&c->in, sides->reached)) {
        read_bound(c, BY_PARTITION, &stated->reached);
    }
    return c->in.status;
}

gpb_status statement_read(const gpb_problem *problem, const char *name, span start,
                          text_source rest, statement *stated, gpb_error *error)
{
    *stated = (statement){0};
    comparison c = {.problem = problem,
                    .edge_seen = NEW(bool, problem->graph->m),
                    .vertex = NEW(uint32_t, problem->n)};
    mpz_inits(c.value, c.capacity, c.unit, c.edge_total, c.bound_unit, NULL);
    gpb_status status = token_reader_init(&c.in, name, start, rest, error);
    if (status == GPB_OK) {
        status = c.edge_seen != NULL && c.vertex != NULL ? compare(&c, stated) : FAIL_MEMORY(error);
    }
    token_reader_free(&c.in);
    mpz_clears(c.value, c.capacity, c.unit, c.edge_total, c.bound_unit, NULL);
    memory_free(c.edge_seen);
    memory_free(c.vertex);
    stated->same_problem = status == GPB_OK;
    if (status == DIFFERENT && error != NULL) {
        error->status = GPB_OK;
    }
    return status == DIFFERENT ? GPB_OK : status;
}

gpb_status gpb_certificate_states_problem(const gpb_problem *problem, const char *bytes,
                                          size_t length, const char *name, bool *same,
                                          gpb_error *error)
{
    statement stated;
    const gpb_status status =
        statement_read(problem, name != NULL ? name : "certificate", (span){bytes, length},
                       (text_source){0}, &stated, error);
    *same = stated.same_problem;
    return status;
}
