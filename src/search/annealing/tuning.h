/* The tuned constants of this folder. */
#ifndef SEARCH_ANNEALING_TUNING_H
#define SEARCH_ANNEALING_TUNING_H

#include <math.h>

/* A geometric scale. */
typedef struct range {
    double first;
    double last;
} range;

static inline double along(range scale, double progress)
{
    return scale.first * pow(scale.last / scale.first, progress);
}

/* ---- The walk (walk.c, sweep.c, exchange.c) ---- */

enum {
    WALK_TURNS = 8, /* the kinds of sweep repeat in a cycle of so many */
    /* Of those, the sweeps that propose swaps. A dense graph leans on them and a sparse one on
     * moves, and some turns are always left to moves. */
    SPARSE_SWAP_TURNS = 1,
    DENSE_SWAP_TURNS = 4,
    MOST_SWAP_TURNS = 6,
    FEW_TARGET_GROUPS = 4, /* up to which a move may as well go to any group */
    REACH_HALVINGS = 7,    /* no one reach suits all loads, so it is drawn from n, n / 2, ... */

    EXCHANGE_VERTICES = 10,   /* among their thousand sets, some fit a full group */
    EXCHANGE_NOISE_LEVELS = 6 /* a quarter of the network's scale, a half, and so on */
};

/* A price stays between these multiples of T, so that it can recover and cannot overflow. */
static const double LEAST_PRICE = 0.05;
static const double GREATEST_PRICE = 1e30;

/* ---- Annealing (anneal.c) ---- */

enum {
    ANNEALING_STAGES = 32, /* enough for the calibration to read the temperatures off */
    MELTING_STAGES = 4     /* the best of these first stages is mostly the start */
};

/* The softness of the capacity, from 0 (nearly hard) to 1. The moves of a sparse graph need it
 * soft, unless its groups have so few vertices that the overload would be much of a group. */
static const double SOFT_CAPACITY = 0.85;
static const double FIRM_CAPACITY = 0.5;
static const double SMALL_GROUP = 8;
/* What it stands for: the overload that is tolerated, in typical vertices; the share of the time
 * that a group may exceed even that; and the penalty's curvature. */
static const range TOLERANCE = {0.03, 4};
static const range OVERLOADED_SHARE = {0.05, 0.5};
static const range CURVATURE = {2, 0.1};
/* Factors from the first stage to the last, so that little overload is left at the end. */
static const range TOLERANCE_DECAY = {1, 0.1};
static const range STEERING_DECAY = {1, 0.2};
/* A price's change in a sweep, over the root of the number of sweeps: a long annealing can afford
 * slow prices, whose swings disturb it less. Faster than the most, they would oscillate. */
static const double PRICE_RATE = 2.5;
static const double MOST_PRICE_RATE = 0.5;
/* So much faster, prices push the last overloads from group to group. */
static const double PUSHING_RATE = 3;

/* Shares of the work: for removing overloads, and for fitting unequal loads closely, which is
 * most of the task if there is no room to spare. */
static const double FINISH_SHARE = 0.1;
static const double FITTING_SHARE = 0.085;
static const double TIGHT_FITTING_SHARE = 0.54;
/* Factors on T for removing overloads and then for the quench, which must not undo the cooling. */
static const double FINISH_COOLING = 0.7;
static const double QUENCH_COOLING = 0.3;

/* Work on exchanges for each unit on sweeps. They matter once few moves and swaps fit. */
static const double COOLING_EXCHANGES = 0.3;
static const double FITTING_EXCHANGES = 8;
static const double EXACT_FIT_EXCHANGES = 5;

/* The exact-fit penalty, and the temperature at which it rises, in units of the melting
 * temperature. The groups must stay warm enough to adapt, under a nearly hard capacity. */
static const range EXACT_FIT_PENALTY = {0.8, 12};
static const double EXACT_FIT_TEMPERATURE = 0.45;
static const double EXACT_FIT_TOLERANCE = 0.1;
static const double EXACT_FIT_OVERLOADED_SHARE = 0.3;
static const double EXACT_FIT_LAST_RISE = 3; /* holds exact groups while overloads are removed */

/* ---- Calibration (calibrate.c) ---- */

/* In units of the network's scale. Every graph tried melts and freezes within this range. */
static const range TRIED_TEMPERATURES = {2, 0.002};
/* The cut drifts with the prices even when it is frozen, by well under this share of its whole
 * fall. Divided by a low T, that would pass for heat. */
static const double DRIFT_SHARE = 0.16;
/* Below this share of its peak, the heat is as good as gone. */
static const double FROZEN_HEAT = 0.15;
/* Of the peak's temperature: work above the first is wasted, and freezing falls in the range. */
static const double MELTING_OF_PEAK = 0.85;
static const range COLD_OF_PEAK = {0.04, 0.25};
/* Random graphs melt at 0.4 to 1 times the spread of a vertex's ties to the groups, and geometric
 * graphs at 1.5 to 7 times. */
