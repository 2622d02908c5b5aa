/* The inequalities, as part of the projection onto the polyhedron.
 *
 * A multiplier t pulls each of its entries by -slope t / 2. Hildreth's method visits the
 * inequalities in turn and corrects each t for its own violation. Nothing is factorised, the
 * work is linear in the number of terms, and the t carry over from step to step. */
#include "base/wide.h"

#include "base/error.h"
#include "base/growth.h"
#include "fast/splitting.h"

#include <math.h>
#include <string.h>

enum { SIZE_CLASSES = 16 };

gpb_status halfspaces_reserve(splitting *s, gpb_error *error)
{
    halfspaces *h = &s->scaled;
    size_t terms = 0;
    if (h->pull == NULL && s->inequalities.count > 0) {
        h->pull = NEW(double, s->length);
        if (h->pull == NULL) {
            return FAIL_MEMORY(error);
        }
    }
    for (size_t k = 0; k < s->inequalities.count; k++) {
        const size_t size = s->inequalities.items[k].size;
        terms += packed_length(size) - size;
    }
    halfspace *items = memory_grow(h->items, &h->item_room, s->inequalities.count, sizeof *items);
    h->items = items != NULL ? items : h->items;
    uint32_t *entries = memory_grow(h->entries, &h->entry_room, terms, sizeof *entries);
    h->entries = entries != NULL ? entries : h->entries;
    double *slopes = memory_grow(h->slopes, &h->slope_room, terms, sizeof *slopes);
    h->slopes = slopes != NULL ? slopes : h->slopes;
    return items != NULL && entries != NULL && slopes != NULL ? GPB_OK : FAIL_MEMORY(error);
}

/* The pairs that are apart get no term, since their entries cannot move. */
static halfspace lay_out_one(splitting *s, size_t k, size_t end)
{
    const pool *list = &s->inequalities;
    const member *members = pool_members(list, k);
    const bool *apart = s->problem->apart;
    const bool load = list->items[k].family == GPB_INEQUALITY_LOAD;
    const size_t size = list->items[k].size;
    double *u = s->scratch;
    for (size_t p = 0; p < size; p++) {
        u[p] = load ? s->a[members[p].vertex] : members[p].coefficient / s->d[members[p].vertex];
    }
    double stiffness = 0;
    for (size_t p = 0; p < size; p++) {
        const size_t column = packed_column(s->n, members[p].vertex);
        const double u_p = load ? u[p] : -u[p];
        for (size_t q = p + 1; q < size; q++) {
            const size_t entry = column + members[q].vertex;
            if (apart == NULL || !apart[entry]) {
                s->scaled.entries[end] = (uint32_t)entry;
                s->scaled.slopes[end++] = u_p * u[q];
                stiffness += u_p * u[q] * u_p * u[q];
            }
        }
    }
    /* One without terms holds or fails whatever X is. If it fails, its multiplier is to grow. */
    const double d = s->d[0];
    return (halfspace){k, end, pool_limit(list, k, s->problem),
                       stiffness > 0 ? stiffness : 1 / (d * d * d * d)};
}

static inline void pull(const halfspaces *h, size_t start, size_t end, double multiplier,
                        double *restrict matrix)
{
    const uint32_t *restrict entries = h->entries;
    const double *restrict slopes = h->slopes;
    const double half = multiplier / 2;
    for (size_t at = start; at < end && half != 0; at++) {
        matrix[entries[at]] -= slopes[at] * half;
    }
}

static size_t size_class(const inequality *item)
{
    return item->size < SIZE_CLASSES ? item->size : SIZE_CLASSES - 1;
}

/* In order of size, so that the processor can foresee the length of each loop. */
void halfspaces_lay_out(splitting *s)
{
    const pool *list = &s->inequalities;
    halfspaces *h = &s->scaled;
    size_t place[SIZE_CLASSES + 1] = {0};
    for (size_t k = 0; k < list->count; k++) {
        place[size_class(&list->items[k]) + 1]++;
    }
    for (size_t size = 1; size < SIZE_CLASSES; size++) {
        place[size] += place[size - 1];
    }
    for (size_t k = 0; k < list->count; k++) {
        h->items[place[size_class(&list->items[k])]++].source = k;
    }
    if (list->count > 0) {
        memset(h->pull, 0, s->length * sizeof(double));
    }
    for (size_t k = 0, start = 0; k < list->count; start = h->items[k++].end) {
        h->items[k] = lay_out_one(s, h->items[k].source, start);
        pull(h, start, h->items[k].end, list->items[h->items[k].source].multiplier, h->pull);
    }
}

/* In between, `pull` holds Y as it was without any pull. */
WIDE void halfspaces_begin(splitting *s)
{
    double *pull = s->scaled.pull;
    const size_t length = s->inequalities.count > 0 ? s->length : 0;
#pragma omp simd
    for (size_t at = 0; at < length; at++) {
        const double plain = s->Y[at];
        s->Y[at] += pull[at];
        pull[at] = plain;
    }
}

WIDE void halfspaces_end(splitting *s)
{
    double *pull = s->scaled.pull;
    if (s->inequalities.count == 0) {
        return;
    }
    if (s->has_rows) {
        for (size_t i = 0; i < s->n; i++) {
            s->scratch[i] = -s->applied[i];
        }
        add_symmetric_product(s->n, s->scratch, s->a, pull, pull);
    }
#pragma omp simd
    for (size_t at = 0; at < s->length; at++) {
        pull[at] = s->Y[at] - pull[at];
    }
}

/* The left side at the projection, which is the positive part of Y: (y + |y|) / 2. */
static inline double left_side(const splitting *s, size_t start, size_t end)
{
    const double *Y = s->Y;
    const uint32_t *entries = s->scaled.entries;
    const double *slopes = s->scaled.slopes;
    double sum = 0;
#pragma omp simd reduction(+ : sum)
    for (size_t at = start; at < end; at++) {
        sum += slopes[at] * (Y[entries[at]] + fabs(Y[entries[at]]));
    }
    return sum / 2;
}

double halfspaces_sweep(splitting *s)
{
    double change = 0;
    for (size_t k = 0, start = 0; k < s->inequalities.count; start = s->scaled.items[k++].end) {
        const halfspace *h = &s->scaled.items[k];
        double *t = &s->inequalities.items[h->source].multiplier;
        const double wanted = 2 * (left_side(s, start, h->end) - h->limit) / h->stiffness;
        const double step = wanted > -*t ? wanted : -*t;
        *t += step;
        pull(&s->scaled, start, h->end, step, s->Y);
        change += h->stiffness * step * step;
    }
    return sqrt(change / 2);
}
