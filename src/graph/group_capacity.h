/* A step of posing a problem. */
#ifndef GRAPH_GROUP_CAPACITY_H
#define GRAPH_GROUP_CAPACITY_H

#include "graph/problem.h"

/* Sets the capacity, its text and the unit of weight, from the graph, n and the number of groups.
 */
gpb_status problem_set_capacity(gpb_problem *problem, const gpb_problem_options *options,
                                gpb_error *error);

void problem_sum_weights(const exact_array *weights, size_t n, mpz_t total);

#endif
