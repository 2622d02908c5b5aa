#include "base/wide.h"

#include "flow/routing.h"

#include "base/error.h"
#include "base/memory.h"
#include "flow/tuning.h"

#include <math.h>

/* Of W. Less may be a rounding error in the weights. */
static const double LEAST_EXCESS = 1e-9;

/* An arc by which flow may reach a vertex. */
typedef struct inlet {
    uint32_t arc;
    float detour;       /* against the shortest path */
    double conductance; /* the flow that would lengthen it by 1 */
} inlet;

gpb_status routing_init(routing *route, const network *net, gpb_error *error)
{
    size_t degree = 0;
    for (size_t v = 0; v < net->n; v++) {
        degree = network_degree(net, v) > degree ? network_degree(net, v) : degree;
    }
    *route = (routing){.demand = NEW(float, net->n),
                       .ways = NEW(inlet, degree + 1),
                       .flow = NEW(edge_flow, net->m + 1)};
    if (route->demand == NULL || route->ways == NULL || route->flow == NULL) {
        return FAIL_MEMORY(error);
    }
    return ball_init(&route->around, net, error);
}

void routing_free(routing *route)
{
    ball_free(&route->around);
    memory_free(route->demand);
    memory_free(route->ways);
    memory_free(route->flow);
    *route = (routing){0};
}

static void demand_weights(routing *route, const network *net, uint32_t unit)
{
    const ball *around = &route->around;
    double weight = 0;
    double cost = 0;
    for (size_t at = 0; at < around->size; at++) {
        const uint32_t v = around->order[at];
        route->demand[v] = (float)net->a[v];
        weight += net->a[v];
        cost += net->a[v] * ball_distance(around, v);
    }
    route->price = 1;
    route->yield = weight - net->W;
    route->violation = route->yield > LEAST_EXCESS * net->W && cost > 0
                           ? log(route->yield * unit / cost)
                           : -HUGE_VAL;
}

static void demand_separation(routing *route, const network *net, uint32_t unit)
{
    const ball *around = &route->around;
    const class_list apart = network_apart(net, around->order[0]);
    uint32_t nearest = 0;
    uint32_t distance = unit;
    for (size_t k = 0; k < apart.count; k++) {
        const uint32_t v = net->vertex_of[apart.classes[k]];
        nearest = ball_distance(around, v) < distance ? v : nearest;
        distance = ball_distance(around, v) < distance ? ball_distance(around, v) : distance;
    }
    const double violation = log((double)unit / distance);
    if (violation <= fmax(route->violation, 0)) {
        return;
    }
    for (size_t at = 0; at < around->size; at++) {
        route->demand[around->order[at]] = around->order[at] == nearest ? 1.0F : 0.0F;
    }
    route->price = 0;
    route->yield = 1;
    route->violation = violation;
}

static inline void send(routing *route, uint32_t tail, directed_edge edge, float amount)
{
    static const float SIGN[] = {1, -1};
    route->demand[tail] += amount;
    route->flow[route->count] = (edge_flow){edge / 2, SIGN[edge % 2] * amount};
    route->count += amount > 0;
}

/* Lists the arcs from v to earlier buckets whose detour is below `limit`. */
static size_t list_inlets(routing *route, const network *net, uint32_t v, unsigned bucket_shift,
                          float limit)
{
    const ball *around = &route->around;
    const uint32_t distance = ball_distance(around, v);
    const uint32_t bucket_start = distance >> bucket_shift << bucket_shift;
    const uint32_t most = (uint32_t)(limit < 0x1p30F ? limit : 0x1p30F);
    size_t count = 0;
    for (uint32_t arc = net->first[v], end = net->first[v + 1]; arc < end; arc++) {
        const uint32_t before = ball_distance(around, net->arcs[arc].head);
        const uint32_t detour = before + net->arcs[arc].length - distance;
        route->ways[count].arc = arc;
        route->ways[count].detour = (float)detour;
        count += (size_t)(before < bucket_start) & (size_t)(detour <= most);
    }
    return count;
}

/* Flow lengthens the arcs that it uses. The demand is divided so that all paths in use end up
 * equally long, as water finds its level. `softness` is the share of its length that an arc gains
 * when it carries its capacity. */
static void spread(routing *route, const network *net, size_t count, float demand, float softness)
{
    inlet *ways = route->ways;
    for (size_t k = 0; k < count; k++) {
        const float capacity = net->origins[ways[k].arc].capacity;
        ways[k].conductance = capacity / ((double)softness * net->arcs[ways[k].arc].length);
    }
    double level = 0;
    for (size_t before = 0; before != count;) {
        double volume = demand;
        double width = 0;
        for (size_t k = 0; k < count; k++) {
            volume += ways[k].conductance * ways[k].detour;
            width += ways[k].conductance;
        }
        level = volume / width;
        before = count;
        count = 0;
        for (size_t k = 0; k < before; k++) {
            const inlet way = ways[k];
            ways[count] = way;
            count += way.detour <= level;
        }
    }
    for (size_t k = 0; k < count; k++) {
        send(route, net->arcs[ways[k].arc].head, net->origins[ways[k].arc].edge ^ 1U,
             (float)(ways[k].conductance * (level - ways[k].detour)));
    }
}

/* From the rim inwards. Most vertices pass on little, and take their shortest path alone. */
static void meet_demands(routing *route, const network *net, unsigned bucket_shift, float step)
{
    const ball *around = &route->around;
    enum { AHEAD = 12 };
    const float softness = (float)ARCS_IN_A_DETOUR * step;
    const float heavy = (float)HEAVY_FILL / step;
    for (size_t at = around->size; --at > 0;) {
        const uint32_t v = around->order[at];
        const uint32_t arc = ball_last_arc(around, v);
        const arc_origin last = net->origins[arc];
        const float demand = route->demand[v];
        const float capacity = last.capacity;
        const uint32_t soon = ball_last_arc(around, around->order[at > AHEAD ? at - AHEAD : at]);
        PREFETCH(&net->origins[soon]);
        size_t count = 1;
        if (demand > heavy * capacity) {
            const float rise = softness * (float)net->arcs[arc].length * demand / capacity;
            count = list_inlets(route, net, v, bucket_shift, rise);
        }
        if (count > 1) {
            spread(route, net, count, demand, softness);
        } else {
            send(route, last.tail, last.edge, demand);
        }
    }
}

void routing_find(routing *route, const network *net, uint32_t root, ball_shape shape,
                  double expected_yield)
{
    ball_grow(&route->around, net, root, shape);
    demand_weights(route, net, shape.unit);
    demand_separation(route, net, shape.unit);
    route->count = 0;
    if (route->violation > 0) {
        meet_demands(route, net, shape.bucket_shift,
                     (float)fmin(expected_yield / route->yield, 1e20));
    }
}
