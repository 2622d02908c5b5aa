/* The results of a table of claims: for programs, for a web page and for a paper. */
#ifndef CLI_AUDIT_RESULTS_H
#define CLI_AUDIT_RESULTS_H

#include "cli/audit/claims_table.h"
#include "cli/audit/row_result.h"

typedef struct results_table {
    const claims_table *claims;
    const row_result *results; /* one for each row */
} results_table;

typedef void (*results_writer)(results_table table, FILE *stream);

/* Every field, with exact numbers. */
void results_write_csv(results_table table, FILE *stream);
/* The columns of shown_columns.h. */
void results_write_markdown(results_table table, FILE *stream);
void results_write_latex(results_table table, FILE *stream);

#endif
