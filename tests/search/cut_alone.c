/* Runs the search with no relaxation beside it, for bench_meshes.bash.
 *
 *     cut_alone FILE PARTS IMBALANCE SECONDS SEED
 *
 * SECONDS is 0 for the default effort, or "look" for a first look. Prints the cut of a partition
 * whose feasibility it has checked, and the seconds that the search took. */
#include "base/error.h"
#include "base/machine.h"
#include "base/memory.h"
#include "search/heuristic.h"

#include <stdlib.h>
#include <string.h>

static gpb_status search(const gpb_problem *problem, char *const *words, incumbent *best,
                         gpb_error *error)
{
    budget limits;
    budget_init(&limits, 0, GPB_UNLIMITED, NULL, NULL);
    const heuristic_request request = {.problem = problem,
                                       .kind = GPB_HEURISTIC_SEARCH,
                                       .is_full = strcmp(words[0], "look") != 0,
                                       .seconds = strtod(words[0], NULL),
                                       .seed = strtoull(words[1], NULL, 10),
                                       .floor = -HUGE_VAL,
                                       .budget = &limits};
    const gpb_status status = heuristic_run(&request, best, error);
    budget_free(&limits);
    return status;
}

static gpb_status measure(const gpb_problem *problem, char *const *words, incumbent *best,
                          gpb_error *error)
{
    const double started = machine_seconds();
    TRY(search(problem, words, best, error));
    const double seconds = machine_seconds() - started;
    if (!best->found) {
        return FAIL(error, GPB_ERROR_INFEASIBLE, "no partition was found");
    }
    TRY(problem_check_partition(problem, best->group, error));
    (void)printf("%.0f %.2f\n", graph_cost_as_weight(problem->graph, best->cut), seconds);
    return GPB_OK;
}

int main(int argc, char **argv)
{
    if (argc != 6) {
        (void)fputs("usage: cut_alone FILE PARTS IMBALANCE SECONDS SEED\n", stderr);
        return 2;
    }
    gpb_problem_options posing = GPB_PROBLEM_OPTIONS_INIT;
    posing.parts = strtoul(argv[2], NULL, 10);
    posing.imbalance = argv[3];
    gpb_error error;
    gpb_graph *graph = NULL;
    gpb_problem *problem = NULL;
    incumbent best = {0};
    gpb_status status = gpb_graph_read(argv[1], NULL, &graph, &error);
    if (status == GPB_OK) {
        status = gpb_problem_new(graph, &posing, &problem, &error);
    }
    if (status == GPB_OK) {
        best.group = NEW(size_t, problem->n);
        status =
            best.group != NULL ? measure(problem, argv + 4, &best, &error) : FAIL_MEMORY(&error);
    }
    if (status != GPB_OK) {
        (void)fprintf(stderr, "cut_alone: %s\n", error.message);
    }
    memory_free(best.group);
    gpb_problem_free(problem);
    gpb_graph_free(graph);
    return status == GPB_OK ? 0 : 2;
}
