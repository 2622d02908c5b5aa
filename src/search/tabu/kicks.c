#include "search/tabu/kicks.h"
#include "search/tabu/tuning.h"

#include <string.h>

static void swap_groups(size_t *group, size_t u, size_t v)
{
    const size_t own = group[u];
    group[u] = group[v];
    group[v] = own;
}

static void shake_anywhere(size_t n, size_t *group, random_stream *random)
{
    const size_t swaps = 1 + (size_t)(MOST_KICK_SWAPS * (double)n * random_uniform(random));
    for (size_t i = 0; i < swaps; i++) {
        const size_t u = random_below(random, n);
        swap_groups(group, u, random_below(random, n));
    }
}

/* Deals out again the vertices of three groups, which a random walk meets in turn. `places` is
 * room for n numbers. */
static void shake_three_groups(const cost_network *net, size_t *group, size_t *places,
                               random_stream *random)
{
    size_t count = 0;
    size_t chosen[3];
    size_t v = random_below(random, net->n);
    for (size_t i = 0; i < 3; i++) {
        chosen[i] = group[v];
        for (size_t tries = 0; tries < MOST_KICK_STEPS && group[v] == chosen[i]; tries++) {
            const network_row row = network_row_of(net, v);
            v = row.count > 0 ? row.neighbour[random_below(random, row.count)]
                              : random_below(random, net->n);
        }
    }
    for (size_t u = 0; u < net->n; u++) {
        if (group[u] == chosen[0] || group[u] == chosen[1] || group[u] == chosen[2]) {
            places[count++] = u;
            swap_groups(group, u, places[random_below(random, count)]);
        }
    }
}

static void kick(tabu_search *tabu, const size_t *from)
{
    grouping *state = tabu->walk->state;
    effort *run = tabu->walk->run;
    memcpy(state->group, from, state->net->n * sizeof *from);
    if (tabu->open_count > FEW_KICKED_GROUPS && random_below(&run->random, 2) == 0) {
        shake_three_groups(state->net, state->group, tabu->members, &run->random);
    } else {
        shake_anywhere(state->net->n, state->group, &run->random);
    }
    effort_spend(run, grouping_assign(state, state->group));
}

/* An equally good partition replaces the kept one, so that the search drifts along plateaus. */
void tabu_with_kicks(tabu_search *tabu, size_t kicks, double work, size_t *kept)
{
    walker *walk = tabu->walk;
    const size_t n = walk->state->net->n;
    const double end = walk->run->work + work;
    double kept_cut = HUGE_VAL;
    for (size_t failures = 0;; kick(tabu, kept)) {
        tabu_improve(tabu, end - walk->run->work);
        failures = walk->best_cut < kept_cut ? 0 : failures + 1;
        if (walk->best_cut <= kept_cut) {
            kept_cut = walk->best_cut;
            memcpy(kept, walk->best, n * sizeof *kept);
        }
        if (kept_cut == HUGE_VAL || failures >= kicks || walk->run->work >= end ||
            walker_is_done(walk)) {
            break;
        }
    }
    walk->best_cut = kept_cut;
    memcpy(walk->best, kept, n * sizeof *kept);
}
