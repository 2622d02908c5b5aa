/* What was found for one row of a table of claims. Each record is a file of its own, named after
 * what the row asks and written last. So a killed run loses only the row in hand, a changed row
 * or graph is audited again, and any number of jobs can share a folder without a lock. */
#ifndef CLI_AUDIT_RECORD_H
#define CLI_AUDIT_RECORD_H

#include "cli/options.h"

typedef enum record_field {
    FIELD_PROBLEM,
    FIELD_CLAIM,
    FIELD_CLAIM_CUT,
    FIELD_GIVEN_CUT,
    FIELD_LOWER_BOUND,
    FIELD_UPPER_BOUND,
    FIELD_GAP_PERCENT,
    FIELD_VERDICT,
    FIELD_REASON,
    FIELD_RELAXATION,
    FIELD_RELAXATION_VALUE,
    FIELD_STATUS,
    FIELD_SECONDS,
    FIELD_CERTIFICATE,
    FIELD_PARTITION,
    /* The rest is not part of the tables. */
    FIELD_EFFORT,   /* a digest of the solver options */
    FIELD_EVIDENCE, /* a digest of the certificate and the partition */
    FIELD_COUNT
} record_field;

extern const char *const FIELD_NAMES[FIELD_COUNT];

/* Starts as {0}. */
typedef struct record {
    char *fields[FIELD_COUNT];
    bool out_of_memory; /* a field could not be set */
} record;

/* Empty if the field is not set. */
const char *record_get(const record *found, record_field field);
void record_set(record *found, record_field field, const char *text);
bool record_is(const record *found, const char *verdict);
void record_free(record *found);

enum { DIGEST_SIZE = 17 };

/* Where a row's files are: FOLDER/STEM.EXTENSION. */
typedef struct record_place {
    const char *folder;
    char stem[80];
    char effort[DIGEST_SIZE];
} record_place;

/* Fails if one of the row's files cannot be read. */
gpb_status record_locate(const arguments *row, const char *folder, record_place *place,
                         gpb_error *error);
/* Returns the file's name within the folder, which is the end of `path`. */
const char *record_path(const record_place *place, const char *extension, char path[FILENAME_MAX]);

/* False if the row is still to do: its record or a file that it names is missing or damaged, or its
 * claim was not proved and the solver options have changed since. */
bool record_load(const record_place *place, record *found);
gpb_status record_save(const record_place *place, record *found, gpb_error *error);

#endif
