/* A table of claims. Its columns are named after options, so each row stands for a command line.
 *
 * claims_read.c makes the rows, row_audit.c settles one by the files of row_files.c, and results.c
 * writes them out. */
#ifndef CLAIMS_CLAIMS_H
#define CLAIMS_CLAIMS_H

#include "base/error.h"
#include "options/option_groups.h"
#include "options/posing.h"

/* Texts that are freed all at once. Starts as {0}. */
typedef struct text_store {
    struct kept_text *last;
    bool out_of_memory; /* some text was given as "" instead */
} text_store;

const char *texts_keep(text_store *texts, const char *format, ...) PRINTF_LIKE(2, 3);
gpb_status texts_status(const text_store *texts, gpb_error *error);
void texts_free(text_store *texts);

/* The columns of results.csv, behind the row's number. */
typedef enum row_field {
    FIELD_NAME,
    FIELD_GRAPH, /* as the table has it */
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
    FIELD_OBJECTIVE,
    FIELD_CONSTRAINED,
    FIELD_LOWER_FRACTION,
    FIELD_UPPER_FRACTION,
    /* The rest is only in a row's note. */
    FIELD_EFFORT, /* a digest of the solver options */
    FIELD_SEAL,   /* a digest of the fields, which shows damage to the note */
    FIELD_COUNT
} row_field;

extern const char *const FIELD_NAMES[FIELD_COUNT];

typedef struct row_result {
    const char *field[FIELD_COUNT]; /* empty where there is nothing, and never NULL */
} row_result;

typedef struct claims_row {
    arguments line;    /* the table's settings, with the row's cells laid over them */
    const char *fault; /* why the row cannot be audited, or NULL */
    row_result result;
    uint64_t likeness; /* a digest that is equal for rows that may ask the same question */
    uint64_t effort;   /* a digest of the solver options */
    bool compared;     /* a like row has other solver options, so each wants a run of its own */
} claims_row;

struct gpb_table {
    gpb_table_options options;
    gpb_table_info info;
    const char *folder;
    claims_row *rows;
    text_store texts; /* all that the table points to */
};

/* The result of a row that is still to do. */
row_result result_pending(const char *name, const char *graph);
bool result_is(const row_result *result, row_field field, const char *text);
bool result_has(const row_result *result, row_field field);
/* By the objective's name, which may be NULL or unknown. */
bool claims_objective_is_maximised(const char *name);
/* Whether other solver options could change nothing that the row asks for. */
bool result_is_final(const row_result *result);

/* Fills in the rows and the info of a table that has its options. */
gpb_status claims_read(gpb_table *table, const char *path, gpb_error *error);

#endif
