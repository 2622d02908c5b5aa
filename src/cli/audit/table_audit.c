#include "cli/audit/table_audit.h"

#include "base/memory.h"
#include "cli/audit/checker_process.h"
#include "cli/audit/results.h"
#include "cli/audit/row_audit.h"
#include "cli/destination.h"
#include "cli/json.h"
#include "cli/run.h"

#include <string.h>
#include <sys/stat.h>

const option_group TABLE_OPTIONS = {
    "A table of claims",
    (const option_spec[]){
        {"table", "FILE", "CSV or TSV, with one instance and its claims a row"},
        {"output", "FOLDER", "for certificates and tables; a run resumes from it"},
        {"row", "N", "audit row N alone, as one job of many"},
        {"pending", NULL, "only list the rows that are still to do"},
        {0},
    },
};

static const struct {
    const char *name;
    results_writer write;
} TABLES[] = {
    {"results.csv", results_write_csv},
    {"results.md", results_write_markdown},
    {"results.tex", results_write_latex},
};

enum { TABLE_COUNT = sizeof TABLES / sizeof *TABLES, MAX_FOLDER = FILENAME_MAX - 128 };

typedef struct table_audit {
    const arguments *line;
    const char *folder;
    size_t only_row; /* from 1; 0 for all */
    claims_table claims;
    row_options *digests; /* one a row, */
    row_result *results;  /* and so are these */
    exit_code code;
} table_audit;

static const char *table_path(const table_audit *work, size_t table, char path[FILENAME_MAX])
{
    (void)snprintf(path, FILENAME_MAX, "%s/%s", work->folder, TABLES[table].name);
    return path;
}

/* As mkdir -p. A failure shows when the tables are tried. */
static void make_folder(const char *folder)
{
    char path[FILENAME_MAX] = "";
    for (size_t i = 0; folder[i] != '\0'; i++) {
        path[i] = folder[i];
        if (folder[i + 1] == '/' || folder[i + 1] == '\0') {
            (void)mkdir(path, 0777);
        }
    }
}

static gpb_status prepare_folder(const table_audit *work, gpb_error *error)
{
    make_folder(work->folder);
    for (size_t table = 0; table < TABLE_COUNT; table++) {
        char path[FILENAME_MAX];
        if (same_file(table_path(work, table, path), option_text(work->line, "table"))) {
            return FAIL(error, GPB_ERROR_INPUT,
                        "the results would overwrite %s; choose another --output", path);
        }
        TRY(destination_try(path, error));
    }
    return GPB_OK;
}

static gpb_status prepare(table_audit *work, gpb_error *error)
{
    const arguments *line = work->line;
    if (line->operand != NULL) {
        return FAIL(error, GPB_ERROR_INPUT, "unexpected '%s': a table names its own graphs",
                    line->operand);
    }
    if (work->folder == NULL || strlen(work->folder) > MAX_FOLDER) {
        return FAIL(error, GPB_ERROR_INPUT, "--table needs --output FOLDER");
    }
    gpb_solve_options options = GPB_SOLVE_OPTIONS_INIT;
    TRY(solver_options(line, &options, error)); /* one message, and not one a row */
    TRY(option_count(line, "row", 1, &work->only_row, error));
    TRY(claims_table_read(line, &work->claims, error));
    if (work->only_row > work->claims.count) {
        return FAIL(error, GPB_ERROR_INPUT, "there is no row %zu: the table has %zu",
                    work->only_row, work->claims.count);
    }
    work->digests = NEW(row_options, work->claims.count);
    work->results = NEW(row_result, work->claims.count);
    if (work->digests == NULL || work->results == NULL) {
        return FAIL_MEMORY(error);
    }
    row_options_digest(&work->claims, work->digests);
    TRY(checkers_try(line, error));
    return option_given(line, "pending") ? GPB_OK : prepare_folder(work, error);
}

static gpb_status name_files(const table_audit *work, size_t index, row_files *files,
                             gpb_error *error)
{
    const claims_row *row = &work->claims.rows[index];
    if (row->fault != NULL) {
        return FAIL(error, GPB_ERROR_INPUT, "%s", row->fault);
    }
    return row_files_name(&row->line, work->digests[index], work->folder, files, error);
}

/* Whether the folder holds the evidence for a row, whose result is then filled in. */
static bool recall_row(table_audit *work, size_t index)
{
    row_files files;
    return !stop_requested() && name_files(work, index, &files, NULL) == GPB_OK &&
           row_recall(&work->claims.rows[index].line, &files, &work->results[index]);
}

static void list_pending(table_audit *work)
{
    for (size_t i = 0; i < work->claims.count; i++) {
        if (!recall_row(work, i) && !stop_requested()) {
            put(stdout, "%zu\n", i + 1);
        }
    }
    work->code = stop_requested() ? EXIT_NOT_PROVED : EXIT_RESULT; /* the list is cut short */
}

