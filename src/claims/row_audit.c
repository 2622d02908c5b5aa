/* One row of a table of claims. There is one way to its verdict and its figures, whether the row
 * was solved just now or a month ago: its problem is posed from its own cells, and gpb_audit judges
 * it by the files in the folder, which the checker reads again. So a file that is misnamed, stale,
 * swapped or damaged can cost a run, but cannot change what a row says. */
#include "audit/given_partition.h"
#include "base/machine.h"
#include "base/memory.h"
#include "claims/row_files.h"

#include <math.h>
#include <string.h>

typedef struct row_audit {
    gpb_table *table;
    claims_row *row;
    row_files files;
    gpb_graph *graph;
    gpb_problem *problem;
    size_t *given_partition;
    size_t *start;
    gpb_solve_options options;
    gpb_audit_request request;
    gpb_finding *finding;
} row_audit;

static row_audit audit_of(gpb_table *table, size_t row)
{
    row_audit audit = {.table = table,
                       .row = &table->rows[row],
                       .options = GPB_SOLVE_OPTIONS_INIT,
                       .request = GPB_AUDIT_REQUEST_INIT};
    audit.request.checker = table->options.checker;
    audit.request.checker_context = table->options.context;
    return audit;
}

static void audit_free(row_audit *audit)
{
    gpb_finding_free(audit->finding);
    gpb_problem_free(audit->problem);
    gpb_graph_free(audit->graph);
    memory_free(audit->given_partition);
    memory_free(audit->start);
}

static gpb_status pose(row_audit *audit, gpb_error *error)
{
    const arguments *line = &audit->row->line;
    gpb_read_options read = GPB_READ_OPTIONS_INIT;
    gpb_problem_options posing = GPB_PROBLEM_OPTIONS_INIT;
    TRY(solver_options(line, &audit->options, error));
    TRY(problem_options(line, &posing, error)); /* a mistake shows before the graph is read */
    TRY(reading_options(line, &read, error));
    TRY(gpb_graph_read(line->operand, &read, &audit->graph, error));
    TRY(problem_pose(line, audit->graph, &audit->problem, error));
    TRY(start_read(line, audit->problem, &audit->start, error));
    audit->options.start = audit->start;
    return claim_options(line, audit->graph, &audit->request, &audit->given_partition, error);
}

static gpb_status judge(row_audit *audit, const gpb_audit_request *request, gpb_error *error)
{
    gpb_finding_free(audit->finding);
    return gpb_audit(audit->problem, request, &audit->options, &audit->finding, error);
}

static bool is_stopped(const gpb_table *table)
{
    return table->options.stopped != NULL && table->options.stopped(table->options.context);
}

/* ---- From a finding to the row's cells ---- */

static const char *keep_for_row(const row_audit *audit, const char *text)
{
    return texts_keep(&audit->table->texts, "%s", text != NULL ? text : "");
}

/* With a decimal point, whatever the locale's mark is. Empty unless the number is finite. */
static const char *keep_real(const row_audit *audit, double real)
{
    char text[64];
    (void)snprintf(text, sizeof text, "%.12g", real);
    const int whole = (int)strspn(text, "+-0123456789e");
    const char *places = text + whole + strcspn(text + whole, "0123456789");
    return isfinite(real) ? texts_keep(&audit->table->texts, "%.*s%s%s", whole, text,
                                       places[0] != '\0' ? "." : "", places)
                          : "";
}

/* Only a least cut always has a capacity. For another objective, one that binds nothing is none. */
static bool has_one_capacity(const gpb_problem *problem)
{
    return !problem->rules.has_capacities &&
           (problem->aim.kind == GPB_OBJECTIVE_MIN_CUT || problem->largest_group < problem->n);
}

