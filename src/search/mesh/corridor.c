/* The corridor grows breadth first from the border into both groups, and its outermost vertices
 * are the terminals. If the minimum cut overloads a group, the other gets more terminals, from the
 * outside in, and the flow goes on from where it was. */
#include "search/mesh/corridor.h"

#include "base/error.h"
#include "paper/argmaxk.h"
#include "search/mesh/max_flow.h"

typedef struct corridor {
    boundary *state;
    uint32_t pair[2];  /* the groups on the source's and the sink's side */
    uint32_t *node_of; /* each vertex's node plus 1, or 0 if it is outside */
    uint32_t *vertex;  /* of each node, from the border outwards */
    flow_network flow;
    size_t arcs;
    size_t most_arcs;
    int64_t allowance[2]; /* the load that each side may still add */
} corridor;

static flow_side side_of(const corridor *strip, uint32_t v)
{
    const uint32_t g = strip->state->group[v];
    if (g == strip->pair[SOURCE_SIDE]) {
        return SOURCE_SIDE;
    }
    return g == strip->pair[SINK_SIDE] ? SINK_SIDE : NO_SIDE;
}

/* Gives v a node, if it is in one of the groups and there is room. */
static void admit(corridor *strip, uint32_t v)
{
    const cost_network *net = strip->state->net;
    const flow_side side = side_of(strip, v);
    const size_t degree = network_row_of(net, v).count;
    if (side == NO_SIDE || strip->node_of[v] != 0 || net->load[v] > strip->allowance[side] ||
        strip->arcs + degree > strip->most_arcs) {
        return;
    }
    const uint32_t first = (uint32_t)strip->arcs;
    strip->flow.node[strip->flow.n] =
        (flow_node){.first = first, .end = first, .terminal = NO_SIDE};
    strip->vertex[strip->flow.n++] = v;
    strip->node_of[v] = (uint32_t)strip->flow.n;
    strip->allowance[side] -= net->load[v];
    strip->arcs += degree;
}

/* Grows the corridor from the nodes that it has, and returns the cut inside it. A node is a
 * terminal, and so stays in its group, if it has a neighbour there that is left out, or a negative
 * cost, which no flow can express. */
static double grow(corridor *strip)
{
    double cut = 0;
    for (uint32_t node = 0; node < strip->flow.n; node++) {
        const flow_side side = side_of(strip, strip->vertex[node]);
        const network_row row = network_row_of(strip->state->net, strip->vertex[node]);
        for (size_t e = 0; e < row.count; e++) {
            const uint32_t u = row.neighbour[e];
            admit(strip, u);
            if (row.cost[e] < 0 || (strip->node_of[u] == 0 && side_of(strip, u) == side)) {
                strip->flow.node[node].terminal = side;
            } else if (strip->node_of[u] > node) {
                max_flow_connect(&strip->flow, node, strip->node_of[u] - 1, row.cost[e]);
                cut += side_of(strip, u) != side ? row.cost[e] : 0;
            }
        }
    }
    effort_spend(strip->state->run, GROWING_WORK * (double)strip->arcs);
    return cut;
}

/* The side of a node in the minimum cut that gives `least` as little as possible. */
static flow_side new_side(const corridor *strip, size_t node, flow_side least)
{
    const flow_side other = least == SOURCE_SIDE ? SINK_SIDE : SOURCE_SIDE;
    return strip->flow.node[node].distance[least] != NOBODY ? least : other;
}

/* The load that this cut takes from the group of side `least`; it may be negative. */
static int64_t load_lost(const corridor *strip, flow_side least)
{
    int64_t lost = 0;
    for (size_t node = 0; node < strip->flow.n; node++) {
        const uint32_t v = strip->vertex[node];
        lost += strip->state->net->load[v] *
                ((side_of(strip, v) == least) - (new_side(strip, node, least) == least));
    }
    return lost;
}

static void apply_cut(corridor *strip, flow_side least)
{
    for (size_t node = 0; node < strip->flow.n; node++) {
        const uint32_t to = strip->pair[new_side(strip, node, least)];
        if (strip->state->group[strip->vertex[node]] != to) {
            boundary_move(strip->state, strip->vertex[node], to);
        }
    }
    boundary_save(strip->state);
}

/* Makes terminals of the outermost nodes that a side would lose, up to about that load. */
static void hold_back(corridor *strip, flow_side side, int64_t load)
{
    for (size_t node = strip->flow.n; node-- > 0 && load > 0;) {
        const uint32_t v = strip->vertex[node];
        if (side_of(strip, v) == side && new_side(strip, node, side) != side) {
            strip->flow.node[node].terminal = side;
            load -= strip->state->net->load[v];
        }
    }
}

