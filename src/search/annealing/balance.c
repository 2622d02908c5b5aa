/* Steepest descent on the rise in the cut per unit of overload removed. The walk cannot do this
 * well: at a high price it takes the first change that helps a little, whatever that cuts. */
#include "search/annealing/balance.h"

#include "paper/argmaxk.h"

static const double CANDIDATE_WORK = 2.5;

/* A vertex leaves for another group, and perhaps a partner comes back. */
typedef struct remedy {
    size_t vertex; /* UNASSIGNED if there is no remedy */
    size_t to;
    size_t partner; /* UNASSIGNED for a move */
    double loss;    /* per unit of relief */
} remedy;

static int64_t overload(const grouping *state, size_t g, int64_t load)
{
    const int64_t excess = state->weight[g] + load - state->limit;
    return excess > 0 ? excess : 0;
}

/* How much the total overload falls if `load` passes from group g to group h. */
static int64_t relief(const grouping *state, size_t g, size_t h, int64_t load)
{
    return overload(state, g, 0) + overload(state, h, 0) - overload(state, g, -load) -
           overload(state, h, load);
}

static void consider_moves(const grouping *state, size_t v, remedy *best)
{
    for (size_t h = 0; h < state->groups; h++) {
        if (state->weight[h] >= state->limit) {
            continue;
        }
        const double eased = (double)relief(state, state->group[v], h, state->net->load[v]);
        if (eased > 0 && -grouping_move_gain(state, v, h) < best->loss * eased) {
            *best = (remedy){v, h, UNASSIGNED, -grouping_move_gain(state, v, h) / eased};
        }
    }
}

static void consider_swaps(const grouping *state, size_t v, remedy *best)
{
    const cost_network *net = state->net;
    for (size_t u = 0; u < net->n; u++) {
        const size_t h = state->group[u];
        if (net->load[u] >= net->load[v] || state->weight[h] >= state->limit) {
            continue;
        }
        const double eased = (double)relief(state, state->group[v], h, net->load[v] - net->load[u]);
        const double to_beat = best->loss * eased;
        if (eased > 0 && 2 * net->least_cost - grouping_crossing_gain(state, u, v) < to_beat &&
            -grouping_swap_gain(state, u, v) < to_beat) {
            *best = (remedy){v, h, u, -grouping_swap_gain(state, u, v) / eased};
        }
    }
}

/* Applies the best remedy for the overloaded group g. False if there is none. */
static bool relieve_group(grouping *state, effort *run, size_t g, bool swaps)
{
    const size_t n = state->net->n;
    remedy best = {.vertex = UNASSIGNED, .loss = HUGE_VAL};
    for (size_t v = 0; v < n; v++) {
        if (state->group[v] == g) {
            consider_moves(state, v, &best);
        }
        if (state->group[v] == g && swaps) {
            consider_swaps(state, v, &best);
        }
    }
    const size_t candidates = state->size[g] * (state->groups + (swaps ? n : 0));
    effort_spend(run, (double)n + CANDIDATE_WORK * (double)candidates);
    if (best.vertex == UNASSIGNED) {
        return false;
    }
    effort_spend(run, best.partner == UNASSIGNED ? grouping_move(state, best.vertex, best.to)
                                                 : grouping_swap(state, best.vertex, best.partner));
    return true;
}

/* A large overload is for moves alone, which are far cheaper to go through. */
static bool needs_fine_tuning(const grouping *state, size_t g)
{
    return overload(state, g, 0) < state->weight[g] / (int64_t)state->size[g];
}

void balance(grouping *state, effort *run, double swap_work)
{
    const double end = run->work + swap_work;
    for (bool eased = true; eased && state->overloaded > 0;) {
        eased = false;
        for (size_t g = 0; g < state->groups; g++) {
            if (state->weight[g] > state->limit) {
                const bool swaps = run->work < end && !run->halted && needs_fine_tuning(state, g);
                eased |= relieve_group(state, run, g, swaps);
            }
        }
    }
}
