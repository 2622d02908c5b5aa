/* What a certificate states, as opposed to whether it proves it. */
#ifndef AUDIT_STATEMENT_H
#define AUDIT_STATEMENT_H

#include "audit/bounds.h"
#include "proof/token_reader.h"

typedef struct statement {
    bool same_problem; /* the bounds are set only if it is */
    bound_texts proved;
    bound_texts reached; /* empty without a partition */
} statement;

/* gpb_certificate_states_problem, with the stated bounds too, for the text of `start` and then of
 * `rest`. It asks for a piece only while all before it agrees with the problem, and for none once
 * it has both bounds. */
gpb_status statement_read(const gpb_problem *problem, const char *name, span start,
                          text_source rest, statement *stated, gpb_error *error);

#endif
