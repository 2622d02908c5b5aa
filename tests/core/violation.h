/* How far a matrix is from satisfying an inequality, worked out term by term. */
#ifndef TESTS_CORE_VIOLATION_H
#define TESTS_CORE_VIOLATION_H

#include "cuts/pool.h"

/* The left side of item k at a full symmetric matrix X, less its limit. */
static inline double pool_violation(const pool *list, size_t k, const subproblem *problem,
                                    const double *X)
{
    const member *members = pool_members(list, k);
    double sum = -pool_limit(list, k, problem);
    for (size_t p = 0; p < list->items[k].size; p++) {
        const double *column = X + members[p].vertex * problem->n;
        for (size_t q = 0; q < p; q++) {
            sum += pool_coefficient(list, k, problem, p, q) * column[members[q].vertex];
        }
    }
    return sum;
}

#endif
