#include "search/population/starts.h"

#include "base/permutation.h"
#include "search/affinity.h"
#include "search/population/tuning.h"

/* A start must not take more work than the local search that follows it. */
starts starts_for(const workspace *space, double turn)
{
    const double n = (double)space->net.n;
    const bool contracts = HIERARCHY_WORK * network_size(&space->net) < turn;
    return (starts){.usable = {[START_PRUNED] = contracts && space->net.prunable,
                               [START_CONTRACTED] = contracts,
                               [START_ROUNDED] = space->run.request->X != NULL && n * n < turn,
                               [START_RANDOM] = true}};
}

static bool suits(const starts *from, local_search method, start_kind start)
{
    return from->usable[start] && (method == BY_ANNEALING || !start_is_multilevel(start));
}

/* Each kind is tried once with each method. After that, the one with the least cuts has most. */
start_kind starts_choose(const starts *from, local_search method, random_stream *random)
{
    const start_record *record = from->record[method];
    for (start_kind start = 0; start < START_KINDS; start++) {
        if (suits(from, method, start) && !record[start].tried) {
            return start;
        }
    }
    start_kind best = START_RANDOM;
    for (start_kind start = 0; start < START_KINDS; start++) {
        if (suits(from, method, start) && record[start].mean_cut < record[best].mean_cut) {
            best = start;
        }
    }
    const start_kind other = (start_kind)random_below(random, START_KINDS);
    const bool by_chance = random_below(random, CHOICES_PER_RANDOM_START) == 0;
    return by_chance && suits(from, method, other) ? other : best;
}

void starts_note(starts *from, local_search method, start_kind start, double cut)
{
    start_record *record = &from->record[method][start];
    if (!record->tried || record->mean_cut == HUGE_VAL) {
        *record = (start_record){true, cut};
    } else if (cut < HUGE_VAL) {
        record->mean_cut += LATEST_CUT_WEIGHT * (cut - record->mean_cut);
    }
}

void start_grouping(workspace *space, start_kind start)
{
    if (start == START_ROUNDED) {
        affinity_start(space);
        return;
    }
    random_permutation(&space->run.random, space->net.n, space->draft);
    for (size_t v = 0; v < space->net.n; v++) {
        space->draft[v] %= space->state.groups;
    }
    workspace_assign(space, space->draft);
}
