/* The constants of this folder. Only the first two are the paper's; it leaves the rest open. */
#ifndef PAPER_TUNING_H
#define PAPER_TUNING_H

/* ---- Algorithm 1 ---- */

/* Its stopping rule in Section 6, for callers that set none. */
static const double PAPER_TOLERANCE = 1e-5;
enum { ADMM_DEFAULT_ITERATIONS = 20000 };

/* A pivot of Q is a row's squared distance from the span of the rows before it. For rows of norm 1,
 * rounding errors alone leave pivots well below this. */
static const double DEPENDENT_PIVOT = 1e-12;

/* On a scaled problem a good step size is within a few powers of ten of 1. */
static const double LEAST_SIGMA = 1e-4;
static const double GREATEST_SIGMA = 1e5;
enum {
    ADAPTIVE_HALF_LIFE = 100,  /* iterations in which the adaptive rule's weight halves */
    ADAPTIVE_ITERATIONS = 400, /* after four of those, it hardly moves sigma any more */
    BALANCED_SPACING = 50      /* iterations after which the balanced rule's pauses grow by one */
};
/* A small factor and a wide band for the ratio of the residuals keep that rule from oscillating. */
static const double BALANCED_FACTOR = 1.2;
static const double BALANCED_BAND = 10;

/* ---- The MET loop ---- */

/* Accurate enough to tell which triangles are violated. */
static const double MET_ROUGH_TOLERANCE = 3e-4;
/* Each round factors Q anew, and the later ones add little. */
enum { MET_MOST_ROUNDS = 20 };

/* ---- Algorithm 3 ---- */

/* The printed LP has a row for each entry, and is quick up to one block of order 20. */
enum { MOST_PRINTED_ENTRIES = 400 };
/* GLPK's default. In column generation the bounds are on X, which plays no part in the result. */
static const double LP_BOUND_TOLERANCE = 1e-7;
/* GLPK is interrupted often enough to stop in time, and too seldom to slow it. */
static const double LP_POLL_SECONDS = 0.2;
enum {
    PIVOTS_BETWEEN_POLLS = 300,
    PIVOTS_PER_LINE = 100 /* far more pivots for each row and column than it takes, bar cycling */
};

/* ---- Algorithms 4 and 7 ---- */

/* Eigenvalues of X below this share of the largest are rounding errors. */
static const double NEGLIGIBLE_EIGENVALUE = 1e-9;
/* The threshold epsilon is this share of the largest cost. It keeps rounding errors in the sums
 * from passing as gains, which could go on for ever. */
static const double RELATIVE_EPSILON = 1e-11;

#endif
