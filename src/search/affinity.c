/* The paper's roundings fill each group to the brim. That is right for an equipartition, but with
 * negative costs or room to spare it merges groups that X keeps apart. Here the vertices come in
 * random order, and each joins the group with which its mean X_ij is highest. If that mean is low,
 * it opens a group of its own. */
#include "search/affinity.h"

#include "base/permutation.h"

#include <string.h>

/* link[g n + v] is the sum of X_uv over the u in group g. */
static size_t closest_group(const grouping *state, size_t used, size_t v, double threshold)
{
    const bool may_open = used < state->groups;
    size_t best = may_open ? used : UNASSIGNED;
    double highest = may_open ? threshold : -HUGE_VAL;
    for (size_t g = 0; g < used; g++) {
        const double mean = state->link[g * state->net->n + v] / (double)state->size[g];
        if (mean > highest && grouping_move_fits(state, v, g)) {
            best = g;
            highest = mean;
        }
    }
    return best;
}

static void join(grouping *state, size_t g, size_t v, const double *restrict row)
{
    const size_t n = state->net->n;
    double *restrict sum = state->link + g * n;
    if (state->size[g]++ == 0) {
        memset(sum, 0, n * sizeof *sum);
    }
    state->weight[g] += state->net->load[v];
#pragma omp simd
    for (size_t u = 0; u < n; u++) {
        sum[u] += row[u];
    }
}

/* Puts a sample in the draft, with UNASSIGNED for a vertex that fits nowhere. The grouping serves
 * as work space. */
static void draw_sample(workspace *space)
{
    grouping *state = &space->state;
    random_stream *random = &space->run.random;
    const size_t n = space->net.n;
    const double threshold =
        LEAST_AFFINITY + (GREATEST_AFFINITY - LEAST_AFFINITY) * random_uniform(random);
    size_t *order = state->group;
    random_permutation(random, n, order);
    memset(state->size, 0, state->groups * sizeof *state->size);
    memset(state->weight, 0, state->groups * sizeof *state->weight);
    size_t used = 0;
    for (size_t place = 0; place < n; place++) {
        const size_t v = order[place];
        const size_t g = space->draft[v] = closest_group(state, used, v, threshold);
        if (g != UNASSIGNED) {
            used += g == used;
            join(state, g, v, space->run.request->X + v * n);
        }
    }
    effort_spend(&space->run, (double)n * (20 + 0.4 * (double)n + 2 * (double)used));
}

void affinity_start(workspace *space)
{
    draw_sample(space);
    (void)packer_complete(&space->pack, &space->run, 0, space->draft);
    workspace_assign(space, space->draft);
}
