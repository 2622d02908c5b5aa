/* A class that some decision is about is an anchor. The linear program is weak where it lets much
 * weight lie far from every anchor, as if that had a group of its own. So the pair is a vertex in
 * the midst of such weight, and the nearest anchor that it may join. */
#include "flow/flow_branching.h"

#include <string.h>

enum { CANDIDATES = 160 };
static const double DISCOUNT = 3; /* the logarithm of the factor, for a length of 1 */

typedef struct candidate {
    uint32_t vertex;
    uint32_t anchor;
    double score; /* 0 if there is no pair */
} candidate;

static bool is_undecided(const network *net, size_t u, size_t v)
{
    return u != v && !contraction_is_apart(net->where, net->class_at[u], net->class_at[v]);
}

/* Of the vertex's ball, weighed as in its constraint. */
static double weight_near(const ball *around, const network *net, uint32_t unit)
{
    double weight = 0;
    for (size_t at = 0; at < around->size; at++) {
        const uint32_t v = around->order[at];
        weight += net->a[v] * (1 - (double)ball_distance(around, v) / unit);
    }
    return weight;
}

typedef struct anchor_list {
    uint32_t vertices[CANDIDATES];
    size_t count;
} anchor_list;

/* Before any decision, the root that yields most serves. */
static anchor_list list_anchors(const packing *pack)
{
    const network *net = &pack->net;
    const contraction *where = net->where;
    anchor_list anchors = {.count = 0};
    for (size_t v = 0; v < where->problem->n && anchors.count < CANDIDATES; v++) {
        const size_t P = where->class_of[v];
        bool is_new = where->leader[P] != v || contraction_apart_from(where, P).count > 0;
        for (size_t k = 0; is_new && k < anchors.count; k++) {
            is_new = anchors.vertices[k] != net->vertex_of[P];
        }
        anchors.vertices[anchors.count] = net->vertex_of[P];
        anchors.count += is_new;
    }
    double most = 0;
    const bool none = anchors.count == 0;
    for (size_t k = 0; none && k < pack->roots.count; k++) {
        if (pack->roots.items[k].yield > most) {
            most = pack->roots.items[k].yield;
            anchors = (anchor_list){{pack->roots.items[k].vertex}, 1};
        }
    }
    return anchors;
}

static candidate judge(packing *pack, const anchor_list *anchors, uint32_t v)
{
    const network *net = &pack->net;
    ball *around = &pack->visitors[0].route.around;
    const ball_shape shape = lengths_shape(&pack->metric, 1, HUGE_VAL);
    ball_grow(around, net, v, shape);
    candidate nearest = {.vertex = v};
    double least = HUGE_VAL;
    for (size_t k = 0; k < anchors->count; k++) {
        const uint32_t anchor = anchors->vertices[k];
        const double distance = fmin((double)ball_distance(around, anchor) / shape.unit, 1);
        if (distance < least && is_undecided(net, v, anchor)) {
            least = distance;
            nearest.anchor = anchor;
        }
    }
    nearest.score = isfinite(least) ? least * weight_near(around, net, shape.unit) : 0;
    return nearest;
}

static candidate choose_by_lengths(packing *pack, const budget *limits)
{
    network *net = &pack->net;
    const anchor_list anchors = list_anchors(pack);
    lengths_adopt_mean(&pack->metric, net, exp(pack->mean_violation / pack->greed));
    candidate best = {0};
    for (size_t v = 0; v < net->n && budget_fits_last(limits, 0); v += net->n / CANDIDATES + 1) {
        const candidate own = judge(pack, &anchors, (uint32_t)v);
        best = own.score > best.score ? own : best;
    }
    return best;
}

/* The heaviest edge that is undecided, or else any pair. A class has few that are apart from it. */
static bool choose_any(const contraction *where, decision *pair)
{
    const gpb_graph *graph = where->problem->graph;
    double heaviest = 0;
    for (const graph_edge *edge = graph->edges; edge < graph->edges + graph->m; edge++) {
        const size_t P = where->class_of[edge->from];
        const size_t Q = where->class_of[edge->to];
        if (P != Q && fabs(edge->cost) > heaviest && !contraction_is_apart(where, P, Q)) {
            heaviest = fabs(edge->cost);
            *pair = contraction_decide(where, P, Q, true);
        }
    }
    for (size_t P = 0; heaviest == 0 && P < where->numeric.n; P++) {
        for (size_t Q = P + 1; Q < where->numeric.n; Q++) {
            if (!contraction_is_apart(where, P, Q)) {
                *pair = contraction_decide(where, P, Q, true);
                return true;
            }
        }
    }
    return heaviest > 0;
}

bool flow_choose_pair(packing *pack, const budget *limits, decision *pair)
{
    const network *net = &pack->net;
    const candidate best =
        pack->round > 0 && !limits->stopped ? choose_by_lengths(pack, limits) : (candidate){0};
    if (best.score > 0) {
        *pair = contraction_decide(net->where, net->class_at[best.vertex],
                                   net->class_at[best.anchor], true);
        return true;
    }
    return choose_any(net->where, pair);
}

void flow_discount_edges(const packing *pack, graph_edge *edges)
{
    const network *net = &pack->net;
    const gpb_graph *graph = net->where->problem->graph;
    memcpy(edges, graph->edges, graph->m * sizeof *edges);
    for (size_t e = 0; e < net->m; e++) {
        edges[net->graph_edge[e]].cost *= exp(-DISCOUNT * net->mean_lengths[e]);
    }
}
