/* Dinic's algorithm, except that a phase serves all sinks and not only the nearest. */
#include "search/mesh/max_flow.h"

#include "search/mesh/tally.h"
#include "search/mesh/tuning.h"

void max_flow_connect(flow_network *flow, uint32_t u, uint32_t v, double capacity)
{
    const uint32_t forward = flow->node[u].end++;
    const uint32_t backward = flow->node[v].end++;
    flow->arc[forward] = (flow_arc){v, backward, capacity};
    flow->arc[backward] = (flow_arc){u, forward, capacity};
}

/* A breadth-first search from one side's terminals. True if it meets the other's. */
static bool measure_distances(flow_network *flow, flow_side side, effort *run)
{
    size_t queued = 0;
    for (uint32_t v = 0; v < flow->n; v++) {
        flow_node *node = &flow->node[v];
        node->current = node->first;
        node->distance[side] = node->terminal == side ? 0 : NOBODY;
        flow->queue[queued] = v;
        queued += node->terminal == side;
    }
    bool met = false;
    size_t arcs = 0;
    for (size_t place = 0; place < queued; place++) {
        const flow_node node = flow->node[flow->queue[place]];
        if (node.terminal != side && node.terminal != NO_SIDE) {
            met = true;
            continue;
        }
        for (uint32_t a = node.first; a < node.end; a++) {
            const flow_arc arc = flow->arc[a];
            const double room =
                side == SOURCE_SIDE ? arc.residual : flow->arc[arc.reverse].residual;
            uint32_t *distance = &flow->node[arc.head].distance[side];
            const bool is_new = (room > 0) & (*distance == NOBODY);
            *distance = is_new ? node.distance[side] + 1 : *distance;
            flow->queue[queued] = arc.head;
            queued += is_new;
        }
        arcs += node.end - node.first;
    }
    effort_spend(run, SEARCHING_WORK * (double)(flow->n + arcs));
    return met;
}

static void augment(flow_network *flow, const uint32_t *path, size_t length)
{
    double amount = HUGE_VAL;
    for (size_t i = 0; i < length; i++) {
        amount = flow->arc[path[i]].residual < amount ? flow->arc[path[i]].residual : amount;
    }
    for (size_t i = 0; i < length; i++) {
        flow->arc[path[i]].residual -= amount;
        flow->arc[flow->arc[path[i]].reverse].residual += amount;
    }
    flow->value += amount;
}

/* Saturates the shortest paths into one sink. Searching backwards meets few dead ends. */
static void fill_sink(flow_network *flow, uint32_t sink, effort *run)
{
    uint32_t *path = flow->queue;
    size_t length = 0;
    size_t steps = 0;
    for (uint32_t v = sink; v != sink || flow->node[v].current < flow->node[v].end; steps++) {
        flow_node *node = &flow->node[v];
        if (node->terminal == SOURCE_SIDE) {
            augment(flow, path, length);
            length = 0;
            v = sink;
        } else if (node->current == node->end) {
            v = flow->arc[path[--length]].head;
            flow->node[v].current++;
        } else {
            const flow_arc arc = flow->arc[node->current];
            const flow_node *tail = &flow->node[arc.head];
            if (tail->distance[SOURCE_SIDE] == node->distance[SOURCE_SIDE] - 1 &&
                tail->terminal != SINK_SIDE && flow->arc[arc.reverse].residual > 0) {
                path[length++] = arc.reverse;
                v = arc.head;
            } else {
                node->current++;
            }
        }
    }
    effort_spend(run, SEARCHING_WORK * (double)steps);
}

bool max_flow_raise(flow_network *flow, double enough, effort *run)
{
    while (measure_distances(flow, SOURCE_SIDE, run)) {
        for (uint32_t v = 0; v < flow->n; v++) {
            if (flow->node[v].terminal == SINK_SIDE &&
                flow->node[v].distance[SOURCE_SIDE] != NOBODY) {
                fill_sink(flow, v, run);
            }
        }
        if (flow->value >= enough || run->halted) {
            return false;
        }
    }
    (void)measure_distances(flow, SINK_SIDE, run);
    return true;
}
