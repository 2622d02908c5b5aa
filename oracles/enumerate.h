/* The exact optimum of a small instance, by trying every partition. */
#ifndef ORACLES_ENUMERATE_H
#define ORACLES_ENUMERATE_H

#include "oracles/raw.h"

enum { ENUMERATE_MAX_VERTICES = 40 };

/* Steps enough for every partition of 14 vertices (the Bell numbers up to the 14th add up to
 * 2.3e8) and every bisection of 26, even if nothing is pruned. For another objective than the
 * least cut, they are enough for 10 vertices, or 17 in two groups. */
#define ENUMERATE_BUDGET UINT64_C(300000000)

typedef enum enumeration_end {
    ENUMERATION_OPTIMUM,
    ENUMERATION_INFEASIBLE,
    ENUMERATION_TOO_LARGE
} enumeration_end;

typedef struct enumeration {
    enumeration_end end;
    gpb_objective objective;
    mpq_t optimum;
    uint64_t steps;
} enumeration;

/* Gives up after `budget` steps. Free the result with enumeration_free. */
void enumerate(const raw_problem *raw, uint64_t budget, enumeration *result);
void enumeration_free(enumeration *result);

#endif
