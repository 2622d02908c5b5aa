/* GPB_HEURISTIC_SEARCH: a small population of partitions, each improved by annealing or by tabu
 * search.
 *
 * Founders start from roundings of X, from a contracted graph or at random. Then pairs of members
 * have children, which can take whole regions from either parent. When the pool stops improving,
 * it gives way to new founders. Start reading at evolve. */
#include "base/error.h"
#include "base/memory.h"
#include "search/annealing/calibrate.h"
#include "search/annealing/multilevel.h"
#include "search/annealing/squeeze.h"
#include "search/population/crossover.h"
#include "search/population/population.h"
#include "search/population/starts.h"
#include "search/tabu/kicks.h"

#include <string.h>

static const double SHORTEST_ANNEALING = 400; /* work for each unit of a problem's size */
static const double SPARSE_BREVITY = 0.075;   /* see work_per_annealing */
static const double POOL_SHARE = 0.2;         /* of the annealings that the budget allows */
static const double ROUNDING_WARMTH = 0.7;    /* of the hot temperature, so as not to erase X */
static const double ROUNDING_ENTRY = 0.05;    /* the same for a squeeze */
static const double SQUEEZE_LENGTH = 1.7;     /* its work, in annealings */
static const double SQUEEZE_CROSSING = 0.35;  /* the share of its children that have two parents */
enum { KICKS = 5 };                           /* that fail in a row before a tabu search ends */

typedef struct search {
    workshop *shop;
    walker walk;
    walls elastic;
    tabu_search tabu;
    rivalry race;
    starts from;
    population pool;
    schedule calibrated; /* until the first annealing, only its work is known */
    bool is_calibrated;
    bool has_clusters;
    size_t *colour;
    style founding; /* of the best annealed founder */
    double founding_cut;
} search;

/* A larger budget buys longer annealings and more of them, in equal measure. A sparse graph has
 * many valleys of like depth, and does better with more and shorter ones, unless it has unequal
 * loads to fit. */
static double work_per_annealing(const workshop *shop)
{
    const double n = (double)shop->net.n;
    const double groups = (double)grouping_likely_groups(&shop->state);
    const double shortest = SHORTEST_ANNEALING * (n * sqrt(groups) + network_size(&shop->net) / 20);
    const double work = sqrt(shop->run.budget * shortest);
    const double brief = fmax(SPARSE_BREVITY * work, fmin(work, 4 * shortest));
    return fmin(shop->run.budget / 3,
                style_is_sparse(&shop->net) && shop->net.equal_loads ? brief : work);
}

static gpb_status search_init(search *s, gpb_error *error)
{
    workshop *shop = s->shop;
    const double turn = s->calibrated.work = work_per_annealing(shop);
    s->race = rivalry_start(shop, turn);
    s->founding = style_for(&shop->state);
    s->founding_cut = HUGE_VAL;
    s->colour = NEW(size_t, shop->net.n);
    if (s->colour == NULL) {
        return FAIL_MEMORY(error);
    }
    TRY(walker_init(&s->walk, &shop->run, &shop->state, error));
    TRY(walls_init(&s->elastic, &s->walk, error));
    if (s->race.promise[ENGINE_TABU] > 0) {
        TRY(tabu_init(&s->tabu, &s->walk, error));
    }
    const double most = shop->net.prunable ? POPULATION_MAX : POPULATION_MAX / 2.0;
    const double room = fmin(most, fmax(3, POOL_SHARE * shop->run.budget / turn));
    TRY(population_init(&s->pool, &shop->net, (size_t)room, error));
    return starts_init(&s->from, shop, turn, error);
}

static void search_free(search *s)
{
    starts_free(&s->from);
    population_free(&s->pool);
    tabu_free(&s->tabu);
    walls_free(&s->elastic);
    walker_free(&s->walk);
    memory_free(s->colour);
}

/* Takes in the outcome of an engine's turn. True if the pool is the better for it. */
static bool harvest(search *s, style manner)
{
    walker *walk = &s->walk;
    const bool better =
        workshop_collect(s->shop, walk, s->calibrated.work / 2) &&
        population_admit(&s->pool, walk->run, &(specimen){walk->best, walk->best_cut, manner});
    rivalry_score(&s->race, walk->run, better, walk->best_cut);
    return better;
}

