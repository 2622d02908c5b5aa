/* The files that a run writes. */
#include "cli/destination.h"
#include "cli/run.h"
#include "report/roster.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

gpb_status run_write_certificate(solver_run *run, FILE *stream, gpb_error *error)
{
    return gpb_result_write_certificate(run->result, stream, error);
}

gpb_status run_write_partition(solver_run *run, FILE *stream, gpb_error *error)
{
    return gpb_partition_write(run->loaded.graph, gpb_result_summary(run->result)->partition,
                               GPB_PARTITION_PLAIN, stream, error);
}

static gpb_status write_names(solver_run *run, FILE *stream, gpb_error *error)
{
    return gpb_partition_write(run->loaded.graph, gpb_result_summary(run->result)->partition,
                               GPB_PARTITION_NAMED, stream, error);
}

/* A file keeps the names as they are, but on a terminal their control characters would act. */
static gpb_status write_named_partition(solver_run *run, FILE *stream, gpb_error *error)
{
    if (!isatty(fileno(stream))) {
        return write_names(run, stream, error);
    }
    char *text = NULL;
    size_t length = 0;
    FILE *memory = open_memstream(&text, &length);
    if (memory == NULL) {
        return FAIL_MEMORY(error);
    }
    const gpb_status written = write_names(run, memory, error);
    const gpb_status status = fclose(memory) == 0 ? written : FAIL_MEMORY(error);
    if (status == GPB_OK) {
        put_printable(stream, text);
    }
    free(text);
    return status;
}

static gpb_status write_edits(solver_run *run, FILE *stream, gpb_error *error)
{
    return gpb_edits_write(run->loaded.graph, gpb_result_summary(run->result)->partition, stream,
                           error);
}

static gpb_status write_trace(solver_run *run, FILE *stream, gpb_error *error)
{
    return monitor_write_trace(&run->follower, stream, error);
}

static gpb_status write_matrix(solver_run *run, FILE *stream, gpb_error *error)
{
    const gpb_iterate *point = gpb_result_iterate(run->result);
    const size_t n = gpb_graph_describe(run->loaded.graph)->vertices;
    roster members;
    TRY(roster_init(&members, run->loaded.graph, gpb_result_summary(run->result)->partition,
                    error));
    const size_t *order = members.order;
    for (size_t i = 0; i < n; i++) {
        for (size_t j = 0; j < n; j++) {
            put(stream, "%.6f%c", point->X[order[i] * point->order + order[j]],
                j + 1 < n ? ' ' : '\n');
        }
    }
    roster_free(&members);
    return GPB_OK;
}

static gpb_status write_report(solver_run *run, FILE *stream, gpb_error *error)
{
    const char *path = run->loaded.path;
    const char *slash = strrchr(path, '/');
    gpb_report_options options = GPB_REPORT_OPTIONS_INIT;
    options.title = path_is_standard(path) ? NULL : slash != NULL ? slash + 1 : path;
    options.verdict = run->verdict;
    options.certificate = run->certificate;
    options.figure = run->figure;
    return gpb_result_write_report(run->result, &options, stream, error);
}

gpb_status run_write_file(solver_run *run, run_writer write, const char *path, gpb_error *error)
{
    destination file;
    TRY(destination_open(path, &file, error));
    return destination_close(&file, write(run, file.stream, error), error);
}

typedef struct result_file {
    const char *option;
    run_writer write;
    const char *obstacle; /* why there is nothing to write, or NULL */
} result_file;

static exit_code write_file(solver_run *run, const result_file *wanted)
{
    const char *path = option_text(run->line, wanted->option);
    if (path == NULL) {
        return EXIT_RESULT;
    }
    if (wanted->obstacle != NULL) {
        console_note("%s was not written: %s", path, wanted->obstacle);
        return EXIT_RESULT;
    }
    gpb_error error;
    return run_write_file(run, wanted->write, path, &error) == GPB_OK ? EXIT_RESULT
                                                                      : console_failure(&error);
}

static bool keeps_checkpoints(const solver_run *run)
{
    return run->options.exact && run->options.checkpoint != NULL;
}

