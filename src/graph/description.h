/* A problem in words. */
#ifndef GRAPH_DESCRIPTION_H
#define GRAPH_DESCRIPTION_H

#include "graph/problem.h"

/* Fills in the `info` of a problem that was posed from these options. */
void problem_describe(gpb_problem *problem, const gpb_problem_options *options);

#endif
