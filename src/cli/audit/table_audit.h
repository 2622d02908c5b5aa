/* gpbound audit --table: audits the rows that are still to do, and writes the tables. */
#ifndef CLI_AUDIT_TABLE_AUDIT_H
#define CLI_AUDIT_TABLE_AUDIT_H

#include "cli/console.h"
#include "cli/options.h"

extern const option_group TABLE_OPTIONS;

/* The exit code is the highest that any row would have on its own. */
exit_code table_audit_run(const arguments *line);

#endif
