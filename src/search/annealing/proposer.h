/* The inner loop of a sweep. */
#ifndef SEARCH_PROPOSER_H
#define SEARCH_PROPOSER_H

#include "search/annealing/walk.h"

/* What the first test of a proposal reads, and a sweep's own generator. Nearly all proposals fail
 * that test, and with these at hand it takes half the instructions. */
typedef struct proposer {
    size_t n;
    const size_t *group;
    const double *link;
    const double *threshold;
    double T;
    uint64_t bits;
} proposer;

static inline proposer proposer_start(walker *walk)
{
    const grouping *state = walk->state;
    return (proposer){state->net->n,   state->group, state->link,
                      walk->threshold, walk->T,      random_bits(&walk->run->random)};
}

/* One step of Knuth's linear congruential generator serves a proposal. Its top half makes a choice
 * among `count`, and the next ten bits give the loss that is allowed. */
static inline size_t proposer_draw(proposer *next, size_t count)
{
    next->bits = next->bits * UINT64_C(6364136223846793005) + UINT64_C(1442695040888963407);
    return (size_t)((next->bits >> 32U) * count >> 32U);
}

static inline double proposer_allowance(const proposer *next)
{
    return next->T * next->threshold[(next->bits >> 22U) % WALK_THRESHOLDS];
}

/* How much the cut falls if v alone moves from one group to another. */
static inline double proposer_gain(const proposer *next, size_t v, size_t from, size_t to)
{
    return next->link[to * next->n + v] - next->link[from * next->n + v];
}

typedef struct swap_proposal {
    ranked u; /* a vertex of group g, with its load as the score */
    ranked v; /* the same for group h */
    size_t g;
    size_t h;
    double margin; /* what the two moves gain alone, and the allowance */
} swap_proposal;

/* For the vertex at `place` in the order by load, with a partner at most `reach` places on. */
static inline swap_proposal proposer_swap(proposer *next, const ranked *by_load, size_t place,
                                          size_t reach)
{
    const size_t other = place + 1 + proposer_draw(next, reach);
    const ranked u = by_load[place];
    const ranked v = by_load[other < next->n ? other : other - next->n];
    const size_t g = next->group[u.vertex];
    const size_t h = next->group[v.vertex];
    const double gain = proposer_gain(next, u.vertex, g, h) + proposer_gain(next, v.vertex, h, g);
    return (swap_proposal){u, v, g, h, gain + proposer_allowance(next)};
}

/* Added to a threshold, this rules a proposal out. A test of its own would often be mispredicted.
 */
static inline double infinite_if(bool ruled_out)
{
    static const double TERM[2] = {0, HUGE_VAL};
    return TERM[ruled_out];
}

#endif
