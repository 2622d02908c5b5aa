/* A simple undirected graph with exact weights. */
#ifndef GRAPH_GRAPH_H
#define GRAPH_GRAPH_H

#include "graph/edge.h"
#include "graph/exact.h"

struct gpb_graph {
    size_t n;
    size_t m;
    graph_edge *edges;
    exact_array weights; /* of the edges, counting units of 1 / unit */
    mpz_t unit;
    exact_array vertex_weights; /* not negative, counting units of 1 / vertex_unit */
    mpz_t vertex_unit;
    /* A loop is never cut, and so is no edge, but modularity counts it. Each vertex has one weight,
     * which is 0 without a loop, in units of 1 / (unit * loop_scale). The scale is as small as the
     * loops allow: 1, unless they have finer weights than the edges. */
    exact_array loop_weights;
    mpz_t loop_scale;
    char *loop_conflict; /* NULL, or the message that a loop has two weights and so has none */
    /* cost = weight * 2^-cost_shift. The shift is 0, and every cost is an exact integer, unless
     * a weight has more than 52 bits. */
    long cost_shift;
    double largest_cost;  /* in size */
    char *name_text;      /* the names, each with its terminator; NULL if there are none */
    size_t *name_offsets; /* where each vertex's name starts */
    char *notes;
    gpb_graph_info info;
};

/* A graph to fill in: both units and all vertex weights are 1, the edges are blank, and there are
 * no loops. The exact weights may have up to `edge_bits` and `vertex_bits` bits. */
gpb_status graph_allocate(size_t n, size_t m, size_t edge_bits, size_t vertex_bits,
                          gpb_graph **graph, gpb_error *error);

/* Refuses `work` on every pair of n vertices, if they are more than GPB_MAX_VERTICES. */
gpb_status graph_require_dense(size_t n, const char *work, gpb_error *error);

/* Completes a filled graph: makes the unit as coarse as the weights allow, since a bound is
 * rounded up to a whole unit, and derives the costs and what `info` repeats. */
void graph_finish(gpb_graph *graph);

/* How a message calls a vertex: by its name, or by its number from 1. */
typedef struct vertex_label {
    char text[200];
} vertex_label;
vertex_label graph_vertex_label(const gpb_graph *graph, size_t vertex);

/* A cost in the file's own units. */
double graph_cost_as_weight(const gpb_graph *graph, double cost);

#endif
