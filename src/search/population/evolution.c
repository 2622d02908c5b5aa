/* GPB_HEURISTIC_SEARCH: a memetic algorithm. It keeps a small population of partitions, each
 * improved by one turn of annealing or of tabu search.
 *
 * New members start from roundings of X, from a contracted graph or at random. Then they have
 * children, each a member that is disturbed and improved again, or a recombination of two. When the
 * children stop improving the population, it is replaced. Start reading at evolve. */
#include "base/error.h"
#include "base/memory.h"
#include "search/annealing/calibrate.h"
#include "search/annealing/lagrangian_anneal.h"
#include "search/annealing/multilevel.h"
#include "search/population/population.h"
#include "search/population/starts.h"
#include "search/tabu/kicks.h"

#include <string.h>

typedef struct search {
    workspace *space;
    walker walk;
    lagrangian_walk lagrangian;
    tabu_search tabu;
    portfolio shares;
    starts from;
    population pool;
    schedule cooling; /* its work is that of a turn; its temperatures await the calibration */
    bool is_calibrated;
    bool has_clusters;
    bool uses_lagrangian; /* in place of all other annealing */
    size_t *colour;
} search;

/* More effort buys longer turns and more of them, in equal measure. */
static double work_per_turn(const workspace *space)
{
    const cost_network *net = &space->net;
    const double groups = (double)grouping_likely_groups(&space->state);
    const double size = (double)net->n * sqrt(groups) + network_size(net) / ENTRIES_PER_UNIT;
    const double shortest = SHORTEST_ANNEALING * size;
    double work = sqrt(space->run.planned * shortest);
    if (network_is_sparse(net) && net->equal_loads) {
        work = fmax(SPARSE_TURN * work, fmin(work, SPARSE_LEAST_TURN * shortest));
    }
    return fmin(work, space->run.planned / FEWEST_TURNS);
}

static gpb_status search_init(search *s, gpb_error *error)
{
    workspace *space = s->space;
    const double turn = work_per_turn(space);
    s->cooling = schedule_for(&space->state, turn);
    s->shares = portfolio_start(&space->state, turn);
    s->from = starts_for(space, turn);
    s->colour = NEW(size_t, space->net.n);
    if (s->colour == NULL) {
        return FAIL_MEMORY(error);
    }
    TRY(walker_init(&s->walk, &space->run, &space->state, error));
    TRY(lagrangian_init(&s->lagrangian, &s->walk, error));
    if (s->shares.tabu_ratio > 0) {
        TRY(tabu_init(&s->tabu, &s->walk, error));
    }
    const double most = space->net.prunable ? POPULATION_MAX : POPULATION_MAX / 2.0;
    const double wanted = fmax(POPULATION_MIN, MEMBERS_PER_TURN * space->run.planned / turn);
    return population_init(&s->pool, &space->net, (size_t)fmin(most, wanted), error);
}

static void search_free(search *s)
{
    population_free(&s->pool);
    tabu_free(&s->tabu);
    lagrangian_free(&s->lagrangian);
    walker_free(&s->walk);
    memory_free(s->colour);
}

/* Takes in the outcome of a turn. True if the population is the better for it. */
static bool admit_outcome(search *s)
{
    walker *walk = &s->walk;
    return workspace_collect(s->space, walk, TURN_PACKING_SHARE * s->cooling.work) &&
           population_admit(&s->pool, walk->run, walk->best, walk->best_cut);
}

/* A graph with clusters does best when it is contracted, even if its loads are unequal. */
static gpb_status calibrate_search(search *s, gpb_error *error)
{
    workspace *space = s->space;
    s->is_calibrated = true;
    start_grouping(space, START_RANDOM);
    TRY(calibrate(&s->walk, &s->cooling, error));
    s->has_clusters = calibration_shows_clusters(&space->state, &s->cooling);
    if (!lagrangian_suits(&space->state)) {
        (void)admit_outcome(s);
    } else if (!s->has_clusters) {
        s->uses_lagrangian = true;
        s->from.usable[START_CONTRACTED] = s->from.usable[START_PRUNED] = false;
        s->cooling.work =
            fmin(LAGRANGIAN_TURN * s->cooling.work, space->run.planned / FEWEST_TURNS);
    }
    return GPB_OK;
}

static schedule schedule_of_turn(const search *s)
{
    schedule cooling = s->cooling;
    const double left = effort_left(&s->space->run);
    cooling.work = fmin(cooling.work, fmax(SHORTEST_LAST_TURN * cooling.work, left));
    return cooling;
}

static gpb_status make_member(search *s, local_search method, start_kind start, gpb_error *error)
{
    workspace *space = s->space;
    schedule cooling = schedule_of_turn(s);
    if (start_is_multilevel(start)) {
        memset(s->colour, 0, space->net.n * sizeof *s->colour);
        const multilevel_plan plan = {.colour = s->colour,
                                      .from_scratch = true,
                                      .pruning_only = start == START_PRUNED,
                                      .cooling = cooling};
        return multilevel_anneal(&s->walk, &plan, space->draft, error);
    }
    start_grouping(space, start);
    if (method == BY_TABU) {
        tabu_with_kicks(&s->tabu, FAILED_KICKS, cooling.work, space->draft);
    } else if (s->uses_lagrangian) {
        lagrangian_anneal(&s->lagrangian, &cooling, start == START_ROUNDED ? ROUNDING_ENTRY : 0);
    } else {
        cooling.hot *= start == START_ROUNDED ? ROUNDING_REHEATING : 1;
        anneal(&s->walk, &cooling);
    }
    return GPB_OK;
}

