/* Simulated annealing, the baseline of the paper's comparisons. It makes no use of X.
 *
 * Seen as a quadratic assignment problem, an equipartition is a permutation of the vertices, and
 * its neighbours differ from it by one swap. A random swap that raises the cut by d is accepted
 * with probability exp(-d / T), while the temperature T falls geometrically.
 *
 * The paper gives no schedule. This one starts at a share of the mean |d| of random swaps.
 * Departure: the paper anneals equipartitions only. Under a capacity, a swap must keep the
 * partition feasible, and a vertex may also move alone to a group with room. */
#include "search/workspace.h"

static double mean_swap_change(const grouping *state, random_stream *random)
{
    const size_t n = state->net->n;
    double sum = 0;
    double count = 0;
    for (size_t proposal = 0; proposal < BASELINE_PROPOSALS * n; proposal++) {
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
        return BASELINE_PROPOSAL_WORK + (taken ? grouping_move(state, u, to) : 0);
    }
    const size_t v = random_below(random, state->net->n);
    const bool taken = state->group[u] != state->group[v] && grouping_swap_fits(state, u, v) &&
                       accepts(random, grouping_swap_gain(state, u, v), T);
    return BASELINE_PROPOSAL_WORK + (taken ? grouping_swap(state, u, v) : 0);
}

/* A packing, which knows nothing of the edges; the incumbent if that fails. */
static bool start_anywhere(workspace *space)
{
    effort *run = &space->run;
    unassign_all(space->net.n, space->draft);
    if (!packer_complete(&space->pack, run, BASELINE_PACKING_SHARE * run->allowance,
                         space->draft)) {
        return workspace_assign_incumbent(space);
    }
    workspace_assign(space, space->draft);
    return true;
}

void baseline_run(workspace *space)
{
    effort *run = &space->run;
    grouping *state = &space->state;
    if (!start_anywhere(space)) {
        return;
    }
    const bool moves = run->request->problem->info.kind != GPB_PROBLEM_EQUIPARTITION;
    const double first = BASELINE_FIRST_TEMPERATURE * mean_swap_change(state, &run->random);
    do {
        const double T = first * pow(BASELINE_COOLING, effort_used(run));
        double work = 0;
        for (size_t step = 0; step < BASELINE_PROPOSALS * space->net.n; step++) {
            work += metropolis_step(state, &run->random, moves, T);
        }
        effort_spend(run, work);
        if (!run->best->found || state->cut < run->best->cut) {
            effort_offer(run, state->group);
        }
    } while (effort_remains(run));
}