static const double CLUSTERED_MELTING = 1.25;
/* Of the work, for a run whose partition is of no use. */
static const double MEASURING_SHARE = 0.3;

/* ---- Multilevel annealing (multilevel.c) ---- */

enum {
    MAX_LEVELS = 24,   /* each nearly halves the vertices, so this is seldom reached */
    CLUSTER_SIZES = 12 /* a cluster may fill a half of a group, or a third, ...: so many choices */
};
/* A level that keeps more of the vertices does not repay its annealing. */
static const double USEFUL_SHRINKING = 0.95;

/* Factors on the first temperature. A random start must melt fully. A random graph gains from a
 * warm refinement, which would undo the coarse levels' work on a geometric one; so each hierarchy
 * draws its own. */
static const double SCRATCH_REHEATING = 1.5;
static const double LEAST_REHEATING = 0.15;
static const double GREATEST_REHEATING = 0.75;

/* Pruning joins up to about so many vertices, along edges that have half of an end's cost. */
static const double BRANCH_VERTICES = 12;
static const double PRUNING_DOMINANCE = 0.5;
/* Such a graph has many small pieces that can even out the groups afterwards. So its coarse levels
 * get a softer capacity, and need less room beyond it. */
static const double PRUNED_SOFTENING = 0.2;
static const double PRUNED_LEEWAY = 0.3;
/* If the contraction stops there, the pruned network decides the cut. It gets most of the work,
 * and the finer levels stay cold. */
static const double PRUNED_SHARE = 0.7;
static const double PRUNED_REHEATING = 0.75;
static const double UNPRUNING_REHEATING = 0.3;
static const double UNPRUNING_COOLING = 0.5;

/* ---- Annealing under an augmented Lagrangian (lagrangian_anneal.c, lagrangian_walk.c) ----
 * These were tuned on the paper's knapsacks, and checked on other kinds of graph. */

/* With more even loads or fewer neighbours, plain annealing does as well or better. */
static const double LAGRANGIAN_LEAST_SPREAD = 0.15;
static const double LAGRANGIAN_LEAST_DEGREE = 14;

enum {
    LAGRANGIAN_STAGES = 48, /* the swing shrinks by a factor of 300, so it needs small steps */
    SWEEPS_PER_UPDATE = 4,  /* of the multipliers, so that the weights have time to respond */
    SWING_REACH_SIZES = 3   /* the whole reach, a half and a quarter */
};

/* Of the melting temperature, and at least a share of the cold one: warm to the end, so that swaps
 * of like loads can make up for the shrinking swing. */
static const range LAGRANGIAN_TEMPERATURE = {0.56, 0.22};
static const double LAGRANGIAN_OF_COLD = 0.65;
/* The swing falls from more than a whole load to next to nothing, by a power of the progress, so
 * that the groups take shape first. Two swings below the limit, a group mostly fits. */
static const range SWING = {1.5, 0.005};
static const double SWING_POWER = 1.8;
static const double LAST_MARGIN = 2;
/* As PRICE_RATE, over the root of the work for each vertex. */
static const double MULTIPLIER_RATE = 6.5;
/* Shares of the work, as for plain annealing, which has more overload left to remove. */
static const double LAGRANGIAN_FINISH_SHARE = 0.06;
static const double LAGRANGIAN_FITTING_SHARE = 0.5;

/* Between the plain walk's prices and the multipliers. Its first price errs on the high side, and
 * its penalty, which starts only at the limit, needs a higher one. */
static const double MULTIPLIER_OF_PRICE = 0.6;
static const double PRICE_OF_MULTIPLIER = 1.3;
static const double FINISH_CURVATURE = 1;

/* Outweighs the edges that a group gains by size alone, which would make it grow without end. */
static const double SIZE_DAMPING = 2;
/* Of the mean load, so that a group of very light vertices can still take in others. */
static const double LEAST_SWING = 0.08;
/* The most swings that an update takes into account, so that one outlier does not upset it. */
static const double MOST_MISS = 3;
/* A move changes a weight by a whole load, so few are made once the swing is less than this. */
static const double SWING_FOR_MOVES = 0.4;
/* A swap's reach, in places by load, shrinks with the swing: so many times n, and a few more. */
static const double REACH_PER_SWING = 10;
static const double LEAST_REACH = 10;

/* ---- The measured work of each step, in nanoseconds ---- */

static const double PROPOSAL_WORK = 7;
static const double SWEEP_WORK_PER_VERTEX = 8; /* with its share of accepted proposals */
static const double REPRICE_WORK = 5;          /* for each group */
static const double MULTIPLIER_WORK = 10;      /* for each group */
static const double EXCHANGE_SET_WORK = 1.5;
static const double EXCHANGE_MEMBER_WORK = 10;
static const double EXCHANGE_PAIR_WORK = 6;
static const double COARSENING_ENTRY_WORK = 12;
static const double COARSENING_VERTEX_WORK = 60;

#endif
