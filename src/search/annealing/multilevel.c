/* On a mesh or a geometric graph, single moves cannot carry a tight cluster across the cut. On a
 * contracted network they can. The coarsest network is melted and annealed; each finer one
 * inherits the result and is only warmed, to smooth the boundary.
 *
 * In a very sparse graph, the leaves and paths that hang on a vertex hold it in place. They are
 * contracted first, which rules out hardly any good partition. A random graph has no clusters
 * beyond those, and does best if the contraction stops there. */
#include "search/annealing/multilevel.h"

#include "base/error.h"
#include "search/annealing/coarsen.h"

enum {
    MAX_LEVELS = 24,
    CLUSTER_SIZES = 12 /* a cluster may fill a half of a group, or a third, ...: so many choices */
};

static const double USEFUL_SHRINKING = 0.95;

/* Shares of the hot temperature. A random graph gains from a warm refinement, which would undo the
 * coarse levels' work on a geometric one; so each hierarchy draws its own. */
static const double SCRATCH_WARMTH = 1.5;
static const double LEAST_WARMTH = 0.15;
static const double GREATEST_WARMTH = 0.75;

/* Pruning joins up to about so many vertices, along edges that have half of an end's cost. */
static const double BRANCH_VERTICES = 12;
static const double PRUNING_DOMINANCE = 0.5;

/* Such a graph has many small pieces that can even out the groups afterwards. So its coarse levels
 * get a softer capacity, and need less room beyond it. */
static const double PRUNED_SOFTENING = 0.2;
static const double PRUNED_LEEWAY = 0.3;

/* If the contraction stops there, the pruned network gets most of the work. */
static const double PRUNED_SHARE = 0.7;
static const double PRUNED_WARMTH = 0.75;
static const double REGROWING_WARMTH = 0.3;

typedef struct hierarchy {
    const cost_network *finest;
    level levels[MAX_LEVELS]; /* ever coarser */
    size_t depth;
    double warmth;  /* of all levels but the coarsest */
    bool fits_last; /* only the finest level is fitted, since loads are equal or must fit exactly */
} hierarchy;

static const cost_network *network_at(const hierarchy *tower, size_t depth)
{
    return depth == 0 ? tower->finest : &tower->levels[depth - 1].net;
}

static const size_t *colour_at(const hierarchy *tower, const multilevel_plan *plan, size_t depth)
{
    return depth == 0 ? plan->colour : tower->levels[depth - 1].colour;
}

/* Adds levels for as long as the rule shrinks the network. */
static gpb_status add_levels(hierarchy *tower, const multilevel_plan *plan, joining rule,
                             effort *run, gpb_error *error)
{
    while (tower->depth < MAX_LEVELS && !run->halted) {
        const cost_network *fine = network_at(tower, tower->depth);
        level *coarse = &tower->levels[tower->depth];
        const gpb_status status =
            level_init(coarse, fine, colour_at(tower, plan, tower->depth), rule, run, error);
        if (status != GPB_OK || coarse->net.n < 2 ||
            (double)coarse->net.n > USEFUL_SHRINKING * (double)fine->n) {
            level_free(coarse);
            return status;
        }
        tower->depth++;
    }
    return GPB_OK;
}

static gpb_status build(hierarchy *tower, const multilevel_plan *plan, walker *walk,
                        gpb_error *error)
{
    effort *run = walk->run;
    const int64_t heaviest =
        walk->state->limit / (int64_t)(2 + random_below(&run->random, CLUSTER_SIZES));
    if (tower->finest->prunable) {
        const double branch =
            fmin((double)heaviest, BRANCH_VERTICES * network_mean_load(tower->finest));
        TRY(add_levels(tower, plan, (joining){(int64_t)branch, PRUNING_DOMINANCE}, run, error));
    }
    return plan->pruning_only ? GPB_OK
                              : add_levels(tower, plan, (joining){heaviest, 0}, run, error);
}

static void start_coarsest(const hierarchy *tower, walker *walk, const multilevel_plan *plan,
                           size_t *group)
{
    const size_t groups = walk->state->groups;
    const size_t *colour = colour_at(tower, plan, tower->depth);
    for (size_t v = 0; v < network_at(tower, tower->depth)->n; v++) {
        group[v] =
            plan->from_scratch ? random_below(&walk->run->random, groups) : colour[v] % groups;
    }
}

