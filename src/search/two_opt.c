/* Algorithm 7: 2-opt, for equipartitions and under knapsack constraints.
 *
 * Swapping i in P_1 with j in P_2 lowers the cut by
 *
 *     Delta = sum_{k in P_1 - i} w_jk - sum_{k in P_2 - j} w_jk
 *           + sum_{k in P_2 - j} w_ik - sum_{k in P_1 - i} w_ik,
 *
 * since the edges to a vertex's new group leave the cut and those to its old group enter it. The
 * grouping keeps the four sums up to date, so Delta is grouping_swap_gain.
 *
 * Departure: the paper prints Delta with the Laplacian L_jk = -w_jk. That is minus the gain, and
 * its argmax is the worst swap. */
#include "search/two_opt.h"

#include "base/error.h"
#include "base/memory.h"
#include "base/permutation.h"

#include <string.h>

/* The threshold epsilon is this share of the largest cost. It keeps rounding errors in the sums
 * from passing as gains, which could go on for ever. */
static const double RELATIVE_THRESHOLD = 1e-11;

typedef struct swap {
    size_t *s; /* places in `members` */
    size_t *t;
    double delta;
} swap;

gpb_status two_opt_init(two_opt *space, const network *net, size_t groups, gpb_error *error)
{
    *space = (two_opt){.members = NEW(size_t, net->n),
                       .first = NEW(size_t, groups + 1),
                       .order = NEW(size_t, groups),
                       .settled = NEW(bool, groups)};
    for (size_t entry = 0; entry < net->start[net->n]; entry++) {
        space->epsilon = fmax(space->epsilon, RELATIVE_THRESHOLD * fabs(net->cost[entry]));
    }
    const bool made = space->members != NULL && space->first != NULL && space->order != NULL &&
                      space->settled != NULL;
    return made ? GPB_OK : FAIL_MEMORY(error);
}

void two_opt_free(two_opt *space)
{
    memory_free(space->members);
    memory_free(space->first);
    memory_free(space->order);
    memory_free(space->settled);
}

static void list_members(two_opt *space, const grouping *state)
{
    size_t end = 0;
    for (size_t g = 0; g < state->groups; g++) {
        end += state->size[g];
        space->first[g] = end;
    }
    space->first[state->groups] = end;
    for (size_t v = 0; v < state->net->n; v++) {
        space->members[--space->first[state->group[v]]] = v;
    }
}

/* (s, t) <- argmax Delta over i in P_1 and j in P_2, among the swaps that keep both within W.
 * Without one that gains more than epsilon, s is NULL. */
static swap best_swap(const two_opt *space, effort *run, const grouping *state, size_t p1,
                      size_t p2)
{
    swap best = {.delta = space->epsilon};
    size_t *members = space->members;
    for (size_t *i = members + space->first[p1]; i < members + space->first[p1 + 1]; i++) {
        for (size_t *j = members + space->first[p2]; j < members + space->first[p2 + 1]; j++) {
            if (!grouping_swap_fits(state, *i, *j)) {
                continue;
            }
            const double delta = grouping_swap_gain(state, *i, *j);
            if (delta > best.delta) {
                best = (swap){i, j, delta};
            }
        }
    }
    const double pairs = (double)(state->size[p1] * state->size[p2]);
    effort_spend(run, 10 + (state->net->dense ? 3 : 8) * pairs);
    return best;
}

/* The algorithm as printed, on two groups. True if it changed them. */
static bool improve_pair(two_opt *space, effort *run, grouping *state, size_t p1, size_t p2)
{
    bool changed = false;
    swap best = best_swap(space, run, state, p1, p2);
    while (best.s != NULL && !run->halted) { /* while Delta > epsilon */
        /* P_1 <- P_1 - s + t; P_2 <- P_2 - t + s */
        const size_t s = *best.s;
        const size_t t = *best.t;
        effort_spend(run, grouping_swap(state, s, t));
        *best.s = t;
        *best.t = s;
        changed = true;
        best = best_swap(space, run, state, p1, p2);
    }
    return changed;
}

/* Pairs group p1 with each other group in turn. True if any swap was made. */
static bool improve_group(two_opt *space, effort *run, grouping *state, size_t p1)
{
    bool changed = false;
    for (size_t place = 0; place < state->groups; place++) {
        const size_t p2 = space->order[place];
        if (p2 != p1 && state->size[p2] > 0 && improve_pair(space, run, state, p1, p2)) {
            space->settled[p2] = false;
            changed = true;
        }
    }
    space->settled[p1] = !changed;
    return changed;
}

/* With more than two groups: pairs in random order, until none can be improved (section 5.4). */
void two_opt_improve(two_opt *space, effort *run, grouping *state)
{
    list_members(space, state);
    memset(space->settled, 0, state->groups * sizeof *space->settled);
    for (bool changed = true; changed;) {
        changed = false;
        random_permutation(&run->random, state->groups, space->order);
        for (size_t place = 0; place < state->groups && !run->halted; place++) {
            const size_t p1 = space->order[place];
            if (!space->settled[p1] && state->size[p1] > 0) {
                changed |= improve_group(space, run, state, p1);
            }
        }
    }
}
