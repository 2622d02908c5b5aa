/* The results of a table of claims: for programs, for a web page and for a paper. */
#ifndef CLI_AUDIT_TABULATE_H
#define CLI_AUDIT_TABULATE_H

#include "cli/audit/claims.h"
#include "cli/audit/record.h"

/* There is one record for each row. */
typedef void (*tabulator)(const claim_table *claims, const record *records, FILE *stream);

/* Every field, with exact numbers. */
void tabulate_csv(const claim_table *claims, const record *records, FILE *stream);
/* The main fields, with long numbers rounded to the safe side. */
void tabulate_markdown(const claim_table *claims, const record *records, FILE *stream);
void tabulate_latex(const claim_table *claims, const record *records, FILE *stream);

#endif
