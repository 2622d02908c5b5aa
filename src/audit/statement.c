/* Compares a certificate's problem with ours. Two statements are the same problem when they allow
 * the same partitions by the same rule and give each the same cut. So units may differ, edges may
 * come in any order, an edge of weight 0 is no edge, and any K >= n is no limit. */
#include "audit/statement.h"

#include "base/error.h"
#include "base/memory.h"
#include "graph/problem.h"

#include <stdlib.h>
#include <string.h>

enum { MAX_TOKEN = 4 * GPB_NUMBER_SIZE, EXTRA_PLACES = 20 };

/* Stops the comparison at the first difference. It never leaves this file. */
#define DIFFERENT GPB_ERROR_INFEASIBLE

typedef struct scanner {
    const gpb_problem *problem;
    const char *name;
    statement_source source; /* its `next` is NULL once the text is used up */
    span unread;             /* of the piece in hand */
    size_t line;
    char token[MAX_TOKEN]; /* the start of the last one read, without a terminator */
    size_t token_length;   /* of all of it; 0 at the end */
    mpz_t value;           /* of the last integer read */
    mpz_t capacity;
    mpz_t unit;
    bool *edge_seen;
    gpb_error *error;
} scanner;

/* Whether a byte is left, which is then the first of `unread`. */
static bool has_more(scanner *in)
{
    while (in->unread.length == 0 && in->source.next != NULL) {
        if (!in->source.next(in->source.context, &in->unread)) {
            in->source.next = NULL;
        }
    }
    return in->unread.length > 0;
}

/* Exactly as gpbound-check splits the file, or the two could read different problems. */
static void advance(scanner *in)
{
    in->token_length = 0;
    for (bool comment = false; has_more(in); in->unread = span_after(in->unread, 1)) {
        const char byte = in->unread.start[0];
        if (!comment && !char_is_blank(byte) && byte != '#') {
            in->token[in->token_length < MAX_TOKEN ? in->token_length : MAX_TOKEN - 1] = byte;
            in->token_length++;
        } else if (in->token_length > 0) {
            return;
        } else {
            comment = byte == '#' || (comment && byte != '\n');
            in->line += byte == '\n';
        }
    }
}

static bool token_is(const scanner *in, const char *word)
{
    return in->token_length == strlen(word) && memcmp(in->token, word, in->token_length) == 0;
}

static gpb_status malformed(const scanner *in, const char *expected)
{
    return FAIL(in->error, GPB_ERROR_INPUT, "%s, line %zu: not a certificate: expected %s",
                in->name, in->line, expected);
}

static gpb_status read_integer(scanner *in)
{
    char text[MAX_TOKEN];
    advance(in);
    if (in->token_length >= sizeof text) {
        return FAIL(in->error, GPB_ERROR_LIMIT, "%s, line %zu: a number has over %d digits",
                    in->name, in->line, MAX_TOKEN - 2);
    }
    memcpy(text, in->token, in->token_length);
    text[in->token_length] = '\0';
    const size_t sign = text[0] == '-';
    const bool digits = sign + strspn(text + sign, "0123456789") == in->token_length;
    return digits && mpz_set_str(in->value, text, 10) == 0 ? GPB_OK : malformed(in, "an integer");
}

static gpb_status read_keyword(scanner *in, const char *keyword)
{
    advance(in);
    return token_is(in, keyword) ? GPB_OK : malformed(in, keyword);
}

static gpb_status read_field(scanner *in, const char *keyword)
{
    TRY(read_keyword(in, keyword));
    return read_integer(in);
}

/* Whether the last integer, over `unit`, is count / our_unit. */
static bool same_ratio(const scanner *in, const mpz_t unit, const mpz_t count, const mpz_t our_unit)
{
    mpz_t difference;
    mpz_init(difference);
    mpz_mul(difference, in->value, our_unit);
    mpz_submul(difference, count, unit);
    const bool same = mpz_sgn(difference) == 0;
    mpz_clear(difference);
    return same;
}

