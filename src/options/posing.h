/* From the options of a line, and the files that they name, to a problem. */
#ifndef OPTIONS_POSING_H
#define OPTIONS_POSING_H

#include "options/arguments.h"

/* The objective and the constraints. They go with the PROBLEM_OPTIONS. */
extern const option_group OBJECTIVE_OPTIONS;

/* Poses the problem that both groups state. */
gpb_status problem_pose(const arguments *line, const gpb_graph *graph, gpb_problem **problem,
                        gpb_error *error);

/* Reads the partition of --start, if that is given, and numbers it as the library wants. The caller
 * frees `*start` whatever the status. */
gpb_status start_read(const arguments *line, const gpb_problem *problem, size_t **start,
                      gpb_error *error);

#endif
