#include "flow/network.h"

#include "base/error.h"
#include "base/memory.h"

#include <string.h>

enum { PATCH_VERTICES = 128 };
static const uint32_t UNNUMBERED = UINT32_MAX;
/* In working units, where the heaviest edge costs at least 1. Flows are kept as floats. */
static const double LEAST_CAPACITY = 1e-9;

typedef struct edge_ends {
    uint32_t from;
    uint32_t to;
} edge_ends;

static edge_ends ends_of(const network *net, size_t e)
{
    const graph_edge edge = net->where->problem->graph->edges[e];
    return (edge_ends){net->vertex_of[net->where->class_of[edge.from]],
                       net->vertex_of[net->where->class_of[edge.to]]};
}

static void choose_edges(network *net)
{
    const contraction *where = net->where;
    const gpb_graph *graph = where->problem->graph;
    for (size_t e = 0; e < graph->m; e++) {
        const size_t P = where->class_of[graph->edges[e].from];
        const size_t Q = where->class_of[graph->edges[e].to];
        const double cost = P != Q ? graph->edges[e].cost : 0;
        if (cost < 0 || contraction_is_apart(where, P, Q)) {
            net->certain_cost += cost;
        } else if (cost >= LEAST_CAPACITY) {
            net->graph_edge[net->m++] = (uint32_t)e;
        }
    }
}

/* By a counting sort of the edges' ends. */
static void list_arcs(network *net)
{
    memset(net->first, 0, (net->n + 2) * sizeof *net->first);
    for (size_t e = 0; e < net->m; e++) {
        const edge_ends ends = ends_of(net, net->graph_edge[e]);
        net->first[ends.from + 2]++;
        net->first[ends.to + 2]++;
    }
    for (size_t v = 0; v < net->n; v++) {
        net->first[v + 2] += net->first[v + 1];
    }
    for (uint32_t e = 0; e < net->m; e++) {
        const edge_ends ends = ends_of(net, net->graph_edge[e]);
        const uint32_t along = net->first[ends.from + 1]++;
        const uint32_t against = net->first[ends.to + 1]++;
        net->arcs[along].head = ends.to;
        net->arcs[against].head = ends.from;
        const float cost = (float)net->where->problem->graph->edges[net->graph_edge[e]].cost;
        net->origins[along] = (arc_origin){ends.from, 2 * e, cost};
        net->origins[against] = (arc_origin){ends.to, 2 * e + 1, cost};
        net->edges[e] = (network_edge){.capacity = cost, .arcs = {along, against}};
    }
}

/* Numbers the vertices near `seed` by a breadth-first search, from the number `count` on. */
static size_t number_patch(network *net, uint32_t seed, size_t count)
{
    const size_t start = count;
    net->vertex_of[seed] = (uint32_t)count;
    net->class_at[count++] = seed;
    for (size_t at = start; at < count && count - start < PATCH_VERTICES; at++) {
        const uint32_t P = net->class_at[at];
        for (size_t arc = net->first[P]; arc < net->first[P + 1]; arc++) {
            const uint32_t Q = net->arcs[arc].head;
            if (net->vertex_of[Q] == UNNUMBERED) {
                net->vertex_of[Q] = (uint32_t)count;
                net->class_at[count++] = Q;
            }
        }
    }
    return count;
}

/* Patch by patch, each next to an earlier one. Until now the vertices were the classes. */
static void number_vertices(network *net)
{
    for (size_t P = 0; P < net->n; P++) {
        net->vertex_of[P] = UNNUMBERED;
    }
    size_t count = 0;
    size_t done = 0;
    for (uint32_t seed = 0; seed < net->n; seed++) {
        count = net->vertex_of[seed] == UNNUMBERED ? number_patch(net, seed, count) : count;
        for (; done < count; done++) {
            const uint32_t P = net->class_at[done];
            for (size_t arc = net->first[P]; arc < net->first[P + 1]; arc++) {
                const uint32_t Q = net->arcs[arc].head;
                count = net->vertex_of[Q] == UNNUMBERED ? number_patch(net, Q, count) : count;
            }
        }
    }
}

/* In the order of their lesser ends. `first` serves as workspace. */
static gpb_status number_edges(network *net, gpb_error *error)
{
    uint32_t *sorted = NEW(uint32_t, net->m);
    if (sorted == NULL) {
        return FAIL_MEMORY(error);
    }
    uint32_t *next = memset(net->first, 0, (net->n + 2) * sizeof *net->first);
    for (size_t e = 0; e < net->m; e++) {
        const edge_ends ends = ends_of(net, net->graph_edge[e]);
        next[(ends.from < ends.to ? ends.from : ends.to) + 1]++;
    }
    for (size_t v = 0; v < net->n; v++) {
        next[v + 1] += next[v];
    }
    for (size_t e = 0; e < net->m; e++) {
        const edge_ends ends = ends_of(net, net->graph_edge[e]);
        sorted[next[ends.from < ends.to ? ends.from : ends.to]++] = net->graph_edge[e];
    }
    memory_free(net->graph_edge);
    net->graph_edge = sorted;
    return GPB_OK;
}

gpb_status flow_network_init(network *net, const contraction *where, gpb_error *error)
{
    const size_t n = where->numeric.n;
    const size_t m = where->problem->graph->m;
    *net = (network){.where = where,
                     .n = n,
                     .first = NEW(uint32_t, n + 2),
                     .arcs = NEW(network_arc, 2 * m),
                     .origins = NEW(arc_origin, 2 * m),
                     .edges = NEW(network_edge, m),
                     .mean_lengths = NEW(float, m),
                     .a = NEW(double, n),
                     .W = where->numeric.W,
                     .class_at = NEW(uint32_t, n),
                     .vertex_of = NEW(uint32_t, n),
                     .graph_edge = NEW(uint32_t, m)};
    if (net->first == NULL || net->arcs == NULL || net->origins == NULL || net->edges == NULL ||
        net->mean_lengths == NULL || net->a == NULL || net->class_at == NULL ||
        net->vertex_of == NULL || net->graph_edge == NULL) {
        return FAIL_MEMORY(error);
    }
    for (uint32_t P = 0; P < n; P++) {
        net->vertex_of[P] = P;
    }
    choose_edges(net);
    list_arcs(net);
    number_vertices(net);
    TRY(number_edges(net, error));
    list_arcs(net);
    for (size_t v = 0; v < n; v++) {
        net->a[v] = where->numeric.a[net->class_at[v]];
    }
    return GPB_OK;
}

void flow_network_free(network *net)
{
    memory_free(net->first);
    memory_free(net->arcs);
    memory_free(net->origins);
    memory_free(net->edges);
    memory_free(net->mean_lengths);
    memory_free(net->a);
    memory_free(net->class_at);
    memory_free(net->vertex_of);
    memory_free(net->graph_edge);
    *net = (network){0};
}
