/* Collects what a file lists, in any order and with repeats, and makes a simple graph of it. */
#ifndef IO_BUILDER_BUILDER_H
#define IO_BUILDER_BUILDER_H

#include "io/builder/names.h"
#include "io/text/decimal.h"
#include "io/text/text.h"

/* One for each entry of the largest matrix. */
#define BUILDER_MAX_ARCS ((size_t)GPB_MAX_VERTICES * GPB_MAX_VERTICES)

/* One listing of a pair of vertices. */
typedef struct arc {
    uint32_t from;
    uint32_t to;
    uint32_t line; /* 0 if there is none to name */
    decimal weight;
} arc;

/* What it means that a file lists i j, given that it may also list j i. */
typedef enum arc_meaning {
    ARCS_ARE_EDGES,  /* the reverse is a repeat */
    ARCS_ARE_HALVES, /* the reverse is the other half of the edge, and may be left out */
    ARCS_ARE_ENTRIES /* of a matrix: a reverse that is left out weighs 0 */
} arc_meaning;

/* Starts with `source` and zeros. */
typedef struct graph_builder {
    const char *source; /* for messages */
    gpb_merge merge;
    arc_meaning meaning;
    bool repeats_add_up;   /* by the format's own rule, unless `merge` asks for another */
    bool counts_from_zero; /* how messages number the vertices */
    size_t n;
    arc *arcs;
    size_t arc_count;
    size_t arc_room;
    bool sorted; /* by their pair, after which no arc may be added */
    arc *loop_arcs;
    size_t loops;
    size_t loop_room;
    decimal *vertex_weights; /* NULL until one is set; the others are then 1 */
    buffer pool;             /* of all the decimals */
    name_table names;        /* of all the vertices, or of none */
    buffer notes;
} graph_builder;

/* Makes room for at least one more arc. */
gpb_status builder_grow(graph_builder *builder, gpb_error *error);

gpb_status builder_add_loop(graph_builder *builder, arc loop, gpb_error *error);

/* Both ends must be below GPB_MAX_SPARSE_VERTICES. Loops are kept apart from the arcs. */
static inline gpb_status builder_add(graph_builder *builder, size_t from, size_t to, decimal weight,
                                     size_t line, gpb_error *error)
{
    const arc listed = {(uint32_t)from, (uint32_t)to, (uint32_t)line, weight};
    if (from == to) {
        return builder_add_loop(builder, listed, error);
    }
    if (builder->arc_count == builder->arc_room) {
        TRY(builder_grow(builder, error));
    }
    builder->arcs[builder->arc_count++] = listed;
    return GPB_OK;
}

enum { BUILDER_LABEL_SIZE = 80 };

/* What the file calls a vertex. Returns `text`. */
const char *builder_label(const graph_builder *builder, size_t vertex,
                          char text[BUILDER_LABEL_SIZE]);

/* `n` must be final by now. `place` is where a negative weight is reported. */
gpb_status builder_weigh_vertex(graph_builder *builder, size_t vertex, decimal weight,
                                const line_reader *place, gpb_error *error);

/* Adds a line to what the graph's description says about the reading. */
gpb_status builder_note(graph_builder *builder, gpb_error *error, const char *format, ...)
    PRINTF_LIKE(3, 4);

/* The first arc in the file that has no reverse, or NULL. No arc may be added afterwards. */
gpb_status builder_find_one_way(graph_builder *builder, const arc **found, gpb_error *error);

/* Whether every arc has a reverse of the same weight. No arc may be added afterwards. */
gpb_status builder_is_symmetric(graph_builder *builder, bool *symmetric, gpb_error *error);

/* The graph takes the names and the notes. The builder must still be freed. */
gpb_status builder_finish(graph_builder *builder, gpb_graph **graph, gpb_error *error);
void builder_free(graph_builder *builder);

#endif
