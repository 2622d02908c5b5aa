#include "graph/graph.h"

#include "base/error.h"
#include "base/memory.h"

#include <math.h>

enum { COST_BITS = 52 };

gpb_status graph_allocate(size_t n, size_t m, size_t edge_bits, size_t vertex_bits,
                          gpb_graph **graph, gpb_error *error)
{
    *graph = NULL;
    if (n == 0) {
        return FAIL(error, GPB_ERROR_INPUT, "the graph has no vertices");
    }
    if (n > GPB_MAX_SPARSE_VERTICES) {
        return FAIL(error, GPB_ERROR_LIMIT, "the graph has %zu vertices, and the limit is %d", n,
                    GPB_MAX_SPARSE_VERTICES);
    }
    gpb_graph *made = NEW(gpb_graph, 1);
    if (made == NULL) {
        return FAIL_MEMORY(error);
    }
    mpz_init_set_ui(made->unit, 1);
    mpz_init_set_ui(made->vertex_unit, 1);
    mpz_init_set_ui(made->loop_scale, 1);
    made->n = n;
    made->m = m;
    made->edges = NEW(graph_edge, m);
    if (made->edges == NULL || !exact_array_init(&made->weights, m, edge_bits) ||
        !exact_array_init(&made->vertex_weights, n, vertex_bits) ||
        !exact_array_init(&made->loop_weights, n, 1)) {
        gpb_graph_free(made);
        return FAIL_MEMORY(error);
    }
    for (size_t i = 0; i < n; i++) {
        exact_array_set(&made->vertex_weights, i, made->vertex_unit);
    }
    *graph = made;
    return GPB_OK;
}

/* Divides the weights and their unit by their greatest common divisor. */
static void coarsen(exact_array *weights, size_t count, mpz_t unit)
{
    mpz_t divisor;
    mpz_t quotient;
    mpz_t view;
    mpz_init_set(divisor, unit);
    mpz_init(quotient);
    for (size_t i = 0; i < count && mpz_cmp_ui(divisor, 1) > 0; i++) {
        mpz_gcd(divisor, divisor, exact_array_get(weights, i, view));
    }
    for (size_t i = 0; i < count && mpz_cmp_ui(divisor, 1) > 0; i++) {
        mpz_divexact(quotient, exact_array_get(weights, i, view), divisor);
        exact_array_set(weights, i, quotient);
    }
    mpz_divexact(unit, unit, divisor);
    mpz_clears(divisor, quotient, NULL);
}

/* The loops keep their values while the unit of the edges changes. */
static void coarsen_units(gpb_graph *graph)
{
    mpz_mul(graph->loop_scale, graph->loop_scale, graph->unit);
    coarsen(&graph->weights, graph->m, graph->unit);
    mpz_divexact(graph->loop_scale, graph->loop_scale, graph->unit);
    coarsen(&graph->loop_weights, graph->n, graph->loop_scale);
}

static void derive_costs(gpb_graph *graph)
{
    mpz_t view;
    size_t bits = COST_BITS;
    for (size_t e = 0; e < graph->m; e++) {
        const size_t own = mpz_sizeinbase(exact_array_get(&graph->weights, e, view), 2);
        bits = own > bits ? own : bits;
    }
    graph->cost_shift = (long)bits - COST_BITS;
    for (size_t e = 0; e < graph->m; e++) {
        const mpz_srcptr weight = exact_array_get(&graph->weights, e, view);
        graph->edges[e].cost =
            graph->cost_shift == 0 ? mpz_get_d(weight) : exact_scaled(weight, graph->cost_shift);
        graph->largest_cost = fmax(graph->largest_cost, fabs(graph->edges[e].cost));
    }
}

gpb_status graph_require_dense(size_t n, const char *work, gpb_error *error)
{
    if (n > GPB_MAX_VERTICES) {
        return FAIL(error, GPB_ERROR_LIMIT,
                    "the graph has %zu vertices, and the limit is %d for %s", n, GPB_MAX_VERTICES,
                    work);
    }
    return GPB_OK;
}

