/* A graph from a caller's arrays. */
#include "io/builder.h"

static gpb_status parse_weight(graph_builder *builder, const char *text, const char *owner,
                               size_t index, decimal *weight, gpb_error *error)
{
    *weight = DECIMAL_ONE;
    gpb_error cause;
    const gpb_status status =
        text != NULL ? decimal_parse(span_of(text), &builder->pool, weight, &cause) : GPB_OK;
    if (status == GPB_ERROR_MEMORY) {
        return FAIL_MEMORY(error);
    }
    if (status != GPB_OK) {
        return FAIL(error, status, "the weight of %s %zu is %s", owner, index, cause.message);
    }
    return GPB_OK;
}

static gpb_status add_edges(graph_builder *builder, const gpb_edge *edges, size_t count,
                            gpb_error *error)
{
    for (size_t e = 0; e < count; e++) {
        if (edges[e].from >= builder->n || edges[e].to >= builder->n) {
            return FAIL(error, GPB_ERROR_INPUT,
                        "edge %zu joins %zu and %zu, but there are %zu vertices, counted from 0", e,
                        edges[e].from, edges[e].to, builder->n);
        }
        decimal weight;
        TRY(parse_weight(builder, edges[e].weight, "edge", e, &weight, error));
        TRY(builder_add(builder, edges[e].from, edges[e].to, weight, 0, error));
    }
    return GPB_OK;
}

static gpb_status add_vertex_weights(graph_builder *builder, const char *const *weights,
                                     gpb_error *error)
{
    const line_reader nowhere = {.name = builder->source};
    for (size_t i = 0; weights != NULL && i < builder->n; i++) {
        decimal weight;
        TRY(parse_weight(builder, weights[i], "vertex", i, &weight, error));
        TRY(builder_weigh_vertex(builder, i, weight, &nowhere, error));
    }
    return GPB_OK;
}

gpb_status gpb_graph_new(size_t vertices, const gpb_edge *edges, size_t edge_count,
                         const char *const *vertex_weights, gpb_graph **graph, gpb_error *error)
{
    *graph = NULL;
    if (vertices > GPB_MAX_VERTICES) {
        return FAIL(error, GPB_ERROR_LIMIT, "the graph has %zu vertices, and the limit is %d",
                    vertices, GPB_MAX_VERTICES);
    }
    graph_builder builder = {.source = "gpb_graph_new", .counts_from_zero = true, .n = vertices};
    gpb_status status = add_edges(&builder, edges, edge_count, error);
    if (status == GPB_OK) {
        status = add_vertex_weights(&builder, vertex_weights, error);
    }
    if (status == GPB_OK) {
        status = builder_finish(&builder, graph, error);
    }
    builder_free(&builder);
    return status;
}
