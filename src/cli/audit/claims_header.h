/* The row that names the columns of a table of claims. */
#ifndef CLI_AUDIT_CLAIMS_HEADER_H
#define CLI_AUDIT_CLAIMS_HEADER_H

#include "cli/options.h"
#include "io/text/table.h"

typedef enum claims_column_kind {
    COLUMN_IGNORED,
    COLUMN_NAME,
    COLUMN_GRAPH,
    COLUMN_OPTION
} claims_column_kind;

typedef struct claims_column {
    claims_column_kind kind;
    const option_spec *spec; /* NULL but for COLUMN_OPTION */
} claims_column;

typedef struct claims_header {
    claims_column *columns; /* the caller's to free */
    size_t count;
} claims_header;

/* Leaves `table` at the first row with a graph column, and with the delimiter of that row. */
gpb_status claims_header_find(line_reader lines, table_reader *table, gpb_error *error);
/* Says what each cell of that row means, and notes the ones that mean nothing unless `quiet`. */
gpb_status claims_header_read(const table_reader *table, bool quiet, claims_header *header,
                              gpb_error *error);

#endif
