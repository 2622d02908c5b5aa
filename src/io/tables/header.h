/* The top of a table of edges: its title, and its header if it has one. */
#ifndef IO_TABLES_HEADER_H
#define IO_TABLES_HEADER_H

#include "io/tables/headings.h"

/* The two rows that are compared: the one that may be the header, and one below it. */
typedef struct table_top {
    reading *r;
    table_reader first;
    table_reader *next;
    size_t titles;  /* how many rows stand above `first` */
    bool commented; /* the header is a comment */
} table_top;

/* Leaves `first` on the header if there is one, and else on the first edge. Where the rows have
 * names and the header has no cell above them, it gets an empty one. */
gpb_status header_find(table_top *top, bool *found);

#endif
