/* GPB_HEURISTIC_SEARCH: a small population of annealed partitions.
 *
 * Founders start from the paper's roundings, from a contracted graph or at random. A child of two
 * members is annealed on a graph contracted only where both agree, so it can take whole regions
 * from either. When the pool stops improving, all but its best member give way to new founders. */
#include "base/error.h"
#include "base/memory.h"
#include "base/permutation.h"
#include "search/annealing/multilevel.h"
#include "search/population/population.h"
#include "search/roundings.h"

#include <string.h>

static const double SHORTEST_ANNEALING = 400; /* work for each unit of a problem's size */
static const double SAMPLING_SHARE = 0.15;    /* of the budget */
static const double POOL_SHARE = 0.2;         /* of the annealings that the budget allows */
static const double ROUNDING_WARMTH = 0.7;    /* of the hot temperature, so as not to erase X */

typedef struct search {
    workshop *shop;
    walker walk;
    population pool;
    schedule calibrated;
    bool usable[ORIGIN_COUNT]; /* at hand, and cheap enough */
    rounder clusters;
    rounder planes;
    size_t *colour;
    style founding; /* of the best founder */
    double founding_cut;
    size_t founders;
} search;

/* A larger budget buys longer annealings and more of them, in equal measure. */
static double work_per_annealing(const workshop *shop)
{
    const double n = (double)shop->net.n;
    const double shortest =
        SHORTEST_ANNEALING * (n * sqrt((double)shop->state.groups) + network_size(&shop->net) / 20);
    return fmin(shop->run.budget / 3, sqrt(shop->run.budget * shortest));
}

/* A start must not take much more work than the annealing that follows it. */
static void choose_origins(search *s)
{
    const workshop *shop = s->shop;
    const double n = (double)shop->net.n;
    const double work = s->calibrated.work;
    const double contraction = 25 * network_size(&shop->net);
    const double sample = (double)shop->state.groups * (0.3 * n * n + sorting_work(shop->net.n));
    const double decomposition = 0.2 * n * n * n;
    s->usable[ORIGIN_RANDOM] = true;
    s->usable[ORIGIN_CLUSTERS] = contraction < work;
    s->usable[ORIGIN_CLUSTERING] = shop->run.request->X != NULL && sample < 2 * work;
    s->usable[ORIGIN_HYPERPLANE] = s->usable[ORIGIN_CLUSTERING] && decomposition < 2 * work;
}

static gpb_status search_init(search *s, gpb_error *error)
{
    workshop *shop = s->shop;
    s->calibrated.work = work_per_annealing(shop);
    choose_origins(s);
    const double room = POOL_SHARE * shop->run.budget / s->calibrated.work;
    s->colour = NEW(size_t, shop->net.n);
    if (s->colour == NULL) {
        return FAIL_MEMORY(error);
    }
    TRY(walker_init(&s->walk, &shop->run, &shop->state, error));
    s->walk.floor = shop->run.request->floor;
    TRY(population_init(&s->pool, &shop->net, (size_t)fmin(POPULATION_MAX, fmax(3, room)), error));
    if (s->usable[ORIGIN_CLUSTERING]) {
        TRY(rounder_init(&s->clusters, GPB_HEURISTIC_VC, &shop->run, error));
    }
    if (s->usable[ORIGIN_HYPERPLANE]) {
        TRY(rounder_init(&s->planes, GPB_HEURISTIC_HYP, &shop->run, error));
    }
    return GPB_OK;
}

static void search_free(search *s)
{
    rounder_free(&s->planes);
    rounder_free(&s->clusters);
    population_free(&s->pool);
    walker_free(&s->walk);
    memory_free(s->colour);
}

static void adopt_draft(workshop *shop)
{
    effort_spend(&shop->run, grouping_assign(&shop->state, shop->draft));
}

/* Takes in the outcome of an annealing. True if the pool is the better for it. */
static bool harvest(search *s, style manner)
{
    workshop *shop = s->shop;
    effort *run = &shop->run;
    walker *walk = &s->walk;
    if (shop->state.overloaded > 0) {
        memcpy(shop->draft, shop->state.group, shop->net.n * sizeof *shop->draft);
        if (packer_complete(&shop->pack, run, s->calibrated.work / 2, shop->draft)) {
            adopt_draft(shop);
            walker_note(walk);
        }
    }
    if (walk->best_cut == HUGE_VAL) {
        return false;
    }
    if (!run->best->found || walk->best_cut < run->best->cut) {
        effort_offer(run, walk->best);
    }
    return population_admit(&s->pool, run, &(member){walk->best, walk->best_cut, manner});
}

static void draft_at_random(workshop *shop)
{
    random_permutation(&shop->run.random, shop->net.n, shop->draft);
    for (size_t v = 0; v < shop->net.n; v++) {
        shop->draft[v] %= shop->state.groups;
    }
}

/* The last annealing is cut to what is left of the budget. */
static schedule schedule_for(const search *s, style manner)
{
    schedule cooling = style_schedule(manner, s->calibrated);
    const effort *run = &s->shop->run;
    cooling.work = fmin(cooling.work, fmax(cooling.work / 8, (1 - effort_used(run)) * run->budget));
    return cooling;
}

