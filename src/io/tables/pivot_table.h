/* A table of numbers whose rows and columns have different labels, as pandas' pivot_table makes of
 * a list of edges. It is no adjacency matrix, and its first two columns are not the ends of edges.
 */
#ifndef IO_TABLES_PIVOT_TABLE_H
#define IO_TABLES_PIVOT_TABLE_H

#include "io/reading.h"

/* For a matrix that could not be read: replaces the message if `lines` hold such a table. */
gpb_status pivot_table_explain(reading *r, line_reader lines, char delimiter);

#endif
