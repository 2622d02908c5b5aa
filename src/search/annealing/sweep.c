/* The walk's proposals. A change that adds d to the cut and the penalties is accepted with
 * probability exp(-d / T), that is, when d is below T times a random threshold -log(uniform). */
#include "search/annealing/proposer.h"

static void weigh_move(walker *walk, size_t v, size_t to, double margin)
{
    grouping *state = walk->state;
    const size_t from = state->group[v];
    if (margin > walker_penalty_rise(walk, from, to, state->net->load[v])) {
        walker_settle(walk, from, to, grouping_move(state, v, to));
    }
}

static inline void try_move(walker *walk, const proposer *next, size_t v, size_t to)
{
    const size_t from = next->group[v];
    const double margin = proposer_gain(next, v, from, to) + proposer_allowance(next);
    if (margin >
        walk->least_rise[from].leaving + walk->least_rise[to].entering + infinite_if(to == from)) {
        weigh_move(walk, v, to, margin);
    }
}

/* The edge between u and v is looked up last, and only if it can matter. */
static void weigh_swap(walker *walk, size_t u, size_t v, double margin)
{
    grouping *state = walk->state;
    const cost_network *net = state->net;
    const size_t g = state->group[u];
    const size_t h = state->group[v];
    margin -= walker_penalty_rise(walk, g, h, net->load[u] - net->load[v]);
    if (margin > 2 * net->least_cost && margin > 2 * network_cost(net, u, v)) {
        walker_settle(walk, g, h, grouping_swap(state, u, v));
    }
}

static void sweep_moves_anywhere(walker *walk)
{
    proposer next = proposer_start(walk);
    const size_t others = walk->state->groups - 1;
    for (size_t v = 0; v < next.n; v++) {
        const size_t other = proposer_draw(&next, others);
        try_move(walk, &next, v, other + (other >= next.group[v]));
    }
}

/* Among many groups, only a neighbour's is likely to be any good. */
static void sweep_moves_to_neighbours(walker *walk)
{
    proposer next = proposer_start(walk);
    for (size_t v = 0; v < next.n; v++) {
        const network_row row = network_row_of(walk->state->net, v);
        const size_t entry = proposer_draw(&next, row.count);
        try_move(walk, &next, v, next.group[row.count > 0 ? row.neighbour[entry] : v]);
    }
}

/* With negative costs, a vertex tries the group that it is most tied to, or an empty one. A
 * neighbour's group would mostly be a large one, and small groups would die out too soon. */
static void sweep_moves_to_closest(walker *walk)
{
    const grouping *state = walk->state;
    const size_t n = state->net->n;
    proposer next = proposer_start(walk);
    const size_t count = grouping_list_open(state, 0, walk->open);
    for (size_t v = 0; v < n && effort_spend(walk->run, (double)count); v++) {
        size_t to = state->group[v];
        double closest = -HUGE_VAL;
        for (size_t i = 0; i < count; i++) {
            const size_t g = walk->open[i];
            const double link = g == state->group[v] ? -HUGE_VAL : state->link[g * n + v];
            to = link > closest ? g : to;
            closest = link > closest ? link : closest;
        }
        if (to != state->group[v]) {
            (void)proposer_draw(&next, 1);
            try_move(walk, &next, v, to);
        }
    }
}

/* Partners are at most `reach` places apart by load, since only like loads fit a full group. */
static void sweep_swaps(walker *walk)
{
    const cost_network *net = walk->state->net;
    const size_t n = net->n;
    const size_t reach = net->equal_loads
                             ? n - 1
                             : 1 + ((n - 2) >> random_below(&walk->run->random, REACH_HALVINGS));
    const double least = 2 * net->least_cost;
    proposer next = proposer_start(walk);
    for (size_t place = 0; place < n; place++) {
        const swap_proposal swap = proposer_swap(&next, walk->by_load, place, reach);
        const double hurdle =
            least + walk->least_rise[swap.g].swapping + walk->least_rise[swap.h].swapping;
        if (swap.margin > hurdle + infinite_if(swap.g == swap.h)) {
            weigh_swap(walk, swap.u.vertex, swap.v.vertex, swap.margin);
        }
    }
}

/* The best of all sets, if it is accepted. Returns the work. */
static double try_exchange(walker *walk)
{
    random_stream *random = &walk->run->random;
    exchange *table = walk->table;
    const double work = exchange_draw(table, walk->state, random);
    const double most_relief = walk->penalty[table->g] + walk->penalty[table->h];
    double best_gain = -walk->T * walk->threshold[random_below(random, WALK_THRESHOLDS)];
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
    walker_settle(walk, table->g, table->h, work + exchange_apply(table, walk->state, best));
    return work;
}

void walker_sweep(walker *walk)
{
    const size_t turn = walk->sweeps++ % WALK_TURNS;
    const bool is_signed = walk->state->net->least_cost < 0;
    if (!walk->capacity_binds || (is_signed && turn == WALK_TURNS - 2)) {
        sweep_moves_to_closest(walk);
    } else if (turn < walk->swap_turns) {
        sweep_swaps(walk);
    } else if (turn == WALK_TURNS - 1 || walk->state->groups <= FEW_TARGET_GROUPS) {
        sweep_moves_anywhere(walk);
    } else {
        sweep_moves_to_neighbours(walk);
    }
    const double work = PROPOSAL_WORK * (double)walk->state->net->n;
    walk->exchange_credit += walk->state->net->equal_loads ? 0 : walk->exchanging * work;
    while (walk->exchange_credit > 0) {
        walk->exchange_credit -= try_exchange(walk);
    }
    effort_spend(walk->run, work);
}
