/* The run behind an audit: what it aims at, and how much effort it gets by default. */
#ifndef AUDIT_PURSUIT_H
#define AUDIT_PURSUIT_H

#include "gpbound.h"

/* Solves as the comment on gpb_audit says. The request's claims are normalised. Its partition, if
 * it has one, is feasible and numbered from 0. */
gpb_status pursuit_run(const gpb_problem *problem, const gpb_audit_request *request,
                       gpb_solve_options options, gpb_result **result, gpb_error *error);

#endif
