/* A case as the flows see it: the classes, and the edges that can carry something.
 *
 * An edge of negative weight has no capacity, and one between classes that are apart is cut in any
 * case. Both are left out, and only add their weight to the bound. The rest is renumbered, so that
 * neighbours lie close together in memory. */
#ifndef FLOW_NETWORK_H
#define FLOW_NETWORK_H

#include "graph/contraction.h"

/* Twice the number of an edge, plus 1 if it is taken against its direction in the graph. */
typedef uint32_t directed_edge;

typedef struct network_arc {
    uint32_t head;
    uint32_t length; /* set by lengths.h */
} network_arc;

typedef struct arc_origin {
    uint32_t tail;
    directed_edge edge;
    float capacity; /* of the edge, here too for the sake of the cache */
} arc_origin;

typedef struct network_edge {
    float capacity;
    float length;     /* set by lengths.h */
    uint32_t arcs[2]; /* along it, and against it */
} network_edge;

typedef struct network {
    const contraction *where;
    size_t n;
    size_t m;
    uint32_t *first;     /* the arcs out of v are first[v] to first[v + 1] - 1 */
    network_arc *arcs;   /* all that a search reads */
    arc_origin *origins; /* of each arc */
    network_edge *edges;
    float *mean_lengths; /* of the edges, over the rounds */
    double *a;
    double W;
    double certain_cost; /* of the edges that are left out */

    uint32_t *class_at;   /* for each vertex */
    uint32_t *vertex_of;  /* for each class */
    uint32_t *graph_edge; /* for each edge */
} network;

/* Call flow_network_free even if this fails. */
gpb_status flow_network_init(network *net, const contraction *where, gpb_error *error);
void flow_network_free(network *net);

static inline size_t network_degree(const network *net, size_t v)
{
    return net->first[v + 1] - net->first[v];
}

/* The classes that are apart from a vertex. */
static inline class_list network_apart(const network *net, size_t v)
{
    return contraction_apart_from(net->where, net->class_at[v]);
}

#endif
