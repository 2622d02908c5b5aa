#include "io/builder/builder.h"

#include "base/memory.h"

#include <stdarg.h>

static gpb_status grow(const graph_builder *builder, arc **arcs, size_t *room, gpb_error *error)
{
    if (*room >= BUILDER_MAX_ARCS) {
        return FAIL_AT(error, GPB_ERROR_LIMIT, builder->source, 0,
                       "it lists more than the limit of %zu edges", BUILDER_MAX_ARCS);
    }
    arc *grown = array_grow(*arcs, room, *room + 1, sizeof(arc), error);
    if (grown == NULL) {
        return GPB_ERROR_MEMORY;
    }
    *arcs = grown;
    return GPB_OK;
}

gpb_status builder_grow(graph_builder *builder, gpb_error *error)
{
    return grow(builder, &builder->arcs, &builder->arc_room, error);
}

gpb_status builder_add_loop(graph_builder *builder, arc loop, gpb_error *error)
{
    if (builder->loops == builder->loop_room) {
        TRY(grow(builder, &builder->loop_arcs, &builder->loop_room, error));
    }
    builder->loop_arcs[builder->loops++] = loop;
    return GPB_OK;
}

const char *builder_label(const graph_builder *builder, size_t vertex,
                          char text[BUILDER_LABEL_SIZE])
{
    if (builder->names.count > 0) {
        const span name = names_get(&builder->names, vertex);
        (void)snprintf(text, BUILDER_LABEL_SIZE, "'%.*s'", SPAN_SHOWN(name));
    } else {
        (void)snprintf(text, BUILDER_LABEL_SIZE, "%zu", vertex + !builder->counts_from_zero);
    }
    return text;
}

gpb_status builder_weigh_vertex(graph_builder *builder, size_t vertex, decimal weight,
                                const line_reader *place, gpb_error *error)
{
    if (decimal_is_negative(weight, &builder->pool)) {
        char name[BUILDER_LABEL_SIZE];
        return FAIL_LINE(error, place, "vertex %s has a negative weight",
                         builder_label(builder, vertex, name));
    }
    if (builder->vertex_weights == NULL) {
        builder->vertex_weights = NEW(decimal, builder->n);
        if (builder->vertex_weights == NULL) {
            return FAIL_MEMORY(error);
        }
        for (size_t i = 0; i < builder->n; i++) {
            builder->vertex_weights[i] = DECIMAL_ONE;
        }
    }
    builder->vertex_weights[vertex] = weight;
    return GPB_OK;
}

gpb_status builder_note(graph_builder *builder, gpb_error *error, const char *format, ...)
{
    char note[512] = "";
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(note, sizeof note, format, arguments);
    va_end(arguments);
    TRY(buffer_append(&builder->notes, span_of(note), error));
    return buffer_append(&builder->notes, span_of("\n"), error);
}

void builder_free(graph_builder *builder)
{
    memory_free(builder->arcs);
    memory_free(builder->loop_arcs);
    memory_free(builder->vertex_weights);
    buffer_free(&builder->pool);
    buffer_free(&builder->notes);
    names_free(&builder->names);
    *builder = (graph_builder){.source = builder->source};
}
