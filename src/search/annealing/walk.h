/* The search's random walk: moves and swaps at one temperature, under soft capacities. */
#ifndef SEARCH_WALK_H
#define SEARCH_WALK_H

#include "search/annealing/exchange.h"
#include "search/effort.h"
#include "search/grouping.h"

enum { WALK_THRESHOLDS = 1024, WALK_TURNS = 8 };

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

    double mean_cost; /* of a pair of vertices, or 0 if that is negative */
    double per_load;  /* 1 / the mean load */
    double *price;    /* of each group: what an overload of one typical vertex costs */
    double *penalty;  /* of each group, at present */
    ranked *by_load;  /* the heaviest vertex first */
    bool equal_loads;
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

/* Proposes one change for each vertex, and the exchanges that are due. */
void walker_sweep(walker *walk);

/* Multiplies the price of each group by `rise` if it is overloaded by more than `tolerance` of
 * its typical vertex, and by `fall` otherwise. */
void walker_reprice(walker *walk, double tolerance, double rise, double fall);

/* Keeps the grouping's partition if it is feasible and the best so far. */
void walker_note(walker *walk);

#endif
