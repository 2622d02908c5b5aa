/* The nodes that wait to be solved, the weakest first. */
#ifndef TREE_AGENDA_H
#define TREE_AGENDA_H

#include "proof/proof_tree.h"

/* A snapshot on disk, for the tasks that start from it. */
typedef struct shared_snapshot {
    spool_block block;
    size_t users;
} shared_snapshot;

typedef struct task {
    proof_node *node;
    shared_snapshot *start; /* NULL if the node is to start from its own leaf */
    double bound;           /* that it inherits, in working units */
    uint64_t number;        /* in the order of arrival; it seeds the node's random choices */
} task;

/* A binary heap. All zeros is an empty one. */
typedef struct agenda {
    task *tasks;
    size_t count;
    size_t room;
    uint64_t arrivals;
} agenda;

gpb_status agenda_add(agenda *list, task waiting, gpb_error *error);
/* There must be one. */
task agenda_take(agenda *list);

/* A task is done with its snapshot. The last user frees it. */
void shared_snapshot_release(shared_snapshot *start, spool *store);

void agenda_free(agenda *list, spool *store);

#endif
