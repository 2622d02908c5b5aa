/* The options that describe an instance and a run. A row of one of these groups is an option of the
 * commands, a line of their --help, and a column that a table of claims may have. */
#ifndef OPTIONS_OPTION_GROUPS_H
#define OPTIONS_OPTION_GROUPS_H

#include "options/arguments.h"

extern const option_group READING_OPTIONS;
extern const option_group PROBLEM_OPTIONS;
extern const option_group SOLVER_OPTIONS;
extern const option_group CLAIM_OPTIONS;

/* Each of these lays the options of its group that were given over the library's structure. */
gpb_status reading_options(const arguments *line, gpb_read_options *options, gpb_error *error);
gpb_status problem_options(const arguments *line, gpb_problem_options *options, gpb_error *error);
gpb_status solver_options(const arguments *line, gpb_solve_options *options, gpb_error *error);
/* A given partition is read into `*partition`, which the caller frees whatever the status. */
gpb_status claim_options(const arguments *line, const gpb_graph *graph, gpb_audit_request *request,
                         size_t **partition, gpb_error *error);

/* As --relaxation spells it. */
const char *relaxation_name(gpb_relaxation relaxation);

/* Whether the line has any of the CLAIM_OPTIONS. */
bool line_puts_forward(const arguments *line);

#endif
