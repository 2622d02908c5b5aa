/* Whether someone's partition is feasible, whatever numbers its groups have, and what it cuts. */
#ifndef AUDIT_GIVEN_PARTITION_H
#define AUDIT_GIVEN_PARTITION_H

#include "gpbound.h"

/* The numbers are exact, and empty where there is none. */
typedef struct examined_partition {
    size_t *groups;            /* numbered from 0 to K - 1, if it has no more than K */
    bool renumbered;           /* the given numbers were not */
    char cut[GPB_NUMBER_SIZE]; /* if it is feasible */
    gpb_error why;             /* its message, if it is not */
    char needed_capacity[GPB_NUMBER_SIZE];
    char needed_imbalance[GPB_NUMBER_SIZE];
} examined_partition;

/* `examined` starts as {0}. Free its `groups` whatever the status. */
gpb_status given_partition_examine(const gpb_problem *problem, const size_t *labels,
                                   examined_partition *examined, gpb_error *error);

#endif
