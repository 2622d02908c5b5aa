#include "io/tables/vertex_weights.h"

#include "io/tables/headings.h"
#include "io/tables/vertex_table.h"

/* A table of vertices may know of isolated ones, which a list of edges cannot mention. It may as
 * well end in a row of totals, so the user must confirm the count. */
static gpb_status add_isolated(reading *r, const vertex_table *table)
{
    for (size_t i = 0; i < table->keys.count; i++) {
        const span name = names_get(&table->keys, i);
        size_t vertex = 0;
        TRY(names_add(&r->builder.names, name, &vertex, r->error));
        if (vertex >= r->builder.n && r->options->vertices == 0) {
            return FAIL_AT(r->error, GPB_ERROR_INPUT, table->name, table->rows[i].line,
                           "vertex '%.*s' is in no edge; if it is an isolated vertex, confirm the "
                           "count with --vertices %zu",
                           SPAN_SHOWN(name), table->count);
        }
        TRY(reading_set_order(r, r->builder.names.count));
    }
    return GPB_OK;
}

static gpb_status weigh_vertices(reading *r, vertex_table *table)
{
    TRY(vertex_table_load(table, r->options->vertex_weights, r->error));
    if (r->open_ended) {
        TRY(add_isolated(r, table));
    }
    TRY(vertex_table_match(table, r->builder.n, &r->builder.names, r->error));
    if (table->keys.count == 0 && r->builder.names.count > 1) {
        const name_table *names = &r->builder.names;
        TRY(READING_NOTE(r, "the vertex weights were taken in the order '%.*s', '%.*s', ...",
                         SPAN_SHOWN(names_get(names, 0)), SPAN_SHOWN(names_get(names, 1))));
    }
    r->lines.name = table->name;
    r->marks = (decimal_marks){.semicolons = table->delimiter == ';'};
    for (size_t i = 0; i < table->count; i++) {
        r->lines.number = table->rows[i].line;
        TRY(reading_weigh_vertex(r, table->rows[i].vertex, vertex_table_value(table, i)));
    }
    return reading_check_marks(r);
}

gpb_status read_vertex_weights(reading *r)
{
    const line_reader graph_file = r->lines;
    vertex_table table = {.what = "weight",
                          .headings = "vertexweight nodeweight " WEIGHT_HEADINGS,
                          .encoding = r->options->encoding,
                          .choice = r->options->constraint,
                          .comma_is_mark = r->options->decimal_comma == GPB_YES};
    const gpb_status status = weigh_vertices(r, &table);
    vertex_table_free(&table);
    r->lines = graph_file;
    return status;
}
