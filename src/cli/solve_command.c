/* gpbound solve: from a graph file to bounds, a partition and a certificate. */
#include "cli/commands.h"
#include "cli/destination.h"
#include "cli/json.h"
#include "cli/run.h"

static void print_result(const solver_run *run)
{
    if (option_given(run->line, "json")) {
        json_begin();
        instance_print_json(&run->loaded);
        run_print_json(run);
        json_end();
    } else {
        instance_print(&run->loaded);
        run_print(run);
    }
}

/* An option that would be ignored is more likely a misunderstanding than a wish. */
static gpb_status check_combination(const arguments *line, gpb_error *error)
{
    const bool exact = option_given(line, "exact") || option_given(line, "resume");
    if (option_given(line, "node-limit") && !exact) {
        return FAIL(error, GPB_ERROR_INPUT, "--node-limit needs --exact");
    }
    if (option_given(line, "share") && !option_given(line, "resume")) {
        return FAIL(error, GPB_ERROR_INPUT, "--share needs --resume");
    }
    if (option_given(line, "checkpoint-interval") &&
        !(exact && destination_is_replaceable(option_text(line, "certificate")))) {
        return FAIL(error, GPB_ERROR_INPUT,
                    "--checkpoint-interval needs --exact, and a regular file as --certificate");
    }
    return GPB_OK;
}

/* These combinations have their uses, but are better heard of before a long run than after it. */
static void note_surprises(const arguments *line, const gpb_solve_options *options)
{
    if (options->resume != NULL && !option_given(line, "certificate")) {
        console_note("without --certificate FILE, the work of this run is not saved");
    }
    if (options->exact && option_given(line, "relaxation") &&
        options->relaxation < GPB_RELAXATION_CUTS) {
        console_note("--relaxation is ignored, except to rule out flows: an exact run uses cuts");
    }
    if (options->exact && option_given(line, "tolerance")) {
        console_note("--tolerance is ignored, since an exact run chooses its own");
    }
}

static gpb_status prepare_and_solve(const arguments *line, solver_run *run, gpb_error *error)
{
    gpb_solve_options *options = &run->options;
    TRY(check_combination(line, error));
    TRY(run_prepare(line, run, error));
    TRY(option_share(line, &options->share, &options->shares, error));
    TRY(option_seconds(line, "checkpoint-interval", &options->checkpoint_interval, error));
    options->stop_at = option_text(line, "stop-at");
    options->resume = option_text(line, "resume");
    if (!option_given(line, "quiet")) {
        note_surprises(line, options);
    }
    return gpb_solve(run->loaded.problem, options, &run->result, error);
}

static exit_code solve(const arguments *line)
{
    gpb_error error;
    solver_run run = {0};
    const gpb_status status = prepare_and_solve(line, &run, &error);
    monitor_clear(&run.follower);
    const exit_code code = status == GPB_OK ? run_write_files(&run) : console_failure(&error);
    if (status == GPB_OK) {
        print_result(&run);
    } else if (status == GPB_ERROR_INFEASIBLE) {
        run_note_missing_proof(&run);
    }
    run_free(&run);
    return code;
}

static const option_group TARGET_OPTIONS = {
    "Where to stop",
    (const option_spec[]){
        {"stop-at", "VALUE", "stop once the proved bound reaches VALUE"},
        {0},
    },
};

static const option_group LONG_RUN_OPTIONS = {
    "Long exact runs",
    (const option_spec[]){
        {"resume", "FILE", "go on from this certificate; implies --exact"},
        {"share", "I/N", "work on the Ith of N shares of what is left"},
        {"checkpoint-interval", "SECONDS", "how often to save the --certificate"},
        {0},
    },
};

const command SOLVE_COMMAND = {
    .name = "solve",
    .summary = "bound the least cut of a graph, with a certificate",
    .syntax.name = "gpbound solve",
    .syntax.usage = "Usage: gpbound solve GRAPH --parts K [--imbalance PERCENT] [OPTION]...\n"
                    "       gpbound solve GRAPH --capacity W [--parts K] [OPTION]...\n"
                    "       gpbound solve GRAPH --objective NAME [OPTION]...\n\n"
                    "Proves a lower bound on the weight of the edges between groups, and finds a\n"
                    "partition. A limit or Ctrl-C ends the run early, with valid results.\n",
    .syntax.examples =
        "  gpbound solve mesh.graph --parts 4 --certificate mesh.cert\n"
        "  gpbound solve edges.csv --parts 3 --imbalance 5 --named-partition groups.csv\n"
        "  gpbound solve tasks.graph --capacity 500 --relaxation cuts --time-limit 60\n"
        "  gpbound solve mesh.graph --parts 2 --exact --certificate mesh.cert.gz\n"
        "  gpbound solve network.gml --objective modularity --exact\n",
    .syntax.groups = {&PROBLEM_OPTIONS, &OBJECTIVE_OPTIONS, &SOLVER_OPTIONS, &TARGET_OPTIONS,
                      &LONG_RUN_OPTIONS, &RESULT_OPTIONS, &EDITS_OPTIONS, &READING_OPTIONS},
    .run = solve,
};