/* A proof tree may be the work of days, so it goes to a new folder in TMPDIR sooner than nowhere.
 */
static void rescue_certificate(const solver_run *run, const char *wanted)
{
    const char *temporary = getenv("TMPDIR");
    const char *slash = strrchr(wanted, '/');
    char folder[FILENAME_MAX];
    char path[2 * FILENAME_MAX];
    (void)snprintf(folder, sizeof folder, "%s/gpbound-XXXXXX",
                   temporary != NULL && temporary[0] != '\0' ? temporary : "/tmp");
    if (mkdtemp(folder) == NULL) {
        return;
    }
    (void)snprintf(path, sizeof path, "%s/%s", folder, slash != NULL ? slash + 1 : wanted);
    if (gpb_result_save_certificate(run->result, path, NULL) == GPB_OK) {
        console_note("the certificate is in %s instead", path);
    } else {
        (void)rmdir(folder);
    }
}

/* The library writes a named file, since the name decides whether it is compressed. */
static exit_code write_certificate(solver_run *run, const char *obstacle)
{
    const char *path = option_text(run->line, "certificate");
    if (path_is_standard(path) || obstacle != NULL) {
        return write_file(run, &(result_file){"certificate", run_write_certificate, obstacle});
    }
    gpb_error error;
    if (gpb_result_save_certificate(run->result, path, &error) != GPB_OK) {
        const exit_code code = console_failure(&error);
        if (keeps_checkpoints(run)) {
            rescue_certificate(run, path);
        }
        return code;
    }
    run->certificate = destination_is_replaceable(path) ? path : NULL;
    return EXIT_RESULT;
}

static const char *why_no_matrix(const solver_run *run)
{
    return run->options.resume != NULL
               ? "a resumed run does not solve the whole problem's relaxation"
               : "no relaxation was solved";
}

static exit_code report_earlier_failure(const solver_run *run)
{
    const char *failure =
        run->result != NULL ? gpb_result_summary(run->result)->write_failure : NULL;
    if (failure == NULL) {
        return EXIT_RESULT;
    }
    console_note("the run ended early: %s", failure);
    return EXIT_RESOURCES;
}

exit_code run_write_files(solver_run *run)
{
    const char *no_result = run->result == NULL ? "nothing was solved" : NULL;
    const char *no_partition = no_result;
    const char *no_matrix = no_result;
    if (run->result != NULL && gpb_result_summary(run->result)->partition == NULL) {
        no_partition = "there is no partition";
    }
    if (run->result != NULL && gpb_result_iterate(run->result) == NULL) {
        no_matrix = why_no_matrix(run);
    }
    const result_file files[] = {
        {"partition", run_write_partition, no_partition},
        {"named-partition", write_named_partition, no_partition},
        {"edits", write_edits, no_partition},
        {"trace", write_trace, no_result},
        {"matrix", write_matrix, no_matrix},
        {"report", write_report, run->figure == GPB_FIGURE_MATRIX ? no_matrix : no_result},
    };
    const exit_code earlier = report_earlier_failure(run);
    exit_code code = write_certificate(run, no_result);
    if (run->result != NULL && (code != EXIT_RESULT || earlier != EXIT_RESULT)) {
        gpb_result_discard_proof(run->result); /* its leaves may be what fills the disk */
    }
    for (size_t i = 0; i < sizeof files / sizeof *files; i++) {
        const exit_code written = write_file(run, &files[i]);
        code = written != EXIT_RESULT ? written : code;
    }
    destinations_move_result_aside(run->line);
    return code != EXIT_RESULT ? code : earlier;
}

/* Without a result, only a checkpoint receives the proof. */
void run_note_missing_proof(const solver_run *run)
{
    const char *path = option_text(run->line, "certificate");
    if (path != NULL && !keeps_checkpoints(run)) {
        console_note("no certificate was written: %s",
                     run->loaded.problem == NULL
                         ? "the weights alone rule the problem out"
                         : "a proof of infeasibility needs --exact, and a regular file");
    }
}