/* Once calibrated: a graph with clusters does best when it is contracted, and one without when a
 * squeeze takes the place of all other annealing. */
static bool squeezes(const search *s)
{
    return squeeze_suits(&s->shop->state) && !s->has_clusters;
}

static gpb_status calibrate_search(search *s, gpb_error *error)
{
    workshop *shop = s->shop;
    s->is_calibrated = true;
    s->calibrated = style_schedule(s->founding, s->calibrated);
    starts_draft(&s->from, ORIGIN_RANDOM);
    workshop_adopt_draft(shop);
    TRY(calibrate(&s->walk, &s->calibrated, error));
    s->has_clusters = calibration_shows_clusters(&shop->state, &s->calibrated);
    if (!squeeze_suits(&shop->state)) {
        (void)harvest(s, s->founding);
    } else if (squeezes(s)) {
        s->from.usable[ORIGIN_CLUSTERS] = s->from.usable[ORIGIN_PRUNED] = false;
        s->calibrated.work = fmin(shop->run.budget / 3, SQUEEZE_LENGTH * s->calibrated.work);
    }
    return GPB_OK;
}

/* The first annealing is a calibration, and takes a turn of its own. */
static gpb_status choose_engine(search *s, gpb_error *error)
{
    if (rivalry_next(&s->race, &s->shop->run) == ENGINE_ANNEALING && !s->is_calibrated) {
        TRY(calibrate_search(s, error));
        (void)rivalry_next(&s->race, &s->shop->run);
    }
    return GPB_OK;
}

/* The last turn is cut to what is left of the budget. */
static double work_of_turn(const search *s)
{
    return fmin(s->calibrated.work, fmax(s->calibrated.work / 8, effort_left(&s->shop->run)));
}

static schedule schedule_for(const search *s, style manner)
{
    schedule cooling = style_schedule(manner, s->calibrated);
    cooling.work = work_of_turn(s);
    return cooling;
}

static void search_draft_by_tabu(search *s)
{
    workshop_adopt_draft(s->shop);
    tabu_with_kicks(&s->tabu, KICKS, work_of_turn(s), s->shop->draft);
}

static gpb_status anneal_founder(search *s, origin start, style manner, gpb_error *error)
{
    workshop *shop = s->shop;
    schedule cooling = schedule_for(s, manner);
    if (origin_is_contracted(start)) {
        memset(s->colour, 0, shop->net.n * sizeof *s->colour);
        const multilevel_plan plan = {.colour = s->colour,
                                      .from_scratch = true,
                                      .pruning_only = start == ORIGIN_PRUNED,
                                      .cooling = cooling};
        return multilevel_anneal(&s->walk, &plan, shop->draft, error);
    }
    starts_draft(&s->from, start);
    workshop_adopt_draft(shop);
    if (squeezes(s)) {
        squeeze(&s->elastic, &cooling, start == ORIGIN_RANDOM ? 0 : ROUNDING_ENTRY);
        return GPB_OK;
    }
    cooling.hot *= start == ORIGIN_RANDOM ? 1 : ROUNDING_WARMTH;
    anneal(&s->walk, &cooling);
    return GPB_OK;
}

static gpb_status found_member(search *s, gpb_error *error)
{
    TRY(choose_engine(s, error));
    const engine e = s->race.current;
    const origin start = starts_choose(&s->from, e);
    const bool is_first = s->founding_cut == HUGE_VAL && s->race.cuts[ENGINE_ANNEALING].tries <= 1;
    const style manner = is_first ? s->founding : style_varied(s->founding, &s->shop->run.random);
    if (e == ENGINE_TABU) {
        starts_draft(&s->from, start);
        search_draft_by_tabu(s);
    } else {
        TRY(anneal_founder(s, start, manner, error));
    }
    (void)harvest(s, manner);
    running_add(&s->from.cuts[e][start], s->walk.best_cut);
    if (e == ENGINE_ANNEALING && s->walk.best_cut <= s->founding_cut) {
        s->founding = manner;
        s->founding_cut = s->walk.best_cut;
    }
    return GPB_OK;
}

