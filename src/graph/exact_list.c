#include "graph/exact_list.h"

#include "base/error.h"
#include "base/growth.h"

#include <string.h>

gpb_status exact_list_append(exact_list *list, const mpz_t value, gpb_error *error)
{
    const size_t used = mpz_size(value);
    exact_item *items = memory_grow(list->items, &list->room, list->count + 1, sizeof *items);
    if (items == NULL) {
        return FAIL_MEMORY(error);
    }
    list->items = items;
    /* One limb more, since GMP may look at the first limb of a zero. */
    mp_limb_t *limbs =
        memory_grow(list->limbs, &list->limb_room, list->limb_count + used + 1, sizeof *limbs);
    if (limbs == NULL) {
        return FAIL_MEMORY(error);
    }
    list->limbs = limbs;
    memcpy(limbs + list->limb_count, mpz_limbs_read(value), used * sizeof *limbs);
    items[list->count++] = (exact_item){list->limb_count, mpz_sgn(value) * (int)used};
    list->limb_count += used;
    limbs[list->limb_count] = 0;
    const size_t bits = mpz_sizeinbase(value, 2);
    list->most_bits = bits > list->most_bits ? bits : list->most_bits;
    return GPB_OK;
}

void exact_list_free(exact_list *list)
{
    memory_free(list->items);
    memory_free(list->limbs);
    *list = (exact_list){0};
}
