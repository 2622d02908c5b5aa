/* Which vertex each row of a table of vertices speaks of. */
#include "base/memory.h"
#include "graph/graph.h"
#include "io/tables/vertex_table.h"
#include "io/text/decimal.h"
#include "io/text/table.h"

gpb_status vertex_names_index(const gpb_graph *graph, name_table *names, gpb_error *error)
{
    for (size_t i = 0; graph->name_text != NULL && i < graph->n; i++) {
        size_t number = 0;
        TRY(names_add(names, span_of(gpb_graph_vertex_name(graph, i)), &number, error));
    }
    return GPB_OK;
}

/* Whether the names are written as table_write_text does. Then the name with the most apostrophes
 * has one too many for the graph, which cannot happen if all are written as they are. */
static bool has_added_apostrophes(const vertex_table *table, const name_table *names)
{
    for (size_t i = 0; i < table->keys.count; i++) {
        const span key = names_get(&table->keys, i);
        if (span_starts(key, "'") && table_needs_apostrophe(key) &&
            names_find(names, key) == NAME_ABSENT) {
            return true;
        }
    }
    return false;
}

static size_t find_vertex(const vertex_table *table, span key, size_t n, const name_table *names)
{
    if (names->count > 0) {
        return names_find(names, key);
    }
    const size_t base = names_find(&table->keys, span_of("0")) == NAME_ABSENT;
    size_t number = 0;
    return decimal_parse_count(key, &number) && number - base < n ? number - base : NAME_ABSENT;
}

static gpb_status match_keys(vertex_table *table, size_t n, const name_table *names, bool *seen,
                             gpb_error *error)
{
    const bool added = has_added_apostrophes(table, names);
    for (size_t i = 0; i < table->count; i++) {
        span key = names_get(&table->keys, i);
        key = span_after(key, added && span_starts(key, "'") && table_needs_apostrophe(key));
        const size_t vertex = find_vertex(table, key, n, names);
        if (vertex == NAME_ABSENT || seen[vertex]) {
            return FAIL_AT(error, GPB_ERROR_INPUT, table->name, table->rows[i].line,
                           "vertex '%.*s' %s", SPAN_SHOWN(key),
                           vertex == NAME_ABSENT ? "is not in the graph" : "is listed twice");
        }
        seen[vertex] = true;
        table->rows[i].vertex = vertex;
    }
    for (size_t vertex = 0; !table->partial && names->count > 0 && vertex < n; vertex++) {
        if (!seen[vertex]) {
            return FAIL_AT(error, GPB_ERROR_INPUT, table->name, 0, "vertex '%.*s' has no %s",
                           SPAN_SHOWN(names_get(names, vertex)), table->what);
        }
    }
    return GPB_OK;
}

gpb_status vertex_table_match(vertex_table *table, size_t n, const name_table *names,
                              gpb_error *error)
{
    if (table->keys.count > 0) {
        bool *seen = NEW(bool, n);
        if (seen == NULL) {
            return FAIL_MEMORY(error);
        }
        const gpb_status status = match_keys(table, n, names, seen, error);
        memory_free(seen);
        TRY(status);
    }
    if (table->count != n && !(table->partial && table->count == table->keys.count)) {
        return FAIL_AT(
            error, GPB_ERROR_INPUT, table->name, table->count > n ? table->rows[n].line : 0,
            "there are %zu %ss, but the graph has %zu vertices", table->count, table->what, n);
    }
    return GPB_OK;
}
