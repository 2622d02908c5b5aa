/* A step of posing a problem. */
#ifndef GRAPH_GROUP_CAPACITY_H
#define GRAPH_GROUP_CAPACITY_H

#include "graph/problem.h"

/* Whether the options leave the groups' weights free. */
bool options_have_no_capacity(const gpb_problem_options *options);

/* Sets the capacities and the unit of weight, from the graph, n and the number of groups. */
gpb_status problem_set_capacity(gpb_problem *problem, const gpb_problem_options *options,
                                gpb_error *error);

#endif
