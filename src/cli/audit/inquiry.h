/* The audit of one instance: everything that a command line, or a row of a table, puts forward. */
#ifndef CLI_AUDIT_INQUIRY_H
#define CLI_AUDIT_INQUIRY_H

#include "cli/run.h"

extern const option_group CLAIM_OPTIONS;

/* The numbers are exact, and empty where there is none. */
typedef struct inquiry {
    solver_run run; /* it has no result if a certificate was given, or an infeasible partition */
    char claim[GPB_NUMBER_SIZE];
    char claim_cut[GPB_NUMBER_SIZE];
    size_t *given_partition;
    char given_cut[GPB_NUMBER_SIZE];
    char lower[GPB_NUMBER_SIZE];
    char upper[GPB_NUMBER_SIZE];
    gpb_verdict verdict; /* proved only if everything is, and false if anything is */
    char reason[2 * GPB_NUMBER_SIZE];
} inquiry;

/* inquiry_free follows, whether or not it succeeds. */
gpb_status inquiry_hold(const arguments *line, inquiry *held, gpb_error *error);
void inquiry_free(inquiry *held);

/* NULL for an empty number. */
const char *number_or_null(const char *number);

#endif
