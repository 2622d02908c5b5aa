/* A hard capacity freezes unequal loads long before the cut has settled. So the groups first take
 * shape while their weights may swing by a whole load. Only then does the swing shrink, at a
 * temperature that still lets swaps of like loads make up for it. */
#include "search/annealing/lagrangian_anneal.h"

bool lagrangian_suits(const grouping *state)
{
    const cost_network *net = state->net;
    return grouping_groups_needed(state) > 1 && net->load_spread > LAGRANGIAN_LEAST_SPREAD &&
           network_mean_degree(net) > LAGRANGIAN_LEAST_DEGREE && !network_has_heavy_edges(net);
}

static double temperature_at(const schedule *cooling, double progress)
{
    const double last =
        fmax(LAGRANGIAN_TEMPERATURE.last * cooling->melting, LAGRANGIAN_OF_COLD * cooling->cold);
    return along((range){LAGRANGIAN_TEMPERATURE.first * cooling->melting, last}, sqrt(progress));
}

static void cool_and_tighten(lagrangian_walk *lagrangian, const schedule *cooling, double entry,
                             double work)
{
    walker *walk = lagrangian->walk;
    const double start = walk->run->work;
    const double rate =
        fmin(MOST_PRICE_RATE, MULTIPLIER_RATE / sqrt(work / (double)walk->state->net->n));
    for (size_t stage = 0; stage < LAGRANGIAN_STAGES && !walker_is_done(walk); stage++) {
        if (stage == MELTING_STAGES) {
            walk->best_cut = HUGE_VAL;
        }
        const double progress = entry + (1 - entry) * (double)stage / (LAGRANGIAN_STAGES - 1);
        const double tightness = pow(progress, SWING_POWER);
        const weight_control control = {along(SWING, tightness), LAST_MARGIN * tightness, rate};
        const double end = start + work * (double)(stage + 1) / LAGRANGIAN_STAGES;
        walk->T = temperature_at(cooling, progress);
        do {
            lagrangian_step(lagrangian, control);
        } while (walk->run->work < end && !walker_is_done(walk));
    }
}

void lagrangian_anneal(lagrangian_walk *lagrangian, const schedule *cooling, double entry)
{
    walker *walk = lagrangian->walk;
    const double fitting =
        grouping_is_tight(walk->state) ? LAGRANGIAN_FITTING_SHARE * cooling->work : 0;
    const double finish = LAGRANGIAN_FINISH_SHARE * cooling->work;
    walk->T = temperature_at(cooling, entry);
    lagrangian_restart(lagrangian);
    cool_and_tighten(lagrangian, cooling, entry, cooling->work - fitting - finish);
    lagrangian_hand_over(lagrangian);
    anneal_to_fit(walk, cooling, finish, fitting);
}
