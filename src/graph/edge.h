/* An edge as the numerical methods see it. */
#ifndef GRAPH_EDGE_H
#define GRAPH_EDGE_H

#include <stdint.h>

typedef struct graph_edge {
    uint32_t from; /* less than `to`; the edges ascend by (from, to) */
    uint32_t to;
    double cost; /* the weight in working units, for everything that is not a proof */
} graph_edge;

#endif
