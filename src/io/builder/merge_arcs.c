/* From the arcs that were collected to the edges of a simple graph. */
#include "base/memory.h"
#include "graph/graph.h"
#include "io/builder/builder.h"

/* ---- Sorting the arcs into pairs ---- */

static size_t low_end(const arc *listed)
{
    return listed->from < listed->to ? listed->from : listed->to;
}

static size_t high_end(const arc *listed)
{
    return listed->from < listed->to ? listed->to : listed->from;
}

/* Two stable counting sorts, by the high end and then by the low one: linear time, and the arcs
 * of one pair stay in the file's order. */
static void radix_sort(graph_builder *builder, uint32_t *next_low, uint32_t *next_high,
                       arc *by_high)
{
    arc *arcs = builder->arcs;
    const size_t count = builder->arc_count;
    for (size_t a = 0; a < count; a++) {
        next_low[low_end(&arcs[a]) + 1]++;
        next_high[high_end(&arcs[a]) + 1]++;
    }
    for (size_t i = 0; i < builder->n; i++) {
        next_low[i + 1] += next_low[i];
        next_high[i + 1] += next_high[i];
    }
    for (size_t a = 0; a < count; a++) {
        by_high[next_high[high_end(&arcs[a])]++] = arcs[a];
    }
    for (size_t a = 0; a < count; a++) {
        arcs[next_low[low_end(&by_high[a])]++] = by_high[a];
    }
}

static gpb_status sort_arcs(graph_builder *builder, gpb_error *error)
{
    if (builder->sorted) {
        return GPB_OK;
    }
    TRY(buffer_require_memory((double)builder->arc_count * sizeof(arc), error));
    uint32_t *next = NEW(uint32_t, 2 * (builder->n + 1));
    arc *by_high = next != NULL ? NEW(arc, builder->arc_count) : NULL;
    builder->sorted = by_high != NULL;
    if (builder->sorted) {
        radix_sort(builder, next, next + builder->n + 1, by_high);
    }
    memory_free(next);
    memory_free(by_high);
    return builder->sorted ? GPB_OK : FAIL_MEMORY(error);
}

/* All the listings of one pair of vertices: the sorted arcs from `start` to before `end`. */
typedef struct pair {
    size_t start;
    size_t end;
    const arc *first;
    bool both_ways;
} pair;

/* Steps on from the pair {0}. */
static inline bool next_pair(const graph_builder *builder, pair *current)
{
    if (current->end == builder->arc_count) {
        return false;
    }
    const arc *first = &builder->arcs[current->end];
    *current = (pair){.start = current->end, .end = current->end + 1, .first = first};
    for (; current->end < builder->arc_count; current->end++) {
        const arc *other = &builder->arcs[current->end];
        if (other->from == first->to && other->to == first->from) {
            current->both_ways = true;
        } else if (other->from != first->from || other->to != first->to) {
            break;
        }
    }
    return true;
}

gpb_status builder_find_one_way(graph_builder *builder, const arc **found, gpb_error *error)
{
    *found = NULL;
    TRY(sort_arcs(builder, error));
    for (pair current = {0}; next_pair(builder, &current);) {
        if (!current.both_ways && (*found == NULL || current.first->line < (*found)->line)) {
            *found = current.first;
        }
    }
    return GPB_OK;
}

/* ---- Merging ---- */

enum { SUM_BITS = 30 }; /* a sum has at most BUILDER_MAX_ARCS terms */

/* What some decimals need in order to be integers together. */
typedef struct extent {
    int places;    /* after the point */
    int magnitude; /* before it */
} extent;

static void extend(extent *all, decimal number, const buffer *pool)
{
    const int magnitude = decimal_magnitude(number, pool);
    all->places = -number.exponent > all->places ? -number.exponent : all->places;
    all->magnitude = magnitude > all->magnitude ? magnitude : all->magnitude;
}

/* A digit takes less than 10/3 bits. */
static size_t extent_bits(extent all)
{
    return (size_t)(all.places + all.magnitude) * 10 / 3 + 1;
}

typedef struct survey {
    size_t pairs;
    size_t repeats;
    size_t one_way;
    extent weights;
} survey;

