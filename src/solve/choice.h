/* Flows or matrices: what GPB_RELAXATION_AUTO stands for. */
#ifndef SOLVE_CHOICE_H
#define SOLVE_CHOICE_H

#include "graph/problem.h"

/* Whether the vertices outweigh a group, without which the flows have nothing to prove. */
bool capacity_binds(const gpb_problem *reduced);

/* The options' relaxation, but GPB_RELAXATION_FLOW or GPB_RELAXATION_DNN for GPB_RELAXATION_AUTO.
 * A run that wants the `strongest` bound tries the flows on smaller graphs too. */
gpb_relaxation relaxation_choose(const gpb_problem *reduced, const gpb_solve_options *options,
                                 bool strongest);

/* Whether such a run does better to go on with matrices, now that the flows have left this gap, as
 * a share of the cut. */
bool matrices_should_follow(const gpb_problem *reduced, const gpb_solve_options *options,
                            double gap);

#endif
