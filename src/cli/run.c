#include "cli/run.h"

#include "audit/number.h"
#include "base/machine.h"
#include "base/memory.h"
#include "cli/destination.h"
#include "cli/json.h"

#include <math.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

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
        {"trace", "FILE", "write the estimates of each iteration as CSV"},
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

/* ---- Files ---- */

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

static gpb_status write_trace(solver_run *run, FILE *stream, gpb_error *error)
{
    return monitor_write_trace(&run->follower, stream, error);
}

static gpb_status write_matrix(solver_run *run, FILE *stream, gpb_error *error)
{
    const gpb_iterate *point = gpb_result_iterate(run->result);
    const size_t *partition = gpb_result_summary(run->result)->partition;
    const size_t n = point->order;
    size_t *order = NEW(size_t, n);
    if (order == NULL) {
        return FAIL_MEMORY(error);
    }
    for (size_t group = 0, placed = 0; placed < n; group++) {
        for (size_t vertex = 0; vertex < n; vertex++) {
            if (partition == NULL || partition[vertex] == group) {
                order[placed++] = vertex;
            }
        }
    }
    for (size_t i = 0; i < n; i++) {
        for (size_t j = 0; j < n; j++) {
            put(stream, "%.6f%c", point->X[order[i] * n + order[j]], j + 1 < n ? ' ' : '\n');
        }
    }
    memory_free(order);
    return GPB_OK;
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

exit_code run_write_files(solver_run *run)
{
    const char *no_partition =
        gpb_result_summary(run->result)->partition == NULL ? "there is no partition" : NULL;
    const char *no_matrix =
        gpb_result_iterate(run->result) == NULL ? "the relaxation was not needed" : NULL;
    const result_file files[] = {
        {"certificate", run_write_certificate, NULL},
        {"partition", run_write_partition, no_partition},
        {"named-partition", write_named_partition, no_partition},
        {"trace", write_trace, NULL},
        {"matrix", write_matrix, no_matrix},
    };
    exit_code code = EXIT_RESULT;
    for (size_t i = 0; i < sizeof files / sizeof *files; i++) {
        const exit_code written = write_file(run, &files[i]);
        code = written != EXIT_RESULT ? written : code;
    }
    if (destinations_on_standard_output(run->line) > 0) {
        (void)dup2(STDERR_FILENO, STDOUT_FILENO);
    }
    return code;
}

/* ---- Printing ---- */

static void print_estimate(const char *source, double estimate)
{
    if (isfinite(estimate)) {
        console_row("estimate", "%.8g (%s)", estimate, source);
    }
}

void print_bounds(const char *lower, const char *upper, const char *why_none)
{
    console_row("lower bound", "%s (proved)", lower);
    if (upper != NULL) {
        console_row("upper bound", "%s (the cut of a partition)", upper);
        console_row("gap", "%.3g%%", percent_rounded_up(number_gap(lower, upper)));
    } else {
        console_row("upper bound", "none (%s)", why_none);
    }
}

static const char *why_no_partition(const solver_run *run)
{
    if (run->options.heuristic == GPB_HEURISTIC_NONE) {
        return "no partition was sought";
    }
    if (option_given(run->line, "ufactor")) {
        return "no partition was found; try a larger --ufactor";
    }
    return option_given(run->line, "capacity")
               ? "no partition was found; try more --parts or a larger --capacity"
               : "no partition was found; try a larger --imbalance";
}

/* "converged" alone would suggest that the estimate is the relaxation's optimum. */
static const char *why_converged(const gpb_summary *summary)
{
    if (summary->relaxation_solved) {
        return "the relaxation is solved to the tolerance";
    }
    return summary->relaxation == GPB_RELAXATION_CUTS
               ? "more inequalities did not pay; the relaxation is not solved"
               : "the rounded bound cannot rise; the relaxation is not solved";
}

void run_print(const solver_run *run)
{
    const gpb_summary *summary = gpb_result_summary(run->result);
    print_bounds(summary->lower_bound, summary->upper_bound, why_no_partition(run));
    char relaxation[32];
    (void)snprintf(relaxation, sizeof relaxation, "%s relaxation, last iterate",
                   relaxation_name(summary->relaxation));
    print_estimate(relaxation, summary->relaxation_value);
    if (run->options.method == GPB_METHOD_PAPER) {
        print_estimate("Algorithm 2", summary->eigenvalue_bound);
        print_estimate("Algorithm 3", summary->lp_bound);
    }
    if (run->options.exact || summary->leaves > 1) {
        console_row("proof tree", "%zu %s; this run solved %zu node%s", summary->leaves,
                    summary->leaves == 1 ? "leaf" : "leaves", summary->nodes,
                    plural(summary->nodes));
    }
    console_status(summary->outcome, summary->iterations, summary->seconds);
    if (summary->outcome == GPB_OUTCOME_CONVERGED) {
        console_row("because", "%s", why_converged(summary));
    }
}

static void print_partition_json(const gpb_graph *graph, const size_t *partition)
{
    const gpb_graph_info *info = gpb_graph_describe(graph);
    json_key("partition");
    for (size_t vertex = 0; partition != NULL && vertex < info->vertices; vertex++) {
        put(stdout, "%s%zu", vertex == 0 ? "[" : ", ", partition[vertex]);
    }
    put(stdout, "%s", partition != NULL ? "]" : "null");
    json_key("vertex_names");
    for (size_t vertex = 0; info->has_names && vertex < info->vertices; vertex++) {
        put(stdout, "%s", vertex == 0 ? "[" : ", ");
        json_put_text(gpb_graph_vertex_name(graph, vertex));
    }
    put(stdout, "%s", info->has_names ? "]" : "null");
}

void run_print_json(const solver_run *run)
{
    const gpb_summary *summary = gpb_result_summary(run->result);
    json_text("relaxation", relaxation_name(summary->relaxation));
    json_text("method", run->options.method == GPB_METHOD_PAPER ? "paper" : "fast");
    json_text("status", gpb_outcome_name(summary->outcome));
    json_exact("lower_bound", summary->lower_bound);
    json_exact("upper_bound", summary->upper_bound);
    json_real("gap", summary->gap);
    json_flag("optimal", summary->optimal);
    json_real("relaxation_value", summary->relaxation_value);
    json_flag("relaxation_solved", summary->relaxation_solved);
    json_real("eigenvalue_bound_estimate", summary->eigenvalue_bound);
    json_real("lp_bound_estimate", summary->lp_bound);
    json_count("triangles", summary->triangles);
    json_count("inequalities", summary->inequalities);
    json_count("nodes", summary->nodes);
    json_count("leaves", summary->leaves);
    json_count("iterations", summary->iterations);
    json_real("seconds", round(summary->seconds * 1e6) / 1e6);
    print_partition_json(run->loaded.graph, summary->partition);
}
