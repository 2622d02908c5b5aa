#include "search/annealing/walls.h"

#include "base/error.h"
#include "base/memory.h"
#include "search/annealing/proposer.h"

static const double ADJUSTMENT_WORK = 10;

/* The walk's own first price errs on the high side, and its penalty needs a higher one. */
static const double FIRST_PRICE = 0.6;
static const double HANDED_PRICE = 1.3;
static const double HANDED_CURVATURE = 1;

static const double STEADYING = 2;      /* see adjust */
static const double LEAST_SWING = 0.08; /* of the mean load, for a group of very light vertices */
static const double MOST_MISS = 3;      /* swings that an adjustment takes into account */

/* A move changes a weight by a whole load, so few are made once the give is less than this. */
static const double GIVE_FOR_MOVES = 0.4;
/* A swap's reach, in places by load, shrinks with the give. */
static const double REACH_PER_GIVE = 10; /* times n */
static const double LEAST_REACH = 10;

enum { SWEEPS_PER_PRESS = 4, REACH_SIZES = 3 /* the whole reach, a half and a quarter */ };

gpb_status walls_init(walls *elastic, walker *walk, gpb_error *error)
{
    *elastic = (walls){walk, NEW(wall, walk->state->groups)};
    return elastic->of != NULL ? GPB_OK : FAIL_MEMORY(error);
}

void walls_free(walls *elastic)
{
    memory_free(elastic->of);
}

/* The mean load of a group, with one vertex of the graph's mean added for the sake of empty ones.
 */
static double typical_load(const grouping *state, size_t g)
{
    return ((double)state->weight[g] + network_mean_load(state->net)) /
           (double)(state->size[g] + 1);
}

void walls_restart(walls *elastic)
{
    walker *walk = elastic->walk;
    walker_restart(walk);
    for (size_t g = 0; g < walk->state->groups; g++) {
        elastic->of[g].price = FIRST_PRICE * walk->price[g] / typical_load(walk->state, g);
    }
}

void walls_hand_over(const walls *elastic)
{
    walker *walk = elastic->walk;
    for (size_t g = 0; g < walk->state->groups; g++) {
        walk->price[g] = HANDED_PRICE * elastic->of[g].price / walk->per_load;
    }
    walk->curvature = HANDED_CURVATURE;
    walk->swap_turns = WALK_MOST_SWAP_TURNS;
    walker_reprice(walk, 0, 1, 1);
}

static inline double penalty_with(const wall *side, double load)
{
    const double past = side->past + load;
    const double depth = (past + fabs(past)) / 2; /* max(0, past), with no branch to mispredict */
    return side->stiffness * depth * depth;
}

static inline double penalty_rise(const wall *from, const wall *to, double load)
{
    return (penalty_with(from, -load) - from->penalty) + (penalty_with(to, load) - to->penalty);
}

static void lean_on(wall *side, double load)
{
    side->past += load;
    side->penalty = penalty_with(side, 0);
}

/* At temperature T, a weight swings by sqrt(T / rho) against a wall of curvature rho. The second
 * term of rho outweighs the edges that a group gains by size alone, which would make it grow
 * without end. The price takes the usual step of the method of multipliers. */
static void adjust(const walker *walk, size_t g, grip hold, wall *side)
{
    const grouping *state = walk->state;
    const double typical = typical_load(state, g);
    const double swing = hold.give * (typical + LEAST_SWING / walk->per_load);
    const double rho =
        walk->T / (swing * swing) + STEADYING * walk->mean_cost / (typical * typical);
    const double excess = (double)(state->weight[g] - state->limit);
    const double miss = fmax(-MOST_MISS, fmin(MOST_MISS, excess / swing + hold.margin)) * swing;
    side->price = fmax(0, side->price + hold.rate * rho * miss);
    side->stiffness = rho / 2;
    side->past = side->price / rho;
    lean_on(side, excess);
}

static void move(walls *elastic, size_t v, size_t to)
{
    grouping *state = elastic->walk->state;
    const double load = (double)state->net->load[v];
    lean_on(&elastic->of[state->group[v]], -load);
    lean_on(&elastic->of[to], load);
    elastic->walk->run->work += grouping_move(state, v, to);
}

static void sweep_moves(walls *elastic)
{
    walker *walk = elastic->walk;
    const wall *side = elastic->of;
    const int64_t *load = walk->state->net->load;
    const size_t open = grouping_list_open(walk->state, 0, walk->open);
    proposer next = proposer_start(walk);
    for (size_t v = 0; v < next.n; v++) {
        const size_t from = next.group[v];
        const size_t to = walk->open[proposer_draw(&next, open)];
        const double margin = proposer_gain(&next, v, from, to) + proposer_allowance(&next) -
                              penalty_rise(&side[from], &side[to], (double)load[v]);
        if (margin > hurdle_if(to == from)) {
            move(elastic, v, to);
            walker_note(walk);
        }
    }
}

/* Partners are at most `reach` places apart by load. Their own edge is looked up last. */
static void sweep_swaps(walls *elastic, size_t reach)
{
    walker *walk = elastic->walk;
    const wall *side = elastic->of;
    const cost_network *net = walk->state->net;
    const double least = 2 * net->least_cost;
    proposer next = proposer_start(walk);
    for (size_t place = 0; place < next.n; place++) {
        const swap_proposal swap = proposer_swap(&next, walk->by_load, place, reach);
        const double margin =
            swap.margin - penalty_rise(&side[swap.g], &side[swap.h], swap.u.score - swap.v.score);
        if (margin > least + hurdle_if(swap.g == swap.h) &&
            margin > 2 * network_cost(net, swap.u.vertex, swap.v.vertex)) {
            move(elastic, swap.u.vertex, swap.h);
            move(elastic, swap.v.vertex, swap.g);
            walker_note(walk);
        }
    }
}

static void sweep(walls *elastic, double give)
{
    walker *walk = elastic->walk;
    const double n = (double)walk->state->net->n;
    const size_t turn = walk->sweeps++ % WALK_TURNS;
    if (turn == 0 || (turn % 2 == 1 && give > GIVE_FOR_MOVES)) {
        sweep_moves(elastic);
    } else {
        const size_t reach = (size_t)fmin(n / 2 - 1, REACH_PER_GIVE * give * n + LEAST_REACH);
        sweep_swaps(elastic, 1 + (reach >> random_below(&walk->run->random, REACH_SIZES)));
    }
}

void walls_press(walls *elastic, grip hold)
{
    walker *walk = elastic->walk;
    const grouping *state = walk->state;
    for (size_t g = 0; g < state->groups; g++) {
        adjust(walk, g, hold, &elastic->of[g]);
    }
    for (size_t turn = 0; turn < SWEEPS_PER_PRESS; turn++) {
        sweep(elastic, hold.give);
    }
    effort_spend(walk->run, ADJUSTMENT_WORK * (double)state->groups +
                                SWEEPS_PER_PRESS * PROPOSAL_WORK * (double)state->net->n);
}
