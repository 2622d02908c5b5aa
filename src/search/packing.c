/* Best fit decreasing, and then a walk that never raises the total overload of two groups: it
 * frees a few of their vertices and tries every way to share those out. The walk starts with
 * few vertices, to disturb a good partition little, and frees more while it makes no headway. */
#include "search/packing.h"

#include "base/error.h"
#include "base/memory.h"

#include <string.h>

gpb_status packer_init(packer *pack, const gpb_problem *problem, size_t groups, gpb_error *error)
{
    *pack = (packer){.problem = problem, .groups = groups};
    pack->by_load = NEW(ranked, problem->n);
    pack->weight = NEW(int64_t, groups);
    pack->members = NEW(size_t, problem->n);
    pack->queue = NEW(size_t, groups);
    if (pack->queue == NULL || pack->by_load == NULL || pack->weight == NULL ||
        pack->members == NULL) {
        return FAIL_MEMORY(error);
    }
    for (size_t v = 0; v < problem->n; v++) {
        pack->by_load[v] = (ranked){(double)problem->load[v], v};
    }
    ranking_sort(pack->by_load, problem->n);
    return GPB_OK;
}

void packer_free(packer *pack)
{
    memory_free(pack->by_load);
    memory_free(pack->weight);
    memory_free(pack->members);
    memory_free(pack->queue);
}

static int64_t overload(const packer *pack, int64_t weight)
{
    return weight > pack->problem->load_limit ? weight - pack->problem->load_limit : 0;
}

static size_t lightest_group(const packer *pack)
{
    size_t lightest = 0;
    for (size_t g = 1; g < pack->groups; g++) {
        lightest = pack->weight[g] < pack->weight[lightest] ? g : lightest;
    }
    return lightest;
}

/* Of two equal groups the lower counts as the heavier, so that best fit fills it first. */
static bool is_lighter(const packer *pack, size_t g, size_t h)
{
    return pack->weight[g] != pack->weight[h] ? pack->weight[g] < pack->weight[h] : g > h;
}

/* The first `size` places of the queue are a heap. This adds the group that follows them. */
static void push_group(packer *pack, size_t size)
{
    size_t *heap = pack->queue;
    const size_t g = heap[size];
    size_t place = size;
    for (; place > 0 && is_lighter(pack, g, heap[(place - 1) / 2]); place = (place - 1) / 2) {
        heap[place] = heap[(place - 1) / 2];
    }
    heap[place] = g;
}

/* Moves the lightest group to the last place of the heap, which leaves it. */
static void pop_group(packer *pack, size_t size)
{
    size_t *heap = pack->queue;
    const size_t g = heap[--size];
    heap[size] = heap[0];
    size_t place = 0;
    for (size_t child = 1; child < size; place = child, child = 2 * child + 1) {
        child += child + 1 < size && is_lighter(pack, heap[child + 1], heap[child]);
        if (!is_lighter(pack, heap[child], g)) {
            break;
        }
        heap[place] = heap[child];
    }
    heap[place] = g;
}

/* Each vertex goes to the fullest group with room for it, or else to the lightest. The loads only
 * fall, so a group that has room keeps it until it is used. Such groups leave the heap, and pile
 * up behind it with the fullest first. */
static double place_unassigned(packer *pack, size_t *group)
{
    const gpb_problem *problem = pack->problem;
    memset(pack->weight, 0, pack->groups * sizeof *pack->weight);
    for (size_t v = 0; v < problem->n; v++) {
        if (group[v] < pack->groups) {
            pack->weight[group[v]] += problem->load[v];
        }
    }
    size_t heaped = 0;
    for (; heaped < pack->groups; heaped++) {
        pack->queue[heaped] = heaped;
        push_group(pack, heaped);
    }
    size_t work = 2 * problem->n + pack->groups;
    for (size_t place = 0; place < problem->n; place++) {
        const size_t v = pack->by_load[place].vertex;
        if (group[v] < pack->groups) {
            continue;
        }
        const int64_t load = problem->load[v];
        while (heaped == pack->groups ||
               (heaped > 0 && overload(pack, pack->weight[pack->queue[0]] + load) == 0)) {
            pop_group(pack, heaped--);
        }
        group[v] = pack->queue[heaped];
        pack->weight[group[v]] += load;
        push_group(pack, heaped++);
        work += PLACING_WORK;
    }
    return (double)work;
}

/* A random overloaded group, or UNASSIGNED if there is none. */
static size_t overloaded_group(const packer *pack, random_stream *random)
{
    size_t chosen = UNASSIGNED;
    size_t seen = 0;
    for (size_t g = 0; g < pack->groups; g++) {
        if (overload(pack, pack->weight[g]) > 0 && random_below(random, ++seen) == 0) {
            chosen = g;
        }
    }
    return chosen;
}

