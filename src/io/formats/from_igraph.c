#include "io/formats/from_igraph.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_KEYS = 8 };

/* The string attributes that share one name. An item has its value under at most one of them. */
typedef struct attribute {
    bool of_edges;
    size_t count;
    const char *keys[MOST_KEYS];
} attribute;

typedef struct network {
    reading *r;
    const igraph_t *graph;
    const name_table *ids;
    igraph_strvector_t keys[2]; /* of the vertices and of the edges */
    igraph_vector_int_t types[2];
    buffer name;
} network;

static span unprefixed(const char *key)
{
    const char *gap = strchr(key, ' ');
    return span_of(gap != NULL ? gap + 1 : key);
}

static bool is_string(const network *source, bool of_edges, igraph_integer_t index)
{
    return VECTOR(source->types[of_edges])[index] == IGRAPH_ATTRIBUTE_STRING;
}

static attribute find_attribute(const network *source, bool of_edges, const char *name)
{
    attribute found = {.of_edges = of_edges};
    const igraph_strvector_t *keys = &source->keys[of_edges];
    for (igraph_integer_t i = 0; i < igraph_strvector_size(keys) && found.count < MOST_KEYS; i++) {
        const char *key = igraph_strvector_get(keys, i);
        if (is_string(source, of_edges, i) && span_is(unprefixed(key), name)) {
            found.keys[found.count++] = key;
        }
    }
    return found;
}

/* Empty if the item has none. */
static span value_of(const network *source, const attribute *wanted, size_t item)
{
    span value = span_of("");
    for (size_t i = 0; i < wanted->count && value.length == 0; i++) {
        const igraph_integer_t id = (igraph_integer_t)item;
        value = span_trim(span_of(wanted->of_edges ? EAS(source->graph, wanted->keys[i], id)
                                                   : VAS(source->graph, wanted->keys[i], id)));
    }
    return value;
}

/* ---- Names ---- */

/* The character of a reference such as &#233; or &#xE9; at the start of `text`, or 0. */
static unsigned long take_reference(span *text)
{
    if (!span_starts(*text, "&#")) {
        return 0;
    }
    const bool hexadecimal = span_starts(*text, "&#x");
    char *end = NULL;
    const unsigned long code = strtoul(text->start + 2 + hexadecimal, &end, hexadecimal ? 16 : 10);
    if (*end != ';' || code == 0 || code > 0x10FFFF || (code >= 0xD800 && code <= 0xDFFF)) {
        return 0;
    }
    *text = span_after(*text, (size_t)(end + 1 - text->start));
    return code;
}

static span encode_utf8(unsigned long code, unsigned char bytes[4])
{
    const size_t length = code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
    for (size_t i = length - 1; i > 0; i--, code >>= 6U) {
        bytes[i] = (unsigned char)(0x80U | (code & 0x3FU));
    }
    bytes[0] = (unsigned char)(length == 1 ? code : (0xFF00U >> length) | code);
    return (span){(const char *)bytes, length};
}

/* igraph leaves numeric character references in the text. */
static gpb_status offer_name(network *source, size_t vertex, span text)
{
    source->name.length = 0;
    while (text.length > 0) {
        unsigned char bytes[4];
        const unsigned long code = take_reference(&text);
        const span piece = code != 0 ? encode_utf8(code, bytes) : (span){text.start, 1};
        text = span_after(text, code == 0);
        TRY(buffer_append(&source->name, piece, source->r->error));
    }
    return reading_offer_name(source->r, vertex, buffer_span(&source->name));
}

static gpb_status try_names(network *source, const attribute *labels)
{
    const graph_builder *builder = &source->r->builder;
    for (size_t i = 0; i < builder->n && builder->names.count == i; i++) {
        TRY(offer_name(source, i, value_of(source, labels, i)));
    }
    return GPB_OK;
}

static gpb_status name_by_id(network *source)
{
    const graph_builder *builder = &source->r->builder;
    for (size_t i = 0; i < builder->n && builder->names.count == i; i++) {
        const double number =
            VAN(source->graph, "id", (igraph_integer_t)i); /* NaN if it has none */
        const bool known = number >= 0 && number < (double)source->ids->count;
        TRY(offer_name(source, i, known ? names_get(source->ids, (size_t)number) : span_of("")));
    }
    return GPB_OK;
}

/* Ids such as 0, 1, 2 or n0, n1, n2 say less than a label does. */
static bool ids_are_serial(const network *source, const attribute *ids)
{
    size_t number = 0;
    for (size_t i = 0; i < source->r->builder.n; i++) {
        const span id = value_of(source, ids, i);
        if (!span_count(span_after(id, span_starts(id, "n")), &number)) {
            return false;
        }
    }
    return true;
}

/* The first of these that tells all vertices apart: GraphML's own ids, labels, names, any ids. */
static gpb_status take_names(network *source, network_syntax syntax)
{
    const bool has_ids = igraph_cattribute_has_attr(source->graph, IGRAPH_ATTRIBUTE_VERTEX, "id");
    const attribute ids = {.count = syntax == NETWORK_GRAPHML && has_ids, .keys = {"id"}};
    const attribute label = find_attribute(source, false, "label");
    const attribute name = find_attribute(source, false, "name");
    if (!ids_are_serial(source, &ids)) {
        TRY(try_names(source, &ids));
    }
    TRY(try_names(source, &label));
    TRY(try_names(source, &name));
    TRY(try_names(source, &ids));
    return syntax == NETWORK_GML && has_ids ? name_by_id(source) : GPB_OK;
}

/* ---- Weights ---- */