/* Each origin has a turn; after that, the best founder's has most. */
static style next_founding_style(search *s)
{
    random_stream *random = &s->shop->run.random;
    style manner = s->founders == 0 ? s->founding : style_varied(s->founding, random);
    if (s->founders < ORIGIN_COUNT || random_below(random, 3) == 0) {
        size_t start =
            s->founders < ORIGIN_COUNT ? s->founders : random_below(random, ORIGIN_COUNT);
        while (!s->usable[start]) {
            start++;
        }
        manner.start = (origin)start;
    }
    s->founders++;
    return manner;
}

static gpb_status anneal_founder(search *s, style manner, gpb_error *error)
{
    workshop *shop = s->shop;
    schedule cooling = schedule_for(s, manner);
    if (manner.start == ORIGIN_CLUSTERS) {
        memset(s->colour, 0, shop->net.n * sizeof *s->colour);
        const multilevel_plan plan = {s->colour, true, cooling};
        return multilevel_anneal(&s->walk, &plan, shop->draft, error);
    }
    if (manner.start == ORIGIN_RANDOM) {
        draft_at_random(shop);
    } else {
        rounder *rounding = manner.start == ORIGIN_HYPERPLANE ? &s->planes : &s->clusters;
        rounder_sample(rounding, shop->draft);
        packer_complete(&shop->pack, &shop->run, 0, shop->draft);
        cooling.hot *= ROUNDING_WARMTH;
    }
    adopt_draft(shop);
    anneal(&s->walk, &cooling);
    return GPB_OK;
}

static gpb_status found_members(search *s, gpb_error *error)
{
    for (size_t i = 0; i < s->pool.room && effort_remains(&s->shop->run); i++) {
        const style manner = next_founding_style(s);
        TRY(anneal_founder(s, manner, error));
        harvest(s, manner);
        if (s->walk.best_cut <= s->founding_cut) {
            s->founding = manner;
            s->founding_cut = s->walk.best_cut;
        }
    }
    return GPB_OK;
}

/* The child starts as its mother. Clusters mean less in a dense graph, so there it is more often
 * just reheated, to a random point between cold and hot. */
static gpb_status anneal_child(search *s, const member *mother, const member *father, style manner,
                               gpb_error *error)
{
    workshop *shop = s->shop;
    random_stream *random = &shop->run.random;
    schedule cooling = schedule_for(s, manner);
    const double crossing = style_is_sparse(&shop->net) ? 0.8 : 0.35;
    if (s->usable[ORIGIN_CLUSTERS] && random_uniform(random) < crossing) {
        for (size_t v = 0; v < shop->net.n; v++) {
            s->colour[v] = mother->group[v] + shop->state.groups * father->group[v];
        }
        const multilevel_plan plan = {s->colour, false, cooling};
        return multilevel_anneal(&s->walk, &plan, shop->draft, error);
    }
    effort_spend(&shop->run, grouping_assign(&shop->state, mother->group));
    cooling.hot *= pow(cooling.cold / cooling.hot, random_uniform(random) / 2);
    anneal(&s->walk, &cooling);
    return GPB_OK;
}

/* Until as many children in a row have failed as there are members. The better parent is the
 * mother. */
static gpb_status breed_members(search *s, gpb_error *error)
{
    effort *run = &s->shop->run;
    const population *pool = &s->pool;
    for (size_t failures = 0; failures < pool->room && pool->count > 1 && effort_remains(run);) {
        const size_t i = random_below(&run->random, pool->count);
        const size_t j = (i + 1 + random_below(&run->random, pool->count - 1)) % pool->count;
        const member *mother = &pool->members[i < j ? i : j];
        const style manner = style_varied(mother->manner, &run->random);
        TRY(anneal_child(s, mother, &pool->members[i < j ? j : i], manner, error));
        failures = harvest(s, manner) ? 0 : failures + 1;
    }
    return GPB_OK;
}

static void calibrate(search *s)
{
    workshop *shop = s->shop;
    s->founding = style_for(&shop->state);
    s->founding_cut = HUGE_VAL;
    s->calibrated = style_schedule(s->founding, s->calibrated);
    draft_at_random(shop);
    adopt_draft(shop);
    anneal_to_calibrate(&s->walk, &s->calibrated);
    harvest(s, s->founding);
}

static void admit_incumbent(search *s)
{
    workshop *shop = s->shop;
    if (shop->run.best->found) {
        memcpy(shop->draft, shop->run.best->group, shop->net.n * sizeof *shop->draft);
        if (packer_complete(&shop->pack, &shop->run, 0, shop->draft)) {
            adopt_draft(shop);
            population_admit(&s->pool, &shop->run,
                             &(member){shop->draft, shop->state.cut, s->founding});
        }
    }
}

static gpb_status evolve(search *s, gpb_error *error)
{
    effort *run = &s->shop->run;
    /* With a few large knapsacks, the paper's own Vc+2opt is hard to beat. */
    if (s->usable[ORIGIN_CLUSTERING] && run->request->problem->info.kind == GPB_PROBLEM_KNAPSACK) {
        TRY(roundings_run(s->shop, GPB_HEURISTIC_VC, SAMPLING_SHARE, error));
    }
    calibrate(s);
    admit_incumbent(s);
    while (effort_remains(run)) {
        TRY(found_members(s, error));
        TRY(breed_members(s, error));
        s->pool.count = s->pool.count > 0 ? 1 : 0;
    }
    return GPB_OK;
}

gpb_status search_run(workshop *shop, gpb_error *error)
{
    search s = {.shop = shop};
    gpb_status status = search_init(&s, error);
    if (status == GPB_OK) {
        status = evolve(&s, error);
    }
    search_free(&s);
    return status;
}
