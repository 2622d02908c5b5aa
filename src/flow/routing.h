/* The flow that one root would like to send, under the present lengths.
 *
 * Lengths that stand for a partition keep at most W of weight near any root, and the classes that
 * are apart from it at a distance. With distances in units of the radius, the two constraints are
 *
 *     sum of a_v (1 - distance(v)) over the ball  <=  W,      distance(v) >= 1 if v is apart.
 *
 * The first is broken if sending a_v to each vertex of the ball costs less than its yield, which is
 * a(ball) - W. The second is broken if sending 1 to v costs less than its yield, which is 1. */
#ifndef FLOW_ROUTING_H
#define FLOW_ROUTING_H

#include "flow/ball.h"

typedef struct edge_flow {
    uint32_t edge;
    float amount; /* negative if it runs against the edge */
} edge_flow;

typedef struct routing {
    ball around;
    float *demand;      /* of each vertex of the ball, with all that passes through it */
    struct inlet *ways; /* workspace for one vertex */

    double violation; /* log(yield / cost), which is positive if there is a flow */
    double yield;
    double price; /* y: 1 for the ball's constraint, and 0 for the other */
    edge_flow *flow;
    size_t count;
} routing;

/* Call routing_free even if this fails. */
gpb_status routing_init(routing *route, const network *net, gpb_error *error);
void routing_free(routing *route);

/* Finds the flow for the constraint that is broken most. It is spread over as many paths as suit
 * a step that scales it to about `expected_yield`. */
void routing_find(routing *route, const network *net, uint32_t root, ball_shape shape,
                  double expected_yield);

#endif