/* Sets every field but those of the log. */
static void describe(const row_audit *audit, row_result *result)
{
    const gpb_finding *found = audit->finding;
    const gpb_problem_info *problem = gpb_problem_describe(audit->problem);
    char gap[GPB_NUMBER_SIZE] = "";
    const bound_pair bounds = bounds_of_finding(audit->problem, found);
    if (bounds.reached != NULL) {
        bounds_gap_percent(bounds, gap);
    }
    /* "proved" beside a claim that was left out by mistake would pass for a verdict on it. */
    const bool bounds_only =
        found->verdict == GPB_VERDICT_PROVED && !line_puts_forward(&audit->row->line);
    const char **field = result->field;
    field[FIELD_PROBLEM] = keep_for_row(audit, problem->description);
    field[FIELD_CLAIM] = keep_for_row(audit, found->claim);
    field[FIELD_CLAIM_CUT] = keep_for_row(audit, found->claim_cut);
    field[FIELD_GIVEN_CUT] = keep_for_row(audit, found->given_cut);
    field[FIELD_LOWER_BOUND] = keep_for_row(audit, found->lower_bound);
    field[FIELD_UPPER_BOUND] = keep_for_row(audit, found->upper_bound);
    field[FIELD_GAP_PERCENT] = keep_for_row(audit, gap);
    field[FIELD_VERDICT] = bounds_only ? "bounds" : gpb_verdict_name(found->verdict);
    field[FIELD_REASON] = keep_for_row(audit, found->reason);
    field[FIELD_VERTICES] = keep_real(audit, (double)gpb_graph_describe(audit->graph)->vertices);
    field[FIELD_GROUPS] =
        problem->kind != GPB_PROBLEM_KNAPSACK ? keep_real(audit, (double)problem->groups) : "";
    field[FIELD_CAPACITY] =
        has_one_capacity(audit->problem) ? keep_for_row(audit, problem->capacity) : "";
    field[FIELD_STOPPED_AT_CLAIM] = found->stopped_at_claim ? "yes" : "";
    field[FIELD_OUTLOOK] = keep_for_row(audit, found->outlook);
    field[FIELD_SECOND_OPINION] =
        found->checked && audit->table->options.second_opinion ? "yes" : "";
    field[FIELD_OBJECTIVE] = gpb_objective_name(problem->objective);
    field[FIELD_CONSTRAINED] = problem->constrained ? "yes" : "";
    field[FIELD_LOWER_FRACTION] = keep_for_row(audit, found->lower_fraction);
    field[FIELD_UPPER_FRACTION] = keep_for_row(audit, found->upper_fraction);
}

/* ---- Judging by the folder ---- */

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
static gpb_status check_partition_file(const row_audit *audit, const row_result *result,
                                       gpb_error *error)
{
    bound_texts value = {0};
    if (result_has(result, FIELD_PARTITION)) {
        char path[FILENAME_MAX];
        (void)folder_path(audit->table, result->field[FIELD_PARTITION], path);
        size_t *groups = NEW(size_t, gpb_graph_describe(audit->graph)->vertices);
        gpb_status status = groups != NULL ? gpb_partition_read(audit->graph, path, groups, error)
                                           : FAIL_MEMORY(error);
        status = status == GPB_OK ? partition_value_in_full(audit->problem, groups, &value, error)
                                  : status;
        memory_free(groups);
        TRY(status);
    }
    const char *saved = bound_texts_in_full(&value);
    const char *reached = bounds_of_finding(audit->problem, audit->finding).reached;
    return (saved != NULL && reached != NULL ? strcmp(saved, reached) == 0 : saved == reached)
               ? GPB_OK
               : FAIL(error, GPB_ERROR_NUMERICAL, "the saved partition has another cut");
}

/* Sets every field but those of the log, by the files that the log names. */
static gpb_status judge_by_saved_files(row_audit *audit, row_result *result, gpb_error *error)
{
    char path[FILENAME_MAX];
    const bool saved = result_has(result, FIELD_CERTIFICATE);
    const gpb_outcome outcome = outcome_named(result->field[FIELD_STATUS]);
    gpb_audit_request request = audit->request;
    request.certificate =
        saved ? folder_path(audit->table, result->field[FIELD_CERTIFICATE], path) : NULL;
    request.earlier = &outcome;
    audit->options.time_limit = 0; /* which was for solving */
    TRY(judge(audit, &request, error));
    /* Only an infeasible partition is judged without a certificate. */
    if (saved ? !audit->finding->checked : audit->finding->verdict != GPB_VERDICT_FALSE) {
        return FAIL(error, GPB_ERROR_NUMERICAL, "%s", audit->finding->reason);
    }
    describe(audit, result);
    return check_partition_file(audit, result, error);
}

/* ---- A row that was done before ---- */

/* A row that brings its own certificate has no files in the folder, and only a time in its log. */
static gpb_status judge_again(row_audit *audit, const row_result *noted, row_result *result)
{
    result->field[FIELD_SECONDS] = noted->field[FIELD_SECONDS];
    if (audit->request.certificate == NULL) {
        for (row_field field = FIELD_RELAXATION; field <= FIELD_PARTITION; field++) {
            result->field[field] = noted->field[field];
        }
        return judge_by_saved_files(audit, result, NULL);
    }
    if (result_is_final(noted)) {
        audit->options.time_limit = 0; /* it was checked in time once */
    }
    TRY(judge(audit, &audit->request, NULL));
    describe(audit, result);
    return GPB_OK;
}

/* A note whose figures are not those of the evidence is the log of some other run. */
static bool confirm_note(row_audit audit, const row_result *noted)
{
    row_result *kept = &audit.row->result;
    row_result result = result_pending(kept->field[FIELD_NAME], kept->field[FIELD_GRAPH]);
    bool same = pose(&audit, NULL) == GPB_OK && judge_again(&audit, noted, &result) == GPB_OK &&
                !audit.table->texts.out_of_memory;
    for (row_field field = FIELD_CLAIM; field <= FIELD_VERDICT; field++) {
        same = same && (field == FIELD_GAP_PERCENT || result_is(noted, field, result.field[field]));
    }
    audit_free(&audit);
    if (same) {
        *kept = result;
    }
    return same;
}

