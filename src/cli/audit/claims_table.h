/* A table of claims. Its columns are named after the options of gpbound audit, so each row is a
 * command line. */
#ifndef CLI_AUDIT_CLAIMS_TABLE_H
#define CLI_AUDIT_CLAIMS_TABLE_H

#include "cli/options.h"

typedef struct claims_row {
    const char *name;  /* the user's own text, or empty */
    const char *graph; /* as the table has it */
    const char *fault; /* why the row cannot be audited, or NULL */
    arguments line;    /* the command's own options, with the row's cells laid over them */
} claims_row;

typedef struct claims_table {
    claims_row *rows;
    size_t count;
    size_t room;
    struct kept_text *texts; /* what the rows point to */
} claims_table;

/* Reads the file that --table names. claims_table_free follows, whether or not it succeeds. */
gpb_status claims_table_read(const arguments *line, claims_table *claims, gpb_error *error);
void claims_table_free(claims_table *claims);

/* What to call a row: its name, or else its graph. */
const char *claims_row_label(const claims_row *row);

#endif
