/* Any table of two or three columns passes for a list of edges. These are the signs that one
 * is something else. A strong sign is an error, and a weak one a note. */
#ifndef IO_TABLES_DOUBTS_H
#define IO_TABLES_DOUBTS_H

#include "io/tables/columns.h"

/* `row` is the first row of edges. With `konect`, further columns are to be expected. */
gpb_status doubts_check(reading *r, const table_reader *row, const edge_columns *columns,
                        bool konect);

#endif
