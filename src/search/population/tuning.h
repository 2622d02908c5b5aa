/* The tuned constants of this folder. A turn is the work of improving one partition. */
#ifndef SEARCH_POPULATION_TUNING_H
#define SEARCH_POPULATION_TUNING_H

/* ---- The length of a turn (evolution.c) ---- */

/* A shorter annealing is little better than a descent. This is its work for each unit of a
 * problem's size, in which so many entries of the network count as one. */
static const double SHORTEST_ANNEALING = 400;
static const double ENTRIES_PER_UNIT = 20;
/* A sparse graph has many valleys of like depth, and does better with more and shorter turns: this
 * share of the usual, but at least a few of the shortest. */
static const double SPARSE_TURN = 0.075;
static const double SPARSE_LEAST_TURN = 4;
/* The swing of the augmented Lagrangian has far to shrink, so its turns are longer. */
static const double LAGRANGIAN_TURN = 1.7;
/* The first turn goes to the calibration, so a run needs a few. */
static const double FEWEST_TURNS = 3;
/* The last turn is cut to the work that is left, but still has to cool down. */
static const double SHORTEST_LAST_TURN = 0.125;
/* For packing a partition that a turn has left overloaded, so that the turn is not lost. */
static const double TURN_PACKING_SHARE = 0.5;

/* ---- The population (evolution.c, population.c) ---- */

enum {
    POPULATION_MAX = 32,     /* for a prunable graph, whose turns are short; others get half */
    POPULATION_MIN = 3,      /* leaves a choice of parents */
    SAMPLED_NEIGHBOURS = 16, /* of each vertex: enough to tell how far apart two members are */
    FAILED_KICKS = 5         /* in a row; after so many, a fresh start is the better bet */
};
/* Members for each turn that the effort allows, which leaves most turns to children. */
static const double MEMBERS_PER_TURN = 0.2;

/* A rounding of X is not to be erased, so its annealing starts cooler, or later in the schedule. */
static const double ROUNDING_REHEATING = 0.7;
static const double ROUNDING_ENTRY = 0.05;
/* A child keeps more of its parent still. */
static const double EARLIEST_CHILD_ENTRY = 0.37;
static const double LATEST_CHILD_ENTRY = 0.77;

/* The share of annealed children that have two parents. That takes a contraction, which helps
 * little in a graph without clusters. */
static const double RECOMBINING_IF_PRUNABLE = 0.8;
static const double RECOMBINING_IF_CLUSTERED = 0.6;
static const double RECOMBINING_OTHERWISE = 0.2;

/* ---- Starts (starts.c) ---- */

/* For each entry of the network: the work of a whole hierarchy, which must not outweigh a turn. */
static const double HIERARCHY_WORK = 25;
/* The latest cut's weight in the mean of a kind of start, so that early luck fades. */
static const double LATEST_CUT_WEIGHT = 0.25;
/* One choice in so many is left to chance, for the same reason. */
enum { CHOICES_PER_RANDOM_START = 3 };

/* ---- Tabu search against annealing (portfolio.c) ---- */

/* Steps for each vertex that a turn of tabu search can take. With fewer than the least it is ruled
 * out, and with the even number it gets as much work as annealing. */
static const double LEAST_TABU_STEPS = 3;
static const double EVEN_TABU_STEPS = 5;
/* Steps under unequal loads that are worth one step, since most of them only mend overloads. */
static const double UNEQUAL_STEPS = 4;
/* Beyond so many vertices, a sparse graph favours annealing, which can move whole clusters. */
static const double SPARSE_TABU_VERTICES = 100;
/* Its work over annealing's. Each wins on some graphs where the other is favoured. */
static const double LEAST_TABU_RATIO = 0.125;
static const double UNFAVOURED_TABU_RATIO = 0.25;
static const double GREATEST_TABU_RATIO = 4;

#endif
