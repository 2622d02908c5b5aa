#include "proof/stated_problem.h"

#include "base/error.h"
#include "base/growth.h"

#include <stdlib.h>

static void read_into(token_reader *in, exact_list *list, mpz_t number)
{
    reader_exact(in, number);
    if (in->status == GPB_OK) {
        reader_adopt(in, exact_list_append(list, number, in->error));
    }
}

static int compare_edges(const void *left, const void *right)
{
    const stated_edge *a = left;
    const stated_edge *b = right;
    return a->from != b->from ? (a->from > b->from) - (a->from < b->from)
                              : (a->to > b->to) - (a->to < b->to);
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
        const int64_t i = reader_small(in, 1, (int64_t)stated->n);
        const int64_t j = reader_small(in, i + 1, (int64_t)stated->n);
        edges[e] = (stated_edge){(uint32_t)i - 1, (uint32_t)j - 1, e};
        read_into(in, &stated->edge_weights, number);
    }
    if (in->status == GPB_OK && stated->edges != NULL) {
        qsort(stated->edges, count, sizeof *stated->edges, compare_edges);
        for (size_t e = 1; e < count; e++) {
            reader_require(in, compare_edges(&stated->edges[e - 1], &stated->edges[e]) != 0,
                           "an edge is listed twice");
        }
    }
}

gpb_status stated_problem_read(token_reader *in, stated_problem *stated)
{
    *stated = (stated_problem){0};
    mpz_t number;
    mpz_inits(stated->capacity, stated->unit, number, NULL);
    reader_expect(in, "gpbound-certificate");
    stated->format = (certificate_format)reader_small(in, FORMAT_PLAIN, FORMAT_TREE);
    stated->n = reader_count(in, "vertices", GPB_MAX_VERTICES);
    stated->groups = reader_count(in, "groups", INT32_MAX);
    reader_expect(in, "capacity");
    reader_exact(in, stated->capacity);
    reader_expect(in, "weights");
    for (size_t i = 0; i < stated->n; i++) {
        read_into(in, &stated->weights, number);
        reader_require(in, mpz_sgn(number) >= 0, "a vertex weight is negative");
    }
    reader_expect(in, "unit");
    reader_exact(in, stated->unit);
    reader_require(in, stated->n > 0 && stated->groups > 0 && mpz_sgn(stated->unit) > 0,
                   "the vertices, the groups and the unit must each be at least 1");
    read_edges(in, stated, number);
    mpz_clear(number);
    return in->status;
}

void stated_problem_free(stated_problem *stated)
{
    mpz_clears(stated->capacity, stated->unit, NULL);
    exact_list_free(&stated->weights);
    exact_list_free(&stated->edge_weights);
    memory_free(stated->edges);
}

static bool same_number(const exact_list *list, size_t in_list, const exact_array *array,
                        size_t in_array)
{
    mpz_t views[2];
    return mpz_cmp(exact_list_get(list, in_list, views[0]),
                   exact_array_get(array, in_array, views[1])) == 0;
}

static bool same_edges(const stated_problem *stated, const gpb_graph *graph)
{
    bool same = stated->edge_weights.count == graph->m && mpz_cmp(stated->unit, graph->unit) == 0;
    for (size_t e = 0; e < graph->m && same; e++) {
        const stated_edge *edge = &stated->edges[e];
        same = edge->from == graph->edges[e].from && edge->to == graph->edges[e].to &&
               same_number(&stated->edge_weights, edge->weight, &graph->weights, e);
    }
    return same;
}

const char *stated_problem_difference(const stated_problem *stated, const gpb_problem *problem)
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
    return same_edges(stated, problem->graph) ? NULL : "the edges, their weights or their unit";
}

/* Whether the numbers are such as a graph's file can give, and so fit the library's texts. */
static bool is_within_limits(const stated_problem *stated)
{
    enum { MOST_BITS = 7 * EXACT_MAX_DIGITS };
    mpz_t power;
    mpz_init(power);
    mpz_ui_pow_ui(power, 10, EXACT_MAX_DIGITS);
    const bool decimal = mpz_divisible_p(power, stated->unit) != 0;
    mpz_clear(power);
    return decimal && mpz_sizeinbase(stated->capacity, 2) <= MOST_BITS &&
           stated->weights.most_bits <= MOST_BITS && stated->edge_weights.most_bits <= MOST_BITS;
}

static void fill_graph(const stated_problem *stated, gpb_graph *graph)
{
    mpz_t view;
    mpz_set(graph->unit, stated->unit);
    /* The file has no unit for the vertex weights. Any serves that leaves W few enough digits. */
    const bool long_capacity = mpz_sizeinbase(stated->capacity, 10) >= EXACT_MAX_DIGITS;
    mpz_ui_pow_ui(graph->vertex_unit, 10, long_capacity ? EXACT_MAX_DIGITS : 0);
    for (size_t i = 0; i < stated->n; i++) {
        exact_array_set(&graph->vertex_weights, i, exact_list_get(&stated->weights, i, view));
    }
    for (size_t e = 0; e < graph->m; e++) {
        const stated_edge *edge = &stated->edges[e];
        graph->edges[e] = (graph_edge){.from = edge->from, .to = edge->to};
        exact_array_set(&graph->weights, e,
                        exact_list_get(&stated->edge_weights, edge->weight, view));
    }
    graph_finish(graph);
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
    char capacity[GPB_NUMBER_SIZE];
    exact_format(stated->capacity, (*graph)->vertex_unit, capacity);
    gpb_problem_options options = GPB_PROBLEM_OPTIONS_INIT;
    options.parts = stated->groups;
    options.capacity = capacity;
    return gpb_problem_new(*graph, &options, problem, error);
}
