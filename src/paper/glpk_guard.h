/* Left to itself GLPK prints, and aborts the program on any error. This runs it so that it does
 * neither. */
#ifndef PAPER_GLPK_GUARD_H
#define PAPER_GLPK_GUARD_H

#include "gpbound.h"

/* Runs a job that calls GLPK. An error in GLPK abandons the job where it stands, so the job must
 * own nothing but GLPK's objects; all of those in this thread are then freed, as GLPK requires.
 * GLPK cannot tell which hooks were set before, so none is set afterwards. */
gpb_status glpk_guarded(void (*job)(void *context), void *context, gpb_error *error);

#endif
