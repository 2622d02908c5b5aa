/* Blocks that grow, and lists of numbers. */
#include "oracles/check/parts.h"

#include <stddef.h>
#include <stdlib.h>

/* What stands before the items of a block. */
typedef union check_header {
    struct {
        size_t items, bytes;
    } room;
    max_align_t alignment;
} check_header;

void *check_grow(void *block, size_t count, size_t size)
{
    check_header *header = block != NULL ? (check_header *)block - 1 : NULL;
    if (header != NULL && count <= header->room.items) {
        return block;
    }
    void *(*resize)(void *, size_t, size_t) = NULL;
    mp_get_memory_functions(NULL, &resize, NULL);
    const size_t items = count + count / 2 + 16;
    /* A request for SIZE_MAX fails. */
    const size_t bytes = count < SIZE_MAX / 4 / size ? sizeof *header + items * size : SIZE_MAX;
    header = resize(header, header != NULL ? header->room.bytes : 0, bytes);
    header->room.items = items;
    header->room.bytes = bytes;
    return header + 1;
}

void check_release(void *block)
{
    if (block != NULL) {
        void (*dispose)(void *, size_t) = NULL;
        mp_get_memory_functions(NULL, NULL, &dispose);
        check_header *header = (check_header *)block - 1;
        dispose(header, header->room.bytes);
    }
}

void check_resize(check_list *list, size_t count)
{
    for (; list->ready < count; list->ready++) {
        list->terms = check_grow(list->terms, count, sizeof *list->terms);
        list->terms[list->ready] = (check_term){0};
        mpz_init(list->terms[list->ready].value);
    }
    list->count = count;
}

check_term *check_append(check_list *list, size_t i, size_t j)
{
    check_resize(list, list->count + 1);
    check_term *term = &list->terms[list->count - 1];
    term->i = i;
    term->j = j;
    return term;
}

int check_by_index(const void *left, const void *right)
{
    const check_term *p = left;
    const check_term *q = right;
    return p->i != q->i ? (p->i > q->i) - (p->i < q->i) : (p->j > q->j) - (p->j < q->j);
}

int check_by_value(const void *left, const void *right)
{
    const int sign = mpz_cmp(((const check_term *)left)->value, ((const check_term *)right)->value);
    return sign != 0 ? sign : check_by_index(left, right);
}

bool check_is_sorted(const check_list *list, size_t first, check_order *order)
{
    for (size_t k = first + 1; k < list->count; k++) {
        if (order(&list->terms[k - 1], &list->terms[k]) > 0) {
            return false;
        }
    }
    return true;
}

/* Most lists come sorted, and qsort would take much time and memory to find that out. */
void check_sort(check_list *list, size_t first, check_order *order)
{
    if (!check_is_sorted(list, first, order)) {
        qsort(list->terms + first, list->count - first, sizeof *list->terms, order);
    }
}

void check_copy(check_list *to, const check_list *from)
{
    to->count = 0;
    for (size_t k = 0; k < from->count; k++) {
        const check_term *term = &from->terms[k];
        mpz_set(check_append(to, term->i, term->j)->value, term->value);
    }
}

void check_total(mpz_t total, const check_list *list)
{
    mpz_set_ui(total, 0);
    for (size_t k = 0; k < list->count; k++) {
        mpz_add(total, total, list->terms[k].value);
    }
}

void check_free_list(const check_list *list)
{
    for (size_t k = 0; k < list->ready; k++) {
        mpz_clear(list->terms[k].value);
    }
    check_release(list->terms);
}

void check_free(check_certificate *cert)
{
    check_leaf *leaf = &cert->leaf;
    const check_list lists[] = {cert->a,
                                cert->edges,
                                cert->unsorted_edges,
                                cert->loops,
                                cert->degrees,
                                cert->capacities,
                                cert->fixed,
                                cert->together,
                                cert->apart,
                                cert->reduced.own_a,
                                cert->reduced.own_edges,
                                cert->groups,
                                cert->path.aparts,
                                cert->path.representatives,
                                leaf->aparts,
                                leaf->a,
                                leaf->y,
                                leaf->inequalities,
                                leaf->members,
                                leaf->sorted,
                                leaf->gram,
                                leaf->r};
    for (size_t l = 0; l < sizeof lists / sizeof lists[0]; l++) {
        check_free_list(&lists[l]);
    }
    check_free_flows(leaf);
    void *const blocks[] = {cert->path.splits, cert->path.parent, leaf->class_of, leaf->classes,
                            leaf->F.entries,   leaf->F.rows,      leaf->F.halves, leaf->H.entries,
                            leaf->H.rows,      leaf->H.halves,    leaf->pending,  leaf->marks};
    for (size_t b = 0; b < sizeof blocks / sizeof blocks[0]; b++) {
        check_release(blocks[b]);
    }
    mpz_clears(cert->K, cert->W, cert->U, cert->lower, cert->upper, cert->p, cert->q, cert->S,
               cert->denominator, cert->proved, cert->reduced.weight, cert->reduced.offset,
               cert->reduced.proved, leaf->D, leaf->E, NULL);
}
