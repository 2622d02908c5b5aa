/* What a run asks of any method. A method iterates for as long as the budget's stage allows. It has
 * then offered its best multipliers to the prover, and filled the request's iterate. */
#ifndef METHOD_METHOD_H
#define METHOD_METHOD_H

#include "method/prover.h"

/* Other work that a long solve makes way for now and then, with X in the caller's iterate. It may
 * lower the budget's goal. */
typedef struct method_callback {
    gpb_status (*call)(void *context, gpb_error *error); /* may be NULL */
    void *context;
} method_callback;

static inline gpb_status method_call_back(method_callback back, gpb_error *error)
{
    return back.call != NULL ? back.call(back.context, error) : GPB_OK;
}

typedef struct method_request {
    const gpb_problem *problem; /* with c > 1, K > 1 and an edge whose cost is not 0 */
    gpb_relaxation relaxation;
    gpb_step_rule step_rule;
    double tolerance; /* 0 is the method's default */
    bool trace_bounds;
    size_t threads;
    budget *budget;
    prover *best;
    iterate *point;
    method_callback after_assessment; /* of the fast method */
    bool solved; /* the answer: the iterate is within the tolerance of an optimal one */
} method_request;

#endif
