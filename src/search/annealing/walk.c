/* Under a tight capacity few single moves are feasible, so the walk may overload a group and pays
 * for it. With x the overload in units of the mean load, it minimises
 *
 *     cut + sum_g (price_g x_g (1 + curvature x_g) + mean_cost x_g^2).
 *
 * The last term offsets the edges that a group gains by size alone. Each group has a price of its
 * own, since room in a knapsack of many light vertices is worth far more than in one of a few
 * heavy ones. A change that adds d is accepted with probability exp(-d / T), that is, when d is
 * below T times a random threshold -log(uniform). */
#include "search/annealing/walk.h"

#include "base/error.h"
#include "base/memory.h"

#include <string.h>

static const double PROPOSAL_WORK = 7;
static const double LINK_WORK = 1;
static const double REPRICE_WORK = 5;

enum {
    FEW_GROUPS = 4,    /* up to which a move may as well go to any group */
    REACH_HALVINGS = 7 /* a swap's reach is n, n / 2, n / 4 and so on, in so many sizes */
};

/* A price stays between these multiples of T; and above twice the mean cost, or else an empty
 * group of a dense graph would grow cheap enough to swallow all others. */
static const double LEAST_PRICE = 0.05;
static const double GREATEST_PRICE = 1e30;

gpb_status walker_init(walker *walk, effort *run, grouping *state, gpb_error *error)
{
    *walk = (walker){.run = run,
                     .state = state,
                     .floor = run->request->floor,
                     .price = NEW(double, state->groups),
                     .penalty = NEW(double, state->groups),
                     .open = NEW(size_t, state->groups),
                     .by_load = NEW(ranked, state->net->n),
                     .table = NEW(exchange, 1),
                     .best = NEW(size_t, state->net->n)};
    for (size_t i = 0; i < WALK_THRESHOLDS; i++) {
        walk->threshold[i] = -log(((double)i + 0.5) / WALK_THRESHOLDS);
    }
    const bool made = walk->price != NULL && walk->penalty != NULL && walk->open != NULL &&
                      walk->by_load != NULL && walk->table != NULL && walk->best != NULL;
    return made ? GPB_OK : FAIL_MEMORY(error);
}

