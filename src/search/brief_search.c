/* GPB_HEURISTIC_SEARCH on a small share of its effort, as at a node of branch and cut. There is no
 * time to calibrate an annealing or for a population, so it improves roundings of X by tabu search.
 */
#include "search/affinity.h"
#include "search/tabu/kicks.h"

static void improve_roundings(workspace *space, tabu_search *tabu)
{
    effort *run = &space->run;
    do {
        affinity_start(space);
        tabu_with_kicks(tabu, 1, effort_left(run), space->draft);
        (void)workspace_collect(space, tabu->walk, BRIEF_PACKING_SHARE * run->allowance);
    } while (effort_remains(run));
}

gpb_status brief_search_run(workspace *space, gpb_error *error)
{
    walker walk;
    tabu_search tabu = {0};
    gpb_status status = walker_init(&walk, &space->run, &space->state, error);
    if (status == GPB_OK) {
        status = tabu_init(&tabu, &walk, error);
    }
    if (status == GPB_OK) {
        improve_roundings(space, &tabu);
    }
    tabu_free(&tabu);
    walker_free(&walk);
    return status;
}
