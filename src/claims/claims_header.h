/* The row that names the columns of a table of claims. */
#ifndef CLAIMS_CLAIMS_HEADER_H
#define CLAIMS_CLAIMS_HEADER_H

#include "io/text/table.h"
#include "options/option_groups.h"

/* The two columns that are not options. */
extern const option_spec GRAPH_COLUMN;
extern const option_spec NAME_COLUMN;

/* The option that a heading names, whatever its case and punctuation; NULL if there is none. */
const option_spec *claims_option(span heading);
/* The same, or one of those two columns. */
const option_spec *claims_column(span heading);
/* The same for a row whose objective is maximised, where it is the upper bound that is proved. */
const option_spec *claims_column_if_maximised(span heading);

/* Leaves `table` at the first row with a graph column, and with the delimiter of that row. */
gpb_status claims_header_find(line_reader lines, table_reader *table, gpb_error *error);

#endif
