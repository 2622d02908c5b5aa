/* The files that a row of a table leaves in the folder: its evidence, and a note that says which
 * files those are and how the run went. The note is written last, so a kill loses only the row in
 * hand, and any number of jobs can share a folder without a lock.
 *
 * Names and notes only say where to look. Nothing here decides a verdict: see row_audit.c. */
#ifndef CLAIMS_ROW_FILES_H
#define CLAIMS_ROW_FILES_H

#include "audit/bounds.h"
#include "claims/claims.h"

enum { LONGEST_FILE_NAME = 96 };

const char *folder_path(const gpb_table *table, const char *name, char path[FILENAME_MAX]);
gpb_status folder_open(const gpb_table *table, const char *name, gpb_output **file,
                       gpb_error *error);
/* Puts the file in place if `written`, the status of writing it, is GPB_OK. */
gpb_status folder_close(gpb_output *file, gpb_status written, gpb_error *error);

/* Sets every row's digests, which reads no file but that of a start. */
void rows_digest(gpb_table *table);

typedef struct row_files {
    gpb_table *table;
    const claims_row *row;
    uint64_t inputs;   /* a digest of the row's files and options, but for the solver's */
    uint64_t question; /* the same, and of the graph's name */
    uint64_t run;      /* the same, and of the solver options */
} row_files;

/* Fails if the row is faulty, or one of its inputs cannot be read. */
gpb_status row_files_init(gpb_table *table, const claims_row *row, row_files *files,
                          gpb_error *error);

/* The name depends on the bounds, so no file is ever replaced by one that proves something else. */
const char *row_evidence_name(const row_files *files, bound_pair bounds, const char *extension);

/* There are several places for a note, which count from 0 with the likeliest first. False if the
 * note there is missing or damaged, or if the row wants a run with its own options. */
enum { NOTE_PLACES = 3 };
bool row_note_load(const row_files *files, size_t place, row_result *noted);
gpb_status row_note_save(const row_files *files, row_result result, gpb_error *error);

#endif
