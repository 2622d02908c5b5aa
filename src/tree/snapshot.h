/* Where a node's solver stood when the node was split, as bytes for the disk. Both children start
 * from there. */
#ifndef TREE_SNAPSHOT_H
#define TREE_SNAPSHOT_H

#include "graph/contraction.h"
#include "proof/iterate.h"

typedef struct warm_start {
    size_t order;   /* 0 for a cold start */
    size_t *leader; /* for each of its classes, a vertex */
    iterate point;  /* X is NULL if only multipliers are known */
    double step_size;
} warm_start;

/* Room for a start on `order` classes. Call warm_start_free even if this fails. */
gpb_status warm_start_init(warm_start *start, size_t order, gpb_error *error);
void warm_start_free(warm_start *start);

/* The caller frees the bytes. */
gpb_status snapshot_pack(const contraction *where, const iterate *point, double step_size,
                         char **bytes, size_t *length, gpb_error *error);
gpb_status snapshot_unpack(const char *bytes, warm_start *start, gpb_error *error);

#endif
