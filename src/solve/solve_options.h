/* Whether a caller's options make sense, and whether the machine can do what they ask. */
#ifndef SOLVE_SOLVE_OPTIONS_H
#define SOLVE_SOLVE_OPTIONS_H

#include "graph/problem.h"

gpb_status solve_options_check(const gpb_solve_options *options, const gpb_problem *stated,
                               gpb_error *error);

gpb_status solve_options_require_memory(const gpb_solve_options *options,
                                        const gpb_problem *problem, gpb_error *error);

#endif
