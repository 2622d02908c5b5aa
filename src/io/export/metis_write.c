/* Writing a graph in METIS format, with its weights in full. */
#include "base/error.h"
#include "base/memory.h"
#include "graph/graph.h"

static bool all_ones(const exact_array *weights, size_t count, const mpz_t unit)
{
    mpz_t view;
    for (size_t i = 0; i < count; i++) {
        if (mpz_cmp(exact_array_get(weights, i, view), unit) != 0) {
            return false;
        }
    }
    return true;
}

/* Lists the edges at each vertex, by ascending neighbour. Those of vertex i end at ends[i]. */
static void list_incident(const gpb_graph *graph, size_t *ends, uint32_t *incident)
{
    for (size_t e = 0; e < graph->m; e++) {
        ends[graph->edges[e].from + 1]++;
        ends[graph->edges[e].to + 1]++;
    }
    for (size_t i = 0; i < graph->n; i++) {
        ends[i + 1] += ends[i];
    }
    for (size_t e = 0; e < graph->m; e++) {
        incident[ends[graph->edges[e].from]++] = (uint32_t)e;
        incident[ends[graph->edges[e].to]++] = (uint32_t)e;
    }
}

static void write_weight(const exact_array *weights, size_t index, const mpz_t unit, FILE *stream)
{
    mpz_t view;
    char text[GPB_NUMBER_SIZE];
    exact_format(exact_array_get(weights, index, view), unit, text);
    (void)fputs(text, stream);
}

static void write_lines(const gpb_graph *graph, const size_t *ends, const uint32_t *incident,
                        FILE *stream)
{
    const bool edge_weights = !all_ones(&graph->weights, graph->m, graph->unit);
    const bool vertex_weights = graph->info.has_vertex_weights;
    (void)fprintf(stream, "%zu %zu%s\n", graph->n, graph->m,
                  vertex_weights ? (edge_weights ? " 011" : " 010") : (edge_weights ? " 001" : ""));
    for (size_t i = 0, at = 0; i < graph->n; i++) {
        const char *gap = vertex_weights ? " " : "";
        if (vertex_weights) {
            write_weight(&graph->vertex_weights, i, graph->vertex_unit, stream);
        }
        for (; at < ends[i]; at++, gap = " ") {
            const graph_edge *edge = &graph->edges[incident[at]];
            const size_t neighbour = edge->from == i ? edge->to : edge->from;
            (void)fprintf(stream, "%s%zu%s", gap, neighbour + 1, edge_weights ? " " : "");
            if (edge_weights) {
                write_weight(&graph->weights, incident[at], graph->unit, stream);
            }
        }
        (void)fputc('\n', stream);
    }
}

gpb_status gpb_graph_write_metis(const gpb_graph *graph, FILE *stream, gpb_error *error)
{
    size_t *ends = NEW(size_t, graph->n + 1);
    uint32_t *incident = NEW(uint32_t, 2 * graph->m);
    const bool allocated = ends != NULL && incident != NULL;
    if (allocated) {
        list_incident(graph, ends, incident);
        write_lines(graph, ends, incident, stream);
    }
    memory_free(ends);
    memory_free(incident);
    if (!allocated) {
        return FAIL_MEMORY(error);
    }
    if (fflush(stream) != 0 || ferror(stream)) {
        return FAIL(error, GPB_ERROR_WRITE, "the graph could not be written");
    }
    return GPB_OK;
}