static void raise_code(table_audit *work, exit_code code)
{
    work->code = code > work->code ? code : work->code;
}

static gpb_status audit_row(table_audit *work, size_t index, gpb_error *error)
{
    row_files files;
    TRY(name_files(work, index, &files, error));
    return row_audit(&work->claims.rows[index].line, &files, &work->results[index], error);
}

/* An error is not saved, so the next run tries the row again. */
static void settle_row(table_audit *work, size_t index)
{
    const claims_row *row = &work->claims.rows[index];
    row_result *result = &work->results[index];
    gpb_error error;
    const bool to_do = row_verdict_is(result, "") && !recall_row(work, index);
    const gpb_status status = to_do && !stop_requested() ? audit_row(work, index, &error) : GPB_OK;
    if (status != GPB_OK) {
        row_set(result, FIELD_VERDICT, "error");
        row_set(result, FIELD_REASON, error.message);
        raise_code(work, exit_code_of(status));
    } else if (row_verdict_is(result, "")) {
        row_set(result, FIELD_VERDICT, "pending");
    }
    if (!row_verdict_is(result, "proved") && !row_verdict_is(result, "bounds")) {
        raise_code(work, EXIT_NOT_PROVED);
    }
    if (status != GPB_OK ||
        (to_do && !row_verdict_is(result, "pending") && !option_given(work->line, "quiet"))) {
        console_note("row %zu of %zu, %s: %s: %s", index + 1, work->claims.count,
                     claims_row_label(row), row_get(result, FIELD_VERDICT),
                     row_get(result, FIELD_REASON));
    }
}

/* Finished rows come first, so that the tables have all of them even if the run is stopped. A row
 * that is left is looked up once more in its turn: a repeat of it, or another job, may have done
 * it. */
static void settle_all_rows(table_audit *work)
{
    for (size_t i = 0; i < work->claims.count; i++) {
        (void)recall_row(work, i);
    }
    for (size_t i = 0; i < work->claims.count; i++) {
        settle_row(work, i);
    }
}

static gpb_status write_tables(const table_audit *work, gpb_error *error)
{
    for (size_t i = 0; i < work->claims.count; i++) {
        if (work->results[i].out_of_memory) {
            return FAIL_MEMORY(error);
        }
    }
    for (size_t table = 0; table < TABLE_COUNT; table++) {
        char path[FILENAME_MAX];
        destination file;
        TRY(destination_open(table_path(work, table, path), &file, error));
        TABLES[table].write((results_table){&work->claims, work->results}, file.stream);
        TRY(destination_close(&file, GPB_OK, error));
    }
    return GPB_OK;
}

static size_t count_rows(const table_audit *work, row_field field, const char *text)
{
    size_t count = 0;
    for (size_t i = 0; i < work->claims.count; i++) {
        count += strcmp(row_get(&work->results[i], field), text) == 0;
    }
    return count;
}

static void print_counts(const table_audit *work)
{
    static const char *const VERDICTS[] = {"proved", "false", "not_proved",
                                           "bounds", "error", "pending"};
    const bool json = option_given(work->line, "json");
    const size_t checked_twice = count_rows(work, FIELD_SECOND_OPINION, "yes");
    if (json) {
        json_begin();
    }
    for (size_t v = 0; v < sizeof VERDICTS / sizeof *VERDICTS; v++) {
        const size_t count = count_rows(work, FIELD_VERDICT, VERDICTS[v]);
        if (json) {
            json_count(VERDICTS[v], count);
        } else if (count > 0 && work->only_row == 0) {
            console_row(VERDICTS[v], "%zu row%s", count, plural(count));
        }
    }
    if (json) {
        json_count("second_opinion", checked_twice);
        json_end();
    } else if (work->only_row == 0) {
        if (checked_twice > 0) {
            console_row("accepted by", "gpbound-check and gpbound-check-verified, in %zu row%s",
                        checked_twice, plural(checked_twice));
        }
        console_row("tables", "%s/results.csv, .md and .tex", work->folder);
    }
}

static gpb_status run_table(table_audit *work, gpb_error *error)
{
    TRY(prepare(work, error));
    if (option_given(work->line, "pending")) {
        list_pending(work);
        return GPB_OK;
    }
    stop_on_signals();
    if (work->only_row > 0) {
        settle_row(work, work->only_row - 1);
    } else {
        settle_all_rows(work);
        TRY(write_tables(work, error));
    }
    print_counts(work);
    return GPB_OK;
}

exit_code table_audit_run(const arguments *line)
{
    gpb_error error;
    table_audit work = {.line = line, .folder = option_text(line, "output")};
    if (run_table(&work, &error) != GPB_OK) {
        work.code = console_failure(&error);
    }
    for (size_t i = 0; work.results != NULL && i < work.claims.count; i++) {
        row_result_free(&work.results[i]);
    }
    memory_free(work.results);
    memory_free(work.digests);
    claims_table_free(&work.claims);
    return work.code;
}
