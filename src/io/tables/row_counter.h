/* A first column that counts the rows, as pandas and R write unless they are told not to. */
#ifndef IO_TABLES_ROW_COUNTER_H
#define IO_TABLES_ROW_COUNTER_H

#include "io/text/table.h"

typedef struct row_counter {
    size_t rows;  /* 0 unless the first column counts all the rows */
    size_t start; /* 0 or 1 */
    bool path;    /* the second column is the next number, except perhaps in the last row */
} row_counter;

/* Examines the rows in `lines`, split as `like` splits them. */
gpb_status row_counter_find(const table_reader *like, line_reader lines, row_counter *counter,
                            gpb_error *error);

#endif
