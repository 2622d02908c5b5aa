/* Sums of costs by group or cluster, in time that depends only on the number of terms. */
#ifndef SEARCH_MESH_TALLY_H
#define SEARCH_MESH_TALLY_H

#include "base/memory.h"

#include <stdbool.h>
#include <stdint.h>

/* In place of a vertex, a cluster or a group. */
#define NOBODY UINT32_MAX

typedef struct tally {
    double *sum; /* of each key */
    bool *seen;
    uint32_t *keys; /* those that were seen */
    size_t count;
} tally;

static inline bool tally_init(tally *sums, size_t keys)
{
    *sums = (tally){NEW(double, keys), NEW(bool, keys), NEW(uint32_t, keys + 1), 0};
    return sums->sum != NULL && sums->seen != NULL && sums->keys != NULL;
}

static inline void tally_free(tally *sums)
{
    memory_free(sums->sum);
    memory_free(sums->seen);
    memory_free(sums->keys);
}

/* It has no branch, since no processor could predict it. */
static inline void tally_add(tally *sums, uint32_t key, double cost)
{
    sums->keys[sums->count] = key;
    sums->count += !sums->seen[key];
    sums->seen[key] = true;
    sums->sum[key] += cost;
}

/* Removes one key, and gives its sum. False once the tally is empty. */
static inline bool tally_take(tally *sums, uint32_t *key, double *sum)
{
    if (sums->count == 0) {
        return false;
    }
    *key = sums->keys[--sums->count];
    *sum = sums->sum[*key];
    sums->sum[*key] = 0;
    sums->seen[*key] = false;
    return true;
}

#endif