/* graph-tool writes doubles in hexadecimal, as 0x1.4p+1. Such a number is spelled again in `text`.
 * The locale is C's here. */
static span weight_of(const network *source, const attribute *wanted, size_t item,
                      char text[DECIMAL_BINARY_SIZE])
{
    const span weight = value_of(source, wanted, item);
    if (!span_starts(weight, "0x") && !span_starts(weight, "-0x")) {
        return weight;
    }
    char *end = NULL;
    const double value = strtod(weight.start, &end);
    return end == weight.start + weight.length ? decimal_from_binary(value, false, text) : weight;
}

static gpb_status take_vertex_weights(network *source)
{
    reading *r = source->r;
    const attribute weights = find_attribute(source, false, "weight");
    size_t weighed = 0;
    for (size_t i = 0; reading_wants_vertex_weights(r) && i < r->builder.n; i++) {
        char text[DECIMAL_BINARY_SIZE];
        const span weight = weight_of(source, &weights, i, text);
        if (weight.length > 0) {
            TRY(reading_weigh_vertex(r, i, weight));
            weighed++;
        }
    }
    return weighed > 0 ? reading_note_unweighed(r, "vertices", r->builder.n - weighed) : GPB_OK;
}

static gpb_status note_unused_numbers(network *source)
{
    const igraph_strvector_t *keys = &source->keys[true];
    for (igraph_integer_t i = 0; i < igraph_strvector_size(keys); i++) {
        const attribute other = {true, is_string(source, true, i), {igraph_strvector_get(keys, i)}};
        const span name = unprefixed(other.keys[0]);
        char text[DECIMAL_BINARY_SIZE];
        if (!span_is_any(name, "id key") &&
            reading_looks_numeric(weight_of(source, &other, 0, text))) {
            return READING_NOTE(source->r,
                                "every edge weighs 1; --weight-column NAME takes the weights from "
                                "an attribute such as '%.*s'",
                                SPAN_SHOWN(name));
        }
    }
    return GPB_OK;
}

static gpb_status choose_edge_weights(network *source, attribute *weights)
{
    reading *r = source->r;
    const char *wanted = r->options->weight_column;
    *weights = (attribute){0};
    if (r->options->unweighted_edges || igraph_ecount(source->graph) == 0) {
        return GPB_OK;
    }
    *weights = find_attribute(source, true, wanted != NULL ? wanted : "weight");
    if (weights->count > 0) {
        return GPB_OK;
    }
    if (wanted != NULL) {
        return READING_FAIL(r, "the edges have no attribute '%.60s' for --weight-column", wanted);
    }
    *weights = find_attribute(source, true, "value");
    return weights->count > 0 ? READING_NOTE(r, "the edge weights are the attribute 'value'")
                              : note_unused_numbers(source);
}

static gpb_status take_edges(network *source, const network_text *prepared)
{
    reading *r = source->r;
    attribute weights;
    TRY(choose_edge_weights(source, &weights));
    r->builder.meaning = igraph_is_directed(source->graph) ? ARCS_ARE_HALVES : ARCS_ARE_EDGES;
    size_t unweighed = 0;
    for (size_t e = 0; e < prepared->edge_count; e++) {
        char text[DECIMAL_BINARY_SIZE];
        const span weight = weight_of(source, &weights, e, text);
        unweighed += weights.count > 0 && weight.length == 0;
        r->lines.number = prepared->edge_lines[e];
        TRY(reading_add(r, (size_t)IGRAPH_FROM(source->graph, e),
                        (size_t)IGRAPH_TO(source->graph, e), weight));
    }
    return reading_note_unweighed(r, "edges", unweighed);
}

static gpb_status take_all(network *source, network_syntax syntax, const network_text *prepared)
{
    reading *r = source->r;
    TRY(reading_set_order(r, (size_t)igraph_vcount(source->graph)));
    /* igraph invents a vertex for an id that is not declared, which may be a slip of the pen. */
    if ((prepared->nodes > 0 && r->builder.n != prepared->nodes) ||
        (size_t)igraph_ecount(source->graph) != prepared->edge_count) {
        return READING_FAIL(
            r,
            "it declares %zu nodes and %zu edges, but they make %zu vertices and %zu "
            "edges; is an id undeclared or repeated?",
            prepared->nodes, prepared->edge_count, r->builder.n,
            (size_t)igraph_ecount(source->graph));
    }
    TRY(take_names(source, syntax));
    TRY(take_vertex_weights(source));
    return take_edges(source, prepared);
}

gpb_status network_take_graph(reading *r, const igraph_t *graph, network_syntax syntax,
                              const network_text *prepared)
{
    network source = {.r = r, .graph = graph, .ids = &prepared->ids};
    size_t named = 0;
    size_t typed = 0;
    while (named < 2 && igraph_strvector_init(&source.keys[named], 0) == IGRAPH_SUCCESS) {
        named++;
    }
    while (typed < 2 && igraph_vector_int_init(&source.types[typed], 0) == IGRAPH_SUCCESS) {
        typed++;
    }
    const bool listed = named == 2 && typed == 2 &&
                        igraph_cattribute_list(graph, NULL, NULL, &source.keys[0], &source.types[0],
                                               &source.keys[1], &source.types[1]) == IGRAPH_SUCCESS;
    const gpb_status status = listed ? take_all(&source, syntax, prepared) : FAIL_MEMORY(r->error);
    while (named > 0) {
        igraph_strvector_destroy(&source.keys[--named]);
    }
    while (typed > 0) {
        igraph_vector_int_destroy(&source.types[--typed]);
    }
    buffer_free(&source.name);
    return status;
}