static void reassign(packer *pack, size_t v, size_t to, size_t *group)
{
    pack->weight[group[v]] -= pack->problem->load[v];
    pack->weight[to] += pack->problem->load[v];
    group[v] = to;
}

/* Puts up to `wanted` random vertices of g and h first in `members`, and returns how many. */
static size_t free_vertices(packer *pack, random_stream *random, size_t g, size_t h, size_t wanted,
                            const size_t *group)
{
    size_t count = 0;
    for (size_t v = 0; v < pack->problem->n; v++) {
        if (group[v] == g || group[v] == h) {
            const size_t place = random_below(random, count + 1);
            pack->members[count++] = pack->members[place];
            pack->members[place] = v;
        }
    }
    return count < wanted ? count : wanted;
}

/* Of the nonempty sets of freed vertices that could change sides, as bits, one that leaves the
 * least overload; 0 if all leave more than now. A Gray code changes one vertex at a time. */
static uint32_t best_exchange(const packer *pack, size_t g, size_t h, size_t freed,
                              const size_t *group)
{
    int64_t into_g[MOST_FREED] = {0};
    for (size_t i = 0; i < freed; i++) {
        const size_t v = pack->members[i];
        into_g[i] = group[v] == h ? pack->problem->load[v] : -pack->problem->load[v];
    }
    int64_t shift = 0;
    int64_t least = overload(pack, pack->weight[g]) + overload(pack, pack->weight[h]) + 1;
    uint32_t best = 0;
    for (uint32_t code = 1; code < UINT32_C(1) << freed; code++) {
        size_t i = 0;
        while ((code >> i & 1U) == 0) {
            i++;
        }
        shift += into_g[i];
        into_g[i] = -into_g[i];
        const int64_t left =
            overload(pack, pack->weight[g] + shift) + overload(pack, pack->weight[h] - shift);
        if (left < least) {
            least = left;
            best = code ^ code >> 1U;
        }
    }
    return best;
}

/* One step of the walk, between groups g and h. True if it lowered their overload. */
static bool share_out(packer *pack, effort *run, size_t g, size_t h, size_t wanted, size_t *group)
{
    const int64_t before = overload(pack, pack->weight[g]) + overload(pack, pack->weight[h]);
    const size_t freed = free_vertices(pack, &run->random, g, h, wanted, group);
    const uint32_t best = best_exchange(pack, g, h, freed, group);
    for (size_t i = 0; i < freed; i++) {
        const size_t v = pack->members[i];
        if ((best >> i & 1U) != 0) {
            reassign(pack, v, group[v] == g ? h : g, group);
        }
    }
    effort_spend(run, (double)(2 * pack->problem->n + 2 * pack->groups + ((size_t)3 << freed)));
    return overload(pack, pack->weight[g]) + overload(pack, pack->weight[h]) < before;
}

/* Mostly the overloaded group meets the lightest or any other. Now and then two others meet,
 * which can gather their spare room in one place. */
static bool walk_step(packer *pack, effort *run, size_t overloaded, size_t stalls, size_t *group)
{
    random_stream *random = &run->random;
    const size_t g = random_below(random, 4) > 0 ? overloaded : random_below(random, pack->groups);
    size_t h = lightest_group(pack);
    if (h == g || random_below(random, 2) == 0) {
        h = (g + 1 + random_below(random, pack->groups - 1)) % pack->groups;
    }
    const size_t wanted = FEWEST_FREED + stalls / STALLS_PER_FREED;
    return share_out(pack, run, g, h, wanted < MOST_FREED ? wanted : MOST_FREED, group);
}

bool packer_complete(packer *pack, effort *run, double work, size_t *group)
{
    effort_spend(run, place_unassigned(pack, group));
    const double end = run->work + work;
    const double quick_end = run->work + MOST_QUICK_WORK;
    size_t stalls = 0;
    for (size_t failures = 0;;) {
        const size_t overloaded = overloaded_group(pack, &run->random);
        if (overloaded == UNASSIGNED) {
            return true;
        }
        const bool is_quick = failures < QUICK_STEPS && run->work < quick_end;
        if (pack->groups == 1 || (!is_quick && (run->halted || run->work >= end))) {
            return false;
        }
        if (walk_step(pack, run, overloaded, stalls, group)) {
            stalls = 0;
            continue;
        }
        failures++;
        if (++stalls % (STALLS_PER_GROUP * pack->groups) == 0) {
            const size_t v = random_below(&run->random, pack->problem->n);
            reassign(pack, v, random_below(&run->random, pack->groups), group);
        }
    }
}
