#include "cuts/shortlist.h"

#include "base/error.h"
#include "base/memory.h"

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

void shortlist_open(shortlist *list, size_t limit)
{
    pool_clear(&list->candidates);
    list->limit = limit;
    list->bar = 0;
}

/* Hoare's selection: the score that has `rank` others before it in descending order. */
static double select_score(double *scores, size_t count, size_t rank)
{
    for (size_t low = 0, high = count - 1; low < high;) {
        const double pivot = scores[low + (high - low) / 2];
        size_t left = low;
        size_t right = high;
        for (;; left++, right--) {
            while (scores[left] > pivot) {
                left++;
            }
            while (scores[right] < pivot) {
                right--;
            }
            if (left >= right) {
                break;
            }
            const double swapped = scores[left];
            scores[left] = scores[right];
            scores[right] = swapped;
        }
        low = rank > right ? right + 1 : low;
        high = rank > right ? high : right;
    }
    return scores[rank];
}

static gpb_status keep_the_best(shortlist *list, gpb_error *error)
{
    pool *candidates = &list->candidates;
    double *scores = NEW(double, candidates->count);
    if (scores == NULL) {
        return FAIL_MEMORY(error);
    }
    for (size_t k = 0; k < candidates->count; k++) {
        scores[k] = candidates->items[k].multiplier;
    }
    list->bar = select_score(scores, candidates->count, list->limit);
    size_t room = list->limit; /* for those that tie with the bar */
    for (size_t k = 0; k < list->limit; k++) {
        room -= scores[k] > list->bar;
    }
    for (size_t k = 0; k < candidates->count; k++) {
        inequality *item = &candidates->items[k];
        item->retired =
            item->multiplier < list->bar || (item->multiplier == list->bar && room == 0);
        room -= item->multiplier == list->bar && !item->retired;
    }
    pool_drop_retired(candidates);
    memory_free(scores);
    return GPB_OK;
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
    return candidates->count > 2 * list->limit ? keep_the_best(list, error) : GPB_OK;
}

gpb_status shortlist_hand_over(shortlist *list, pool *to, gpb_error *error)
{
    if (list->candidates.count > list->limit) {
        TRY(keep_the_best(list, error));
    }
    for (size_t k = 0; k < list->candidates.count; k++) {
        TRY(pool_take(to, &list->candidates, k, 0, error));
    }
    return GPB_OK;
}
