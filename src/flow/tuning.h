/* The constants of the flows. They were chosen on Walshaw's meshes, with `make bench-flows`. None
 * of them bears on whether a bound is true. */
#ifndef FLOW_TUNING_H
#define FLOW_TUNING_H

/* ---- The schedule ---- */

/* The constraints are kept this much violated, as a logarithm. More means longer steps, and worse
 * flows. It falls with the square root of the round, from about round EARLY_ROUNDS on. */
static const double FIRST_SLACK = 0.5;
static const double EARLY_ROUNDS = 4;
/* As the lengths settle, steps overshoot more and the constraints are violated less, by one factor.
 * Only the better roots then send anything. It is 1 for so many rounds, and gains 1 in as many. */
static const double ROUNDS_BEFORE_GREED = 5;
static const double MOST_GREED = 2.4;
/* In a round, the radius's logarithm grows by this times what the violations lack of the slack. */
static const double RADIUS_GAIN = 10;
/* The lengths' floor, in slacks times the uniform length. */
static const double FLOOR_PER_SLACK = 0.35;
/* No length falls below this share of the floor, so an idle edge is soon felt when it is used. */
static const double LEAST_LENGTH = 0.05;
/* A search stops short of the radius by this many mean violations. The best ball is the one for
 * the radius at which its constraint is just met. */
static const double SHORTFALL = 1.2;

/* ---- One step ---- */

/* A vertex spreads its demand if that would fill this share of its last edge. */
static const double HEAVY_FILL = 0.05;
/* Flow that lengthens an arc also lengthens the path behind it: together about so many arcs. */
static const double ARCS_IN_A_DETOUR = 1.1;
/* The share of the detours' cost that a step ignores, and how far it overshoots. */
static const double DETOURS_IGNORED = 0.7;
static const double OVERSHOOT = 1.3;
/* No step fills an edge more often than this. */
static const double MOST_FILL = 1.8;

/* ---- The roots ---- */

/* A root yields less than its degree, so a bound needs several times bound / degree of them. */
static const double ROOTS_PER_DEGREE = 8;
static const double FEWEST_ROOTS = 32;
/* If memory is short of even so many, the balls are kept small, down to this multiple of W. */
static const double NEEDED_ROOTS_PER_DEGREE = 8;
static const double SMALLEST_BALL = 2.2;
/* A root that is more violated than the others is visited more often. */
static const double RATE_GAIN = 0.15;
static const double PARTED_RATE = 4; /* at first, of a class that is apart from another */
static const double LEAST_RATE = 0.15;

/* The sum of the flows' sizes, in entries of 8 bytes: so many for each edge, within two limits. No
 * root is added past it, and roots are dropped past ENTRIES_OVERRUN times as many. */
static const double ENTRIES_PER_EDGE = 40;
static const double LEAST_ENTRIES = 2.4e7;
static const double MOST_ENTRIES = 7e7;
static const double ENTRIES_OVERRUN = 1.4;

#endif
