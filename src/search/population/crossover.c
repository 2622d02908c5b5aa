/* The parents' groups are numbered at will, so each of the father's first gets the number of the
 * mother's group that it overlaps most. Then the child takes some of the mother's groups whole, and
 * the other vertices go where the father has them. With few groups that would just copy a parent,
 * so there each vertex follows either parent by itself. */
#include "search/population/crossover.h"

#include <string.h>

enum { FEW_GROUPS = 3 };

/* Greedily, in the order of a random vertex of each of the father's groups. */
static void match_groups(workshop *shop, const size_t *mother, const size_t *father, size_t *label)
{
    const size_t n = shop->net.n;
    const size_t groups = shop->state.groups;
    int64_t *overlap = shop->state.weight;
    size_t *taken = shop->state.size;
    memset(taken, 0, groups * sizeof *taken);
    unassign_all(groups, label);
    const size_t start = random_below(&shop->run.random, n);
    for (size_t seen = 0; seen < n; seen++) {
        const size_t his = father[(start + seen) % n];
        if (label[his] != UNASSIGNED) {
            continue;
        }
        memset(overlap, 0, groups * sizeof *overlap);
        for (size_t v = 0; v < n; v++) {
            overlap[mother[v]] += father[v] == his;
        }
        for (size_t hers = 0; hers < groups; hers++) {
            if (!taken[hers] && (label[his] == UNASSIGNED || overlap[hers] > overlap[label[his]])) {
                label[his] = hers;
            }
        }
        taken[label[his]] = true;
        effort_spend(&shop->run, (double)(2 * n + 2 * groups));
    }
}

void crossover(workshop *shop, const size_t *mother, const size_t *father, size_t *label)
{
    random_stream *random = &shop->run.random;
    match_groups(shop, mother, father, label);
    size_t *kept = shop->state.size;
    for (size_t g = 0; g < shop->state.groups; g++) {
        kept[g] = random_below(random, 2);
    }
    for (size_t v = 0; v < shop->net.n; v++) {
        const size_t hers =
            shop->state.groups <= FEW_GROUPS ? random_below(random, 2) : kept[mother[v]];
        shop->draft[v] = hers ? mother[v] : label[father[v]];
    }
}
