/* Solves a problem until the search reaches a given cut, for bench_search.bash.
 *
 *     reach FILE --parts|--capacity VALUE TARGET SECONDS SEED
 *
 * SECONDS is --heuristic-time, or 0 for the default effort. Prints the cut, and the seconds that
 * went into the search; the relaxation's are left out. */
#include "gpbound.h"

#include <stdlib.h>
#include <string.h>

typedef struct chase {
    double target;
    double last_report;
    double searching;
} chase;

static bool is_above_target(const gpb_progress *progress, void *context)
{
    chase *run = context;
    run->searching +=
        progress->phase == GPB_PHASE_HEURISTIC ? progress->seconds - run->last_report : 0;
    run->last_report = progress->seconds;
    return !(progress->cut <= run->target);
}

static gpb_status solve(const gpb_problem *problem, char *const *words, gpb_error *error)
{
    chase run = {.target = strtod(words[0], NULL)};
    gpb_solve_options options = GPB_SOLVE_OPTIONS_INIT;
    options.heuristic_time = strtod(words[1], NULL);
    options.seed = strtoull(words[2], NULL, 10);
    options.progress = is_above_target;
    options.context = &run;
    gpb_result *result = NULL;
    const gpb_status status = gpb_solve(problem, &options, &result, error);
    if (status == GPB_OK) {
        const char *cut = gpb_result_summary(result)->upper_bound;
        (void)printf("%s %.3f\n", cut != NULL ? cut : "none", run.searching);
    }
    gpb_result_free(result);
    return status;
}

int main(int argc, char **argv)
{
    if (argc != 7) {
        (void)fputs("usage: reach FILE --parts|--capacity VALUE TARGET SECONDS SEED\n", stderr);
        return 2;
    }
    gpb_problem_options posing = GPB_PROBLEM_OPTIONS_INIT;
    if (strcmp(argv[2], "--parts") == 0) {
        posing.parts = strtoul(argv[3], NULL, 10);
    } else {
        posing.capacity = argv[3];
    }
    gpb_error error;
    gpb_graph *graph = NULL;
    gpb_problem *problem = NULL;
    const bool solved = gpb_graph_read(argv[1], NULL, &graph, &error) == GPB_OK &&
                        gpb_problem_new(graph, &posing, &problem, &error) == GPB_OK &&
                        solve(problem, argv + 4, &error) == GPB_OK;
    if (!solved) {
        (void)fprintf(stderr, "reach: %s\n", error.message);
    }
    gpb_problem_free(problem);
    gpb_graph_free(graph);
    return solved ? 0 : 2;
}