static double recombining_share(const search *s)
{
    if (s->space->net.prunable) {
        return RECOMBINING_IF_PRUNABLE;
    }
    return s->has_clusters ? RECOMBINING_IF_CLUSTERED : RECOMBINING_OTHERWISE;
}

/* To recombine, the child starts as its parent on a network that is contracted only where the
 * `other` parent agrees. Otherwise it is just reheated, to a random point between cold and hot. */
static gpb_status anneal_child(search *s, const size_t *parent, const size_t *other,
                               gpb_error *error)
{
    workspace *space = s->space;
    random_stream *random = &space->run.random;
    multilevel_plan plan = {.colour = s->colour, .cooling = schedule_of_turn(s)};
    if (s->from.usable[START_CONTRACTED] && random_uniform(random) < recombining_share(s)) {
        for (size_t v = 0; v < space->net.n; v++) {
            s->colour[v] = parent[v] + space->state.groups * other[v];
        }
        return multilevel_anneal(&s->walk, &plan, space->draft, error);
    }
    plan.cooling.hot *= pow(plan.cooling.cold / plan.cooling.hot, random_uniform(random) / 2);
    if (s->from.usable[START_PRUNED]) {
        plan.colour = parent;
        plan.pruning_only = true;
        return multilevel_anneal(&s->walk, &plan, space->draft, error);
    }
    workspace_assign(space, parent);
    anneal(&s->walk, &plan.cooling);
    return GPB_OK;
}

/* Of two members, one of which is likely to be good, the better is the parent. */
static gpb_status make_child(search *s, local_search method, gpb_error *error)
{
    const population *pool = &s->pool;
    random_stream *random = &s->space->run.random;
    const size_t i = (size_t)((double)pool->count * pow(random_uniform(random), 2));
    const size_t drawn = random_below(random, pool->count - 1);
    const size_t j = drawn + (drawn >= i);
    const size_t *parent = pool->members[i < j ? i : j].group;
    if (method == BY_ANNEALING && !s->uses_lagrangian) {
        return anneal_child(s, parent, pool->members[i < j ? j : i].group, error);
    }
    const schedule cooling = schedule_of_turn(s);
    workspace_assign(s->space, parent);
    if (method == BY_TABU) {
        tabu_with_kicks(&s->tabu, FAILED_KICKS, cooling.work, s->space->draft);
    } else {
        const range entry = {EARLIEST_CHILD_ENTRY, LATEST_CHILD_ENTRY};
        lagrangian_anneal(&s->lagrangian, &cooling, along(entry, random_uniform(random)));
    }
    return GPB_OK;
}

/* How far a population has come. */
typedef struct generation {
    size_t starts;   /* that have been tried */
    size_t failures; /* children in a row that have not improved it */
} generation;

/* Annealing's first turn is its calibration. */
static gpb_status take_turn(search *s, local_search method, generation *age, gpb_error *error)
{
    if (method == BY_ANNEALING && !s->is_calibrated) {
        return calibrate_search(s, error);
    }
    if (age->starts < s->pool.room) {
        const start_kind start = starts_choose(&s->from, method, &s->space->run.random);
        TRY(make_member(s, method, start, error));
        (void)admit_outcome(s);
        starts_note(&s->from, method, start, s->walk.best_cut);
        age->starts++;
    } else {
        TRY(make_child(s, method, error));
        age->failures = admit_outcome(s) ? 0 : age->failures + 1;
    }
    return GPB_OK;
}

static void admit_incumbent(search *s)
{
    workspace *space = s->space;
    if (workspace_assign_incumbent(space)) {
        (void)population_admit(&s->pool, &space->run, space->draft, space->state.cut);
    }
}

static gpb_status evolve(search *s, gpb_error *error)
{
    effort *run = &s->space->run;
    population *pool = &s->pool;
    generation age = {0};
    admit_incumbent(s);
    while (effort_remains(run)) {
        const local_search method = portfolio_next(&s->shares);
        const double before = run->work;
        TRY(take_turn(s, method, &age, error));
        s->shares.work[method] += run->work - before;
        if (age.starts == pool->room && (age.failures == pool->room || pool->count < 2)) {
            pool->count = 0; /* the best member would draw the next ones into its own valley */
            age = (generation){0};
        }
    }
    return GPB_OK;
}

gpb_status search_run(workspace *space, gpb_error *error)
{
    search s = {.space = space};
    gpb_status status = search_init(&s, error);
    if (status == GPB_OK) {
        status = evolve(&s, error);
    }
    search_free(&s);
    return status;
}
