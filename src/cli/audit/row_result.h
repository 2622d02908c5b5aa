/* What was found for one row of a table of claims, as the cells of results.csv. */
#ifndef CLI_AUDIT_ROW_RESULT_H
#define CLI_AUDIT_ROW_RESULT_H

#include "cli/audit/line_audit.h"
#include "io/text/span.h"

typedef enum row_field {
    FIELD_PROBLEM,
    FIELD_CLAIM,
    FIELD_CLAIM_CUT,
    FIELD_GIVEN_CUT,
    FIELD_LOWER_BOUND,
    FIELD_UPPER_BOUND,
    FIELD_GAP_PERCENT,
    FIELD_VERDICT,
    FIELD_REASON,
    /* From here to FIELD_PARTITION is the log of the run, which no evidence can confirm. */
    FIELD_RELAXATION,
    FIELD_RELAXATION_VALUE,
    FIELD_STATUS,
    FIELD_SECONDS,
    FIELD_CERTIFICATE,
    FIELD_PARTITION,
    FIELD_VERTICES,
    FIELD_GROUPS,
    FIELD_CAPACITY,
    FIELD_STOPPED_AT_CLAIM,
    FIELD_OUTLOOK,
    FIELD_SECOND_OPINION,
    /* The rest is not part of the tables. */
    FIELD_EFFORT, /* a digest of the solver options */
    FIELD_SEAL,   /* a digest of all that is above, which shows damage to a note */
    FIELD_COUNT
} row_field;

extern const char *const FIELD_NAMES[FIELD_COUNT];

/* Starts as {0}. */
typedef struct row_result {
    char *fields[FIELD_COUNT];
    bool out_of_memory; /* a field could not be set */
} row_result;

/* Empty if the field is not set. */
const char *row_get(const row_result *result, row_field field);
/* NULL is empty. */
void row_set(row_result *result, row_field field, const char *text);
void row_set_span(row_result *result, row_field field, span text);
/* Empty unless the number is finite. */
void row_set_real(row_result *result, row_field field, double real);
bool row_verdict_is(const row_result *result, const char *verdict);
void row_result_free(row_result *result);

/* Sets every field but those of the log from the audit's finding. */
void row_describe(const line_audit *audit, row_result *result);

/* Whether other solver options could change nothing that the row asks for. */
bool row_is_final(const row_result *result);

#endif
