#include "search/population/portfolio.h"

#include "search/annealing/lagrangian_anneal.h"
#include "search/population/tuning.h"
#include "search/tabu/tabu.h"

/* Annealing is hard to beat where it needs no swaps, and where it has its own means of dealing
 * with unequal loads. */
static bool favours_annealing(const grouping *state)
{
    const bool must_fit = !state->net->equal_loads && grouping_is_tight(state);
    return grouping_groups_needed(state) <= 1 || must_fit || lagrangian_suits(state);
}

static double tabu_ratio(const grouping *state, double turn)
{
    const cost_network *net = state->net;
    const double n = (double)net->n;
    const double step = tabu_step_work(net->n, grouping_likely_groups(state));
    const double steps = turn / (step * n) / (net->equal_loads ? 1 : UNEQUAL_STEPS);
    if (steps < LEAST_TABU_STEPS) {
        return 0;
    }
    if (favours_annealing(state)) {
        return UNFAVOURED_TABU_RATIO;
    }
    const double ratio = fmin(GREATEST_TABU_RATIO, steps / EVEN_TABU_STEPS);
    const double smallness = network_is_sparse(net) ? fmin(1, SPARSE_TABU_VERTICES / n) : 1;
    return fmax(LEAST_TABU_RATIO, ratio * smallness * smallness);
}

portfolio portfolio_start(const grouping *state, double turn)
{
    return (portfolio){tabu_ratio(state, turn), {turn / 2, turn / 2}};
}
