/* Whether a certificate is evidence: it must state our problem, and the caller's checker must
 * accept it. */
#ifndef AUDIT_GIVEN_CERTIFICATE_H
#define AUDIT_GIVEN_CERTIFICATE_H

#include "audit/statement.h"

typedef enum certificate_standing {
    STANDING_UNFINISHED, /* the time ran out, or the checker was stopped */
    STANDING_INVALID,
    STANDING_OTHER_PROBLEM,
    STANDING_VALID
} certificate_standing;

typedef struct examined_certificate {
    certificate_standing standing;
    statement stated; /* if it is valid */
    gpb_error why;    /* its message, if it is not */
} examined_certificate;

/* Examines the request's certificate within `seconds`, which may be infinite. */
gpb_status given_certificate_examine(const gpb_problem *problem, const gpb_audit_request *request,
                                     double seconds, examined_certificate *examined,
                                     gpb_error *error);

/* Fails unless the checker accepts the result's certificate, with the result's proved bound. */
gpb_status own_certificate_confirm(const gpb_problem *problem, const gpb_audit_request *request,
                                   const gpb_result *result, gpb_error *error);

#endif