bool gpb_table_recall(gpb_table *table, size_t row)
{
    if (row >= table->info.rows) {
        return false;
    }
    row_audit audit = audit_of(table, row);
    bool done = result_has(&audit.row->result, FIELD_PROBLEM);
    if (!done && !is_stopped(table) &&
        row_files_init(table, audit.row, &audit.files, NULL) == GPB_OK) {
        for (size_t place = 0; place < NOTE_PLACES && !done; place++) {
            row_result noted;
            done = row_note_load(&audit.files, place, &noted) && confirm_note(audit, &noted);
        }
    }
    return done;
}

/* ---- A row that is done now ---- */

static gpb_status save_evidence(const row_audit *audit, row_result *result, gpb_error *error)
{
    const gpb_result *run = audit->finding->result;
    const gpb_summary *summary = gpb_result_summary(run);
    if (summary->write_failure != NULL) {
        return FAIL(error, GPB_ERROR_WRITE, "%s", summary->write_failure);
    }
    const char **field = result->field;
    field[FIELD_RELAXATION] = relaxation_name(summary->relaxation);
    field[FIELD_RELAXATION_VALUE] = keep_real(audit, summary->relaxation_value);
    field[FIELD_STATUS] = gpb_outcome_name(summary->outcome);
    field[FIELD_CERTIFICATE] = row_evidence_name(&audit->files, bounds_of_result(run), ".cert");
    if (summary->partition != NULL) {
        gpb_output *file = NULL;
        field[FIELD_PARTITION] = row_evidence_name(&audit->files, bounds_of_result(run), ".part");
        TRY(folder_open(audit->table, field[FIELD_PARTITION], &file, error));
        const gpb_status written = gpb_partition_write(
            audit->graph, summary->partition, GPB_PARTITION_PLAIN, gpb_output_stream(file), error);
        TRY(folder_close(file, written, error));
    }
    char path[FILENAME_MAX];
    TRY(texts_status(&audit->table->texts, error));
    return gpb_result_save_certificate(
        run, folder_path(audit->table, field[FIELD_CERTIFICATE], path), error);
}

static gpb_status solve_and_save(row_audit *audit, row_result *result, gpb_error *error)
{
    const gpb_table_options *caller = &audit->table->options;
    TRY(row_files_init(audit->table, audit->row, &audit->files, error));
    const double started = machine_seconds();
    TRY(pose(audit, error));
    if (audit->options.time_limit > 0) { /* which covers the reading */
        audit->options.time_limit =
            fmax(audit->options.time_limit + started - machine_seconds(), 1e-9);
    }
    if (caller->before_run != NULL) {
        const gpb_row_run run = {audit->row->line.operand, audit->graph, audit->problem,
                                 &audit->options};
        caller->before_run(&run, caller->context);
    }
    TRY(judge(audit, &audit->request, error));
    const gpb_result *run = audit->finding->result;
    if (is_stopped(audit->table) ||
        (run != NULL && gpb_result_summary(run)->outcome == GPB_OUTCOME_INTERRUPTED)) {
        return GPB_OK;
    }
    if (run != NULL) {
        TRY(save_evidence(audit, result, error));
        TRY(judge_by_saved_files(audit, result, error));
    } else {
        describe(audit, result);
    }
    result->field[FIELD_SECONDS] =
        keep_real(audit, round(1e3 * (machine_seconds() - started)) / 1e3);
    return row_note_save(&audit->files, *result, error);
}

/* An error is not saved, so the next run tries the row again. */
gpb_status gpb_table_audit(gpb_table *table, size_t row, gpb_error *error)
{
    if (row >= table->info.rows) {
        return FAIL(error, GPB_ERROR_INPUT, "there is no row %zu among %zu", row, table->info.rows);
    }
    row_audit audit = audit_of(table, row);
    row_result *kept = &audit.row->result;
    *kept = result_pending(kept->field[FIELD_NAME], kept->field[FIELD_GRAPH]);
    row_result result = *kept;
    gpb_error failure;
    gpb_status status = is_stopped(table) ? GPB_OK : solve_and_save(&audit, &result, &failure);
    status = table->texts.out_of_memory ? FAIL_MEMORY(&failure) : status; /* the first cause */
    audit_free(&audit);
    if (status == GPB_OK) {
        *kept = result;
    } else if (!is_stopped(table)) { /* a check that was cut short is no fault of the row */
        kept->field[FIELD_VERDICT] = "error";
        kept->field[FIELD_REASON] = keep_for_row(&audit, failure.message);
        return FAIL(error, status, "%s", failure.message);
    }
    return GPB_OK;
}
