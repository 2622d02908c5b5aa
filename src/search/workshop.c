#include "search/workshop.h"

#include <string.h>

void workshop_adopt_draft(workshop *shop)
{
    effort_spend(&shop->run, grouping_assign(&shop->state, shop->draft));
}

bool workshop_collect(workshop *shop, walker *walk, double work)
{
    effort *run = &shop->run;
    if (shop->state.overloaded > 0 &&
        (walk->best_cut == HUGE_VAL || shop->state.cut < walk->best_cut)) {
        memcpy(shop->draft, shop->state.group, shop->net.n * sizeof *shop->draft);
        if (packer_complete(&shop->pack, run, work, shop->draft)) {
            workshop_adopt_draft(shop);
            walker_note(walk);
        }
    }
    if (walk->best_cut == HUGE_VAL) {
        return false;
    }
    if (!run->best->found || walk->best_cut < run->best->cut) {
        effort_offer(run, walk->best);
    }
    return true;
}
