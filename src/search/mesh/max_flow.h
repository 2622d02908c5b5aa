/* Maximum flows in an undirected network, between two sets of terminals that may grow. */
#ifndef SEARCH_MESH_MAX_FLOW_H
#define SEARCH_MESH_MAX_FLOW_H

#include "search/effort.h"

typedef enum flow_side { SOURCE_SIDE, SINK_SIDE, NO_SIDE } flow_side;

typedef struct flow_arc {
    uint32_t head;
    uint32_t reverse;
    double residual;
} flow_arc;

typedef struct flow_node {
    uint32_t first; /* its arcs are first to end - 1 */
    uint32_t end;
    uint32_t current;     /* the first arc that may still lead to a sink in this phase */
    uint32_t distance[2]; /* from the sources and to the sinks, or NOBODY, by arcs with room */
    flow_side terminal;
} flow_node;

typedef struct flow_network {
    size_t n;
    flow_node *node;
    flow_arc *arc;
    uint32_t *queue; /* room for n */
    double value;
} flow_network;

/* Adds an edge at the `end` of both nodes' arcs. */
void max_flow_connect(flow_network *flow, uint32_t u, uint32_t v, double capacity);

/* Raises the flow to its maximum. The nodes with a distance to a side are then the least that this
 * side has in any minimum cut. False if the run halts first, or the flow reaches `enough`. */
bool max_flow_raise(flow_network *flow, double enough, effort *run);

#endif
