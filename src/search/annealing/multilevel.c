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

typedef struct hierarchy {
    const cost_network *finest;
    level levels[MAX_LEVELS]; /* ever coarser */
    size_t depth;
    double reheating; /* of all levels but the coarsest */
    bool fits_last; /* only the finest level is fitted, since loads are equal or must fit exactly */
} hierarchy;

static const cost_network *network_at(const hierarchy *stack, size_t depth)
{
    return depth == 0 ? stack->finest : &stack->levels[depth - 1].net;
}

static const size_t *colour_at(const hierarchy *stack, const multilevel_plan *plan, size_t depth)
{
    return depth == 0 ? plan->colour : stack->levels[depth - 1].colour;
}

/* Adds levels for as long as the rule shrinks the network. */
static gpb_status add_levels(hierarchy *stack, const multilevel_plan *plan, joining rule,
                             effort *run, gpb_error *error)
{
    while (stack->depth < MAX_LEVELS) {
        const cost_network *fine = network_at(stack, stack->depth);
        if (!effort_may_start(run, level_work(fine))) {
            break;
        }
        level *coarse = &stack->levels[stack->depth];
        const gpb_status status =
            level_init(coarse, fine, colour_at(stack, plan, stack->depth), rule, run, error);
        if (status != GPB_OK || coarse->net.n < 2 ||
            (double)coarse->net.n > USEFUL_SHRINKING * (double)fine->n) {
            level_free(coarse);
            return status;
        }
        stack->depth++;
    }
    return GPB_OK;
}

static gpb_status build(hierarchy *stack, const multilevel_plan *plan, walker *walk,
                        gpb_error *error)
{
    effort *run = walk->run;
    const int64_t heaviest =
        walk->state->limit / (int64_t)(2 + random_below(&run->random, CLUSTER_SIZES));
    if (stack->finest->prunable) {
        const double branch =
            fmin((double)heaviest, BRANCH_VERTICES * network_mean_load(stack->finest));
        TRY(add_levels(stack, plan, (joining){(int64_t)branch, PRUNING_DOMINANCE}, run, error));
    }
    return plan->pruning_only ? GPB_OK
                              : add_levels(stack, plan, (joining){heaviest, 0}, run, error);
}

static void start_coarsest(const hierarchy *stack, walker *walk, const multilevel_plan *plan,
                           size_t *group)
{
    const size_t groups = walk->state->groups;
    const size_t *colour = colour_at(stack, plan, stack->depth);
    for (size_t v = 0; v < network_at(stack, stack->depth)->n; v++) {
        group[v] =
            plan->from_scratch ? random_below(&walk->run->random, groups) : colour[v] % groups;
    }
}

static double reheating_at(const hierarchy *stack, const multilevel_plan *plan, size_t depth)
{
    if (plan->pruning_only) {
        return depth == stack->depth ? PRUNED_REHEATING : UNPRUNING_REHEATING;
    }
    if (depth == stack->depth && plan->from_scratch) {
        return SCRATCH_REHEATING;
    }
    return depth == stack->depth && depth > 0 ? 1 : stack->reheating;
}

/* Temperatures follow a level's costs, and work its vertices. */
static schedule schedule_at(const hierarchy *stack, const multilevel_plan *plan, size_t depth)
{
    size_t vertices = 0;
    for (size_t each = 0; each <= stack->depth; each++) {
        vertices += network_at(stack, each)->n;
    }
    const cost_network *net = network_at(stack, depth);
    const double ratio = plan->pruning_only ? 1 : net->scale / stack->finest->scale;
    schedule cooling = plan->cooling;
    cooling.hot *= ratio * reheating_at(stack, plan, depth);
    cooling.cold = fmin(cooling.cold * sqrt(ratio), cooling.hot / 2);
    cooling.refining = depth < stack->depth;
    cooling.rough = depth > 0 && stack->fits_last;
    if (depth > 0 && stack->finest->prunable) {
        cooling.softness += PRUNED_SOFTENING;
        cooling.swap_turns = 0;
    }
    double share = (double)net->n / (double)vertices;
    if (plan->pruning_only) {
        share = (1 - PRUNED_SHARE) * share + (depth == stack->depth ? PRUNED_SHARE : 0);
        cooling.cold *= depth < stack->depth ? UNPRUNING_COOLING : 1;
    }
    cooling.work *= share;
    return cooling;
}

/* How much heavier a level's mean vertex is than the graph's. Clusters cannot fill groups
 * exactly, so a random share of this is added to the capacity. */
static double coarseness(const hierarchy *stack, const cost_network *net)
{
    return network_mean_load(net) - network_mean_load(stack->finest);
}

static void project(const hierarchy *stack, const walker *walk, size_t depth, size_t *group)
{
    const size_t *coarse = walk->best_cut < HUGE_VAL ? walk->best : walk->state->group;
    for (size_t v = 0; v < network_at(stack, depth - 1)->n; v++) {
        group[v] = coarse[stack->levels[depth - 1].cluster[v]];
    }
}

/* The last level is the graph itself, which puts the grouping and the floor back as they were. */
static void descend(const hierarchy *stack, walker *walk, const multilevel_plan *plan,
                    size_t *group)
{
    grouping *state = walk->state;
    const int64_t limit = state->limit;
    const double floor = walk->floor;
    const double leeway =
        (stack->finest->prunable ? PRUNED_LEEWAY : 1) * random_uniform(&walk->run->random);
    start_coarsest(stack, walk, plan, group);
    for (size_t depth = stack->depth + 1; depth-- > 0;) {
        state->net = network_at(stack, depth);
        state->limit = limit + (int64_t)(leeway * coarseness(stack, state->net));
        walk->floor = depth == 0 ? floor : -HUGE_VAL;
        effort_spend(walk->run, grouping_assign(state, group));
        const schedule cooling = schedule_at(stack, plan, depth);
        anneal(walk, &cooling);
        if (depth > 0) {
            project(stack, walk, depth, group);
        }
    }
}

gpb_status multilevel_anneal(walker *walk, const multilevel_plan *plan, size_t *group,
                             gpb_error *error)
{
    const double draw = random_uniform(&walk->run->random);
    hierarchy stack = {.finest = walk->state->net,
                       .fits_last = walk->state->net->equal_loads || grouping_is_tight(walk->state),
                       .reheating =
                           LEAST_REHEATING + draw * (GREATEST_REHEATING - LEAST_REHEATING)};
    const gpb_status status = build(&stack, plan, walk, error);
    if (status == GPB_OK) {
        descend(&stack, walk, plan, group);
    }
    for (size_t depth = 0; depth < stack.depth; depth++) {
        level_free(&stack.levels[depth]);
    }
    return status;
}
