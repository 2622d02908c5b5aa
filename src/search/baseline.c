/* Simulated annealing, the baseline of the paper's comparisons. It makes no use of X.
 *
 * Seen as a quadratic assignment problem, an equipartition is a permutation of the vertices, and
 * its neighbours differ from it by one swap. A random swap that raises the cut by d is accepted
 * with probability exp(-d / T), while the temperature T falls geometrically.
 *
 * The paper gives no schedule. This one starts at a share of the mean |d| of random swaps.
 * Departure: the paper anneals equipartitions only. Under a capacity, a swap must keep the
 * partition feasible, and a vertex may also move alone to a group with room. */
#include "search/workshop.h"

#include <string.h>

static const double FIRST_TEMPERATURE = 0.5; /* in units of the mean |d| */
static const double COOLING = 0.02;          /* the last temperature over the first */
static const double PROPOSAL_WORK = 20;
enum { PROPOSALS_PER_VERTEX = 4 }; /* at each temperature */

static double mean_swap_change(const grouping *state, random_stream *random)
{
    const size_t n = state->net->n;
    double sum = 0;
    double count = 0;
    for (size_t proposal = 0; proposal < PROPOSALS_PER_VERTEX * n; proposal++) {
        const size_t u = random_below(random, n);
        const size_t v = random_below(random, n);
        if (state->group[u] != state->group[v]) {
            sum += fabs(grouping_swap_gain(state, u, v));
            count++;
        }
    }
    return sum / fmax(1, count);
}

static bool accepts(random_stream *random, double gain, double T)
{
    return gain >= 0 || (T > 0 && random_uniform(random) < exp(gain / T));
}

/* Proposes one change, makes it if it is accepted, and returns the work. */
static double metropolis_step(grouping *state, random_stream *random, bool moves, double T)
{
    const size_t u = random_below(random, state->net->n);
    if (moves && random_below(random, 2) == 0) {
        const size_t to = random_below(random, state->groups);
        const bool taken = to != state->group[u] && grouping_move_fits(state, u, to) &&
                           accepts(random, grouping_move_gain(state, u, to), T);
        return PROPOSAL_WORK + (taken ? grouping_move(state, u, to) : 0);
    }
    const size_t v = random_below(random, state->net->n);
    const bool taken = state->group[u] != state->group[v] && grouping_swap_fits(state, u, v) &&
                       accepts(random, grouping_swap_gain(state, u, v), T);
    return PROPOSAL_WORK + (taken ? grouping_swap(state, u, v) : 0);
}

/* A packing, which knows nothing of the edges; the incumbent if that fails. */
static bool start_anywhere(workshop *shop)
{
    effort *run = &shop->run;
    unassign_all(shop->net.n, shop->draft);
    if (!packer_complete(&shop->pack, run, run->budget / 4, shop->draft)) {
        if (!run->best->found) {
            return false;
        }
        memcpy(shop->draft, run->best->group, shop->net.n * sizeof *shop->draft);
        if (!packer_complete(&shop->pack, run, 0, shop->draft)) {
            return false;
        }
    }
    effort_spend(run, grouping_assign(&shop->state, shop->draft));
    return true;
}

void baseline_run(workshop *shop)
{
    effort *run = &shop->run;
    grouping *state = &shop->state;
    if (!start_anywhere(shop)) {
        return;
    }
    const bool moves = run->request->problem->info.kind != GPB_PROBLEM_EQUIPARTITION;
    const double first = FIRST_TEMPERATURE * mean_swap_change(state, &run->random);
    do {
        const double T = first * pow(COOLING, effort_used(run));
        double work = 0;
        for (size_t step = 0; step < PROPOSALS_PER_VERTEX * shop->net.n; step++) {
            work += metropolis_step(state, &run->random, moves, T);
        }
        effort_spend(run, work);
        if (!run->best->found || state->cut < run->best->cut) {
            effort_offer(run, state->group);
        }
    } while (effort_remains(run));
}