void graph_finish(gpb_graph *graph)
{
    coarsen_units(graph);
    derive_costs(graph);
    graph->info.vertices = graph->n;
    graph->info.edges = graph->m;
    graph->info.has_names = graph->name_text != NULL;
    graph->info.notes = graph->notes;
}

double graph_cost_as_weight(const gpb_graph *graph, double cost)
{
    long exponent = 0;
    const double fraction = mpz_get_d_2exp(&exponent, graph->unit);
    return ldexp(cost / fraction, (int)(graph->cost_shift - exponent));
}

const gpb_graph_info *gpb_graph_describe(const gpb_graph *graph)
{
    return &graph->info;
}

const char *gpb_graph_vertex_name(const gpb_graph *graph, size_t vertex)
{
    if (graph->name_text == NULL || vertex >= graph->n) {
        return NULL;
    }
    return graph->name_text + graph->name_offsets[vertex];
}

vertex_label graph_vertex_label(const gpb_graph *graph, size_t vertex)
{
    vertex_label label;
    const char *name = gpb_graph_vertex_name(graph, vertex);
    if (name != NULL) {
        (void)snprintf(label.text, sizeof label.text, "%s", name);
    } else {
        (void)snprintf(label.text, sizeof label.text, "%zu", vertex + 1);
    }
    return label;
}

gpb_status gpb_graph_edge(const gpb_graph *graph, size_t edge, size_t *from, size_t *to,
                          char weight[GPB_NUMBER_SIZE], gpb_error *error)
{
    if (edge >= graph->m) {
        return FAIL(error, GPB_ERROR_INPUT, "there is no edge %zu among %zu", edge, graph->m);
    }
    mpz_t view;
    *from = graph->edges[edge].from;
    *to = graph->edges[edge].to;
    exact_format(exact_array_get(&graph->weights, edge, view), graph->unit, weight);
    return GPB_OK;
}

static gpb_status require_vertex(const gpb_graph *graph, size_t vertex, gpb_error *error)
{
    return vertex < graph->n
               ? GPB_OK
               : FAIL(error, GPB_ERROR_INPUT, "there is no vertex %zu among %zu", vertex, graph->n);
}

gpb_status gpb_graph_vertex_weight(const gpb_graph *graph, size_t vertex,
                                   char weight[GPB_NUMBER_SIZE], gpb_error *error)
{
    TRY(require_vertex(graph, vertex, error));
    mpz_t view;
    exact_format(exact_array_get(&graph->vertex_weights, vertex, view), graph->vertex_unit, weight);
    return GPB_OK;
}

gpb_status gpb_graph_loop_weight(const gpb_graph *graph, size_t vertex,
                                 char weight[GPB_NUMBER_SIZE], gpb_error *error)
{
    TRY(require_vertex(graph, vertex, error));
    if (graph->loop_conflict != NULL) {
        return FAIL(error, GPB_ERROR_INPUT, "%s", graph->loop_conflict);
    }
    mpz_t view;
    mpz_t unit;
    mpz_init(unit);
    mpz_mul(unit, graph->unit, graph->loop_scale);
    exact_format(exact_array_get(&graph->loop_weights, vertex, view), unit, weight);
    mpz_clear(unit);
    return GPB_OK;
}

void gpb_graph_free(gpb_graph *graph)
{
    if (graph == NULL) {
        return;
    }
    mpz_clears(graph->unit, graph->vertex_unit, graph->loop_scale, NULL);
    exact_array_free(&graph->loop_weights);
    memory_free(graph->loop_conflict);
    exact_array_free(&graph->weights);
    exact_array_free(&graph->vertex_weights);
    memory_free(graph->edges);
    memory_free(graph->name_text);
    memory_free(graph->name_offsets);
    memory_free(graph->notes);
    memory_free(graph);
}