/* `other` is NULL for the zero that mirrors an entry of a matrix. */
static gpb_status fail_conflict(const graph_builder *builder, const arc *first, const arc *other,
                                gpb_error *error)
{
    char from[BUILDER_LABEL_SIZE];
    char to[BUILDER_LABEL_SIZE];
    char earlier[BUILDER_LABEL_SIZE] = "";
    char weight[GPB_NUMBER_SIZE];
    char rival[GPB_NUMBER_SIZE] = "0";
    const arc *here = other != NULL ? other : first;
    decimal_format(here->weight, &builder->pool, weight);
    if (other != NULL) {
        decimal_format(first->weight, &builder->pool, rival);
    }
    if (first->line != here->line) {
        (void)snprintf(earlier, sizeof earlier, " on line %lu", (unsigned long)first->line);
    }
    const bool reversed = other == NULL || other->from != first->from;
    return FAIL_AT(error, GPB_ERROR_INPUT, builder->source, here->line,
                   "the edge from %s to %s has weight %.60s, but %s%s has %.60s; choose --merge "
                   "sum, max or min, or --unweighted-edges",
                   builder_label(builder, here->from, from), builder_label(builder, here->to, to),
                   weight, reversed ? "its reverse" : "the same edge", earlier, rival);
}

static gpb_status check_pair(const graph_builder *builder, const pair *current, gpb_error *error)
{
    if (builder->meaning == ARCS_ARE_ENTRIES && !current->both_ways) {
        return fail_conflict(builder, current->first, NULL, error);
    }
    for (size_t at = current->start + 1; at < current->end; at++) {
        const arc *other = &builder->arcs[at];
        if (!decimal_equal(other->weight, current->first->weight, &builder->pool)) {
            return fail_conflict(builder, current->first, other, error);
        }
    }
    return GPB_OK;
}

gpb_status builder_is_symmetric(graph_builder *builder, bool *symmetric, gpb_error *error)
{
    TRY(sort_arcs(builder, error));
    *symmetric = true;
    for (pair current = {0}; *symmetric && next_pair(builder, &current);) {
        *symmetric = current.both_ways && check_pair(builder, &current, NULL) == GPB_OK;
    }
    return GPB_OK;
}

static gpb_status survey_pairs(const graph_builder *builder, survey *seen, gpb_error *error)
{
    *seen = (survey){0};
    for (pair current = {0}; next_pair(builder, &current);) {
        if (builder->merge == GPB_MERGE_EQUAL) {
            TRY(check_pair(builder, &current, error));
        }
        const bool halves = current.both_ways && builder->meaning != ARCS_ARE_EDGES;
        seen->pairs++;
        seen->repeats += current.end - current.start - 1 - halves;
        seen->one_way += !current.both_ways;
    }
    for (size_t a = 0; a < builder->arc_count; a++) {
        extend(&seen->weights, builder->arcs[a].weight, &builder->pool);
    }
    return GPB_OK;
}

static void combine(gpb_merge merge, mpz_t total, const mpz_t next)
{
    if (merge == GPB_MERGE_SUM) {
        mpz_add(total, total, next);
    } else if (merge == GPB_MERGE_MAX ? mpz_cmp(next, total) > 0 : mpz_cmp(next, total) < 0) {
        mpz_set(total, next);
    }
}

/* `next` is workspace. */
static void merge_pair(const graph_builder *builder, const pair *current, int places, mpz_t total,
                       mpz_t next)
{
    decimal_scale(current->first->weight, &builder->pool, places, total);
    for (size_t at = current->start + 1; builder->merge != GPB_MERGE_EQUAL && at < current->end;
         at++) {
        decimal_scale(builder->arcs[at].weight, &builder->pool, places, next);
        combine(builder->merge, total, next);
    }
    if (builder->meaning == ARCS_ARE_ENTRIES && !current->both_ways) {
        mpz_set_ui(next, 0);
        combine(builder->merge, total, next);
    }
}

static void fill_edges(const graph_builder *builder, int places, gpb_graph *graph)
{
    mpz_t total;
    mpz_t next;
    mpz_inits(total, next, NULL);
    size_t e = 0;
    for (pair current = {0}; next_pair(builder, &current); e++) {
        merge_pair(builder, &current, places, total, next);
        graph->edges[e].from = (uint32_t)low_end(current.first);
        graph->edges[e].to = (uint32_t)high_end(current.first);
        exact_array_set(&graph->weights, e, total);
    }
    decimal_scale(DECIMAL_ONE, &builder->pool, places, graph->unit);
    mpz_clears(total, next, NULL);
}

/* Loops merge as edges do. But two weights for one loop are no error yet, since only modularity
 * asks for them. `edge_places` is the number of decimal places in the unit of the edges. */
