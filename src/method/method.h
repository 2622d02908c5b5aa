/* What a run asks of either method. A method iterates until it converges, the goal is reached or
 * the watch stops it. In every case it has then offered its best multipliers and filled the
 * caller's iterate. If the watch has no iteration limit, the method sets its own. */
#ifndef METHOD_METHOD_H
#define METHOD_METHOD_H

#include "method/prover.h"

/* Other work that a long solve makes way for now and then, with X in the caller's iterate. It may
 * lower the prover's goal. */
typedef struct interlude {
    gpb_status (*play)(void *context, gpb_error *error); /* may be NULL */
    void *context;
} interlude;

static inline gpb_status interlude_play(interlude between, gpb_error *error)
{
    return between.play != NULL ? between.play(between.context, error) : GPB_OK;
}

typedef struct method_request {
    const gpb_problem *problem; /* with c > 1, K > 1 and an edge whose cost is not 0 */
    gpb_relaxation relaxation;
    gpb_step_rule step_rule;
    double tolerance; /* 0 is the method's default */
    bool trace_bounds;
    watch *clock;
    prover *best;
    interlude between; /* the fast method calls it after each assessment */
} method_request;

#endif
