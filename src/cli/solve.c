/* gpbound solve: from a graph file to bounds, a partition and a certificate. */
#include "cli/commands.h"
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

static exit_code solve(const arguments *line)
{
    gpb_error error;
    solver_run run;
    gpb_status status = run_prepare(line, &run, &error);
    if (status == GPB_OK) {
        run.options.stop_at = option_text(line, "stop-at");
        status = gpb_solve(run.loaded.problem, &run.options, &run.result, &error);
        monitor_clear(&run.follower);
    }
    const exit_code code = status == GPB_OK ? run_write_files(&run) : console_failure(&error);
    if (status == GPB_OK) {
        print_result(&run);
    }
    run_free(&run);
    return code;
}

static const option_group TARGET_OPTIONS = {
    "A target",
    (const option_spec[]){
        {"stop-at", "VALUE", "stop once the proved bound reaches VALUE"},
        {0},
    },
};

const command SOLVE_COMMAND = {
    .name = "solve",
    .summary = "bound the least cut of a graph, with a certificate",
    .syntax.name = "gpbound solve",
    .syntax.usage = "Usage: gpbound solve GRAPH --parts K [--imbalance PERCENT] [OPTION]...\n"
                    "       gpbound solve GRAPH --capacity W [--parts K] [OPTION]...\n\n"
                    "Proves a lower bound on the weight of the edges between groups, and finds a\n"
                    "partition. A limit or Ctrl-C ends the run early, with valid results.\n",
    .syntax.examples =
        "  gpbound solve mesh.graph --parts 4 --certificate mesh.cert\n"
        "  gpbound solve edges.csv --parts 3 --imbalance 5 --named-partition groups.csv\n"
        "  gpbound solve tasks.graph --capacity 500 --relaxation met --time-limit 60\n",
    .syntax.groups = {&PROBLEM_OPTIONS, &SOLVER_OPTIONS, &TARGET_OPTIONS, &RESULT_OPTIONS,
                      &READING_OPTIONS},
    .run = solve,
};
