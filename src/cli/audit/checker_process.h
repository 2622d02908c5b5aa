/* Runs gpbound-check, and with --second-opinion gpbound-check-verified beside it. The solver holds
 * no copy of a checker, so these programs are the only ones to trust. Each is looked for in the
 * folder of this program, and then on the PATH. */
#ifndef CLI_AUDIT_CHECKER_PROCESS_H
#define CLI_AUDIT_CHECKER_PROCESS_H

#include "cli/options.h"

#include <sys/types.h>

typedef struct checker_process {
    const char *name;
    pid_t id;     /* 0 unless it is running, or has yet to be waited for */
    int input;    /* our ends of its pipes, */
    int messages; /* or -1 */
} checker_process;

/* The checkers of one certificate at a time. They start with its first bytes. */
typedef struct checker_team {
    const char *program; /* argv[0] */
    bool stoppable;      /* by a request to stop, such as Ctrl-C */
    bool unlimited;      /* the checkers get --no-limits */
    bool started;
    size_t count;
    checker_process members[2];
} checker_team;

checker_team checkers_for(const arguments *line, bool stoppable);
/* A gpb_checker, with the team as its context. The certificate is valid only if all say so. */
gpb_status checkers_feed(const gpb_check_piece *piece, void *context, gpb_check_answer *answer,
                         gpb_error *error);
/* Ends the processes that are left. */
void checkers_dismiss(checker_team *team);

/* Fails if a checker cannot be started, so that this shows before a long run and not after it. */
gpb_status checkers_try(const arguments *line, gpb_error *error);

#endif
