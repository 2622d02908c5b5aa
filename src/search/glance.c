/* GPB_HEURISTIC_SEARCH on a small share of its budget, as at a node of branch and cut. There is no
 * time to calibrate an annealing or to breed, so it improves roundings of X by tabu search. */
#include "search/affinity.h"
#include "search/tabu/kicks.h"

static void improve_roundings(workshop *shop, tabu_search *tabu)
{
    effort *run = &shop->run;
    do {
        affinity_sample(shop);
        (void)packer_complete(&shop->pack, run, 0, shop->draft);
        workshop_adopt_draft(shop);
        tabu_with_kicks(tabu, 1, effort_left(run), shop->draft);
        (void)workshop_collect(shop, tabu->walk, run->budget / 8);
    } while (effort_remains(run));
}

gpb_status glance_run(workshop *shop, gpb_error *error)
{
    walker walk;
    tabu_search tabu = {0};
    gpb_status status = walker_init(&walk, &shop->run, &shop->state, error);
    if (status == GPB_OK) {
        status = tabu_init(&tabu, &walk, error);
    }
    if (status == GPB_OK) {
        improve_roundings(shop, &tabu);
    }
    tabu_free(&tabu);
    walker_free(&walk);
    return status;
}
