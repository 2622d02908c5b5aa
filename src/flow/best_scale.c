/* With the yields R and the loads, B / D = (sum of R - sum of max(0, load - D w)) / D. That is
 * concave in 1 / D, and greatest where the overloaded edges carry just the sum of R. */
#include "flow/best_scale.h"

#include "base/error.h"
#include "base/memory.h"

typedef struct edge_load {
    float load;
    float fill; /* load / capacity */
} edge_load;

/* Returns the sum of the yields. */
static double add_loads(const root_set *roots, edge_load *edges)
{
    double yields = 0;
    for (const flow_root *own = roots->items; own < roots->items + roots->count; own++) {
        const float most = (float)own->yield;
        for (size_t k = 0; k < own->count; k++) {
            const float amount = fabsf(own->flow[k].amount);
            edges[own->flow[k].edge].load += amount < most ? amount : most;
        }
        yields += own->yield;
    }
    return yields;
}

/* The fill at which the fullest edges carry `wanted`, by selection. Each pass keeps one side of the
 * pivot, and overwrites the other. */
static float find_fill(edge_load *edges, size_t count, double wanted)
{
    random_stream random = {0};
    float pivot = 0;
    while (count > 0) {
        pivot = edges[random_below(&random, count)].fill;
        double above = 0;
        double level = 0;
        for (size_t k = 0; k < count; k++) {
            above += edges[k].fill > pivot ? edges[k].load : 0;
            level += edges[k].fill == pivot ? edges[k].load : 0;
        }
        if (above < wanted && wanted <= above + level) {
            break;
        }
        const bool higher = above >= wanted;
        wanted -= higher ? 0 : above + level;
        size_t kept = 0;
        for (size_t k = 0; k < count; k++) {
            const edge_load edge = edges[k];
            edges[kept] = edge;
            kept += higher ? edge.fill > pivot : edge.fill < pivot;
        }
        count = kept;
    }
    return pivot;
}

gpb_status scaling_choose(const packing *pack, flow_scaling *best, gpb_error *error)
{
    const network *net = &pack->net;
    edge_load *edges = NEW(edge_load, 2 * net->m);
    if (edges == NULL) {
        return FAIL_MEMORY(error);
    }
    double yields = add_loads(&pack->roots, edges);
    edge_load *used = edges + net->m;
    size_t count = 0;
    for (size_t e = 0; e < net->m; e++) {
        used[count] = (edge_load){edges[e].load, edges[e].load / net->edges[e].capacity};
        count += used[count].fill > 0;
    }
    const double scale = find_fill(used, count, yields);
    for (size_t e = 0; e < net->m; e++) {
        const double overload = edges[e].load - scale * net->edges[e].capacity;
        yields -= overload > 0 ? overload : 0;
    }
    *best = (flow_scaling){scale, scale > 0 ? yields / scale : 0};
    memory_free(edges);
    return GPB_OK;
}
