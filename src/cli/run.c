#include "cli/run.h"

#include "base/machine.h"
#include "base/memory.h"
#include "cli/destination.h"
#include "io/text/span.h"

#include <math.h>
#include <string.h>
#include <sys/stat.h>

const option_group RESULT_OPTIONS = {
    "Output",
    (const option_spec[]){
        {"certificate", "FILE", "write the proof, for gpbound-check"},
        {"partition", "FILE", "write a group number for each vertex, from 0"},
        {"named-partition", "FILE", "write the groups as CSV, with the vertex names"},
        {"report", "FILE", "write an HTML page with the result and figures"},
        {"figure", "graph|bounds|tree|matrix", "make the report one figure, in SVG"},
        {"trace", "FILE", "write the run's progress as CSV"},
        {"matrix", "FILE", "write the matrix X, ordered by the partition"},
        {"json", NULL, "print the result as one JSON object"},
        {"quiet", NULL, "print no progress and no notes"},
        {0},
    },
};

const option_group EDITS_OPTIONS = {
    "Output of cluster editing",
    (const option_spec[]){
        {"edits", "FILE", "write the pairs to edit, as in PACE 2021"},
        {0},
    },
};

void run_share_out_threads(const arguments *line, gpb_solve_options *options)
{
    const size_t threads = machine_threads_that_fit(options->threads);
    if (threads < options->threads && !option_given(line, "quiet")) {
        console_note("the limit on memory leaves room for %zu thread%s only", threads,
                     plural(threads));
    }
    options->threads = threads;
    (void)gpb_blas_set_threads(options->exact ? 1 : threads);
}

static gpb_status choose_figure(const arguments *line, gpb_figure *figure, gpb_error *error)
{
    const char *path = option_text(line, "report");
    const bool chosen = option_given(line, "figure");
    if (path == NULL) {
        return chosen ? FAIL(error, GPB_ERROR_INPUT, "--figure needs --report FILE.svg") : GPB_OK;
    }
    const char *dot = strrchr(path, '.');
    const span extension = span_of(dot != NULL ? dot + 1 : "");
    if (span_is_any(extension, "pdf png eps jpg")) {
        return FAIL(error, GPB_ERROR_INPUT,
                    "a report is HTML and a figure is SVG, so neither can be .%.*s",
                    SPAN_SHOWN(extension));
    }
    unsigned choice = 0;
    TRY(option_choice(line, "figure", &choice, error));
    *figure = chosen || span_is(extension, "svg") ? (gpb_figure)(GPB_FIGURE_GRAPH + choice)
                                                  : GPB_FIGURE_NONE;
    return GPB_OK;
}

static gpb_status check_edits(const arguments *line, gpb_error *error)
{
    unsigned objective = GPB_OBJECTIVE_MIN_CUT;
    TRY(option_choice(line, "objective", &objective, error));
    if (option_given(line, "edits") && objective != GPB_OBJECTIVE_CLUSTER_EDITING) {
        return FAIL(error, GPB_ERROR_INPUT, "--edits needs --objective cluster-editing");
    }
    return GPB_OK;
}

/* Flows have no matrix X. */
static gpb_status provide_for_matrix(const arguments *line, solver_run *run, gpb_error *error)
{
    gpb_relaxation *relaxation = &run->options.relaxation;
    if (!option_given(line, "matrix") && run->figure != GPB_FIGURE_MATRIX) {
        return GPB_OK;
    }
    *relaxation = *relaxation == GPB_RELAXATION_AUTO ? GPB_RELAXATION_DNN : *relaxation;
    return *relaxation == GPB_RELAXATION_FLOW
               ? FAIL(error, GPB_ERROR_INPUT, "--relaxation flow has no matrix to write or draw")
               : GPB_OK;
}

gpb_status run_prepare(const arguments *line, solver_run *run, gpb_error *error)
{
    const double started = machine_seconds();
    *run = (solver_run){.line = line, .options = GPB_SOLVE_OPTIONS_INIT};
    TRY(solver_options(line, &run->options, error));
    TRY(choose_figure(line, &run->figure, error));
    TRY(check_edits(line, error));
    TRY(provide_for_matrix(line, run, error));
    TRY(destinations_check(line, error));
    /* A program that waits for a terminal or a pipe should still die of Ctrl-C. */
    struct stat file;
    if (line->operand != NULL && stat(line->operand, &file) == 0 && S_ISREG(file.st_mode)) {
        stop_on_signals();
    }
    TRY(instance_load(line, &run->loaded, error));
    TRY(start_read(line, run->loaded.problem, &run->start, error));
    run->options.start = run->start;
    stop_on_signals();
    if (run->options.time_limit > 0) {
        run->options.time_limit = fmax(run->options.time_limit + started - machine_seconds(), 1e-9);
    }
    if (destination_is_replaceable(option_text(line, "certificate"))) {
        run->options.checkpoint = option_text(line, "certificate");
    }
    run_share_out_threads(line, &run->options);
    run->options.trace_bounds = option_given(line, "trace");
    run->options.progress = monitor_report;
    run->options.context = &run->follower;
    return monitor_start(line, gpb_problem_describe(run->loaded.problem)->maximised, &run->follower,
                         error);
}

void run_free(solver_run *run)
{
    gpb_result_free(run->result);
    memory_free(run->start);
    monitor_free(&run->follower);
    instance_free(&run->loaded);
}