/* The child starts as its mother, on a network that is contracted only where both parents agree.
 * That helps little in a graph without clusters, so there it is more often just reheated, to a
 * random point between cold and hot. */
static gpb_status anneal_child(search *s, const specimen *mother, const specimen *father,
                               style manner, gpb_error *error)
{
    workshop *shop = s->shop;
    random_stream *random = &shop->run.random;
    multilevel_plan plan = {.colour = s->colour, .cooling = schedule_for(s, manner)};
    const double crossing = shop->net.prunable ? 0.8 : s->has_clusters ? 0.6 : 0.2;
    if (s->from.usable[ORIGIN_CLUSTERS] && random_uniform(random) < crossing) {
        for (size_t v = 0; v < shop->net.n; v++) {
            s->colour[v] = mother->group[v] + shop->state.groups * father->group[v];
        }
        return multilevel_anneal(&s->walk, &plan, shop->draft, error);
    }
    plan.cooling.hot *= pow(plan.cooling.cold / plan.cooling.hot, random_uniform(random) / 2);
    if (s->from.usable[ORIGIN_PRUNED]) {
        plan.colour = mother->group;
        plan.pruning_only = true;
        return multilevel_anneal(&s->walk, &plan, shop->draft, error);
    }
    effort_spend(&shop->run, grouping_assign(&shop->state, mother->group));
    anneal(&s->walk, &plan.cooling);
    return GPB_OK;
}

static void squeeze_child(search *s, const specimen *mother, const specimen *father, style manner)
{
    workshop *shop = s->shop;
    const size_t *start = mother->group;
    if (random_uniform(&shop->run.random) < SQUEEZE_CROSSING) {
        crossover(shop, mother->group, father->group, s->colour);
        start = shop->draft;
    }
    effort_spend(&shop->run, grouping_assign(&shop->state, start));
    const schedule cooling = schedule_for(s, manner);
    squeeze_repeatedly(&s->elastic, &cooling, shop->draft);
}

/* Until as many children in a row have failed as there are members. One parent is more likely to
 * be a good member, and the better of the two is the mother. */
static gpb_status breed_members(search *s, gpb_error *error)
{
    effort *run = &s->shop->run;
    const population *pool = &s->pool;
    for (size_t failures = 0; failures < pool->room && pool->count > 1 && effort_remains(run);) {
        TRY(choose_engine(s, error));
        const size_t i = (size_t)((double)pool->count * pow(random_uniform(&run->random), 2));
        const size_t j = (i + 1 + random_below(&run->random, pool->count - 1)) % pool->count;
        const specimen *mother = &pool->members[i < j ? i : j];
        const specimen *father = &pool->members[i < j ? j : i];
        const bool by_tabu = s->race.current == ENGINE_TABU;
        const style manner = by_tabu ? mother->manner : style_varied(mother->manner, &run->random);
        if (by_tabu) {
            crossover(s->shop, mother->group, father->group, s->colour);
            search_draft_by_tabu(s);
        } else if (squeezes(s)) {
            squeeze_child(s, mother, father, manner);
        } else {
            TRY(anneal_child(s, mother, father, manner, error));
        }
        failures = harvest(s, manner) ? 0 : failures + 1;
    }
    return GPB_OK;
}

static void admit_incumbent(search *s)
{
    workshop *shop = s->shop;
    if (shop->run.best->found) {
        memcpy(shop->draft, shop->run.best->group, shop->net.n * sizeof *shop->draft);
        if (packer_complete(&shop->pack, &shop->run, 0, shop->draft)) {
            workshop_adopt_draft(shop);
            population_admit(&s->pool, &shop->run,
                             &(specimen){shop->draft, shop->state.cut, s->founding});
        }
    }
}

static gpb_status evolve(search *s, gpb_error *error)
{
    effort *run = &s->shop->run;
    admit_incumbent(s);
    while (effort_remains(run)) {
        for (size_t i = 0; i < s->pool.room && effort_remains(run); i++) {
            TRY(found_member(s, error));
        }
        TRY(breed_members(s, error));
        s->pool.count = 0; /* the best member would draw the next pool into its own valley */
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
