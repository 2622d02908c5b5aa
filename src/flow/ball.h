/* The vertices within some distance of a root, with their shortest paths.
 *
 * This is Dijkstra's algorithm with Dial's queue of buckets. No arc is shorter than a bucket is
 * wide, so the vertices of one bucket cannot improve each other, and are taken in any order. */
#ifndef FLOW_BALL_H
#define FLOW_BALL_H

#include "flow/network.h"

typedef struct ball_shape {
    uint32_t unit;         /* the distance that counts as 1 */
    uint32_t radius;       /* at most 2^30, as is the length of any arc */
    unsigned bucket_shift; /* a bucket is 2^bucket_shift wide */
    double most_weight;    /* the ball ends with the bucket that brings it to this */
} ball_shape;

/* An arc that was the best way to its head when it was seen. */
typedef struct queue_entry {
    uint32_t vertex;
    uint32_t arc;
    uint32_t next; /* in the same bucket, or 0. Until it is in one, the distance */
} queue_entry;

typedef struct ball {
    size_t size;
    uint32_t *order; /* its vertices by ascending bucket, from the root on */
    /* A vertex's distance, in the upper half, and the last arc of its path. With one number for
     * both, an arc is relaxed without a branch. All ones for a vertex that is outside. */
    uint64_t *labels;
    queue_entry *queue;
    uint32_t *buckets; /* the first entry of each, or 0 */
} ball;

/* The most buckets that a radius may span. */
size_t ball_most_buckets(const network *net);

/* Call ball_free even if this fails. */
gpb_status ball_init(ball *around, const network *net, gpb_error *error);
void ball_free(ball *around);

void ball_grow(ball *around, const network *net, uint32_t root, ball_shape shape);

static inline bool ball_contains(const ball *around, size_t v)
{
    return around->labels[v] != UINT64_MAX;
}

static inline uint32_t ball_distance(const ball *around, size_t v)
{
    return (uint32_t)(around->labels[v] >> 32U);
}

static inline uint32_t ball_last_arc(const ball *around, size_t v)
{
    return (uint32_t)around->labels[v];
}

#endif
