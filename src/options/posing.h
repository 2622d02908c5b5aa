/* From the options of a line, and the files that they name, to a problem. */
#ifndef OPTIONS_POSING_H
#define OPTIONS_POSING_H

#include "options/arguments.h"

/* The objective and the constraints. They go with the PROBLEM_OPTIONS. */
extern const option_group OBJECTIVE_OPTIONS;

/* Whether the value of --target-weights is a list of numbers, and not the name of a file. */
bool text_is_a_list(const char *text);

/* Poses the problem that both groups state. */
gpb_status problem_pose(const arguments *line, const gpb_graph *graph, gpb_problem **problem,
                        gpb_error *error);

#endif
