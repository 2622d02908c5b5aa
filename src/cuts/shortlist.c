#include "cuts/shortlist.h"

#include "base/error.h"
#include "base/memory.h"

#include <stdlib.h>

static index_slot *find_slot(const pool_index *index, uint64_t fingerprint)
{
    size_t at = (size_t)(fingerprint >> 8U) & (index->room - 1);
    while (index->slots[at].fingerprint != 0 && index->slots[at].fingerprint != fingerprint) {
        at = (at + 1) & (index->room - 1);
    }
    return &index->slots[at];
}

static gpb_status enlarge(pool_index *index, gpb_error *error)
{
    const size_t room = index->room > 0 ? 4 * index->room : 1024;
    const pool_index larger = {NEW(index_slot, room), room, index->count};
    if (larger.slots == NULL) {
        return FAIL_MEMORY(error);
    }
    for (size_t at = 0; at < index->room; at++) {
        if (index->slots[at].fingerprint != 0) {
            *find_slot(&larger, index->slots[at].fingerprint) = index->slots[at];
        }
    }
    memory_free(index->slots);
    *index = larger;
    return GPB_OK;
}

gpb_status pool_index_insert(pool_index *index, uint64_t fingerprint, size_t *place,
                             gpb_error *error)
{
    if (2 * index->count >= index->room) {
        TRY(enlarge(index, error));
    }
    index_slot *slot = find_slot(index, fingerprint);
    if (slot->fingerprint == 0) {
        *slot = (index_slot){fingerprint, *place};
        index->count++;
    }
    *place = slot->place;
    return GPB_OK;
}

void pool_index_free(pool_index *index)
{
    memory_free(index->slots);
    *index = (pool_index){0};
}

gpb_status shortlist_init(shortlist *list, const pool *present, gpb_error *error)
{
    *list = (shortlist){0};
    for (size_t k = 0; k < present->count; k++) {
        size_t place = k;
        TRY(pool_index_insert(&list->known, pool_fingerprint(present, k), &place, error));
    }
    return GPB_OK;
}

void shortlist_free(shortlist *list)
{
    pool_free(&list->candidates);
    pool_index_free(&list->known);
}

gpb_status shortlist_offer(shortlist *list, gpb_inequality_family family, const member *members,
                           size_t size, double score, gpb_error *error)
{
    pool *candidates = &list->candidates;
    const size_t known = list->known.count;
    size_t place = candidates->count;
    TRY(pool_add(candidates, family, members, size, score, error));
    TRY(pool_index_insert(&list->known, pool_fingerprint(candidates, place), &place, error));
    if (list->known.count == known) {
        candidates->member_count = candidates->items[--candidates->count].first;
    }
    return GPB_OK;
}

static int compare_scores(const void *left, const void *right)
{
    const inequality *a = left;
    const inequality *b = right;
    const int order = (a->multiplier < b->multiplier) - (a->multiplier > b->multiplier);
    return order != 0 ? order : (a->first > b->first) - (a->first < b->first);
}

gpb_status shortlist_hand_over(shortlist *list, size_t limit, pool *to, gpb_error *error)
{
    pool *candidates = &list->candidates;
    if (candidates->count > limit) {
        qsort(candidates->items, candidates->count, sizeof(inequality), compare_scores);
    }
    for (size_t k = 0; k < candidates->count && k < limit; k++) {
        TRY(pool_take(to, candidates, k, 0, error));
    }
    pool_clear(candidates);
    return GPB_OK;
}
