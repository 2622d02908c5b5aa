/* Where a separator puts what it finds, so that only the best new inequalities reach the pool. */
#ifndef CUTS_SHORTLIST_H
#define CUTS_SHORTLIST_H

#include "cuts/pool.h"

typedef struct index_slot {
    uint64_t fingerprint; /* 0 in an empty slot */
    size_t place;
} index_slot;

/* A hash table from fingerprints to places. All zeros is an empty one. */
typedef struct pool_index {
    index_slot *slots;
    size_t room; /* a power of 2 */
    size_t count;
} pool_index;

/* Files `*place` under a fingerprint that is new. Otherwise `*place` becomes what is filed there.
 */
gpb_status pool_index_insert(pool_index *index, uint64_t fingerprint, size_t *place,
                             gpb_error *error);
void pool_index_free(pool_index *index);

typedef struct shortlist {
    pool candidates; /* each with its score for a multiplier */
    pool_index known;
    size_t limit; /* how many are wanted */
    double bar;   /* so many score more than this, and no lower one need be offered */
} shortlist;

/* Whatever is in `present` will be turned away. Call shortlist_free even if this fails. */
gpb_status shortlist_init(shortlist *list, const pool *present, gpb_error *error);
void shortlist_free(shortlist *list);

/* Forgets the candidates, and asks for up to `limit` new ones. */
void shortlist_open(shortlist *list, size_t limit);

gpb_status shortlist_offer(shortlist *list, gpb_inequality_family family, const member *members,
                           size_t size, double score, gpb_error *error);

/* Adds the best candidates to a pool, with multiplier 0. */
gpb_status shortlist_hand_over(shortlist *list, pool *to, gpb_error *error);

#endif
