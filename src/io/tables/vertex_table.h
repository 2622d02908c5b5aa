/* A file with one value for each vertex, such as a weight or a group: a plain list in the order of
 * the vertices, or a table of vertices and values. */
#ifndef IO_TABLES_VERTEX_TABLE_H
#define IO_TABLES_VERTEX_TABLE_H

#include "io/builder/names.h"
#include "io/text/text.h"

typedef struct vertex_row {
    size_t offset; /* of the value's text */
    size_t line;
    size_t vertex; /* once the rows are matched */
} vertex_row;

/* The caller sets the members above the gap, and leaves the rest zero. */
typedef struct vertex_table {
    const char *what;     /* "weight" or "group" */
    const char *headings; /* that the column of values may have */
    const char *encoding;
    size_t choice;      /* among several columns of values, from 1; 0 if there must be only one */
    bool comma_is_mark; /* and so is no delimiter */
    bool partial;       /* a table of vertices and values may leave vertices out */
    size_t labelled;    /* if the values may be words, the number of vertices; else 0 */

    const char *name;
    char delimiter;
    name_table keys; /* the vertex of each row; empty for a plain list */
    buffer values;
    vertex_row *rows;
    size_t count;
    size_t room;
} vertex_table;

gpb_status vertex_table_load(vertex_table *table, const char *path, gpb_error *error);

/* The number of the row that has this key. A new key gets a row without a value. */
gpb_status vertex_table_add_key(vertex_table *table, span key, size_t line, size_t *row,
                                gpb_error *error);

/* The names of the graph's vertices, if it has any. */
gpb_status vertex_names_index(const gpb_graph *graph, name_table *names, gpb_error *error);

/* Finds the vertex of each row. Vertices without `names` are numbered from 1, or from
 * 0 if the table has a vertex 0. */
gpb_status vertex_table_match(vertex_table *table, size_t n, const name_table *names,
                              gpb_error *error);

span vertex_table_value(const vertex_table *table, size_t row);
void vertex_table_free(vertex_table *table);

#endif
