/* From the problem that a user states to the least cut that the solver sees, and back.
 *
 * The objective becomes edge weights, and every constraint a decision of the two kinds that a proof
 * tree has. A group may have a representative: a vertex that is known to be in it. Representatives
 * are pairwise apart, and a fixed vertex is together with its group's. If the groups have their own
 * capacities, each is represented by an extra vertex that weighs what it lacks of the largest.
 * Otherwise the first vertex that is fixed to a group represents it. */
#ifndef GRAPH_REDUCTION_H
#define GRAPH_REDUCTION_H

#include "graph/problem.h"

/* Makes `stated->reduced`. GPB_ERROR_INFEASIBLE if the constraints plainly contradict each other.
 */
gpb_status problem_reduce(gpb_problem *stated, gpb_error *error);

/* Appends the extra vertices' groups to a partition of the stated problem. */
void reduction_extend(const gpb_problem *stated, size_t *group);

/* Renumbers the groups of a feasible partition of the reduced problem, so that its first entries
 * are one of the stated problem. `label` is room for two numbers for each group. */
void reduction_label(const gpb_problem *stated, size_t *group, size_t *label);

/* The reduced problem's cut of a partition of the stated one, which must be feasible. */
gpb_status reduction_cut(const gpb_problem *stated, const size_t *partition, mpz_t cut,
                         gpb_error *error);

#endif
