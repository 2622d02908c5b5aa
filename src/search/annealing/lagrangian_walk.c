#include "search/annealing/lagrangian_walk.h"

#include "base/error.h"
#include "base/memory.h"
#include "search/annealing/proposer.h"

gpb_status lagrangian_init(lagrangian_walk *lagrangian, walker *walk, gpb_error *error)
{
    *lagrangian = (lagrangian_walk){walk, NEW(penalty_term, walk->state->groups)};
    return lagrangian->terms != NULL ? GPB_OK : FAIL_MEMORY(error);
}

void lagrangian_free(lagrangian_walk *lagrangian)
{
    memory_free(lagrangian->terms);
}

/* A group's mean load, with one vertex of the graph's mean added for the sake of empty ones. */
static double typical_load(const grouping *state, size_t g)
{
    return ((double)state->weight[g] + network_mean_load(state->net)) /
           (double)(state->size[g] + 1);
}

void lagrangian_restart(lagrangian_walk *lagrangian)
{
    walker *walk = lagrangian->walk;
    walker_restart(walk);
    for (size_t g = 0; g < walk->state->groups; g++) {
        lagrangian->terms[g].multiplier =
            MULTIPLIER_OF_PRICE * walk->price[g] / typical_load(walk->state, g);
    }
}

void lagrangian_hand_over(const lagrangian_walk *lagrangian)
{
    walker *walk = lagrangian->walk;
    for (size_t g = 0; g < walk->state->groups; g++) {
        walk->price[g] = PRICE_OF_MULTIPLIER * lagrangian->terms[g].multiplier / walk->per_load;
    }
    walk->curvature = FINISH_CURVATURE;
    walk->swap_turns = MOST_SWAP_TURNS;
    walker_reprice(walk, 0, 1, 1);
}

static inline double penalty_with(const penalty_term *term, double load)
{
    const double x = term->shifted + load;
    const double positive = (x + fabs(x)) / 2; /* max(0, x), with no branch to mispredict */
    return term->half_rho * positive * positive;
}

static inline double penalty_rise(const penalty_term *from, const penalty_term *to, double load)
{
    return (penalty_with(from, -load) - from->penalty) + (penalty_with(to, load) - to->penalty);
}

static void add_load(penalty_term *term, double load)
{
    term->shifted += load;
    term->penalty = penalty_with(term, 0);
}

/* At temperature T, a weight swings by sqrt(T / rho), which gives rho. The multiplier takes the
 * usual step of the method of multipliers. */
static void update_term(const walker *walk, size_t g, weight_control control, penalty_term *term)
{
    const grouping *state = walk->state;
    const double typical = typical_load(state, g);
    const double swing = control.swing * (typical + LEAST_SWING / walk->per_load);
    const double rho =
        walk->T / (swing * swing) + SIZE_DAMPING * walk->mean_cost / (typical * typical);
    const double excess = (double)grouping_excess(state, g, 0);
    const double miss = fmax(-MOST_MISS, fmin(MOST_MISS, excess / swing + control.margin)) * swing;
    term->multiplier = fmax(0, term->multiplier + control.rate * rho * miss);
    term->half_rho = rho / 2;
    term->shifted = term->multiplier / rho;
    add_load(term, excess);
}

static void move(lagrangian_walk *lagrangian, size_t v, size_t to)
{
    grouping *state = lagrangian->walk->state;
    const double load = (double)state->net->load[v];
    add_load(&lagrangian->terms[state->group[v]], -load);
    add_load(&lagrangian->terms[to], load);
    lagrangian->walk->run->work += grouping_move(state, v, to);
}

static void sweep_moves(lagrangian_walk *lagrangian)
{
    walker *walk = lagrangian->walk;
    const penalty_term *term = lagrangian->terms;
    const int64_t *load = walk->state->net->load;
    const size_t open = grouping_list_open(walk->state, 0, walk->open);
    proposer next = proposer_start(walk);
    for (size_t v = 0; v < next.n; v++) {
        const size_t from = next.group[v];
        const size_t to = walk->open[proposer_draw(&next, open)];
        const double margin = proposer_gain(&next, v, from, to) + proposer_allowance(&next) -
                              penalty_rise(&term[from], &term[to], (double)load[v]);
        if (margin > infinite_if(to == from)) {
            move(lagrangian, v, to);
            walker_note(walk);
        }
    }
}

/* Partners are at most `reach` places apart by load. Their own edge is looked up last. */
static void sweep_priced_swaps(lagrangian_walk *lagrangian, size_t reach)
{
    walker *walk = lagrangian->walk;
    const penalty_term *term = lagrangian->terms;
    const cost_network *net = walk->state->net;
    const double least = 2 * net->least_cost;
    proposer next = proposer_start(walk);
    for (size_t place = 0; place < next.n; place++) {
        const swap_proposal swap = proposer_swap(&next, walk->by_load, place, reach);
        const double margin =
            swap.margin - penalty_rise(&term[swap.g], &term[swap.h], swap.u.score - swap.v.score);
        if (margin > least + infinite_if(swap.g == swap.h) &&
            margin > 2 * network_cost(net, swap.u.vertex, swap.v.vertex)) {
            move(lagrangian, swap.u.vertex, swap.h);
            move(lagrangian, swap.v.vertex, swap.g);
            walker_note(walk);
        }
    }
}

static void sweep(lagrangian_walk *lagrangian, double swing)
{
    walker *walk = lagrangian->walk;
    const double n = (double)walk->state->net->n;
    const size_t turn = walk->sweeps++ % WALK_TURNS;
    if (turn == 0 || (turn % 2 == 1 && swing > SWING_FOR_MOVES)) {
        sweep_moves(lagrangian);
    } else {
        const size_t reach = (size_t)fmin(n / 2 - 1, REACH_PER_SWING * swing * n + LEAST_REACH);
        sweep_priced_swaps(lagrangian,
                           1 + (reach >> random_below(&walk->run->random, SWING_REACH_SIZES)));
    }
}

void lagrangian_step(lagrangian_walk *lagrangian, weight_control control)
{
    walker *walk = lagrangian->walk;
    const grouping *state = walk->state;
    for (size_t g = 0; g < state->groups; g++) {
        update_term(walk, g, control, &lagrangian->terms[g]);
    }
    for (size_t turn = 0; turn < SWEEPS_PER_UPDATE; turn++) {
        sweep(lagrangian, control.swing);
    }
    effort_spend(walk->run, MULTIPLIER_WORK * (double)state->groups +
                                SWEEPS_PER_UPDATE * PROPOSAL_WORK * (double)state->net->n);
}
