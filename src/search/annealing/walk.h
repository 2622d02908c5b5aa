/* The search's random walk: moves and swaps at one temperature, under soft capacities. */
#ifndef SEARCH_WALK_H
#define SEARCH_WALK_H

#include "search/annealing/exchange.h"
#include "search/effort.h"
#include "search/grouping.h"

#include <string.h>

enum { WALK_THRESHOLDS = 1024 }; /* as many as ten random bits can choose from */

/* The least that a change can add to a group's penalty. Most proposals are turned down on these
 * alone, in one test whose outcome the processor can predict. */
typedef struct penalty_bound {
    double leaving;
    double entering;
    double swapping;
} penalty_bound;

typedef struct walker {
    effort *run;
    grouping *state;

    /* The caller's to set. */
    double T;
    double curvature;  /* of the penalty */
    size_t swap_turns; /* of every WALK_TURNS sweeps, so many propose swaps */
    double exchanging; /* work on exchanges, for each unit on sweeps; unequal loads only */
    double floor;      /* a cut that cannot be beaten */

    double threshold[WALK_THRESHOLDS]; /* quantiles of -log(uniform) */
    size_t sweeps;

    double exact_fit; /* see walker_set_exact_fit */
    int64_t slack;    /* a group may be so far below the limit, and still count as exactly full */
    double per_miss;  /* 1 / the unit in which a miss is measured */

    double mean_cost;          /* of a pair of vertices, or 0 if that is negative */
    double per_load;           /* 1 / the mean load */
    double *price;             /* of each group: what an overload of one typical vertex costs */
    double *penalty;           /* of each group, at present */
    penalty_bound *least_rise; /* of each group */
    size_t *open;              /* room for a list of the groups */
    ranked *by_load;           /* the heaviest vertex first */
    bool capacity_binds;       /* false if one group could hold every vertex */
    exchange *table;
    double exchange_credit; /* work that is due to exchanges */

    /* The best feasible partition that the walk has passed through. */
    size_t *best;
    double best_cut; /* infinite if there is none */
} walker;

gpb_status walker_init(walker *walk, effort *run, grouping *state, gpb_error *error);
void walker_free(walker *walk);

/* Starts afresh from what the grouping now holds, on whichever network. */
void walker_restart(walker *walk);

/* Proposes one change for each vertex, and the exchanges that are due. In sweep.c. */
void walker_sweep(walker *walk);

/* Takes in a change of the groups g and h, which took `work`. */
void walker_settle(walker *walk, size_t g, size_t h, double work);

/* Multiplies the price of each group by `rise` if it is overloaded by more than `tolerance` of
 * its typical vertex, and by `fall` otherwise. */
void walker_reprice(walker *walk, double tolerance, double rise, double fall);

/* Keeps the grouping's partition if it is feasible and the best so far. */
void walker_note(walker *walk);

/* Adds weight log(1 + miss) to the penalty of each group that misses the limit, on either side.
 * That prefers one exact group and one far off to two that are both a little off. A restart ends
 * it. */
void walker_set_exact_fit(walker *walk, double weight);

/* The logarithm to within 0.06, for x >= 1: the bits of a double count its exponent, and go on
 * evenly from one exponent to the next. */
static inline double rough_log(double x)
{
    int64_t bits = 0;
    memcpy(&bits, &x, sizeof bits);
    return 0.693 * ((double)bits * 0x1p-52 - 1023);
}

/* The penalty of group g with `load` more. */
static inline double walker_penalty_with(const walker *walk, size_t g, int64_t load)
{
    const int64_t excess = grouping_excess(walk->state, g, load);
    const double x = (double)(excess > 0 ? excess : 0) * walk->per_load;
    const double penalty = x * (walk->price[g] * (1 + walk->curvature * x) + walk->mean_cost * x);
    if (walk->exact_fit == 0) {
        return penalty;
    }
    const int64_t miss = excess > 0 ? excess : -excess - walk->slack;
    return penalty +
           walk->exact_fit * rough_log(1 + (double)(miss > 0 ? miss : 0) * walk->per_miss);
}

/* What the penalties rise by if `load` passes from group g to group h. */
static inline double walker_penalty_rise(const walker *walk, size_t g, size_t h, int64_t load)
{
    return walker_penalty_with(walk, g, -load) + walker_penalty_with(walk, h, load) -
           walk->penalty[g] - walk->penalty[h];
}

static inline bool walker_is_done(const walker *walk)
{
    return walk->run->halted || walk->best_cut <= walk->floor;
}

#endif
