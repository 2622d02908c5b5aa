/* From a command line, or a row of a table that stands for one, to the library's finding. */
#ifndef CLI_AUDIT_LINE_AUDIT_H
#define CLI_AUDIT_LINE_AUDIT_H

#include "cli/run.h"

extern const option_group TRUST_OPTIONS;

typedef struct line_audit {
    solver_run run; /* its result is the finding's, and NULL if nothing was solved */
    size_t *given_partition;
    gpb_audit_request request;
    gpb_finding *finding;
} line_audit;

/* Reads the inputs, and makes the request. line_audit_free follows, whether or not it succeeds. */
gpb_status line_audit_prepare(const arguments *line, line_audit *audit, gpb_error *error);
/* Gets the finding on the request as it stands, in place of any earlier one. */
gpb_status line_audit_judge(line_audit *audit, gpb_error *error);
void line_audit_free(line_audit *audit);

#endif
