#include "cli/audit/job.h"

#include "audit/claim.h"
#include "audit/number.h"
#include "base/machine.h"
#include "cli/audit/checker.h"
#include "cli/audit/inquiry.h"
#include "io/text/text.h"

#include <math.h>

static void set_real(record *found, record_field field, int digits, double real)
{
    char text[32];
    (void)snprintf(text, sizeof text, "%.*g", digits, real);
    record_set(found, field, isfinite(real) ? text : "");
}

static void describe(const inquiry *held, record *found)
{
    record_set(found, FIELD_PROBLEM, gpb_problem_describe(held->run.loaded.problem)->description);
    record_set(found, FIELD_CLAIM, held->claim);
    record_set(found, FIELD_CLAIM_CUT, held->claim_cut);
    record_set(found, FIELD_GIVEN_CUT, held->given_cut);
    record_set(found, FIELD_LOWER_BOUND, held->lower);
    record_set(found, FIELD_UPPER_BOUND, held->upper);
    record_set(found, FIELD_VERDICT, claim_verdict_name(held->verdict));
    record_set(found, FIELD_REASON, held->reason);
    if (held->upper[0] != '\0') {
        char percent[GPB_NUMBER_SIZE];
        const double gap = percent_rounded_up(number_gap(held->lower, held->upper));
        set_real(found, FIELD_GAP_PERCENT, 3, gap);
        /* Without an exponent, which a typeset table could not show. */
        if (number_normalise(record_get(found, FIELD_GAP_PERCENT), "", percent, NULL) == GPB_OK) {
            record_set(found, FIELD_GAP_PERCENT, percent);
        }
    }
    if (held->run.result != NULL) {
        const gpb_summary *summary = gpb_result_summary(held->run.result);
        record_set(found, FIELD_RELAXATION, relaxation_name(held->run.options.relaxation));
        set_real(found, FIELD_RELAXATION_VALUE, 12, summary->relaxation_value);
        record_set(found, FIELD_STATUS, gpb_outcome_name(summary->outcome));
    }
}

static gpb_status check_certificate_file(const char *program, const char *path, gpb_error *error)
{
    buffer content;
    bool valid = false;
    gpb_status status = file_load(path, &content, error);
    if (status == GPB_OK) {
        status = checker_run(program, buffer_span(&content), path, &valid, error);
    }
    buffer_free(&content);
    return status == GPB_OK && !valid ? FAIL(error, GPB_ERROR_NUMERICAL, "%s", error->message)
                                      : status;
}

static gpb_status keep_evidence(solver_run *run, const record_place *place, record *found,
                                gpb_error *error)
{
    char path[FILENAME_MAX];
    if (gpb_result_summary(run->result)->partition != NULL) {
        record_set(found, FIELD_PARTITION, record_path(place, ".part", path));
        TRY(run_write_file(run, run_write_partition, path, error));
    }
    record_set(found, FIELD_CERTIFICATE, record_path(place, ".cert", path));
    TRY(run_write_file(run, run_write_certificate, path, error));
    return check_certificate_file(run->line->program, path, error);
}

static gpb_status audit_and_record(const arguments *row, inquiry *held, const record_place *place,
                                   record *found, gpb_error *error)
{
    const double started = machine_seconds();
    TRY(inquiry_hold(row, held, error));
    if (stop_requested()) {
        return GPB_OK;
    }
    if (held->run.result != NULL) {
        TRY(keep_evidence(&held->run, place, found, error));
    }
    describe(held, found);
    set_real(found, FIELD_SECONDS, 12, round(1e3 * (machine_seconds() - started)) / 1e3);
    return record_save(place, found, error);
}

gpb_status job_run(const arguments *row, const record_place *place, record *found, gpb_error *error)
{
    inquiry held;
    const gpb_status status = audit_and_record(row, &held, place, found, error);
    inquiry_free(&held);
    if (status != GPB_OK) {
        record_free(found);
    }
    /* Ctrl-C reaches the checker too, which is no fault of the row. */
    return stop_requested() ? GPB_OK : status;
}
