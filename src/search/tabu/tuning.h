/* The tuned constants of this folder. */
#ifndef SEARCH_TABU_TUNING_H
#define SEARCH_TABU_TUNING_H

/* ---- Tabu search (tabu.c) ---- */

typedef struct tabu_parameters {
    double tenure;   /* the most steps for which a vertex is pinned, as a share of n */
    double patience; /* steps without a better partition before a search ends, for each vertex */
    double rise;     /* the share by which an overloaded group's price rises in a step */
    double fall;     /* the same for the fall in a feasible step, summed over the groups */
} tabu_parameters;

/* A swap of equal loads always fits, so there the search does best close to feasible partitions.
 * With unequal loads it must press harder to get back to one, and roam further. */
static const tabu_parameters TABU_EQUAL_LOADS = {0.04, 3, 0.07, 0.2};
static const tabu_parameters TABU_UNEQUAL_LOADS = {0.15, 2, 0.3, 0.3};
static const tabu_parameters TABU_NO_CAPACITY = {0.16, 1, 0, 0};

/* The walk's prices start at T and stay above a share of it, so T is set, in units of the costs'
 * scale, though nothing else uses it. The curvature is that of a middling annealing. */
static const double TABU_TEMPERATURE = 0.1;
static const double TABU_CURVATURE = 0.5;

/* ---- Kicks (kicks.c) ---- */

/* For each vertex. More swaps would leave too little of the partition. */
static const double MOST_KICK_SWAPS = 0.3;

enum {
    FEW_KICKED_GROUPS = 4, /* of which three are too large a part to deal out again */
    MOST_KICK_STEPS = 20   /* of a random walk that looks for another group, and may find none */
};

/* ---- The measured work of a step, in nanoseconds ---- */

static const double TABU_STEP_WORK = 50;
static const double TABU_VERTEX_WORK = 4;
static const double TABU_MOVE_WORK = 1.2;
static const double TABU_SWAP_WORK = 3;
static const double TABU_GROUP_PAIR_WORK = 6;

#endif
