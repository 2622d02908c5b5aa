/* The top of a table of edges: its title, its header, and which column is which. */
#ifndef IO_TABLES_COLUMNS_H
#define IO_TABLES_COLUMNS_H

#include "io/reading.h"
#include "io/text/table.h"

#define NO_COLUMN SIZE_MAX

/* Lists for table_heading_is. */
#define VERTEX_HEADINGS "vertex vertexid node nodeid id name label"
#define WEIGHT_HEADINGS "weight weights edgeweight gewicht poids peso"
#define WEIGHT_LIKE_HEADINGS "w wt value cost"

typedef struct edge_columns {
    size_t source;
    size_t target;
    size_t weight;     /* or NO_COLUMN */
    size_t count;      /* of the header, or else of the first row */
    span header;       /* its line; empty if there is none */
    line_reader edges; /* where the rows of edges start */
} edge_columns;

/* The first cell of the row that is one of `headings`, or NO_COLUMN. */
size_t columns_find(const table_reader *row, const char *headings);

bool columns_have_number(const table_reader *row);

/* Whether the row has headings such as source and target. */
bool columns_name_ends(const table_reader *row);

/* Uses `table` to look ahead. With `konect`, a fourth column is a time. */
gpb_status columns_read(reading *r, table_reader *table, bool konect, edge_columns *columns);

#endif