static double warmth_at(const hierarchy *tower, const multilevel_plan *plan, size_t depth)
{
    if (plan->pruning_only) {
        return depth == tower->depth ? PRUNED_WARMTH : REGROWING_WARMTH;
    }
    if (depth == tower->depth && plan->from_scratch) {
        return SCRATCH_WARMTH;
    }
    return depth == tower->depth && depth > 0 ? 1 : tower->warmth;
}

/* Temperatures follow a level's costs, and work its vertices. */
static schedule schedule_at(const hierarchy *tower, const multilevel_plan *plan, size_t depth)
{
    size_t vertices = 0;
    for (size_t each = 0; each <= tower->depth; each++) {
        vertices += network_at(tower, each)->n;
    }
    const cost_network *net = network_at(tower, depth);
    const double ratio = plan->pruning_only ? 1 : net->scale / tower->finest->scale;
    schedule cooling = plan->cooling;
    cooling.hot *= ratio * warmth_at(tower, plan, depth);
    cooling.cold = fmin(cooling.cold * sqrt(ratio), cooling.hot / 2);
    cooling.refining = depth < tower->depth;
    cooling.rough = depth > 0 && tower->fits_last;
    if (depth > 0 && tower->finest->prunable) {
        cooling.softness += PRUNED_SOFTENING;
        cooling.swapping = 0;
    }
    double share = (double)net->n / (double)vertices;
    if (plan->pruning_only) {
        share = (1 - PRUNED_SHARE) * share + (depth == tower->depth ? PRUNED_SHARE : 0);
        cooling.cold *= depth < tower->depth ? 0.5 : 1;
    }
    cooling.work *= share;
    return cooling;
}

/* How much heavier a level's mean vertex is than the graph's. Clusters cannot fill groups
 * exactly, so a random share of this is added to the capacity. */
static double coarseness(const hierarchy *tower, const cost_network *net)
{
    return network_mean_load(net) - network_mean_load(tower->finest);
}

static void project(const hierarchy *tower, const walker *walk, size_t depth, size_t *group)
{
    const size_t *coarse = walk->best_cut < HUGE_VAL ? walk->best : walk->state->group;
    for (size_t v = 0; v < network_at(tower, depth - 1)->n; v++) {
        group[v] = coarse[tower->levels[depth - 1].cluster[v]];
    }
}

/* The last level is the graph itself, which puts the grouping and the floor back as they were. */
static void descend(const hierarchy *tower, walker *walk, const multilevel_plan *plan,
                    size_t *group)
{
    grouping *state = walk->state;
    const int64_t limit = state->limit;
    const double floor = walk->floor;
    const double leeway =
        (tower->finest->prunable ? PRUNED_LEEWAY : 1) * random_uniform(&walk->run->random);
    start_coarsest(tower, walk, plan, group);
    for (size_t depth = tower->depth + 1; depth-- > 0;) {
        state->net = network_at(tower, depth);
        state->limit = limit + (int64_t)(leeway * coarseness(tower, state->net));
        walk->floor = depth == 0 ? floor : -HUGE_VAL;
        effort_spend(walk->run, grouping_assign(state, group));
        const schedule cooling = schedule_at(tower, plan, depth);
        anneal(walk, &cooling);
        if (depth > 0) {
            project(tower, walk, depth, group);
        }
    }
}

gpb_status multilevel_anneal(walker *walk, const multilevel_plan *plan, size_t *group,
                             gpb_error *error)
{
    const double draw = random_uniform(&walk->run->random);
    hierarchy tower = {.finest = walk->state->net,
                       .fits_last = walk->state->net->equal_loads || grouping_is_tight(walk->state),
                       .warmth = LEAST_WARMTH + draw * (GREATEST_WARMTH - LEAST_WARMTH)};
    const gpb_status status = build(&tower, plan, walk, error);
    if (status == GPB_OK) {
        descend(&tower, walk, plan, group);
    }
    for (size_t depth = 0; depth < tower.depth; depth++) {
        level_free(&tower.levels[depth]);
    }
    return status;
}
