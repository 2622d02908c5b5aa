/* The roots that are in use, each with the sum of all the flows that it has sent. */
#ifndef FLOW_ROOTS_H
#define FLOW_ROOTS_H

#include "base/random.h"
#include "flow/routing.h"

typedef struct flow_root {
    uint32_t vertex;
    double rate;   /* visits in a round */
    double credit; /* the fraction of a visit that it is still owed */
    double price;
    double yield;
    edge_flow *flow; /* in no order */
    size_t count;
    size_t room;
} flow_root;

typedef struct root_set {
    flow_root *items;
    size_t count;
    size_t room;
    bool *is_root;  /* for each vertex */
    double cursor;  /* from 0 to 1: where among the arcs the last root was found */
    size_t entries; /* of all flows, when the set was last pruned */

    uint32_t *visits; /* of this round, as places in `items` */
    size_t visit_count;
    size_t visit_room;
} root_set;

/* Call roots_free even if this fails. */
gpb_status roots_init(root_set *roots, const network *net, random_stream *random, gpb_error *error);
void roots_free(root_set *roots);

/* Adds up to `count` roots, spread over the network. Each is the best connected of `choices`. */
gpb_status roots_add(root_set *roots, const network *net, size_t count, size_t choices,
                     gpb_error *error);

/* Drops the roots that have sent nothing, and then the least useful until at most so many
 * entries are left. */
void roots_prune(root_set *roots, double most_entries);

/* Lists the visits of the next round, in a random order. */
gpb_status roots_schedule(root_set *roots, random_stream *random, gpb_error *error);

/* Adds a multiple of a flow. `sums` has a zero for each edge, before and after. False if memory
 * ran out. */
bool root_add_flow(flow_root *source, const routing *route, double multiple, float *sums);

#endif