void walker_free(walker *walk)
{
    memory_free(walk->price);
    memory_free(walk->penalty);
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
    walk->snap = 0;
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

void walker_reprice(walker *walk, double tolerance, double rise, double fall)
{
    const grouping *state = walk->state;
    const double least = LEAST_PRICE * walk->T + 2 * walk->mean_cost;
    const double greatest = GREATEST_PRICE * walk->T;
    for (size_t g = 0; g < state->groups; g++) {
        const double excess = (double)(state->weight[g] - state->limit);
        const bool over = excess * (double)state->size[g] > tolerance * (double)state->weight[g];
        const double price = walk->price[g] * (over ? rise : fall);
        walk->price[g] = price < least ? least : price > greatest ? greatest : price;
        walk->penalty[g] = walker_penalty_with(walk, g, 0);
    }
    effort_spend(walk->run, REPRICE_WORK * (double)(state->groups + 4));
}

static void settle(walker *walk, size_t g, size_t h, double work)
{
    walk->penalty[g] = walker_penalty_with(walk, g, 0);
    walk->penalty[h] = walker_penalty_with(walk, h, 0);
    walk->run->work += work;
    walker_note(walk);
}

void walker_set_snap(walker *walk, double snap)
{
    const double spare = fmax(0, grouping_spare_room(walk->state));
    walk->snap = snap;
    walk->play = llround(2 * spare);
    walk->per_miss = 1 / (1 + spare);
    walker_reprice(walk, 0, 1, 1);
}

static inline void try_move(walker *walk, size_t v, size_t to, uint64_t bits)
{
    grouping *state = walk->state;
    const size_t from = state->group[v];
    const double margin = grouping_move_gain(state, v, to) + walker_allowance(walk, bits);
    if (margin + walk->penalty[from] + walk->penalty[to] > 0 &&
        margin > walker_penalty_rise(walk, from, to, state->net->load[v])) {
        settle(walk, from, to, grouping_move(state, v, to));
    }
}

/* The edge between u and v is looked up last, and only if it can matter. */
static inline void try_swap(walker *walk, size_t u, size_t v, uint64_t bits)
{
    grouping *state = walk->state;
    const cost_network *net = state->net;
    const size_t g = state->group[u];
    const size_t h = state->group[v];
    double margin = grouping_crossing_gain(state, u, v) + walker_allowance(walk, bits);
    if (g == h || margin + walk->penalty[g] + walk->penalty[h] <= 2 * net->least_cost) {
        return;
    }
    margin -= walker_penalty_rise(walk, g, h, net->load[u] - net->load[v]);
    if (margin > 2 * net->least_cost && margin > 2 * network_cost(net, u, v)) {
        settle(walk, g, h, grouping_swap(state, u, v));
    }
}

static void sweep_moves_anywhere(walker *walk, random_stream *random)
{
    const grouping *state = walk->state;
    for (size_t v = 0; v < state->net->n; v++) {
        const uint64_t bits = random_bits(random);
        const size_t other = walk_choice(bits, state->groups - 1);
        try_move(walk, v, other + (other >= state->group[v]), bits);
    }
}

/* Among many groups, only a neighbour's is likely to be any good. */
static void sweep_moves_to_neighbours(walker *walk, random_stream *random)
{
    const grouping *state = walk->state;
    for (size_t v = 0; v < state->net->n; v++) {
        const uint64_t bits = random_bits(random);
        const network_row row = network_row_of(state->net, v);
        const size_t to =
            state->group[row.count > 0 ? row.neighbour[walk_choice(bits, row.count)] : v];
        if (to != state->group[v]) {
            try_move(walk, v, to, bits);
        }
    }
}

/* With negative costs, a vertex tries the group that it is most tied to, or an empty one. A
 * neighbour's group would mostly be a large one, and small groups would die out too soon. */
static void sweep_moves_to_closest(walker *walk, random_stream *random)
{
    const grouping *state = walk->state;
    const size_t n = state->net->n;
    const size_t count = grouping_list_open(state, 0, walk->open);
    for (size_t v = 0; v < n; v++) {
        size_t to = state->group[v];
        double closest = -HUGE_VAL;
        for (size_t i = 0; i < count; i++) {
            const size_t g = walk->open[i];
            const double link = g == state->group[v] ? -HUGE_VAL : state->link[g * n + v];
            to = link > closest ? g : to;
            closest = link > closest ? link : closest;
        }
        if (to != state->group[v]) {
            try_move(walk, v, to, random_bits(random));
        }
    }
    walk->run->work += LINK_WORK * (double)(count * n);
}

/* Partners are at most `reach` places apart by load, since only like loads fit a full group. */
static void sweep_swaps(walker *walk, random_stream *random)
{
    const size_t n = walk->state->net->n;
    const size_t reach = walk->state->net->equal_loads
                             ? n - 1
                             : 1 + ((n - 2) >> random_below(random, REACH_HALVINGS));
    for (size_t place = 0; place < n; place++) {
        const uint64_t bits = random_bits(random);
        const size_t other = place + 1 + walk_choice(bits, reach);
        try_swap(walk, walk->by_load[place].vertex,
                 walk->by_load[other < n ? other : other - n].vertex, bits);
    }
}

/* The best of all sets, if it is accepted. Returns the work. */
static double try_exchange(walker *walk, random_stream *random)
{
    exchange *table = walk->table;
    const double work = exchange_draw(table, walk->state, random);
    const double most_relief = walk->penalty[table->g] + walk->penalty[table->h];
    double best_gain = -walker_allowance(walk, random_bits(random));
    size_t best = 0;
    for (size_t set = 1; set < (size_t)1 << table->count; set++) {
        if (table->gain[set] + most_relief > best_gain) {
            const double gain =
                table->gain[set] - walker_penalty_rise(walk, table->g, table->h, table->shift[set]);
            if (gain > best_gain) {
                best_gain = gain;
                best = set;
            }
        }
    }
    settle(walk, table->g, table->h, work + exchange_apply(table, walk->state, best));
    return work;
}

void walker_sweep(walker *walk)
{
    random_stream random = walk->run->random;
    const size_t turn = walk->sweeps++ % WALK_TURNS;
    const bool is_signed = walk->state->net->least_cost < 0;
    if (!walk->capacity_binds || (is_signed && turn == WALK_TURNS - 2)) {
        sweep_moves_to_closest(walk, &random);
    } else if (turn < walk->swap_turns) {
        sweep_swaps(walk, &random);
    } else if (turn == WALK_TURNS - 1 || walk->state->groups <= FEW_GROUPS) {
        sweep_moves_anywhere(walk, &random);
    } else {
        sweep_moves_to_neighbours(walk, &random);
    }
    const double work = PROPOSAL_WORK * (double)walk->state->net->n;
    walk->exchange_credit += walk->state->net->equal_loads ? 0 : walk->exchanging * work;
    while (walk->exchange_credit > 0) {
        walk->exchange_credit -= try_exchange(walk, &random);
    }
    walk->run->random = random;
    effort_spend(walk->run, work);
}
