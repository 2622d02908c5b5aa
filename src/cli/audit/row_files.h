/* The files that a row of a table leaves in the folder: its evidence, and a note that says which
 * files those are and how the run went. The note is written last, so a kill loses only the row in
 * hand, and any number of jobs can share a folder without a lock.
 *
 * Names and notes only say where to look. Nothing here decides a verdict: see row_audit.h. */
#ifndef CLI_AUDIT_ROW_FILES_H
#define CLI_AUDIT_ROW_FILES_H

#include "cli/audit/claims_table.h"
#include "cli/audit/row_result.h"

/* Digests of a row's options, which take no reading of files. */
typedef struct row_options {
    uint64_t likeness; /* equal for rows that may ask the same question */
    uint64_t effort;   /* of the solver options */
    bool rivalled;     /* a like row has other solver options, so each wants a run of its own */
} row_options;

void row_options_digest(const claims_table *claims, row_options *digests);

typedef struct row_files {
    const char *folder;
    char prefix[48];   /* of every name, from the graph's */
    uint64_t question; /* a digest of the row's inputs and claims, and of its graph's name */
    /* The same without that name, by which version 1.0 named its files. */
    uint64_t released_question;
    row_options options;
} row_files;

/* Fails if one of the row's inputs cannot be read. */
gpb_status row_files_name(const arguments *row, row_options options, const char *folder,
                          row_files *files, gpb_error *error);

/* Sets the result's FIELD_CERTIFICATE, and FIELD_PARTITION if there is one. The names depend on the
 * bounds, so no file is ever replaced by one that proves something else. */
void row_files_name_evidence(const row_files *files, const gpb_summary *summary,
                             row_result *result);
const char *row_files_path(const row_files *files, const char *name, char path[FILENAME_MAX]);

/* A final result has a name of its own, so that a weaker run never takes its place. */
typedef enum note_kind {
    NOTE_FINAL,    /* which serves whatever the solver options are */
    NOTE_OWN,      /* of a run with these solver options */
    NOTE_RELEASED, /* of either sort, from version 1.0; it is read and never written */
    NOTE_KINDS
} note_kind;

/* False if the note is missing or damaged, or if the row wants a run with its own options.
 * row_result_free follows either way. */
bool row_note_load(const row_files *files, note_kind kind, row_result *noted);
gpb_status row_note_save(const row_files *files, row_result *result, gpb_error *error);

#endif