static void find_balanced_cut(corridor *strip, double old_cut)
{
    const int64_t *room = strip->state->room;
    effort *run = strip->state->run;
    for (size_t tries = 0; tries < BALANCING_TRIES && max_flow_raise(&strip->flow, old_cut, run);
         tries++) {
        int64_t excess[2];
        for (flow_side side = SOURCE_SIDE; side < NO_SIDE; side++) {
            const int64_t lost = load_lost(strip, side);
            excess[side] = lost - room[strip->pair[1 - side]];
            if (excess[side] <= 0 && -lost <= room[strip->pair[side]]) {
                apply_cut(strip, side);
                return;
            }
        }
        const flow_side side = excess[SOURCE_SIDE] > excess[SINK_SIDE] ? SOURCE_SIDE : SINK_SIDE;
        hold_back(strip, side, (excess[side] + 1) / 2);
    }
}

static void refine_pair(corridor *strip, const ranked *border, size_t count, size_t most_arcs)
{
    const boundary *state = strip->state;
    const uint64_t key = (uint64_t)border->score;
    strip->pair[SOURCE_SIDE] = (uint32_t)(key / state->limits.groups);
    strip->pair[SINK_SIDE] = (uint32_t)(key % state->limits.groups);
    const int64_t width = (int64_t)(CORRIDOR_SHARE * (double)state->limits.other);
    strip->allowance[SOURCE_SIDE] = strip->allowance[SINK_SIDE] = width;
    strip->flow.n = strip->arcs = 0;
    strip->flow.value = 0;
    strip->most_arcs = most_arcs;
    for (size_t i = 0; i < count; i++) {
        admit(strip, (uint32_t)border[i].vertex);
    }
    if (CORRIDOR_DEPTH * strip->arcs < most_arcs) {
        strip->most_arcs = CORRIDOR_DEPTH * strip->arcs;
    }
    find_balanced_cut(strip, grow(strip));
    for (size_t node = 0; node < strip->flow.n; node++) {
        strip->node_of[strip->vertex[node]] = 0;
    }
}

/* Lists the boundary, sorted by the pair of each vertex's group and one of its neighbours'. */
static size_t list_borders(const boundary *state, ranked *border)
{
    size_t count = 0;
    for (size_t place = 0; place < state->listed; place++) {
        const uint32_t v = state->list[place];
        const network_row row = network_row_of(state->net, v);
        for (size_t e = 0; e < row.count; e++) {
            const double g = state->group[v];
            const double h = state->group[row.neighbour[e]];
            if (g != h) {
                border[count++] =
                    (ranked){fmin(g, h) * (double)state->limits.groups + fmax(g, h), v};
                break;
            }
        }
    }
    ranking_sort(border, count);
    effort_spend(state->run, sorting_work(count));
    return count;
}

gpb_status corridors_refine(boundary *state, gpb_error *error)
{
    const cost_network *net = state->net;
    if (state->overloaded > 0 || boundary_is_wide(state) || state->run->halted) {
        return GPB_OK;
    }
    const size_t arcs = net->start[net->n] < MOST_ARCS ? net->start[net->n] : MOST_ARCS;
    const size_t nodes = net->n < arcs ? net->n : arcs;
    corridor strip = {.state = state,
                      .node_of = NEW(uint32_t, net->n),
                      .vertex = NEW(uint32_t, nodes),
                      .flow = {.node = NEW(flow_node, nodes),
                               .arc = NEW(flow_arc, arcs),
                               .queue = NEW(uint32_t, nodes + 1)}};
    ranked *border = NEW(ranked, state->listed);
    const bool made = strip.node_of != NULL && strip.vertex != NULL && strip.flow.node != NULL &&
                      strip.flow.arc != NULL && strip.flow.queue != NULL && border != NULL;
    const size_t count = made ? list_borders(state, border) : 0;
    for (size_t first = 0, end = 0; first < count && !state->run->halted; first = end) {
        while (end < count && border[end].score == border[first].score) {
            end++;
        }
        refine_pair(&strip, border + first, end - first, arcs);
    }
    memory_free(strip.node_of);
    memory_free(strip.vertex);
    memory_free(strip.flow.node);
    memory_free(strip.flow.arc);
    memory_free(strip.flow.queue);
    memory_free(border);
    return made ? GPB_OK : FAIL_MEMORY(error);
}
