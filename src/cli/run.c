#include "cli/run.h"

#include "base/machine.h"
#include "cli/destination.h"

#include <math.h>
#include <sys/stat.h>

/* Choices are listed in the order of their enumerations. */
const option_group SOLVER_OPTIONS = {
    "The solver",
    (const option_spec[]){
        {"relaxation", "dnn|sdp|met|cuts", "sdp is the weakest, cuts the strongest (dnn)"},
        {"exact", NULL, "branch and cut until the bounds meet"},
        {"method", "fast|paper", "paper is Algorithm 1, line by line (fast)"},
        {"step-rule", "adaptive|balanced", "the step size of --method paper (adaptive)"},
        {"tolerance", "E", "the accuracy at which the relaxation is solved"},
        {"max-iterations", "N", "stop after N iterations"},
        {"time-limit", "SECONDS", "stop after this long"},
        {"gap", "PERCENT", "stop once the proved gap is this small"},
        {"node-limit", "N", "stop branching after N nodes"},
        {"threads", "N", "use N cores (1)"},
        {"heuristic", "search|vc|hyp|anneal|none", "how to look for partitions (search)"},
        {"heuristic-time", "SECONDS", "look for this long, not for a count of work"},
        {"seed", "N", "of the random choices (1)"},
        {0},
    },
};

const option_group RESULT_OPTIONS = {
    "Output",
    (const option_spec[]){
        {"certificate", "FILE", "write the proof, for gpbound-check"},
        {"partition", "FILE", "write a group number for each vertex, from 0"},
        {"named-partition", "FILE", "write the groups as CSV, with the vertex names"},
        {"report", "FILE", "write an HTML page with the result and figures"},
        {"trace", "FILE", "write the run's progress as CSV"},
        {"matrix", "FILE", "write the matrix X, ordered by the partition"},
        {"json", NULL, "print the result as one JSON object"},
        {"quiet", NULL, "print no progress and no notes"},
        {0},
    },
};

static gpb_status solver_choices(const arguments *line, gpb_solve_options *options,
                                 gpb_error *error)
{
    unsigned relaxation = options->relaxation;
    unsigned method = options->method;
    unsigned step_rule = options->step_rule;
    unsigned heuristic = options->heuristic;
    TRY(option_choice(line, "relaxation", &relaxation, error));
    TRY(option_choice(line, "method", &method, error));
    TRY(option_choice(line, "step-rule", &step_rule, error));
    TRY(option_choice(line, "heuristic", &heuristic, error));
    options->relaxation = (gpb_relaxation)relaxation;
    options->method = (gpb_method)method;
    options->step_rule = (gpb_step_rule)step_rule;
    options->heuristic = (gpb_heuristic)heuristic;
    if (option_given(line, "step-rule") && options->method != GPB_METHOD_PAPER) {
        return FAIL(error, GPB_ERROR_INPUT, "--step-rule needs --method paper");
    }
    return GPB_OK;
}

gpb_status solver_options(const arguments *line, gpb_solve_options *options, gpb_error *error)
{
    TRY(solver_choices(line, options, error));
    TRY(option_positive(line, "tolerance", &options->tolerance, error));
    TRY(option_count(line, "max-iterations", 0, &options->max_iterations, error));
    TRY(option_seconds(line, "time-limit", &options->time_limit, error));
    TRY(option_seconds(line, "heuristic-time", &options->heuristic_time, error));
    TRY(option_count(line, "node-limit", 1, &options->node_limit, error));
    TRY(option_count(line, "threads", 1, &options->threads, error));
    if (option_given(line, "gap")) {
        options->gap = option_text(line, "gap");
    }
    options->exact = options->exact || option_given(line, "exact") || option_given(line, "resume");
    return option_seed(line, &options->seed, error);
}

/* The threads work on nodes of the tree if there is one, and otherwise inside the BLAS. */
static void share_out_threads(const arguments *line, gpb_solve_options *options)
{
    const size_t threads = machine_threads_that_fit(options->threads);
    if (threads < options->threads && !option_given(line, "quiet")) {
        console_note("the limit on memory leaves room for %zu thread%s only", threads,
                     plural(threads));
    }
    options->threads = threads;
    (void)gpb_blas_set_threads(options->exact ? 1 : threads);
}

gpb_status run_prepare(const arguments *line, solver_run *run, gpb_error *error)
{
    const double started = machine_seconds();
    *run = (solver_run){.line = line, .options = GPB_SOLVE_OPTIONS_INIT};
    TRY(solver_options(line, &run->options, error));
    TRY(destinations_check(line, error));
    /* A program that waits for a terminal or a pipe should still die of Ctrl-C. */
    struct stat file;
    if (line->operand != NULL && stat(line->operand, &file) == 0 && S_ISREG(file.st_mode)) {
        stop_on_signals();
    }
    TRY(instance_load(line, &run->loaded, error));
    stop_on_signals();
    if (run->options.time_limit > 0) {
        run->options.time_limit = fmax(run->options.time_limit + started - machine_seconds(), 1e-9);
    }
    if (run->options.exact && destination_is_replaceable(option_text(line, "certificate"))) {
        run->options.checkpoint = option_text(line, "certificate");
    }
    share_out_threads(line, &run->options);
    run->options.trace_bounds = option_given(line, "trace");
    run->options.progress = monitor_report;
    run->options.context = &run->follower;
    return monitor_start(line, &run->follower, error);
}

void run_free(solver_run *run)
{
    gpb_result_free(run->result);
    monitor_free(&run->follower);
    instance_free(&run->loaded);
}
