/* Whether someone's partition is feasible, and what its value is. */
#ifndef AUDIT_GIVEN_PARTITION_H
#define AUDIT_GIVEN_PARTITION_H

#include "audit/bounds.h"

/* The numbers are exact, and empty where there is none. */
typedef struct examined_partition {
    size_t *groups;    /* numbered from 0 to K - 1, if it has no more than K */
    bool renumbered;   /* the given numbers were not */
    bound_texts value; /* if it is feasible */
    gpb_error why;     /* its message, if it is not */
    char needed_capacity[GPB_NUMBER_SIZE];
    char needed_imbalance[GPB_NUMBER_SIZE];
} examined_partition;

/* The labels may be any numbers, unless capacities or fixed vertices give them a meaning: then they
 * count from 0 or from 1. `examined` starts as {0}. Free its `groups` whatever the status. */
gpb_status given_partition_examine(const gpb_problem *problem, const size_t *labels,
                                   examined_partition *examined, gpb_error *error);

/* The value of a partition as it is numbered, or GPB_ERROR_INFEASIBLE. */
gpb_status partition_value_in_full(const gpb_problem *problem, const size_t *groups,
                                   bound_texts *value, gpb_error *error);

#endif
