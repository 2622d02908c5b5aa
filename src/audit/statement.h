/* What a certificate states, as opposed to whether it proves it. */
#ifndef AUDIT_STATEMENT_H
#define AUDIT_STATEMENT_H

#include "gpbound.h"
#include "io/text/span.h"

typedef struct statement {
    bool same_problem; /* the bounds are set only if it is */
    char lower[GPB_NUMBER_SIZE];
    char upper[GPB_NUMBER_SIZE]; /* empty without a partition */
} statement;

/* gpb_certificate_states_problem, with the stated bounds too. */
gpb_status statement_read(const gpb_problem *problem, const char *bytes, size_t length,
                          const char *name, statement *stated, gpb_error *error);

/* `next` gives the next piece of a text, which may be empty, or returns false at the end. It is not
 * called until the piece before has been read and agrees with the problem. */
typedef struct statement_source {
    bool (*next)(void *context, span *piece);
    void *context;
} statement_source;

/* The same for a text of any size. It stops asking for pieces once it has the bounds. */
gpb_status statement_read_pieces(const gpb_problem *problem, statement_source source,
                                 const char *name, statement *stated, gpb_error *error);

#endif
