/* Left to itself GLPK prints, and aborts the program on any error. The cure is to set its two
 * hooks, and after an error to free all its objects. But a host program may have hooks and objects
 * of its own, and GLPK cannot even tell which hooks are set.
 *
 * GLPK keeps all this state for each thread. So a job runs in a thread of its own while the caller
 * waits, and the host's state is never touched. Only a GLPK that was configured with
 * --disable-reentrant has one state for all threads: there the hooks end up unset. */
#ifndef PAPER_GLPK_GUARD_H
#define PAPER_GLPK_GUARD_H

#include "gpbound.h"

typedef struct glpk_guard glpk_guard;
typedef void (*glpk_job)(glpk_guard *guard, void *context);

/* Runs a job that calls GLPK. An error in GLPK abandons the job where it stands, so the job must
 * own nothing but GLPK's objects. */
gpb_status glpk_guarded(glpk_job job, void *context, gpb_error *error);

/* For a job: has the waiting caller's thread run `call`, which may be the host's own code. */
void glpk_call_outside(glpk_guard *guard, void (*call)(void *context), void *context);

#endif
