/* Raises a bound by rounds of hypermetric and load inequalities. */
#ifndef FAST_STRENGTHEN_H
#define FAST_STRENGTHEN_H

#include "base/random.h"
#include "fast/converge.h"

/* Does what method.h says, for the case of the request's prover. A stage that runs until the goal
 * is out of reach is a node of a tree, and gets a short leaf. */
gpb_status fast_strengthen(method_request *request, splitting *solver, random_stream *random,
                           gpb_error *error);

#endif
