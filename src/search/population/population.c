/* A newcomer to a full pool replaces the member most like it among those that are no better.
 * Replacing the worst would soon fill the pool with variants of one partition. */
#include "search/population/population.h"

#include "base/error.h"
#include "base/memory.h"

#include <string.h>

gpb_status population_init(population *pool, const cost_network *net, size_t room, gpb_error *error)
{
    *pool = (population){.net = net, .room = room, .storage = NEW(size_t, room * net->n)};
    if (pool->storage == NULL) {
        return FAIL_MEMORY(error);
    }
    for (size_t i = 0; i < room; i++) {
        pool->members[i].group = pool->storage + i * net->n;
    }
    return GPB_OK;
}

void population_free(population *pool)
{
    memory_free(pool->storage);
}

/* The sampled edges that one partition cuts and the other does not. Labels play no part. */
static size_t distance(const cost_network *net, effort *run, const size_t *x, const size_t *y)
{
    size_t differing = 0;
    size_t seen = 0;
    for (size_t v = 0; v < net->n; v++) {
        const network_row row = network_row_of(net, v);
        const size_t stride = 1 + row.count / SAMPLED_NEIGHBOURS;
        for (size_t e = v % stride; e < row.count; e += stride, seen++) {
            const size_t u = row.neighbour[e];
            differing += (x[u] == x[v]) != (y[u] == y[v]);
        }
    }
    effort_spend(run, (double)(10 * net->n + seen));
    return differing;
}

/* The place that the newcomer takes; `room` if it has none. */
static size_t place_for(const population *pool, effort *run, const size_t *newcomer, double cut)
{
    size_t place = pool->count;
    size_t nearest = SIZE_MAX;
    for (size_t i = 0; i < pool->count; i++) {
        const individual *member = &pool->members[i];
        const bool full = pool->count == pool->room;
        if (member->cut == cut || (full && member->cut > cut)) {
            const size_t apart = distance(pool->net, run, member->group, newcomer);
            if (apart < nearest && (full || apart == 0)) {
                nearest = apart;
                place = i;
            }
        }
    }
    return place;
}

bool population_admit(population *pool, effort *run, const size_t *newcomer, double cut)
{
    size_t place = place_for(pool, run, newcomer, cut);
    if (place == pool->room) {
        return false;
    }
    individual *members = pool->members;
    const bool better = place == pool->count || cut < members[place].cut;
    pool->count += place == pool->count;
    size_t *group = members[place].group;
    memcpy(group, newcomer, pool->net->n * sizeof *group);
    for (; place > 0 && members[place - 1].cut > cut; place--) {
        members[place] = members[place - 1];
    }
    members[place] = (individual){group, cut};
    return better;
}
