/* One row of a table of claims. There is one way to its verdict and its figures, whether the row
 * was solved just now or a month ago: its problem is posed from its own cells, and the library
 * judges it by the files in the folder, which the checker reads again. So a file that is misnamed,
 * stale, swapped or damaged can cost a run, but cannot change what a row says. */
#ifndef CLI_AUDIT_ROW_AUDIT_H
#define CLI_AUDIT_ROW_AUDIT_H

#include "cli/audit/row_files.h"

/* Fills the result from evidence that is in the folder. False if the row is still to do. */
bool row_recall(const arguments *row, const row_files *files, row_result *result);

/* Solves, saves the evidence, fills the result from that, and saves the note. If the run is asked
 * to stop, the result stays empty. */
gpb_status row_audit(const arguments *row, const row_files *files, row_result *result,
                     gpb_error *error);

#endif
