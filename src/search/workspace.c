#include "search/workspace.h"

#include <string.h>

void workspace_assign(workspace *space, const size_t *group)
{
    effort_spend(&space->run, grouping_assign(&space->state, group));
}

bool workspace_assign_incumbent(workspace *space)
{
    const incumbent *best = space->run.best;
    if (!best->found) {
        return false;
    }
    memcpy(space->draft, best->group, space->net.n * sizeof *space->draft);
    if (!packer_complete(&space->pack, &space->run, 0, space->draft)) {
        return false;
    }
    workspace_assign(space, space->draft);
    return true;
}

bool workspace_collect(workspace *space, walker *walk, double work)
{
    effort *run = &space->run;
    if (space->state.overloaded > 0 &&
        (walk->best_cut == HUGE_VAL || space->state.cut < walk->best_cut)) {
        memcpy(space->draft, space->state.group, space->net.n * sizeof *space->draft);
        if (packer_complete(&space->pack, run, work, space->draft)) {
            workspace_assign(space, space->draft);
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
