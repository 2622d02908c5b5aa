#include "cli/audit/table_audit.h"

#include "claims/claims_header.h"
#include "cli/audit/checker_process.h"
#include "cli/json.h"
#include "cli/run.h"

#include <string.h>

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

typedef struct table_audit {
    const arguments *line;
    size_t only_row; /* from 1; 0 for all */
    gpb_table *table;
    size_t rows;
    checker_team checkers;
    monitor follower;
    exit_code code;
} table_audit;

/* ---- The library's callbacks ---- */

static gpb_status check(const gpb_check_piece *piece, void *context, gpb_check_answer *answer,
                        gpb_error *error)
{
    return checkers_feed(piece, &((table_audit *)context)->checkers, answer, error);
}

static void before_run(const gpb_row_run *run, void *context)
{
    table_audit *work = context;
    if (!option_given(work->line, "quiet")) {
        instance_note_decisions(run->path, run->graph,
                                gpb_problem_describe(run->problem)->objective);
        note_lines("the problem", gpb_problem_describe(run->problem)->notes);
    }
    run_share_out_threads(work->line, run->options);
    (void)monitor_start(work->line, false, &work->follower, NULL); /* only a trace could fail */
    run->options->progress = monitor_report;
    run->options->context = &work->follower;
}

static bool stopped(void *context)
{
    (void)context;
    return stop_requested();
}

/* ---- The rows ---- */

static gpb_status open_table(table_audit *work, gpb_error *error)
{
    const arguments *line = work->line;
    if (line->operand != NULL) {
        return FAIL(error, GPB_ERROR_INPUT, "unexpected '%s': a table names its own graphs",
                    line->operand);
    }
    if (!option_given(line, "output")) {
        return FAIL(error, GPB_ERROR_INPUT, "--table needs --output FOLDER");
    }
    TRY(option_count(line, "row", 1, &work->only_row, error));
    TRY(checkers_try(line, error));
    gpb_setting settings[MAX_OPTIONS];
    gpb_table_options options = {.size = sizeof options,
                                 .settings = settings,
                                 .checker = check,
                                 .before_run = before_run,
                                 .stopped = stopped,
                                 .context = work,
                                 .second_opinion = option_given(line, "second-opinion"),
                                 .read_only = option_given(line, "pending")};
    for (size_t i = 0; i < line->count; i++) {
        const gpb_setting given = {line->given[i].spec->name, line->given[i].value};
        if (claims_option(span_of(given.name)) != NULL) {
            settings[options.setting_count++] = given;
        }
    }
    TRY(gpb_table_open(option_text(line, "table"), option_text(line, "output"), &options,
                       &work->table, error));
    const gpb_table_info *info = gpb_table_describe(work->table);
    work->rows = info->rows;
    if (!option_given(line, "quiet")) {
        note_lines(file_display_name(option_text(line, "table")), info->notes);
    }
    return work->only_row <= work->rows
               ? GPB_OK
               : FAIL(error, GPB_ERROR_INPUT, "there is no row %zu: the table has %zu",
                      work->only_row, work->rows);
}

static bool cell_is(const table_audit *work, size_t row, const char *column, const char *text)
{
    return strcmp(gpb_table_cell(work->table, row, column), text) == 0;
}

static bool recall_row(table_audit *work, size_t row)
{
    const bool done = gpb_table_recall(work->table, row);
    checkers_dismiss(&work->checkers);
    return done;
}

static void settle_row(table_audit *work, size_t row)
{
    gpb_error error;
    const bool to_do = !recall_row(work, row);
    const gpb_status status = to_do ? gpb_table_audit(work->table, row, &error) : GPB_OK;
    checkers_dismiss(&work->checkers);
    monitor_clear(&work->follower);
    const bool success =
        cell_is(work, row, "verdict", "proved") || cell_is(work, row, "verdict", "bounds");
    const exit_code code = status != GPB_OK ? exit_code_of(status)
                           : success        ? EXIT_RESULT
                                            : EXIT_NOT_PROVED;
    work->code = code > work->code ? code : work->code;
    if (status != GPB_OK || (to_do && !cell_is(work, row, "verdict", "pending") &&
                             !option_given(work->line, "quiet"))) {
        console_note(
            "row %zu of %zu, %s: %s: %s", row + 1, work->rows,
            gpb_table_cell(work->table, row, cell_is(work, row, "name", "") ? "graph" : "name"),
            gpb_table_cell(work->table, row, "verdict"),
            gpb_table_cell(work->table, row, "reason"));
    }
}

static size_t count_rows(const table_audit *work, const char *column, const char *text)
{
    size_t count = 0;
    for (size_t row = 0; row < work->rows; row++) {
        count +=
            (work->only_row == 0 || row + 1 == work->only_row) && cell_is(work, row, column, text);
    }
    return count;
}

static void print_counts(const table_audit *work)
{
    static const char *const VERDICTS[] = {"proved", "false", "not_proved",
                                           "bounds", "error", "pending"};
    const bool json = option_given(work->line, "json");
    const size_t checked_twice = count_rows(work, "second_opinion", "yes");
    if (json) {
        json_begin();
    }
    for (size_t v = 0; v < sizeof VERDICTS / sizeof *VERDICTS; v++) {
        const size_t count = count_rows(work, "verdict", VERDICTS[v]);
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
        console_row("tables", "%s/results.csv, .md and .tex", option_text(work->line, "output"));
    }
}

static gpb_status run_table(table_audit *work, gpb_error *error)
{
    TRY(open_table(work, error));
    stop_on_signals();
    if (option_given(work->line, "pending")) {
        for (size_t row = 0; row < work->rows; row++) {
            if (!recall_row(work, row) && !stop_requested()) {
                put(stdout, "%zu\n", row + 1);
            }
        }
        work->code = stop_requested() ? EXIT_NOT_PROVED : EXIT_RESULT; /* the list is cut short */
        return GPB_OK;
    }
    if (work->only_row > 0) {
        settle_row(work, work->only_row - 1);
    } else {
        for (size_t row = 0; row < work->rows; row++) {
            (void)recall_row(work, row); /* so the tables have it even if the run is stopped */
        }
        for (size_t row = 0; row < work->rows; row++) {
            settle_row(work, row);
        }
        TRY(gpb_table_save(work->table, error));
    }
    print_counts(work);
    return GPB_OK;
}

exit_code table_audit_run(const arguments *line)
{
    gpb_error error;
    table_audit work = {.line = line, .checkers = checkers_for(line, true)};
    const gpb_status status = run_table(&work, &error);
    gpb_table_free(work.table);
    return status == GPB_OK ? work.code : console_failure(&error);
}
