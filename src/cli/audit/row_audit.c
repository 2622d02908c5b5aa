#include "cli/audit/row_audit.h"

#include "base/machine.h"
#include "base/memory.h"

#include <math.h>
#include <string.h>

static gpb_outcome outcome_named(const char *name)
{
    for (gpb_outcome outcome = 0; outcome <= GPB_OUTCOME_WRITE_FAILED; outcome++) {
        if (strcmp(gpb_outcome_name(outcome), name) == 0) {
            return outcome;
        }
    }
    return GPB_OUTCOME_CONVERGED;
}

/* The certificate has a partition of its own, but the row names this file as well. */
static gpb_status check_partition_file(const instance *loaded, const row_files *files,
                                       const row_result *result, gpb_error *error)
{
    char path[FILENAME_MAX];
    char cut[GPB_NUMBER_SIZE] = "";
    gpb_status status = GPB_OK;
    if (row_get(result, FIELD_PARTITION)[0] != '\0') {
        size_t *partition = NEW(size_t, gpb_graph_describe(loaded->graph)->vertices);
        if (partition == NULL) {
            return FAIL_MEMORY(error);
        }
        (void)row_files_path(files, row_get(result, FIELD_PARTITION), path);
        status = gpb_partition_read(loaded->graph, path, partition, error);
        status =
            status == GPB_OK ? gpb_partition_cut(loaded->problem, partition, cut, error) : status;
        memory_free(partition);
    }
    if (status == GPB_OK && strcmp(cut, row_get(result, FIELD_UPPER_BOUND)) != 0) {
        return FAIL(error, GPB_ERROR_NUMERICAL, "the saved partition has another cut");
    }
    return status;
}

/* Fills in a result that has only its log, by the files that the log names. */
static gpb_status judge_by_saved_files(line_audit *audit, const row_files *files,
                                       row_result *result, gpb_error *error)
{
    char path[FILENAME_MAX];
    const char *name = row_get(result, FIELD_CERTIFICATE);
    const gpb_outcome outcome = outcome_named(row_get(result, FIELD_STATUS));
    const gpb_audit_request asked = audit->request;
    audit->request.certificate = name[0] != '\0' ? row_files_path(files, name, path) : NULL;
    audit->request.earlier = &outcome;
    audit->run.options.time_limit = 0; /* which was for solving */
    const gpb_status status = line_audit_judge(audit, error);
    audit->request = asked;
    TRY(status);
    /* Only an infeasible partition is judged without a certificate. */
    if (name[0] != '\0' ? !audit->finding->checked : audit->finding->verdict != GPB_VERDICT_FALSE) {
        return FAIL(error, GPB_ERROR_NUMERICAL, "%s", audit->finding->reason);
    }
    row_describe(audit, result);
    return check_partition_file(&audit->run.loaded, files, result, error);
}

/* ---- A row that was done before ---- */

/* A row that brings its own certificate has no files in the folder, and no log. */
static gpb_status judge_again(line_audit *audit, const row_files *files, const row_result *noted,
                              row_result *result, gpb_error *error)
{
    if (audit->request.certificate == NULL) {
        for (row_field field = FIELD_RELAXATION; field <= FIELD_PARTITION; field++) {
            row_set(result, field, row_get(noted, field));
        }
        return judge_by_saved_files(audit, files, result, error);
    }
    if (row_is_final(noted)) {
        audit->run.options.time_limit = 0; /* it was checked in time once */
    }
    TRY(line_audit_judge(audit, error));
    row_set(result, FIELD_SECONDS, row_get(noted, FIELD_SECONDS));
    row_describe(audit, result);
    return GPB_OK;
}

/* If not, the note's log is about some other run. */
static bool tells_the_same(const row_result *noted, const row_result *result)
{
    bool same = row_verdict_is(noted, row_get(result, FIELD_VERDICT));
    for (row_field field = FIELD_CLAIM; field <= FIELD_UPPER_BOUND; field++) {
        same = same && strcmp(row_get(noted, field), row_get(result, field)) == 0;
    }
    return same;
}

static bool confirm_note(const arguments *row, const row_files *files, const row_result *noted,
                         row_result *result)
{
    arguments quiet = *row; /* the reader's notes were shown when the row was done */
    arguments_set(&quiet, option_find(&RESULT_OPTIONS, "quiet"), "");
    line_audit audit;
    gpb_error error;
    const bool confirmed = line_audit_prepare(&quiet, &audit, &error) == GPB_OK &&
                           judge_again(&audit, files, noted, result, &error) == GPB_OK &&
                           tells_the_same(noted, result);
    line_audit_free(&audit);
    if (!confirmed) {
        row_result_free(result);
    }
    return confirmed;
}

/* A row looks first where it would save a final note, so that it finds its latest run again. */
bool row_recall(const arguments *row, const row_files *files, row_result *result)
{
    const bool rivalled = files->options.rivalled;
    const note_kind kinds[NOTE_KINDS] = {rivalled ? NOTE_OWN : NOTE_FINAL,
                                         rivalled ? NOTE_FINAL : NOTE_OWN, NOTE_RELEASED};
    bool found = false;
    for (size_t i = 0; i < NOTE_KINDS && !found; i++) {
        row_result noted = {0};
        found = row_note_load(files, kinds[i], &noted) && confirm_note(row, files, &noted, result);
        row_result_free(&noted);
    }
    return found;
}

/* ---- A row that is done now ---- */

static gpb_status save_evidence(solver_run *run, const row_files *files, row_result *result,
                                gpb_error *error)
{
    const gpb_summary *summary = gpb_result_summary(run->result);
    if (summary->write_failure != NULL) { /* a row that is in error is done again next time */
        return FAIL(error, GPB_ERROR_WRITE, "%s", summary->write_failure);
    }
    row_set(result, FIELD_RELAXATION, relaxation_name(summary->relaxation));
    row_set_real(result, FIELD_RELAXATION_VALUE, summary->relaxation_value);
    row_set(result, FIELD_STATUS, gpb_outcome_name(summary->outcome));
    row_files_name_evidence(files, summary, result);
    if (result->out_of_memory) {
        return FAIL_MEMORY(error);
    }
    char path[FILENAME_MAX];
    if (summary->partition != NULL) {
        TRY(run_write_file(run, run_write_partition,
                           row_files_path(files, row_get(result, FIELD_PARTITION), path), error));
    }
    return run_write_file(run, run_write_certificate,
                          row_files_path(files, row_get(result, FIELD_CERTIFICATE), path), error);
}

static gpb_status solve_and_save(const arguments *row, line_audit *audit, const row_files *files,
                                 row_result *result, gpb_error *error)
{
    const double started = machine_seconds();
    TRY(line_audit_prepare(row, audit, error));
    TRY(line_audit_judge(audit, error));
    if (stop_requested()) {
        return GPB_OK;
    }
    if (audit->finding->result != NULL) {
        TRY(save_evidence(&audit->run, files, result, error));
        TRY(judge_by_saved_files(audit, files, result, error));
    } else {
        row_describe(audit, result);
    }
    row_set_real(result, FIELD_SECONDS, round(1e3 * (machine_seconds() - started)) / 1e3);
    return row_note_save(files, result, error);
}

gpb_status row_audit(const arguments *row, const row_files *files, row_result *result,
                     gpb_error *error)
{
    line_audit audit;
    const gpb_status status = solve_and_save(row, &audit, files, result, error);
    line_audit_free(&audit);
    if (status != GPB_OK) {
        row_result_free(result);
    }
    /* A check that Ctrl-C cut short is no fault of the row. */
    return stop_requested() ? GPB_OK : status;
}
