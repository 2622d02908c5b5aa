/* A list of integers that grows, for when their sizes are not known beforehand. */
#ifndef GRAPH_EXACT_LIST_H
#define GRAPH_EXACT_LIST_H

#include "graph/exact.h"

typedef struct exact_item {
    size_t first; /* limb */
    int size;     /* in limbs, negated for a negative integer */
} exact_item;

/* All zeros is the empty list. */
typedef struct exact_list {
    exact_item *items;
    size_t count;
    size_t room;
    mp_limb_t *limbs;
    size_t limb_count;
    size_t limb_room;
    size_t most_bits; /* of any one integer */
} exact_list;

gpb_status exact_list_append(exact_list *list, const mpz_t value, gpb_error *error);
void exact_list_free(exact_list *list);

/* A read-only view of one integer, as from exact_array_get. */
static inline mpz_srcptr exact_list_get(const exact_list *list, size_t index, mpz_t view)
{
    return mpz_roinit_n(view, list->limbs + list->items[index].first, list->items[index].size);
}

#endif
