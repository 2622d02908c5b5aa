#include "search/population/starts.h"

#include "base/error.h"
#include "base/permutation.h"
#include "search/affinity.h"

/* A start must not take much more work than the annealing that follows it. The paper's roundings
 * fill each group, which says nothing if one group can hold every vertex. */
static void find_usable(starts *from, double turn)
{
    const workshop *shop = from->shop;
    const bool has_X = shop->run.request->X != NULL;
    const double n = (double)shop->net.n;
    const double contraction = 25 * network_size(&shop->net);
    const double sample = (double)shop->state.groups * (0.3 * n * n + sorting_work(shop->net.n));
    const double decomposition = 0.2 * n * n * n;
    bool *usable = from->usable;
    usable[ORIGIN_RANDOM] = true;
    usable[ORIGIN_CLUSTERS] = contraction < turn;
    usable[ORIGIN_PRUNED] = usable[ORIGIN_CLUSTERS] && shop->net.prunable;
    usable[ORIGIN_AFFINITY] = has_X && n * n < turn;
    usable[ORIGIN_CLUSTERING] =
        has_X && grouping_groups_needed(&shop->state) > 1 && sample < 2 * turn;
    usable[ORIGIN_HYPERPLANE] = usable[ORIGIN_CLUSTERING] && decomposition < 2 * turn;
}

gpb_status starts_init(starts *from, workshop *shop, double turn, gpb_error *error)
{
    *from = (starts){.shop = shop};
    find_usable(from, turn);
    if (from->usable[ORIGIN_CLUSTERING]) {
        TRY(rounder_init(&from->clusters, GPB_HEURISTIC_VC, &shop->run, error));
    }
    if (from->usable[ORIGIN_HYPERPLANE]) {
        TRY(rounder_init(&from->planes, GPB_HEURISTIC_HYP, &shop->run, error));
    }
    return GPB_OK;
}

void starts_free(starts *from)
{
    rounder_free(&from->planes);
    rounder_free(&from->clusters);
}

static bool suits(const starts *from, engine e, origin start)
{
    return from->usable[start] && (e == ENGINE_ANNEALING || !origin_is_contracted(start));
}

/* Each origin has one turn with each engine. After that, the one with the least cuts has most. */
origin starts_choose(const starts *from, engine e)
{
    const running_mean *cuts = from->cuts[e];
    origin best = ORIGIN_RANDOM;
    for (origin start = 0; start < ORIGIN_COUNT; start++) {
        if (suits(from, e, start) && cuts[start].tries == 0) {
            return start;
        }
        if (suits(from, e, start) && running_value(cuts[start]) < running_value(cuts[best])) {
            best = start;
        }
    }
    random_stream *random = &from->shop->run.random;
    const origin other = (origin)random_below(random, ORIGIN_COUNT);
    return suits(from, e, other) && random_below(random, 3) == 0 ? other : best;
}

static void draft_at_random(workshop *shop)
{
    random_permutation(&shop->run.random, shop->net.n, shop->draft);
    for (size_t v = 0; v < shop->net.n; v++) {
        shop->draft[v] %= shop->state.groups;
    }
}

void starts_draft(starts *from, origin start)
{
    workshop *shop = from->shop;
    if (start == ORIGIN_RANDOM) {
        draft_at_random(shop);
        return;
    }
    if (start == ORIGIN_AFFINITY) {
        affinity_sample(shop);
    } else {
        rounder_sample(start == ORIGIN_HYPERPLANE ? &from->planes : &from->clusters, shop->draft);
    }
    (void)packer_complete(&shop->pack, &shop->run, 0, shop->draft);
}
