/* Simulated annealing that visits only the boundary. A group may be overloaded at a price, which
 * rises for as long as it is. So load can pass through a chain of full groups, and a hub can move
 * first and have room made for it afterwards. */
#include "search/mesh/boundary.h"

typedef struct annealing {
    boundary *state;
    double temperature;
    double least_price;
    uint32_t spare; /* a group to try besides those of the neighbours */
} annealing;

/* What it costs to put a load into a group with that much room. */
static double charge(double price, int64_t room, int64_t load)
{
    const int64_t over = load - (room > 0 ? room : 0);
    return over > 0 ? price * (double)over : 0;
}

/* Negative costs may call for any group. Otherwise only one with room can be of use. */
static uint32_t spare_group(annealing *walk, uint32_t v)
{
    const boundary *state = walk->state;
    if (state->net->least_cost < 0 && state->room[state->group[v]] >= 0) {
        const uint32_t g = (uint32_t)random_below(&state->run->random, state->limits.groups - 1);
        return g + (g >= state->group[v]);
    }
    for (size_t tries = 0; tries < SPARE_TRIES; tries++) {
        if (state->room[walk->spare] >= state->net->load[v] && walk->spare != state->group[v]) {
            break;
        }
        walk->spare = walk->spare + 1 < state->limits.groups ? walk->spare + 1 : 0;
    }
    return walk->spare;
}

/* Makes the best move of v, if it gains at least `needed` after paying for any new overload. */
static void try_move(annealing *walk, uint32_t v, double needed)
{
    boundary *state = walk->state;
    const uint32_t from = state->group[v];
    boundary_tally(state, v);
    if (state->room[from] < 0 || state->net->least_cost < 0) {
        tally_add(&state->sums, spare_group(walk, v), 0);
    }
    double best_value = needed + state->sums.sum[from];
    uint32_t best = from;
    uint32_t g = 0;
    for (double tie = 0; tally_take(&state->sums, &g, &tie);) {
        const double value = tie - charge(state->price[g], state->room[g], state->net->load[v]);
        if (g != from && value >= best_value) {
            best_value = value;
            best = g;
        }
    }
    effort_spend(state->run,
                 TRYING_WORK * (double)(ROW_OVERHEAD + network_row_of(state->net, v).count));
    if (best != from) {
        boundary_move(state, v, best);
        boundary_save(state);
    }
}

/* Metropolis's rule accepts a loss of up to -T log u. Most vertices fail it even in the best case,
 * and need no logarithm, since exp(x) >= 1 + x + x^2 / 2. */
static void visit(annealing *walk, uint32_t v)
{
    boundary *state = walk->state;
    const uint32_t from = state->group[v];
    const int64_t load = state->net->load[v];
    const double relief = charge(state->price[from], state->room[from] + load, load);
    const double least_loss = -state->vertex[v].best_case - relief;
    const double u = 1 - random_uniform(&state->run->random);
    const double T = walk->temperature;
    const double x = least_loss > 0 ? least_loss : 0;
    if (u * (T * T + x * (T + x / 2)) <= T * T) {
        const double allowed = -T * logf((float)u);
        if (least_loss <= allowed) {
            try_move(walk, v, -allowed - relief);
        }
    }
}

static void sweep(annealing *walk)
{
    boundary *state = walk->state;
    for (size_t place = state->listed; place-- > 0 && !state->run->halted;) {
        const uint32_t v = state->list[place];
        if (boundary_is_interior(state, v) && state->room[state->group[v]] >= 0) {
            state->vertex[v].listed = false;
            state->list[place] = state->list[--state->listed];
        } else {
            visit(walk, v);
        }
    }
    for (size_t g = 0; g < state->limits.groups; g++) {
        const double price = state->price[g] * (state->room[g] < 0 ? PRICE_RISE : PRICE_FALL);
        state->price[g] = price > walk->least_price ? price : walk->least_price;
    }
    effort_spend(state->run, VISITING_WORK * (double)(state->listed + state->limits.groups));
}

/* The geometric mean, over the boundary, of the size of a vertex's costs. */
static double typical_strength(const boundary *state)
{
    double logarithms = 0;
    double count = 0;
    const size_t stride = 1 + state->listed / SAMPLED_VERTICES;
    for (size_t place = 0; place < state->listed; place += stride) {
        const network_row row = network_row_of(state->net, state->list[place]);
        double strength = 0;
        for (size_t e = 0; e < row.count; e++) {
            strength += fabs(row.cost[e]);
        }
        logarithms += strength > 0 ? log(strength) : 0;
        count += strength > 0;
    }
    return count > 0 ? exp(logarithms / count) : 1;
}

/* Raises all prices until the overloads are gone, so that the cheapest moves come first. */
static void unload(annealing *walk)
{
    boundary *state = walk->state;
    for (size_t round = 0; round < UNLOADING_SWEEPS; round++) {
        if (state->overloaded == 0 || state->run->halted) {
            return;
        }
        walk->least_price *= round < PATIENT_SWEEPS ? PRICE_RISE : HASTY_RISE;
        for (uint32_t v = 0; round >= PATIENT_SWEEPS && v < state->net->n; v++) {
            if (state->room[state->group[v]] < 0) {
                boundary_list(state, v);
            }
        }
        sweep(walk);
    }
}

void boundary_anneal(boundary *state, size_t sweeps, double heat)
{
    const double strength = typical_strength(state);
    const double size = (double)state->net->n / (double)state->limits.groups;
    const double price = (PRICE_FLOOR + SMALL_GROUP_PRICE / size) * strength;
    annealing walk = {.state = state,
                      .temperature = heat * strength,
                      .least_price = price / fmax(network_mean_load(state->net), 1)};
    for (size_t g = 0; g < state->limits.groups; g++) {
        state->price[g] = walk.least_price;
    }
    const double cooling = (heat - FINAL_HEAT) * strength / (double)sweeps;
    for (size_t done = 0; done < sweeps && !state->run->halted; done++) {
        sweep(&walk);
        walk.temperature -= cooling;
    }
    walk.temperature = FINAL_HEAT * strength / 2;
    unload(&walk);
    sweep(&walk);
    boundary_restore(state);
}
