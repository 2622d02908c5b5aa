/* One row of a table of claims, from its command line to its files and its record. */
#ifndef CLI_AUDIT_JOB_H
#define CLI_AUDIT_JOB_H

#include "cli/audit/record.h"

/* Fills and saves the record. Its certificate has then passed gpbound-check. If the run is asked
 * to stop, the record stays empty. */
gpb_status job_run(const arguments *row, const record_place *place, record *found,
                   gpb_error *error);

#endif
