/* A table of claims. Its columns are named after the options of gpbound audit, so each row is a
 * command line. */
#ifndef CLI_AUDIT_CLAIMS_H
#define CLI_AUDIT_CLAIMS_H

#include "cli/options.h"

typedef struct claim_row {
    const char *name;  /* the user's own text, or empty */
    const char *graph; /* as the table has it */
    const char *fault; /* why the row cannot be audited, or NULL */
    arguments line;    /* the command's own options, with the row's cells laid over them */
} claim_row;

typedef struct claim_table {
    claim_row *rows;
    size_t count;
    size_t room;
    struct kept_text *texts; /* what the rows point to */
} claim_table;

/* Reads the file that --table names. claims_free follows, whether or not it succeeds. */
gpb_status claims_read(const arguments *line, claim_table *claims, gpb_error *error);
void claims_free(claim_table *claims);

#endif
