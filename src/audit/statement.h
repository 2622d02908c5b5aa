/* What a certificate states, as opposed to whether it proves it. */
#ifndef AUDIT_STATEMENT_H
#define AUDIT_STATEMENT_H

#include "gpbound.h"

typedef struct statement {
    bool same_problem; /* the bounds are set only if it is */
    char lower[GPB_NUMBER_SIZE];
    char upper[GPB_NUMBER_SIZE]; /* empty without a partition */
} statement;

/* gpb_certificate_states_problem, with the stated bounds too. */
gpb_status statement_read(const gpb_problem *problem, const char *bytes, size_t length,
                          const char *name, statement *stated, gpb_error *error);

#endif
