#include "proof/stated_problem.h"

#include "base/error.h"
#include "base/growth.h"

#include <stdlib.h>

certificate_format stated_format_read(token_reader *in)
{
    mpz_t number;
    mpz_init(number);
    reader_expect(in, "gpbound-certificate");
    reader_exact(in, number);
    reader_require(in,
                   mpz_cmp_ui(number, FORMAT_PLAIN) >= 0 && mpz_cmp_ui(number, FORMAT_TERMS) <= 0,
                   "expected format 1, 2, 3 or 4");
    const certificate_format format =
        in->status == GPB_OK ? (certificate_format)mpz_get_ui(number) : FORMAT_PLAIN;
    mpz_clear(number);
    return format;
}

static int compare_edges(const void *left, const void *right)
{
    const vertex_pair a = ((const stated_edge *)left)->ends;
    const vertex_pair b = ((const stated_edge *)right)->ends;
    return a.i != b.i ? (a.i > b.i) - (a.i < b.i) : (a.j > b.j) - (a.j < b.j);
}

/* The steps of a flow follow the file's order. */
static void map_places(token_reader *in, stated_problem *stated, size_t count)
{
    size_t in_order = 0;
    while (in_order < count && stated->edges[in_order].weight == in_order) {
        in_order++;
    }
    if (in_order == count) {
        return;
    }
    stated->edge_at = NEW(uint32_t, count);
    if (stated->edge_at == NULL) {
        reader_adopt(in, FAIL_MEMORY(in->error));
        return;
    }
    for (size_t e = 0; e < count; e++) {
        stated->edge_at[stated->edges[e].weight] = (uint32_t)e;
    }
}

static void read_edges(token_reader *in, stated_problem *stated, mpz_t number)
{
    const size_t count = reader_count(in, "edges", packed_length(stated->n));
    size_t room = 0;
    for (size_t e = 0; e < count && in->status == GPB_OK; e++) {
        stated_edge *edges = memory_grow(stated->edges, &room, e + 1, sizeof *edges);
        if (edges == NULL) {
            reader_adopt(in, FAIL_MEMORY(in->error));
            return;
        }
        stated->edges = edges;
        edges[e] = (stated_edge){reader_pair(in, stated->n), e};
        reader_append(in, &stated->edge_weights, number);
    }
    if (in->status == GPB_OK && stated->edges != NULL) {
        qsort(stated->edges, count, sizeof *stated->edges, compare_edges);
        for (size_t e = 1; e < count; e++) {
            reader_require(in, compare_edges(&stated->edges[e - 1], &stated->edges[e]) != 0,
                           "an edge is listed twice");
        }
        map_places(in, stated, count);
    }
}

gpb_status stated_problem_read(token_reader *in, stated_problem *stated)
{
    *stated = (stated_problem){0};
    mpz_t number;
    mpz_inits(stated->capacity, stated->unit, number, NULL);
    stated_terms_init(&stated->terms);
    stated->format = stated_format_read(in);
    vertex_labels_read(in, &stated->labels);
    stated->n = reader_count(in, "vertices", GPB_MAX_SPARSE_VERTICES);
    stated->groups = reader_count(in, "groups", INT32_MAX);
    reader_expect(in, "capacity");
    reader_exact(in, stated->capacity);
    reader_expect(in, "weights");
    for (size_t i = 0; i < stated->n; i++) {
        reader_append(in, &stated->weights, number);
        reader_require(in, mpz_sgn(number) >= 0, "a vertex weight is negative");
    }
    reader_expect(in, "unit");
    reader_exact(in, stated->unit);
    reader_require(in, stated->n > 0 && stated->groups > 0 && mpz_sgn(stated->unit) > 0,
                   "the vertices, the groups and the unit must each be at least 1");
    read_edges(in, stated, number);
    if (stated->format == FORMAT_TERMS && in->status == GPB_OK) {
        stated_terms_read(in, stated->n, stated->groups, stated->capacity, &stated->terms);
    }
    mpz_clear(number);
    return in->status;
}

void stated_problem_free(stated_problem *stated)
{
    mpz_clears(stated->capacity, stated->unit, NULL);
    vertex_labels_free(&stated->labels);
    exact_list_free(&stated->weights);
    exact_list_free(&stated->edge_weights);
    stated_terms_free(&stated->terms);
    memory_free(stated->edges);
    memory_free(stated->edge_at);
}

static bool same_number(const exact_list *list, size_t in_list, const exact_array *array,
                        size_t in_array)
{
    mpz_t views[2];
    return mpz_cmp(exact_list_get(list, in_list, views[0]),
                   exact_array_get(array, in_array, views[1])) == 0;
}