static gpb_status differs_in_count(const scanner *in, const char *what, size_t ours)
{
    return FAIL(in->error, DIFFERENT,
                "%s, line %zu: the certificate has %.*s %s, and the problem %zu", in->name,
                in->line, (int)in->token_length, in->token, what, ours);
}

static gpb_status compare_counts(scanner *in)
{
    const gpb_problem *problem = in->problem;
    TRY(read_field(in, "gpbound-certificate"));
    if (mpz_cmp_ui(in->value, 1) < 0 || mpz_cmp_ui(in->value, 3) > 0) {
        return malformed(in, "format 1, 2 or 3");
    }
    TRY(read_field(in, "vertices"));
    if (mpz_cmp_ui(in->value, (unsigned long)problem->n) != 0) {
        return differs_in_count(in, "vertices", problem->n);
    }
    TRY(read_field(in, "groups"));
    const int order = mpz_cmp_ui(in->value, (unsigned long)problem->groups);
    if (order < 0 || (order > 0 && problem->groups < problem->n)) {
        return differs_in_count(in, "groups", problem->groups);
    }
    return GPB_OK;
}

/* Vertex weights and capacity are scaled together, so it is their ratios that must agree. */
static gpb_status compare_vertex_weights(scanner *in)
{
    const gpb_problem *problem = in->problem;
    TRY(read_field(in, "capacity"));
    mpz_set(in->capacity, in->value);
    TRY(read_keyword(in, "weights"));
    for (size_t i = 0; i < problem->n; i++) {
        mpz_t view;
        const mpz_srcptr ours = exact_array_get(&problem->weights, i, view);
        TRY(read_integer(in));
        if (mpz_sgn(in->capacity) != mpz_sgn(problem->capacity) ||
            mpz_sgn(in->value) != mpz_sgn(ours) ||
            !same_ratio(in, in->capacity, ours, problem->capacity)) {
            return FAIL(
                in->error, DIFFERENT,
                "%s, line %zu: the capacity, or the weight of vertex %zu, is not the problem's",
                in->name, in->line, i + 1);
        }
    }
    return GPB_OK;
}

static gpb_status read_vertex(scanner *in, uint32_t *vertex)
{
    TRY(read_integer(in));
    if (mpz_sgn(in->value) <= 0 || mpz_cmp_ui(in->value, (unsigned long)in->problem->n) > 0) {
        return malformed(in, "a vertex");
    }
    *vertex = (uint32_t)mpz_get_ui(in->value) - 1;
    return GPB_OK;
}

static int order_of_edges(const void *left, const void *right)
{
    const graph_edge *first = left;
    const graph_edge *second = right;
    return first->from != second->from ? (int)first->from - (int)second->from
                                       : (int)first->to - (int)second->to;
}

static gpb_status differs_in_edge(const scanner *in, const graph_edge *edge, const char *how)
{
    return FAIL(in->error, DIFFERENT, "%s, line %zu: the edge between vertices %lu and %lu %s",
                in->name, in->line, edge->from + 1UL, edge->to + 1UL, how);
}

static gpb_status compare_edge(scanner *in)
{
    const gpb_graph *graph = in->problem->graph;
    graph_edge stated = {0};
    TRY(read_vertex(in, &stated.from));
    TRY(read_vertex(in, &stated.to));
    TRY(read_integer(in));
    const graph_edge *ours = bsearch(&stated, graph->edges, graph->m, sizeof *ours, order_of_edges);
    if (ours == NULL) {
        return mpz_sgn(in->value) == 0 ? GPB_OK
                                       : differs_in_edge(in, &stated, "is not in the graph");
    }
    const size_t e = (size_t)(ours - graph->edges);
    if (in->edge_seen[e]) {
        return malformed(in, "each edge once");
    }
    in->edge_seen[e] = true;
    mpz_t view;
    return same_ratio(in, in->unit, exact_array_get(&graph->weights, e, view), graph->unit)
               ? GPB_OK
               : differs_in_edge(in, ours, "has another weight in the graph");
}