static gpb_status fill_loops(const graph_builder *builder, int edge_places, gpb_graph *graph,
                             gpb_error *error)
{
    graph_builder loops = *builder;
    loops.arcs = builder->loop_arcs;
    loops.arc_count = builder->loops;
    loops.meaning = ARCS_ARE_EDGES;
    loops.sorted = false;
    TRY(sort_arcs(&loops, error));
    survey seen;
    gpb_error conflict;
    if (survey_pairs(&loops, &seen, &conflict) != GPB_OK) {
        buffer message = {0};
        TRY(buffer_append(&message, span_of(conflict.message), error));
        graph->loop_conflict = message.bytes;
        return GPB_OK;
    }
    seen.weights.places = seen.weights.places > edge_places ? seen.weights.places : edge_places;
    exact_array weights = {0};
    if (!exact_array_init(&weights, builder->n, extent_bits(seen.weights) + SUM_BITS)) {
        exact_array_free(&weights);
        return FAIL_MEMORY(error);
    }
    exact_array_free(&graph->loop_weights);
    graph->loop_weights = weights;
    mpz_t total;
    mpz_t next;
    mpz_inits(total, next, NULL);
    for (pair current = {0}; next_pair(&loops, &current);) {
        merge_pair(&loops, &current, seen.weights.places, total, next);
        exact_array_set(&graph->loop_weights, current.first->from, total);
    }
    mpz_clears(total, next, NULL);
    decimal_scale(DECIMAL_ONE, &loops.pool, seen.weights.places - edge_places, graph->loop_scale);
    return GPB_OK;
}

static void fill_vertices(const graph_builder *builder, int places, gpb_graph *graph)
{
    mpz_t weight;
    mpz_init(weight);
    for (size_t i = 0; i < builder->n; i++) {
        decimal_scale(builder->vertex_weights[i], &builder->pool, places, weight);
        exact_array_set(&graph->vertex_weights, i, weight);
    }
    decimal_scale(DECIMAL_ONE, &builder->pool, places, graph->vertex_unit);
    graph->info.has_vertex_weights = true;
    mpz_clear(weight);
}

static gpb_status note_merging(graph_builder *builder, const survey *seen, gpb_error *error)
{
    if (builder->repeats_add_up && seen->repeats > 0) {
        TRY(builder_note(builder, error, "the weights of repeated edges were added up"));
    }
    if (builder->meaning == ARCS_ARE_HALVES && seen->one_way > 0) {
        TRY(builder_note(builder, error, "arcs with no reverse, each taken as an edge: %zu",
                         seen->one_way));
    }
    if (builder->meaning != ARCS_ARE_EDGES && builder->merge == GPB_MERGE_SUM &&
        seen->one_way < seen->pairs) {
        TRY(builder_note(builder, error, "each edge weighs the sum of its two directions"));
    }
    return GPB_OK;
}

static void hand_over_text(graph_builder *builder, gpb_graph *graph)
{
    graph->name_text = builder->names.text.bytes;
    graph->name_offsets = builder->names.offsets;
    graph->notes = builder->notes.bytes;
    builder->names.text = builder->notes = (buffer){0};
    builder->names.offsets = NULL;
    names_free(&builder->names);
}

gpb_status builder_finish(graph_builder *builder, gpb_graph **graph, gpb_error *error)
{
    if (builder->n == 0) {
        return FAIL_AT(error, GPB_ERROR_INPUT, builder->source, 0, "the graph has no vertices");
    }
    builder->repeats_add_up = builder->repeats_add_up && builder->merge == GPB_MERGE_EQUAL;
    builder->merge = builder->repeats_add_up ? GPB_MERGE_SUM : builder->merge;
    survey seen;
    TRY(sort_arcs(builder, error));
    TRY(survey_pairs(builder, &seen, error));
    TRY(note_merging(builder, &seen, error));
    extent vertices = {.magnitude = 1};
    for (size_t i = 0; builder->vertex_weights != NULL && i < builder->n; i++) {
        extend(&vertices, builder->vertex_weights[i], &builder->pool);
    }
    const size_t bits =
        extent_bits(seen.weights) + (builder->merge == GPB_MERGE_SUM ? SUM_BITS : 0);
    const size_t edge_bytes = sizeof(graph_edge) + sizeof(int) + sizeof(mp_limb_t) + bits / 8;
    TRY(buffer_require_memory((double)seen.pairs * (double)edge_bytes, error));
    TRY(graph_allocate(builder->n, seen.pairs, bits, extent_bits(vertices), graph, error));
    if (builder->loops > 0 && fill_loops(builder, seen.weights.places, *graph, error) != GPB_OK) {
        gpb_graph_free(*graph);
        *graph = NULL;
        return GPB_ERROR_MEMORY;
    }
    fill_edges(builder, seen.weights.places, *graph);
    if (builder->vertex_weights != NULL) {
        fill_vertices(builder, vertices.places, *graph);
    }
    (*graph)->info.loops_dropped = builder->loops;
    (*graph)->info.repeats_merged = seen.repeats;
    hand_over_text(builder, *graph);
    graph_finish(*graph);
    return GPB_OK;
}
