/* Which column of a table of edges is which. */
#ifndef IO_TABLES_COLUMNS_H
#define IO_TABLES_COLUMNS_H

#include "io/tables/headings.h"

typedef struct edge_columns {
    size_t source;
    size_t target;
    size_t weight;     /* or NO_COLUMN */
    size_t count;      /* of the header, or else of the first row */
    span header;       /* its line; empty if there is none */
    line_reader edges; /* where the rows of edges start */
} edge_columns;

/* Uses `table` to look ahead. With `konect`, a fourth column is a time. */
gpb_status columns_read(reading *r, table_reader *table, bool konect, edge_columns *columns);

#endif
