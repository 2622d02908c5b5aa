/* The tuned constants of the fast method's loops, each with its reason. They were measured with
 * make bench and make bench-exact. None of them can make a bound wrong. */
#ifndef FAST_TUNING_H
#define FAST_TUNING_H

/* ---- Solving to a tolerance (converge.c) ---- */

enum {
    DEFAULT_ITERATIONS = 50000,         /* far more than any benchmark takes */
    FIRST_ASSESSMENT = 14,              /* an assessment costs several iterations */
    FIRST_OFFER = 150,                  /* a leaf that only shows progress costs many more */
    LARGE_ORDER = 300,                  /* from here on, a leaf from a Cholesky factor saves time */
    CROWDED_ORDER = 2048,               /* and from here on, the solver frees memory for a leaf */
    SINGLE_PRECISION_ITERATIONS = 2000, /* a run this long may be held up by rounding */
    ROUND_ITERATIONS = 10,              /* the least between two rounds of triangles */
    TRIANGLES_PER_VERTEX = 40           /* in one round */
};
static const double DEFAULT_TOLERANCE = 1e-5;         /* the paper's */
static const double DEFAULT_MET_TOLERANCE = 1e-6;     /* triangles often add no more than 1e-5 */
static const double ROUGH_TOLERANCE = 0.02;           /* enough for an X that is only rounded */
static const double SINGLE_PRECISION_RESIDUAL = 5e-6; /* about where floats stop it falling */

/* ---- Its step size (tuner.c) ---- */

enum {
    UNOBSERVED_STEPS = 2, /* the first residuals reflect the start, and not the step size */
    FIRST_REVIEW = 8,     /* observations, since a single ratio is noisy */
    REVIEW_SLOWING = 8,   /* one more for each so many steps, so that the step size settles */
    STUCK_STEPS = 40      /* until then, a bound far from the value is no sign of trouble */
};
static const double BALANCE = 0.1;         /* the log(residual / motion) to aim for */
static const double UNEVEN_BALANCE = -0.3; /* added for uneven weights, which want longer steps */
static const double GAIN = 0.55;           /* of the imbalance: correcting it all overshoots */
static const double LEAST_CHANGE = 0.25;   /* in log step size, to be worth a restart */
static const double MOST_CHANGE = 1;       /* likewise, at one review */
static const double STUCK_LAG = 0.2;       /* of the value: a bound so far below it is stuck */

/* ---- Rounds of inequalities (strengthen.c) ---- */

enum {
    FIRST_ROUND_STEPS = 6, /* a warm start needs few steps before it is worth separating */
    ROUND_STEPS = 8,       /* new inequalities gain more than further steps would */
    OFFER_SLOWING = 8,     /* leaves that only show progress grow rarer by this part of the run */
    FIRST_EPOCH = 15,      /* rounds, over which a gain is judged; the bound dips within a few */
    EPOCH_GROWTH = 4,      /* by this part of the run, so that a slow, steady rise still counts */
    MOST_ROUNDS_IN_A_NODE = 200,
    SLOW_CATCHING_UP = 4 /* rounds without a renewal, after which the steps are shortened */
};

/* A node is split once this many more rounds, at the pace of the last two, would not close it. A
 * large one gets a round for each so many classes, since its children repeat much of its work. */
static const double ROUNDS_WORTH_A_SPLIT = 7;
static const double CLASSES_PER_ROUND = 20;

/* The bound's lag behind the value, as a multiple of its gap to the goal. Above the first, a split
 * would be premature. Above the second, new inequalities would only delay the bound. */
static const double LAG_THAT_MAY_CLOSE = 0.9;
static const double LAG_THAT_WILL_CLOSE = 1.3;
/* A gap of less than so many times the noise of single precision cannot be closed in it. */
static const double NOISE_MARGIN = 4;

static const double PAYING_SHARE =
    0.012;                          /* of all gains so far, for an epoch to be worth another */
static const double NOTHING = 1e-6; /* of the bound: a smaller gain is rounding */
/* How many more epochs like the last are worth waiting for the next whole unit, or for the goal. */
static const double EPOCHS_AHEAD = 4;
static const double EPOCHS_AHEAD_WITH_TIME = 30;

/* The step size is this times |Z| / |X - shift J|. Short steps favour the bound, which a node needs
 * soon; longer ones give an X that is better to separate. */
static const double NODE_STEP_FACTOR = 0.8;
static const double DEEP_STEP_FACTOR = 1.3;
static const double LEAST_RESCALING = 0.15; /* in log step size: less is noise */
static const double MOST_RESCALING = 2;     /* in one round, or the iterate is thrown back */

/* The damping of that step size follows the bound's lag, as a share of the value. A graph that
 * nearly falls apart has a large lag, and needs far shorter steps. */
static const double LARGE_LAG = 1;
static const double SMALL_LAG = 0.6;
static const double DAMPING_AT_LARGE_LAG = 0.8; /* factors for each round */
static const double DAMPING_WHILE_CATCHING_UP = 0.9;
static const double DAMPING_AT_SMALL_LAG = 1.2;
static const double LEAST_DAMPING = 1e-3;
static const double LEAST_DAMPING_WHILE_CATCHING_UP = 0.15;

/* ---- After the last round (fast.c) ---- */

/* The rounds leave the bound behind the value of their inequalities, and it needs this long to
 * catch up: at most so many iterations, and this share of a time limit. */
enum { SETTLING_ITERATIONS = 200 };
static const double SETTLING_SHARE = 0.06;

#endif
