/* Cross-solves: the same questions put to GLPK, whose algorithms have nothing in common with the
 * solver's. All of this is evidence in floating point, not proof. */
#ifndef ORACLES_CROSS_H
#define ORACLES_CROSS_H

#include "oracles/program.h"

typedef enum cross_end {
    CROSS_SOLVED, /* the value is +infinity if nothing is feasible, -infinity if unbounded */
    CROSS_TIME_LIMIT,
    CROSS_ERROR
} cross_end;

typedef struct cross_result {
    cross_end end;
    double value; /* NaN unless solved */
} cross_result;

/* The program without its cone. */
cross_result cross_linear(const program *p, double seconds);

/* The same by the simplex method in rational arithmetic. */
cross_result cross_linear_exactly(const program *p, double seconds);

/* The program itself, with the cone replaced by the inequalities v'(X - shift J)v >= 0 that the
 * LP's solutions violate. Its rows and bounds must keep X bounded. */
cross_result cross_eigenvector_cuts(const program *p, double seconds);

/* The best partition by integer programming; `partition` is set if the value is finite. */
cross_result cross_integer(const raw_problem *raw, double seconds, size_t *partition);

#endif
