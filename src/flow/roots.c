#include "flow/roots.h"

#include "base/error.h"
#include "base/growth.h"
#include "flow/tuning.h"

#include <stdlib.h>

gpb_status roots_init(root_set *roots, const network *net, random_stream *random, gpb_error *error)
{
    *roots = (root_set){.is_root = NEW(bool, net->n), .cursor = random_uniform(random)};
    return roots->is_root != NULL ? GPB_OK : FAIL_MEMORY(error);
}

void roots_free(root_set *roots)
{
    for (size_t k = 0; k < roots->count; k++) {
        memory_free(roots->items[k].flow);
    }
    memory_free(roots->items);
    memory_free(roots->is_root);
    memory_free(roots->visits);
    *roots = (root_set){0};
}

/* Steps of the golden ratio leave no large gaps among the arcs, whose order follows the mesh. */
static uint32_t next_candidate(root_set *roots, const network *net)
{
    roots->cursor = fmod(roots->cursor + 0.6180339887498949, 1);
    return net->origins[(size_t)(roots->cursor * (double)(2 * net->m))].tail;
}

/* A class that is apart from another is a root whenever there is room for it. */
static size_t add_parted_classes(root_set *roots, const network *net, size_t most)
{
    size_t added = 0;
    const bool any = net->where->apart_first != NULL;
    const size_t start = (size_t)(roots->cursor * (double)net->n);
    for (size_t step = 0; any && step < net->n && added < most; step++) {
        const uint32_t v = (uint32_t)((start + step) % net->n);
        if (!roots->is_root[v] && network_apart(net, v).count > 0 && network_degree(net, v) > 0) {
            roots->is_root[v] = true;
            roots->items[roots->count + added++] = (flow_root){.vertex = v, .rate = PARTED_RATE};
        }
    }
    roots->count += added;
    return added;
}

gpb_status roots_add(root_set *roots, const network *net, size_t count, size_t choices,
                     gpb_error *error)
{
    flow_root *items = memory_grow(roots->items, &roots->room, roots->count + count, sizeof *items);
    if (items == NULL) {
        return FAIL_MEMORY(error);
    }
    roots->items = items;
    for (size_t k = add_parted_classes(roots, net, count / 2); k < count; k++) {
        uint32_t best = next_candidate(roots, net);
        for (size_t choice = 1; choice < choices || (choice < 8 && roots->is_root[best]);
             choice++) {
            const uint32_t v = next_candidate(roots, net);
            const bool better = network_degree(net, v) > network_degree(net, best);
            best = !roots->is_root[v] && (roots->is_root[best] || better) ? v : best;
        }
        if (!roots->is_root[best]) {
            roots->is_root[best] = true;
            items[roots->count++] = (flow_root){.vertex = best, .rate = 1};
        }
    }
    return GPB_OK;
}

/* By falling yield for each entry. */
static int compare_usefulness(const void *left, const void *right)
{
    const flow_root *a = left;
    const flow_root *b = right;
    const double of_a = a->yield / (double)(a->count + 1);
    const double of_b = b->yield / (double)(b->count + 1);
    return of_a != of_b ? (of_a < of_b) - (of_a > of_b)
                        : (a->vertex > b->vertex) - (a->vertex < b->vertex);
}

void roots_prune(root_set *roots, double most_entries)
{
    double entries = 0;
    for (size_t k = 0; k < roots->count; k++) {
        entries += (double)roots->items[k].count;
    }
    if (entries > most_entries) {
        qsort(roots->items, roots->count, sizeof *roots->items, compare_usefulness);
    }
    size_t kept = 0;
    roots->entries = 0;
    for (size_t k = 0; k < roots->count; k++) {
        const flow_root *own = &roots->items[k];
        if (own->count == 0 || (double)(roots->entries + own->count) > most_entries) {
            roots->is_root[own->vertex] = false;
            memory_free(own->flow);
        } else {
            roots->entries += own->count;
            roots->items[kept++] = *own;
        }
    }
    roots->count = kept;
}

/* The rates of the roots that have sent something are scaled to a mean of 1. */
static size_t grant_credit(root_set *roots)
{
    double sum = 0;
    double active = 0;
    for (size_t k = 0; k < roots->count; k++) {
        sum += roots->items[k].count > 0 ? roots->items[k].rate : 0;
        active += roots->items[k].count > 0;
    }
    size_t visits = 0;
    for (size_t k = 0; k < roots->count; k++) {
        flow_root *own = &roots->items[k];
        if (own->count > 0) {
            own->rate = fmin(fmax(own->rate * active / sum, LEAST_RATE), active / 4 + 1);
        }
        own->credit += own->rate + (own->count > 0 ? 0 : 0.5);
        visits += (size_t)own->credit;
    }
    return visits;
}

gpb_status roots_schedule(root_set *roots, random_stream *random, gpb_error *error)
{
    const size_t wanted = grant_credit(roots);
    uint32_t *visits = memory_grow(roots->visits, &roots->visit_room, wanted, sizeof *visits);
    if (visits == NULL) {
        return FAIL_MEMORY(error);
    }
    roots->visits = visits;
    roots->visit_count = 0;
    for (uint32_t k = 0; k < roots->count; k++) {
        const size_t due = (size_t)roots->items[k].credit;
        roots->items[k].credit -= (double)due;
        for (size_t visit = 0; visit < due; visit++) {
            const size_t last = roots->visit_count++;
            const size_t place = random_below(random, last + 1);
            visits[last] = place < last ? visits[place] : k;
            visits[place] = k;
        }
    }
    return GPB_OK;
}

bool root_add_flow(flow_root *source, const routing *route, double multiple, float *sums)
{
    const size_t most = source->count + route->count + 1;
    if (most > source->room) {
        edge_flow *grown = memory_resize(source->flow, most + most / 8, sizeof *grown);
        if (grown == NULL) {
            return false;
        }
        source->flow = grown;
        source->room = most + most / 8;
    }
    const float factor = (float)multiple;
    for (size_t k = 0; k < route->count; k++) {
        sums[route->flow[k].edge] = factor * route->flow[k].amount;
    }
    edge_flow *flow = source->flow;
    size_t count = source->count;
    for (size_t k = 0; k < count; k++) {
        flow[k].amount += sums[flow[k].edge];
        sums[flow[k].edge] = 0;
    }
    for (size_t k = 0; k < route->count; k++) {
        const uint32_t edge = route->flow[k].edge;
        flow[count] = (edge_flow){edge, sums[edge]};
        count += sums[edge] != 0;
        sums[edge] = 0;
    }
    source->count = count;
    source->price += multiple * route->price;
    source->yield += multiple * route->yield;
    return true;
}
