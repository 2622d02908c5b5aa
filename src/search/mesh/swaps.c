/* Two large groups have millions of pairs of vertices, so that some pair differs by nearly any
 * given load. Its swap harms the cut far less than the packer's walk does. */
#include "search/mesh/swaps.h"

/* Swaps the pair that takes the least load from group g to h, among those that take enough to
 * end g's overload or to fill h. One pass finds it, since both groups are read in sorted order. */
static void swap_best_pair(boundary *state, const ranked *by_load, uint32_t g, uint32_t h)
{
    const int64_t *load = state->net->load;
    const int64_t enough = -state->room[g] < state->room[h] ? -state->room[g] : state->room[h];
    int64_t least = state->room[h] - state->room[g]; /* so much would gain nothing */
    size_t pair[2] = {0, 0};
    size_t lighter = 0;
    for (size_t place = 0; place < state->net->n; place++) {
        const size_t u = by_load[place].vertex;
        for (; state->group[u] == g && lighter < state->net->n; lighter++) {
            const size_t v = by_load[lighter].vertex;
            if (state->group[v] == h && load[u] - load[v] >= enough) {
                if (load[u] - load[v] < least) {
                    least = load[u] - load[v];
                    pair[0] = u;
                    pair[1] = v;
                }
                break;
            }
        }
    }
    if (pair[0] != pair[1]) {
        boundary_move(state, (uint32_t)pair[0], h);
        boundary_move(state, (uint32_t)pair[1], g);
    }
}

void swaps_fit(boundary *state, const ranked *by_load, double work)
{
    effort *run = state->run;
    const size_t groups = state->limits.groups;
    const double end = run->work + work;
    while (state->overloaded > 0 && run->work < end && !run->halted) {
        const uint32_t g = (uint32_t)random_below(&run->random, groups);
        const uint32_t h = (uint32_t)random_below(&run->random, groups);
        const bool may_gain = state->room[g] < 0 && state->room[h] > 0;
        if (may_gain) {
            swap_best_pair(state, by_load, g, h);
        }
        effort_spend(run, VISITING_WORK * (may_gain ? (double)state->net->n : 1));
    }
}
