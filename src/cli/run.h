/* One run of the solver from a command line, as solve and audit share it: its settings, the files
 * that it writes and the bounds that it prints. */
#ifndef CLI_RUN_H
#define CLI_RUN_H

#include "cli/console.h"
#include "cli/instance.h"
#include "cli/monitor.h"

extern const option_group RESULT_OPTIONS;
extern const option_group EDITS_OPTIONS;

typedef struct solver_run {
    const arguments *line;
    instance loaded;
    gpb_solve_options options;
    size_t *start; /* what the options point to */
    monitor follower;
    gpb_figure figure;       /* that --report is to hold, in place of a page */
    gpb_result *result;      /* the caller's to make */
    const char *certificate; /* the file that holds it, once run_write_files has written one */
    /* An audit sets these two. */
    const char *verdict; /* its finding in words, for --report */
    bool stopped_at_claim;
} solver_run;

/* The threads work on nodes of the tree if there is one, and otherwise inside the BLAS. */
void run_share_out_threads(const arguments *line, gpb_solve_options *options);

/* Checks the command line and loads the instance. run_free follows, whether or not it succeeds. */
gpb_status run_prepare(const arguments *line, solver_run *run, gpb_error *error);
void run_free(solver_run *run);

typedef gpb_status (*run_writer)(solver_run *run, FILE *stream, gpb_error *error);
gpb_status run_write_certificate(solver_run *run, FILE *stream, gpb_error *error);
gpb_status run_write_partition(solver_run *run, FILE *stream, gpb_error *error);
gpb_status run_write_file(solver_run *run, run_writer write, const char *path, gpb_error *error);

/* Writes every file that the command line asks for, and names each that fails or has no content,
 * and a write that failed during the run.
 * The result may be NULL, if nothing was solved. If one of the files takes standard output,
 * whatever is printed afterwards goes to standard error. */
exit_code run_write_files(solver_run *run);

/* After GPB_ERROR_INFEASIBLE: says why a certificate that was asked for is not there. */
void run_note_missing_proof(const solver_run *run);

/* The result, as rows of a readable result or as JSON members. */
void run_print(const solver_run *run);
void run_print_json(const solver_run *run);

/* The partition's side of the two may be NULL, and `why_none` then says why. */
typedef struct shown_bounds {
    const char *lower;
    const char *upper;
    gpb_objective objective;
    bool maximised;
    double gap;
    const char *why_none;
} shown_bounds;

void print_bounds(shown_bounds shown);

#endif
