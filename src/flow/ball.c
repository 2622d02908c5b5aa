#include "base/wide.h"

#include "flow/ball.h"

#include "base/error.h"
#include "base/memory.h"

#include <string.h>

size_t ball_most_buckets(const network *net)
{
    return 8 * net->n + 8192;
}

gpb_status ball_init(ball *around, const network *net, gpb_error *error)
{
    /* An edge enters the queue at most once. The last place of each array is written in vain. */
    *around = (ball){.order = NEW(uint32_t, net->n + 1),
                     .labels = NEW(uint64_t, net->n),
                     .queue = NEW(queue_entry, net->m + 2),
                     .buckets = NEW(uint32_t, ball_most_buckets(net) + 1)};
    if (around->order == NULL || around->labels == NULL || around->queue == NULL ||
        around->buckets == NULL) {
        return FAIL_MEMORY(error);
    }
    memset(around->labels, 0xff, net->n * sizeof *around->labels);
    return GPB_OK;
}

void ball_free(ball *around)
{
    memory_free(around->order);
    memory_free(around->labels);
    memory_free(around->queue);
    memory_free(around->buckets);
    *around = (ball){0};
}

/* Appends to the queue the arcs out of v that improve a label. Returns its new length. Whether an
 * arc does cannot be predicted, so each is written, and counted only if so. */
static inline uint32_t relax(const ball *around, const network *net, uint32_t v, uint32_t radius,
                             uint32_t queued)
{
    uint64_t *restrict labels = around->labels;
    queue_entry *restrict queue = around->queue;
    const network_arc *restrict arcs = net->arcs;
    const uint32_t start = ball_distance(around, v);
    for (uint32_t arc = net->first[v], end = net->first[v + 1]; arc < end; arc++) {
        const uint32_t head = arcs[arc].head;
        const uint32_t distance = start + arcs[arc].length;
        const uint64_t offer = ((uint64_t)distance << 32U | arc) | -(uint64_t)(distance >= radius);
        const uint64_t label = labels[head];
        labels[head] = offer < label ? offer : label;
        queue[queued] = (queue_entry){head, arc, distance};
        queued += offer < label;
    }
    return queued;
}

/* Forgets the `count` entries that are left in the buckets after this one. */
static void drop_queue(ball *around, size_t bucket, size_t count)
{
    while (count > 0) {
        for (uint32_t at = around->buckets[++bucket]; at != 0; at = around->queue[at].next) {
            const queue_entry entry = around->queue[at];
            if (ball_last_arc(around, entry.vertex) == entry.arc) {
                around->labels[entry.vertex] = UINT64_MAX;
            }
            count--;
        }
        around->buckets[bucket] = 0;
    }
}

/* Relaxes the arcs of one bucket's vertices, which are the last in the order, and puts the new
 * entries into their buckets. The processor cannot guess which arcs come next, so it is told. */
static uint32_t scan(ball *around, const network *net, size_t done, ball_shape shape,
                     uint32_t queued)
{
    enum { AHEAD = 3, ARCS_IN_A_LINE = 8 };
    const uint32_t *order = around->order;
    const uint32_t before = queued;
    for (const size_t size = around->size; done < size; done++) {
        const uint32_t soon = order[done + AHEAD < size ? done + AHEAD : done];
        PREFETCH(net->arcs + net->first[soon + 1]);
        for (uint32_t arc = net->first[soon] + ARCS_IN_A_LINE; arc < net->first[soon + 1];
             arc += ARCS_IN_A_LINE) {
            PREFETCH(net->arcs + arc);
        }
        queued = relax(around, net, order[done], shape.radius, queued);
    }
    for (uint32_t at = before; at < queued; at++) {
        uint32_t *first = &around->buckets[around->queue[at].next >> shape.bucket_shift];
        around->queue[at].next = *first;
        *first = at;
    }
    return queued;
}

void ball_grow(ball *around, const network *net, uint32_t root, ball_shape shape)
{
    uint32_t *restrict order = around->order;
    const queue_entry *queue = around->queue;
    for (size_t at = 0; at < around->size; at++) {
        around->labels[order[at]] = UINT64_MAX;
    }
    around->labels[root] = 0;
    order[0] = root;
    around->size = 1;
    uint32_t queued = 1;
    uint32_t taken = 1;
    size_t bucket = 0;
    double weight = net->a[root];
    for (size_t done = 0, size = 1; done < size && weight <= shape.most_weight;
         around->size = size) {
        queued = scan(around, net, done, shape, queued);
        for (done = size; done == size && taken < queued; around->buckets[bucket] = 0) {
            for (uint32_t at = around->buckets[++bucket]; at != 0; at = queue[at].next, taken++) {
                const uint32_t v = queue[at].vertex;
                const bool is_best = ball_last_arc(around, v) == queue[at].arc;
                PREFETCH(net->arcs + net->first[v]);
                order[size] = v;
                size += is_best;
                weight += is_best * net->a[v];
            }
        }
    }
    drop_queue(around, bucket, queued - taken);
}
