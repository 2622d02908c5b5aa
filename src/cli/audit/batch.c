#include "cli/audit/batch.h"

#include "base/memory.h"
#include "cli/audit/job.h"
#include "cli/audit/tabulate.h"
#include "cli/destination.h"
#include "cli/json.h"
#include "cli/run.h"

#include <string.h>
#include <sys/stat.h>

const option_group BATCH_OPTIONS = {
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
    tabulator write;
} TABLES[] = {
    {"results.csv", tabulate_csv},
    {"results.md", tabulate_markdown},
    {"results.tex", tabulate_latex},
};

enum { TABLE_COUNT = sizeof TABLES / sizeof *TABLES, MAX_FOLDER = FILENAME_MAX - 128 };

typedef struct batch {
    const arguments *line;
    const char *folder;
    size_t only_row; /* from 1; 0 for all */
    claim_table claims;
    record *records;
    exit_code code;
} batch;

static const char *table_path(const batch *work, size_t table, char path[FILENAME_MAX])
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

static gpb_status prepare_folder(const batch *work, gpb_error *error)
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

static gpb_status prepare(batch *work, gpb_error *error)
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
    TRY(claims_read(line, &work->claims, error));
    if (work->only_row > work->claims.count) {
        return FAIL(error, GPB_ERROR_INPUT, "there is no row %zu: the table has %zu",
                    work->only_row, work->claims.count);
    }
    work->records = NEW(record, work->claims.count);
    if (work->records == NULL) {
        return FAIL_MEMORY(error);
    }
    return option_given(line, "pending") ? GPB_OK : prepare_folder(work, error);
}

static gpb_status locate(const batch *work, const claim_row *row, record_place *place,
                         gpb_error *error)
{
    if (row->fault != NULL) {
        return FAIL(error, GPB_ERROR_INPUT, "%s", row->fault);
    }
    return record_locate(&row->line, work->folder, place, error);
}

static void list_pending(batch *work)
{
    for (size_t i = 0; i < work->claims.count; i++) {
        record_place place;
        if (locate(work, &work->claims.rows[i], &place, NULL) != GPB_OK ||
            !record_load(&place, &work->records[i])) {
            put(stdout, "%zu\n", i + 1);
        }
    }
}

static void raise_code(batch *work, exit_code code)
{
    work->code = code > work->code ? code : work->code;
}

/* An error is not saved, so the next run tries the row again. */
static void settle_row(batch *work, size_t index)
{
    const claim_row *row = &work->claims.rows[index];
    record *found = &work->records[index];
    record_place place;
    gpb_error error;
    gpb_status status = locate(work, row, &place, &error);
    const bool to_do = status == GPB_OK && !record_load(&place, found);
    if (to_do && !stop_requested()) {
        status = job_run(&row->line, &place, found, &error);
    }
    if (status != GPB_OK) {
        record_set(found, FIELD_VERDICT, "error");
        record_set(found, FIELD_REASON, error.message);
        raise_code(work, exit_code_of(status));
    } else if (record_is(found, "")) {
        record_set(found, FIELD_VERDICT, "pending");
    }
    raise_code(work, record_is(found, "proved") ? EXIT_RESULT : EXIT_NOT_PROVED);
    if (status != GPB_OK ||
        (to_do && !record_is(found, "pending") && !option_given(work->line, "quiet"))) {
        console_note("row %zu of %zu, %s: %s: %s", index + 1, work->claims.count,
                     row->name[0] != '\0' ? row->name : row->graph,
                     record_get(found, FIELD_VERDICT), record_get(found, FIELD_REASON));
    }
}

static gpb_status write_tables(const batch *work, gpb_error *error)
{
    for (size_t i = 0; i < work->claims.count; i++) {
        if (work->records[i].out_of_memory) {
            return FAIL_MEMORY(error);
        }
    }
    for (size_t table = 0; table < TABLE_COUNT; table++) {
        char path[FILENAME_MAX];
        destination file;
        TRY(destination_open(table_path(work, table, path), &file, error));
        TABLES[table].write(&work->claims, work->records, file.stream);
        TRY(destination_close(&file, GPB_OK, error));
    }
    return GPB_OK;
}

static void print_counts(const batch *work)
{
    static const char *const VERDICTS[] = {"proved", "false", "not_proved", "error", "pending"};
    const bool json = option_given(work->line, "json");
    if (json) {
        json_begin();
    }
    for (size_t v = 0; v < sizeof VERDICTS / sizeof *VERDICTS; v++) {
        size_t count = 0;
        for (size_t i = 0; i < work->claims.count; i++) {
            count += record_is(&work->records[i], VERDICTS[v]);
        }
        if (json) {
            json_count(VERDICTS[v], count);
        } else if (count > 0 && work->only_row == 0) {
            console_row(VERDICTS[v], "%zu row%s", count, plural(count));
        }
    }
    if (json) {
        json_end();
    } else if (work->only_row == 0) {
        console_row("tables", "%s/results.csv, .md and .tex", work->folder);
    }
}

static gpb_status run_batch(batch *work, gpb_error *error)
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
        for (size_t i = 0; i < work->claims.count; i++) {
            settle_row(work, i);
        }
        TRY(write_tables(work, error));
    }
    print_counts(work);
    return GPB_OK;
}

exit_code batch_audit(const arguments *line)
{
    gpb_error error;
    batch work = {.line = line, .folder = option_text(line, "output")};
    if (run_batch(&work, &error) != GPB_OK) {
        work.code = console_failure(&error);
    }
    for (size_t i = 0; work.records != NULL && i < work.claims.count; i++) {
        record_free(&work.records[i]);
    }
    memory_free(work.records);
    claims_free(&work.claims);
    return work.code;
}
