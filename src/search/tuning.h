/* The tuned constants of this folder. Each subfolder has its own table. */
#ifndef SEARCH_TUNING_H
#define SEARCH_TUNING_H

/* ---- How much work a call gets (effort.c, heuristic.c) ---- */

/* The default is the lesser of two amounts, in step with the relaxation's time: about 10 ms at
 * n = 30, 0.1 s at 100 and 1.5 s at 1000. */
static const double DEFAULT_WORK_PER_PAIR = 1e4;
static const double DEFAULT_WORK_PER_VERTEX = 1.5e6;
/* Before the relaxation is solved, a cut serves only to let it stop early. */
static const double FIRST_LOOK_SHARE = 0.1;
/* Below this share of the default, there is no time to calibrate an annealing. */
static const double BRIEF_SHARE = 0.1;
/* Unequal loads with no room to spare take far longer to fit well. A small problem can afford that,
 * up to about a fifth of a second. */
static const double TIGHT_FACTOR = 10;
static const double MOST_TIGHT_WORK = 2e8;

/* The clock is read often enough to stop at once, and too seldom to cost anything. */
static const double WORK_BETWEEN_POLLS = 2e5;
static const double SECONDS_BETWEEN_REPORTS = 0.1;
/* A step that cannot be cut short is forecast for a machine so many times slower than usual. */
static const double FORECAST_MARGIN = 1.5;

/* ---- Kinds of problem (cost_network.h, grouping.h) ---- */

enum {
    /* From one pair in this many, adding a row of the matrix is quicker than scattering. */
    PAIRS_PER_DENSE_EDGE = 3,
    /* From one leaf in this many vertices, pruning is worth its while. */
    VERTICES_PER_LEAF = 10
};
/* Below this mean degree, moves do more for a partition than swaps. */
static const double SPARSE_DEGREE = 47;
/* If the costs' two scales differ by more, a few edges hide the rest from the calibration. */
static const double HEAVY_EDGE_RATIO = 10;
/* With less of the mean load to spare in each group, hardly any move or swap fits. */
static const double TIGHT_ROOM = 0.1;
/* Negative costs call for a few more groups than the capacity does. */
static const double LIKELY_EXTRA_GROUPS = 8;

/* ---- Bin packing (packing.c) ---- */

/* Shares of the work. Without a first partition there is no upper bound at all, so that gets most,
 * and a few milliseconds even on a tiny problem. A sample of X is cheap to replace. */
static const double FIRST_PACKING_SHARE = 0.5;
static const double LEAST_FIRST_PACKING_WORK = 5e6;
static const double BASELINE_PACKING_SHARE = 0.25;
static const double BRIEF_PACKING_SHARE = 0.125;
static const double SAMPLE_PACKING_SHARE = 0.02;
/* A step reads all vertices, so on a large graph even the steps that are always allowed must end.
 */
static const double MOST_QUICK_WORK = 2e8;

enum {
    PLACING_WORK = 20,     /* of one vertex by best fit */
    FEWEST_FREED = 4,      /* few vertices disturb a good partition little */
    MOST_FREED = 16,       /* a step tries all subsets, and must stay under a millisecond */
    STALLS_PER_FREED = 4,  /* steps without headway before one more vertex is freed */
    STALLS_PER_GROUP = 16, /* and, for each group, before a vertex is thrown elsewhere */
    QUICK_STEPS = 32       /* that are always allowed, so that a stopped run has a partition */
};

/* ---- Rounding by affinity (affinity.c) ---- */

/* No one threshold suits every X, so each sample draws its own from this range. */
static const double LEAST_AFFINITY = 0.2;
static const double GREATEST_AFFINITY = 0.7;

/* ---- The paper's simulated annealing, for which it gives no schedule (baseline.c) ---- */

/* In units of a random swap's mean change: warm enough to forget the start. */
static const double BASELINE_FIRST_TEMPERATURE = 0.5;
/* The last temperature over the first: cold enough that nothing changes. */
static const double BASELINE_COOLING = 0.02;
/* For each vertex, between two looks at the clock. */
enum { BASELINE_PROPOSALS = 4 };

/* ---- The measured work of each step, in nanoseconds ---- */

static const double WORK_PER_SECOND = 1e9;
static const double MOVE_WORK = 20;         /* apart from the vertex's row */
static const double DENSE_ENTRY_WORK = 0.3; /* of a row that is added or multiplied */
static const double SPARSE_ENTRY_WORK = 0.9;
static const double BASELINE_PROPOSAL_WORK = 20;
static const double BUILDING_WORK = 20;      /* for each entry of a new network or matrix */
static const double NORMAL_NUMBER_WORK = 30; /* of drawing one */

#endif
