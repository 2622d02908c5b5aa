/* Partitions and fixed vertices from a file, in any layout of a table of vertices. */
#include "graph/graph.h"
#include "io/reading.h"
#include "io/tables/vertex_table.h"

typedef struct group_file {
    vertex_table table;
    name_table names;  /* of the vertices */
    name_table labels; /* of the groups */
    buffer pool;
} group_file;

/* The label, with one spelling for each number: -1.0 is -1. */
static gpb_status spell_label(group_file *file, size_t row, char text[GPB_NUMBER_SIZE], span *label,
                              gpb_error *error)
{
    const vertex_table *table = &file->table;
    *label = vertex_table_value(table, row);
    if (label->length == 0 || span_is_any(*label, "na nan n/a #n/a <na> null none")) {
        return FAIL_AT(error, GPB_ERROR_INPUT, table->name, table->rows[row].line,
                       "the group is missing: '%.*s'", SPAN_SHOWN(*label));
    }
    decimal number;
    const gpb_status status = decimal_parse(*label, &file->pool, &number, NULL);
    if (status == GPB_OK) {
        decimal_format(number, &file->pool, text);
        *label = span_of(text);
    }
    return status == GPB_ERROR_MEMORY ? FAIL_MEMORY(error) : GPB_OK;
}

/* One word among numbers is more likely a slip, or a line of totals, than a group. */
static gpb_status check_lone_word(const vertex_table *table, gpb_error *error)
{
    size_t words = 0;
    size_t numbers = 0;
    size_t row = 0;
    for (size_t i = 0; i < table->count; i++) {
        const span label = vertex_table_value(table, i);
        numbers += decimal_is_valid(label) && !(table->partial && label.start[0] == '-');
        if (!decimal_is_valid(label)) {
            words++;
            row = i;
        }
    }
    if (words != 1 || numbers < 2) {
        return GPB_OK;
    }
    return FAIL_AT(error, GPB_ERROR_INPUT, table->name, table->rows[row].line,
                   "the group '%.*s' is not a number, as all the others are",
                   SPAN_SHOWN(vertex_table_value(table, row)));
}

/* Free labels make any slip a group of its own, and any list of names a partition. */
static gpb_status check_labels(const group_file *file, gpb_error *error)
{
    const vertex_table *table = &file->table;
    TRY(check_lone_word(table, error));
    if (table->keys.count == 0 && table->count > 2 && file->labels.count == table->count) {
        return FAIL_AT(error, GPB_ERROR_INPUT, table->name, 0,
                       "no label occurs twice; write a line 'vertex,group' for each vertex");
    }
    span twins[2];
    if (!names_find_twins(&file->labels, twins)) {
        TRY(names_find_lookalikes(&file->labels, twins, error));
    }
    if (twins[0].length > 1) { /* the single letters a and A may well be two groups */
        return FAIL_AT(error, GPB_ERROR_INPUT, table->name, 0,
                       "'%.*s' and '%.*s' may be one group or two; spell them alike, or rename one",
                       SPAN_SHOWN(twins[0]), SPAN_SHOWN(twins[1]));
    }
    return GPB_OK;
}

/* Numbers the labels as they appear, and finds out whether all are whole numbers from 0. */
static gpb_status number_labels(group_file *file, size_t *groups, bool *numbered, gpb_error *error)
{
    const vertex_table *table = &file->table;
    for (size_t i = 0; i < table->count; i++) {
        char text[GPB_NUMBER_SIZE];
        span label;
        size_t number = 0;
        TRY(spell_label(file, i, text, &label, error));
        if (table->partial && span_is(label, "-1")) {
            continue;
        }
        const bool whole = decimal_parse_count(label, &number);
        if (table->partial && !whole && decimal_is_valid(label)) {
            return FAIL_AT(error, GPB_ERROR_INPUT, table->name, table->rows[i].line,
                           "the group is %.*s; groups count from 0, and -1 is a free vertex",
                           SPAN_SHOWN(label));
        }
        *numbered = *numbered && whole;
        TRY(names_add(&file->labels, label, &groups[table->rows[i].vertex], error));
    }
    return GPB_OK;
}

static gpb_status read_file(group_file *file, const gpb_graph *graph, const char *path,
                            size_t *groups, gpb_error *error)
{
    TRY(vertex_table_load(&file->table, path, error));
    TRY(vertex_names_index(graph, &file->names, error));
    TRY(vertex_table_match(&file->table, graph->n, &file->names, error));
    for (size_t i = 0; i < graph->n; i++) {
        groups[i] = GPB_FREE;
    }
    bool numbered = true;
    TRY(number_labels(file, groups, &numbered, error));
    for (size_t i = 0; numbered && i < graph->n; i++) {
        if (groups[i] != GPB_FREE) {
            (void)decimal_parse_count(names_get(&file->labels, groups[i]), &groups[i]);
        }
    }
    return numbered ? GPB_OK : check_labels(file, error);
}

static gpb_status read_groups(const gpb_graph *graph, const char *path, bool partial,
                              size_t *groups, gpb_error *error)
{
    group_file file = {.table = {.what = "group",
                                 .headings = "group part partition block cluster community",
                                 .partial = partial,
                                 .labelled = graph->n}};
    const gpb_status status = read_file(&file, graph, path, groups, error);
    vertex_table_free(&file.table);
    names_free(&file.names);
    names_free(&file.labels);
    buffer_free(&file.pool);
    return status;
}

gpb_status gpb_partition_read(const gpb_graph *graph, const char *path, size_t *partition,
                              gpb_error *error)
{
    return read_groups(graph, path, false, partition, error);
}

gpb_status gpb_fixed_read(const gpb_graph *graph, const char *path, size_t *groups,
                          gpb_error *error)
{
    return read_groups(graph, path, true, groups, error);
}
