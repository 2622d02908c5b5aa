/* The inequalities, as part of the projection onto the polyhedron.
 *
 * A multiplier t pulls each of its entries by -slope t / 2. Hildreth's method visits the
 * inequalities in turn and corrects each t for its own violation. Nothing is factorised, the
 * work is linear in the number of terms, and the t carry over from step to step. */
#include "base/error.h"
#include "base/growth.h"
#include "fast/splitting.h"

#include <math.h>

gpb_status halfspaces_reserve(splitting *s, gpb_error *error)
{
    halfspaces *h = &s->scaled;
    size_t terms = 0;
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
    return (halfspace){end, pool_limit(list, k, s->problem),
                       stiffness > 0 ? stiffness : 1 / (d * d * d * d)};
}

void halfspaces_lay_out(splitting *s)
{
    for (size_t k = 0, end = 0; k < s->inequalities.count; k++) {
        s->scaled.items[k] = lay_out_one(s, k, end);
        end = s->scaled.items[k].end;
    }
}

static inline void pull(splitting *s, size_t start, size_t end, double multiplier)
{
    double *restrict Y = s->Y;
    const uint32_t *restrict entries = s->scaled.entries;
    const double *restrict slopes = s->scaled.slopes;
    const double half = multiplier / 2;
    for (size_t at = start; at < end && half != 0; at++) {
        Y[entries[at]] -= slopes[at] * half;
    }
}

void halfspaces_apply(splitting *s)
{
    for (size_t k = 0, start = 0; k < s->inequalities.count; start = s->scaled.items[k++].end) {
        pull(s, start, s->scaled.items[k].end, s->inequalities.items[k].multiplier);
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
        double *t = &s->inequalities.items[k].multiplier;
        const double wanted = 2 * (left_side(s, start, h->end) - h->limit) / h->stiffness;
        const double step = wanted > -*t ? wanted : -*t;
        *t += step;
        pull(s, start, h->end, step);
        change += h->stiffness * step * step;
    }
    return sqrt(change / 2);
}
