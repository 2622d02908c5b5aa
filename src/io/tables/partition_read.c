/* A partition from a file, in any layout of a table of vertices. */
#include "graph/graph.h"
#include "io/tables/vertex_table.h"
#include "io/text/decimal.h"

static gpb_status index_names(const gpb_graph *graph, name_table *names, gpb_error *error)
{
    for (size_t i = 0; graph->name_text != NULL && i < graph->n; i++) {
        size_t number = 0;
        TRY(names_add(names, span_of(gpb_graph_vertex_name(graph, i)), &number, error));
    }
    return GPB_OK;
}

static gpb_status read_groups(const gpb_graph *graph, const char *path, vertex_table *table,
                              name_table *names, size_t *partition, gpb_error *error)
{
    TRY(vertex_table_load(table, path, error));
    TRY(index_names(graph, names, error));
    TRY(vertex_table_match(table, graph->n, names, error));
    for (size_t i = 0; i < table->count; i++) {
        const span group = vertex_table_value(table, i);
        if (!decimal_parse_count(group, &partition[table->rows[i].vertex])) {
            return FAIL_AT(error, GPB_ERROR_INPUT, table->name, table->rows[i].line,
                           "the group '%.*s' is not a whole number from 0", SPAN_SHOWN(group));
        }
    }
    return GPB_OK;
}

gpb_status gpb_partition_read(const gpb_graph *graph, const char *path, size_t *partition,
                              gpb_error *error)
{
    vertex_table table = {.what = "group",
                          .headings = "group part partition block cluster community"};
    name_table names = {0};
    const gpb_status status = read_groups(graph, path, &table, &names, partition, error);
    names_free(&names);
    vertex_table_free(&table);
    return status;
}
