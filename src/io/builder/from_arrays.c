/* A graph from a caller's arrays. */
#include "io/builder/builder.h"

/* The weights of the edges or of the vertices. At most one of the arrays is there. */
typedef struct weight_array {
    const char *owner; /* "edge" or "vertex" */
    const double *numbers;
    const char *const *text;
} weight_array;

/* `index` only names the weight in a message. */
static gpb_status parse_weight(graph_builder *builder, const weight_array *weights, size_t at,
                               size_t index, decimal *weight, gpb_error *error)
{
    *weight = DECIMAL_ONE;
    gpb_error cause;
    gpb_status status = GPB_OK;
    if (weights->numbers != NULL) {
        status = decimal_parse_binary(weights->numbers[at], false, &builder->pool, weight, &cause);
    } else if (weights->text != NULL && weights->text[at] != NULL) {
        status = decimal_parse(span_of(weights->text[at]), &builder->pool, weight, &cause);
    }
    if (status == GPB_ERROR_MEMORY) {
        return FAIL_MEMORY(error);
    }
    if (status != GPB_OK) {
        return FAIL(error, status, "the weight of %s %zu is %s", weights->owner, index,
                    cause.message);
    }
    return GPB_OK;
}

/* The arrays hold the edges from number `first` on. */
static gpb_status add_edges(graph_builder *builder, const gpb_graph_arrays *arrays, size_t first,
                            gpb_error *error)
{
    const weight_array weights = {"edge", arrays->edge_weights, arrays->edge_weight_text};
    for (size_t e = 0; e < arrays->edges; e++) {
        const size_t from = arrays->from[e];
        const size_t to = arrays->to[e];
        if (from >= builder->n || to >= builder->n) {
            return FAIL(error, GPB_ERROR_INPUT,
                        "edge %zu joins %zu and %zu, but there are %zu vertices, counted from 0",
                        first + e, from, to, builder->n);
        }
        decimal weight;
        TRY(parse_weight(builder, &weights, e, first + e, &weight, error));
        TRY(builder_add(builder, from, to, weight, 0, error));
    }
    return GPB_OK;
}

static gpb_status add_name(graph_builder *builder, size_t vertex, const char *name,
                           gpb_error *error)
{
    if (name == NULL || name[0] == '\0' || !text_is_utf8(span_of(name))) {
        return FAIL(error, GPB_ERROR_INPUT, "the name of vertex %zu is empty or is not UTF-8",
                    vertex);
    }
    size_t number = 0;
    TRY(names_add(&builder->names, span_of(name), &number, error));
    if (number != vertex) {
        return FAIL(error, GPB_ERROR_INPUT, "vertices %zu and %zu are both named '%.*s'", number,
                    vertex, SPAN_SHOWN(span_of(name)));
    }
    return GPB_OK;
}

static gpb_status add_vertices(graph_builder *builder, const gpb_graph_arrays *arrays,
                               gpb_error *error)
{
    if (builder->n > GPB_MAX_SPARSE_VERTICES) {
        return FAIL(error, GPB_ERROR_LIMIT, "the graph has %zu vertices, and the limit is %d",
                    builder->n, GPB_MAX_SPARSE_VERTICES);
    }
    const weight_array weights = {"vertex", arrays->vertex_weights, arrays->vertex_weight_text};
    const line_reader nowhere = {.name = builder->source};
    for (size_t i = 0; i < builder->n; i++) {
        if (arrays->names != NULL) {
            TRY(add_name(builder, i, arrays->names[i], error));
        }
        if (weights.numbers != NULL || weights.text != NULL) {
            decimal weight;
            TRY(parse_weight(builder, &weights, i, i, &weight, error));
            TRY(builder_weigh_vertex(builder, i, weight, &nowhere, error));
        }
    }
    return GPB_OK;
}

/* Makes the graph if all went well so far, and frees the builder in any case. */
static gpb_status conclude(graph_builder *builder, gpb_status so_far, gpb_graph **graph,
                           gpb_error *error)
{
    const gpb_status status = so_far == GPB_OK ? builder_finish(builder, graph, error) : so_far;
    builder_free(builder);
    return status;
}

static gpb_status check_arrays(const gpb_graph_arrays *arrays, gpb_error *error)
{
    if (arrays->edges > 0 && (arrays->from == NULL || arrays->to == NULL)) {
        return FAIL(error, GPB_ERROR_INPUT, "there are %zu edges, but no arrays of their ends",
                    arrays->edges);
    }
    if ((arrays->edge_weights != NULL && arrays->edge_weight_text != NULL) ||
        (arrays->vertex_weights != NULL && arrays->vertex_weight_text != NULL)) {
        return FAIL(error, GPB_ERROR_INPUT, "give weights as doubles or as text, not as both");
    }
    if ((unsigned)arrays->merge > GPB_MERGE_MIN) {
        return FAIL(error, GPB_ERROR_INPUT, "`merge` has a value outside its enumeration");
    }
    return GPB_OK;
}

gpb_status gpb_graph_from_arrays(const gpb_graph_arrays *arrays, gpb_graph **graph,
                                 gpb_error *error)
{
    *graph = NULL;
    gpb_graph_arrays own = GPB_GRAPH_ARRAYS_INIT;
    TRY(options_adopt(&own, sizeof own, arrays, error));
    TRY(check_arrays(&own, error));
    graph_builder builder = {.source = "gpb_graph_from_arrays",
                             .merge = own.merge,
                             .counts_from_zero = true,
                             .n = own.vertices};
    gpb_status status = add_vertices(&builder, &own, error);
    if (status == GPB_OK) {
        status = add_edges(&builder, &own, 0, error);
    }
    return conclude(&builder, status, graph, error);
}

gpb_status gpb_graph_new(size_t vertices, const gpb_edge *edges, size_t edge_count,
                         const char *const *vertex_weights, gpb_graph **graph, gpb_error *error)
{
    *graph = NULL;
    graph_builder builder = {.source = "gpb_graph_new", .counts_from_zero = true, .n = vertices};
    gpb_status status =
        add_vertices(&builder, &(gpb_graph_arrays){.vertex_weight_text = vertex_weights}, error);
    for (size_t e = 0; e < edge_count && status == GPB_OK; e++) {
        const gpb_graph_arrays one = {.edges = 1,
                                      .from = &edges[e].from,
                                      .to = &edges[e].to,
                                      .edge_weight_text = &edges[e].weight};
        status = add_edges(&builder, &one, e, error);
    }
    return conclude(&builder, status, graph, error);
}