static gpb_status compare_edges(scanner *in)
{
    const gpb_graph *graph = in->problem->graph;
    TRY(read_field(in, "unit"));
    if (mpz_sgn(in->value) <= 0) {
        return malformed(in, "a unit of at least 1");
    }
    mpz_set(in->unit, in->value);
    TRY(read_field(in, "edges"));
    if (!mpz_fits_ulong_p(in->value)) {
        return malformed(in, "the number of edges");
    }
    for (unsigned long left = mpz_get_ui(in->value); left > 0; left--) {
        TRY(compare_edge(in));
    }
    for (size_t e = 0; e < graph->m; e++) {
        mpz_t view;
        if (!in->edge_seen[e] && mpz_sgn(exact_array_get(&graph->weights, e, view)) != 0) {
            return differs_in_edge(in, &graph->edges[e], "is missing from the certificate");
        }
    }
    return GPB_OK;
}

/* Leaves `text` empty if the field is absent. A cut of our graph is always written exactly. A
 * lower bound in a foreign unit may have no decimal form, and is then rounded down. */
static gpb_status read_bound(scanner *in, const char *keyword, char text[GPB_NUMBER_SIZE])
{
    do {
        advance(in);
    } while (in->token_length > 0 && !token_is(in, keyword));
    if (in->token_length == 0) {
        return GPB_OK;
    }
    TRY(read_integer(in));
    mpz_t fine_unit;
    mpz_init(fine_unit);
    mpz_ui_pow_ui(fine_unit, 10, EXTRA_PLACES);
    mpz_mul(fine_unit, fine_unit, in->problem->graph->unit);
    mpz_mul(in->value, in->value, fine_unit);
    mpz_fdiv_q(in->value, in->value, in->unit);
    const bool fits = mpz_sizeinbase(in->value, 10) < GPB_NUMBER_SIZE / 2;
    if (fits) {
        exact_format(in->value, fine_unit, text);
    }
    mpz_clear(fine_unit);
    return fits ? GPB_OK
                : FAIL(in->error, GPB_ERROR_LIMIT, "%s, line %zu: the bound has too many digits",
                       in->name, in->line);
}

static gpb_status compare(scanner *in, statement *stated)
{
    TRY(compare_counts(in));
    TRY(compare_vertex_weights(in));
    TRY(compare_edges(in));
    TRY(read_bound(in, "lower", stated->lower));
    if (stated->lower[0] == '\0') {
        return malformed(in, "lower");
    }
    return read_bound(in, "upper", stated->upper);
}

static gpb_status scan(const gpb_problem *problem, span start, statement_source rest,
                       const char *name, statement *stated, gpb_error *error)
{
    *stated = (statement){0};
    scanner in = {.problem = problem,
                  .name = name != NULL ? name : "certificate",
                  .source = rest,
                  .unread = start,
                  .line = 1,
                  .edge_seen = NEW(bool, problem->graph->m),
                  .error = error};
    if (in.edge_seen == NULL) {
        return FAIL_MEMORY(error);
    }
    mpz_inits(in.value, in.capacity, in.unit, NULL);
    const gpb_status status = compare(&in, stated);
    mpz_clears(in.value, in.capacity, in.unit, NULL);
    memory_free(in.edge_seen);
    stated->same_problem = status == GPB_OK;
    if (status == DIFFERENT && error != NULL) {
        error->status = GPB_OK;
    }
    return status == DIFFERENT ? GPB_OK : status;
}

gpb_status statement_read(const gpb_problem *problem, const char *bytes, size_t length,
                          const char *name, statement *stated, gpb_error *error)
{
    return scan(problem, (span){bytes, length}, (statement_source){0}, name, stated, error);
}

gpb_status statement_read_pieces(const gpb_problem *problem, statement_source source,
                                 const char *name, statement *stated, gpb_error *error)
{
    return scan(problem, span_of(""), source, name, stated, error);
}

gpb_status gpb_certificate_states_problem(const gpb_problem *problem, const char *bytes,
                                          size_t length, const char *name, bool *same,
                                          gpb_error *error)
{
    statement stated;
    const gpb_status status = statement_read(problem, bytes, length, name, &stated, error);
    *same = stated.same_problem;
    return status;
}
