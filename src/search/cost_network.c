#include "search/cost_network.h"

#include "base/error.h"
#include "base/memory.h"
#include "linalg/dense.h"

#include <math.h>
#include <string.h>

gpb_status network_allocate(cost_network *net, size_t n, size_t entries, bool dense,
                            gpb_error *error)
{
    *net = (cost_network){.n = n, .dense = dense};
    net->start = NEW(size_t, n + 2);
    net->neighbour = NEW(uint32_t, dense ? n : entries);
    net->cost = NEW(double, entries);
    net->load = NEW(int64_t, n);
    const bool made =
        net->start != NULL && net->neighbour != NULL && net->cost != NULL && net->load != NULL;
    return made ? GPB_OK : FAIL_MEMORY(error);
}

static void fill_dense(cost_network *net, const gpb_graph *graph)
{
    const size_t n = net->n;
    for (uint32_t v = 0; v < n; v++) {
        net->neighbour[v] = v;
        net->start[v + 1] = net->start[v] + n;
    }
    for (size_t e = 0; e < graph->m; e++) {
        const graph_edge edge = graph->edges[e];
        net->cost[edge.from * n + edge.to] = edge.cost;
        net->cost[edge.to * n + edge.from] = edge.cost;
    }
}

static void append_entry(cost_network *net, size_t v, uint32_t neighbour, double cost)
{
    const size_t entry = net->start[v + 1]++;
    net->neighbour[entry] = neighbour;
    net->cost[entry] = cost;
}

/* A counting sort. start[v + 1] walks through row v, and so ends at the start of the next. */
static void fill_sparse(cost_network *net, const gpb_graph *graph)
{
    for (size_t e = 0; e < graph->m; e++) {
        net->start[graph->edges[e].from + 2]++;
        net->start[graph->edges[e].to + 2]++;
    }
    for (size_t v = 0; v < net->n; v++) {
        net->start[v + 2] += net->start[v + 1];
    }
    for (size_t e = 0; e < graph->m; e++) {
        const graph_edge edge = graph->edges[e];
        append_entry(net, edge.from, edge.to, edge.cost);
        append_entry(net, edge.to, edge.from, edge.cost);
    }
}

static bool has_dominant_edge(network_row row)
{
    double largest = 0;
    double total = 0;
    for (size_t e = 0; e < row.count; e++) {
        largest = row.cost[e] > largest ? row.cost[e] : largest;
        total += fabs(row.cost[e]);
    }
    return largest > 0 && 2 * largest >= total;
}

static void measure_vertices(cost_network *net)
{
    double load = 0;
    size_t dominated = 0;
    net->equal_loads = true;
    for (size_t v = 0; v < net->n; v++) {
        load += (double)net->load[v];
        net->equal_loads &= net->load[v] == net->load[0];
        dominated += !net->dense && has_dominant_edge(network_row_of(net, v));
    }
    net->total_load = load;
    net->prunable = dominated > net->n / VERTICES_PER_LEAF;
}

void network_measure(cost_network *net)
{
    measure_vertices(net);
    double least = 0;
    double total = 0;
    double squares = 0;
    double edges = 0;
    double exponents = 0;
    for (size_t entry = 0; entry < net->start[net->n]; entry++) {
        const double cost = net->cost[entry];
        least = cost < least ? cost : least;
        total += cost;
        squares += cost * cost;
        edges += cost != 0;
        exponents += cost != 0 ? logb(cost) : 0;
    }
    net->least_cost = least;
    net->total_cost = total;
    net->scale = squares > 0 ? sqrt(squares / (double)net->n) : 1;
    net->light_scale = edges > 0 ? exp2(exponents / edges) * sqrt(edges / (double)net->n) : 1;
}

static bool is_stored_dense(const gpb_graph *graph)
{
    return graph->m >= graph->n * graph->n / 2 / PAIRS_PER_DENSE_EDGE;
}

size_t network_entries(const gpb_graph *graph)
{
    return is_stored_dense(graph) ? graph->n * graph->n : 2 * graph->m;
}

gpb_status network_init(cost_network *net, const gpb_problem *problem, gpb_error *error)
{
    const gpb_graph *graph = problem->graph;
    const size_t n = graph->n;
    const bool dense = is_stored_dense(graph);
    TRY(network_allocate(net, n, network_entries(graph), dense, error));
    if (dense) {
        fill_dense(net, graph);
    } else {
        fill_sparse(net, graph);
    }
    memcpy(net->load, problem->load, n * sizeof *net->load);
    net->load_spread = dense_relative_spread(n, problem->a);
    network_measure(net);
    return GPB_OK;
}

void network_free(cost_network *net)
{
    memory_free(net->start);
    memory_free(net->neighbour);
    memory_free(net->cost);
    memory_free(net->load);
}

double network_cost(const cost_network *net, size_t u, size_t v)
{
    const network_row row = network_row_of(net, u);
    if (net->dense) {
        return row.cost[v];
    }
    size_t first = 0;
    for (size_t count = row.count; count > 1; count -= count / 2) {
        first += row.neighbour[first + count / 2] <= v ? count / 2 : 0;
    }
    return row.count > 0 && row.neighbour[first] == v ? row.cost[first] : 0;
}
