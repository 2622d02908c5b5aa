/* Under a tight capacity few single moves are feasible, so the walk may overload a group and pays
 * for it. With x the overload in units of the mean load, it minimises
 *
 *     cut + sum_g (price_g x_g (1 + curvature x_g) + mean_cost x_g^2).
 *
 * The last term offsets the edges that a group gains by size alone. Each group has a price of its
 * own, since room in a knapsack of many light vertices is worth far more than in one of a few
 * heavy ones. */
#include "search/annealing/walk.h"

#include "base/error.h"
#include "base/memory.h"

#include <string.h>

gpb_status walker_init(walker *walk, effort *run, grouping *state, gpb_error *error)
{
    *walk = (walker){.run = run,
                     .state = state,
                     .floor = run->request->floor,
                     .price = NEW(double, state->groups),
                     .penalty = NEW(double, state->groups),
                     .least_rise = NEW(penalty_bound, state->groups),
                     .open = NEW(size_t, state->groups),
                     .by_load = NEW(ranked, state->net->n),
                     .table = NEW(exchange, 1),
                     .best = NEW(size_t, state->net->n)};
    for (size_t i = 0; i < WALK_THRESHOLDS; i++) {
        walk->threshold[i] = -log(((double)i + 0.5) / WALK_THRESHOLDS);
    }
    const bool made = walk->price != NULL && walk->penalty != NULL && walk->least_rise != NULL &&
                      walk->open != NULL && walk->by_load != NULL && walk->table != NULL &&
                      walk->best != NULL;
    return made ? GPB_OK : FAIL_MEMORY(error);
}

void walker_free(walker *walk)
{
    memory_free(walk->price);
    memory_free(walk->penalty);
    memory_free(walk->least_rise);
    memory_free(walk->open);
    memory_free(walk->by_load);
    memory_free(walk->table);
    memory_free(walk->best);
}

void walker_note(walker *walk)
{
    const grouping *state = walk->state;
    if (state->overloaded == 0 && state->cut < walk->best_cut) {
        walk->best_cut = state->cut;
        memcpy(walk->best, state->group, state->net->n * sizeof *walk->best);
        walk->run->work += 0.1 * (double)state->net->n;
    }
}

static void rank_loads(walker *walk)
{
    const cost_network *net = walk->state->net;
    for (size_t v = 0; v < net->n; v++) {
        walk->by_load[v] = (ranked){(double)net->load[v], v};
    }
    walk->capacity_binds = grouping_groups_needed(walk->state) > 1;
    walk->per_load = (double)net->n / fmax(1, net->total_load);
    if (!walk->state->net->equal_loads) {
        ranking_sort(walk->by_load, net->n);
        effort_spend(walk->run, sorting_work(net->n));
    }
}

/* A first price is the mean tie of a group's vertices to it. That errs on the high side, where a
 * good start is not lost before the prices settle. */
void walker_restart(walker *walk)
{
    const grouping *state = walk->state;
    const size_t n = state->net->n;
    rank_loads(walk);
    walk->exact_fit = 0;
    walk->mean_cost = fmax(0, state->net->total_cost / (double)(n * n));
    for (size_t g = 0; g < state->groups; g++) {
        walk->price[g] = walk->T;
    }
    for (size_t v = 0; v < n; v++) {
        const size_t g = state->group[v];
        walk->price[g] += fabs(state->link[g * n + v]) / (double)state->size[g];
    }
    walker_reprice(walk, 0, 1, 1);
    walk->best_cut = HUGE_VAL;
    walker_note(walk);
}

/* With equal loads the bounds are exact. */
static void renew_penalty(walker *walk, size_t g)
{
    const cost_network *net = walk->state->net;
    const double now = walk->penalty[g] = walker_penalty_with(walk, g, 0);
    if (net->equal_loads) {
        walk->least_rise[g] =
            (penalty_bound){.leaving = walker_penalty_with(walk, g, -net->load[0]) - now,
                            .entering = walker_penalty_with(walk, g, net->load[0]) - now};
    } else {
        walk->least_rise[g] = (penalty_bound){-now, walk->exact_fit == 0 ? 0 : -now, -now};
    }
}

/* A price stays above twice the mean cost, or else an empty group of a dense graph would grow cheap
 * enough to swallow all others. */
void walker_reprice(walker *walk, double tolerance, double rise, double fall)
{
    const grouping *state = walk->state;
    const double least = LEAST_PRICE * walk->T + 2 * walk->mean_cost;
    const double greatest = GREATEST_PRICE * walk->T;
    for (size_t g = 0; g < state->groups; g++) {
        const double excess = (double)grouping_excess(state, g, 0);
        const bool over = excess * (double)state->size[g] > tolerance * (double)state->weight[g];
        const double price = walk->price[g] * (over ? rise : fall);
        walk->price[g] = price < least ? least : price > greatest ? greatest : price;
        renew_penalty(walk, g);
    }
    effort_spend(walk->run, REPRICE_WORK * (double)(state->groups + 4));
}

void walker_settle(walker *walk, size_t g, size_t h, double work)
{
    renew_penalty(walk, g);
    renew_penalty(walk, h);
    walk->run->work += work;
    walker_note(walk);
}

void walker_set_exact_fit(walker *walk, double weight)
{
    const double spare = fmax(0, grouping_spare_room(walk->state));
    walk->exact_fit = weight;
    walk->slack = llround(2 * spare);
    walk->per_miss = 1 / (1 + spare);
    walker_reprice(walk, 0, 1, 1);
}