static bool same_edges(const stated_problem *stated, const gpb_problem *problem)
{
    const gpb_graph *graph = problem->graph;
    mpz_t views[2];
    mpz_t scale;
    mpz_t ours;
    mpz_inits(scale, ours, NULL);
    terms_edge_scale(problem, scale);
    mpz_mul(ours, graph->unit, scale);
    bool same = stated->edge_weights.count == graph->m && mpz_cmp(stated->unit, ours) == 0;
    for (size_t e = 0; e < graph->m && same; e++) {
        const stated_edge *edge = &stated->edges[e];
        mpz_mul(ours, exact_array_get(&graph->weights, e, views[0]), scale);
        same = edge->ends.i == graph->edges[e].from && edge->ends.j == graph->edges[e].to &&
               mpz_cmp(exact_list_get(&stated->edge_weights, edge->weight, views[1]), ours) == 0;
    }
    mpz_clears(scale, ours, NULL);
    return same;
}

static const char *difference(const stated_problem *stated, const gpb_problem *problem)
{
    if (stated->n != problem->n) {
        return "the number of vertices";
    }
    if (stated->groups != problem->groups) {
        return "the number of groups";
    }
    for (size_t i = 0; i < stated->n; i++) {
        if (!same_number(&stated->weights, i, &problem->weights, i)) {
            return "the vertex weights or their unit";
        }
    }
    if (mpz_cmp(stated->capacity, problem->capacity) != 0) {
        return "the capacity";
    }
    return same_edges(stated, problem) ? NULL : "the edges, their weights or their unit";
}

gpb_status stated_problem_compare(const stated_problem *stated, const gpb_problem *problem,
                                  const char **what, gpb_error *error)
{
    *what = difference(stated, problem);
    const stated_frame frame = {stated->capacity, stated->unit, NULL};
    return *what != NULL ? GPB_OK
                         : stated_terms_compare(&stated->terms, frame, problem, what, error);
}

/* Whether the numbers are such as a graph's file can give, and so fit the library's texts. */
static bool is_within_limits(const stated_problem *stated)
{
    enum { MOST_BITS = 7 * EXACT_MAX_DIGITS };
    return exact_unit_is_decimal(stated->unit) &&
           mpz_sizeinbase(stated->capacity, 2) <= MOST_BITS &&
           stated->terms.loop_weights.most_bits <= MOST_BITS &&
           stated->weights.most_bits <= MOST_BITS && stated->edge_weights.most_bits <= MOST_BITS;
}

static void fill_graph(const stated_problem *stated, gpb_graph *graph)
{
    mpz_t view;
    mpz_set(graph->unit, stated->unit);
    mpz_set(graph->vertex_unit, stated->labels.unit);
    /* A unit that leaves W too many digits was not the user's, and then the finest one serves. */
    mpz_t whole;
    mpz_init(whole);
    mpz_fdiv_q(whole, stated->capacity, graph->vertex_unit);
    if (mpz_sizeinbase(whole, 10) > EXACT_MAX_DIGITS) {
        mpz_ui_pow_ui(graph->vertex_unit, 10, EXACT_MAX_DIGITS);
    }
    mpz_clear(whole);
    for (size_t i = 0; i < stated->n; i++) {
        exact_array_set(&graph->vertex_weights, i, exact_list_get(&stated->weights, i, view));
    }
    for (size_t e = 0; e < graph->m; e++) {
        const stated_edge *edge = &stated->edges[e];
        graph->edges[e] = (graph_edge){.from = edge->ends.i, .to = edge->ends.j};
        exact_array_set(&graph->weights, e,
                        exact_list_get(&stated->edge_weights, edge->weight, view));
    }
}

gpb_status stated_problem_pose(const stated_problem *stated, gpb_graph **graph,
                               gpb_problem **problem, gpb_error *error)
{
    if (!is_within_limits(stated)) {
        return FAIL(error, GPB_ERROR_LIMIT,
                    "the certificate's weights are not decimal numbers of at most %d digits",
                    EXACT_MAX_DIGITS);
    }
    TRY(graph_allocate(stated->n, stated->edge_weights.count, stated->edge_weights.most_bits,
                       stated->weights.most_bits, graph, error));
    fill_graph(stated, *graph);
    TRY(vertex_labels_name(&stated->labels, *graph, error));
    TRY(stated_terms_add_loops(&stated->terms, *graph, error));
    graph_finish(*graph);
    char capacity[GPB_NUMBER_SIZE];
    exact_format(stated->capacity, (*graph)->vertex_unit, capacity);
    gpb_problem_options options = GPB_PROBLEM_OPTIONS_INIT;
    options.parts = stated->groups;
    options.capacity = capacity;
    return stated_terms_pose(&stated->terms, *graph, options, problem, error);
}
