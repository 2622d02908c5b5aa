/* Runs gpbound-check. The solver holds no copy of the checker, so there is only one to trust. */
#ifndef CLI_AUDIT_CHECKER_H
#define CLI_AUDIT_CHECKER_H

#include "gpbound.h"
#include "io/text/span.h"

/* Feeds `certificate` to the gpbound-check beside this program, or else to the one on the PATH.
 * If that finds it invalid, the status is GPB_OK and `error` has its reason, under `name`. */
gpb_status checker_run(const char *program, span certificate, const char *name, bool *valid,
                       gpb_error *error);

#endif
