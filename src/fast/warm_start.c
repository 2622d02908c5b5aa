/* A warm start from the solution of a problem with more vertices, or the same ones.
 *
 * When vertices merge, their rows of X are averaged, and all that multiplies those rows adds up:
 * the rows of Z, the y, and the coefficients b of each inequality. The multipliers then prove for
 * the merged problem about what they proved before. */
#include "base/error.h"
#include "base/memory.h"
#include "cuts/shortlist.h"
#include "fast/splitting.h"

#include <string.h>

/* Adds entry (i, j) of a full matrix to the entry of the classes of i and j, in a packed one. */
static void add_up(const splitting *s, const parent_state *from, const double *full, double *packed)
{
    memset(packed, 0, s->length * sizeof(double));
    for (size_t j = 0; j < from->order; j++) {
        const size_t Q = from->class_of[j];
        double *column = packed + packed_column(s->n, Q);
        for (size_t i = 0; i < from->order; i++) {
            if (from->class_of[i] >= Q) {
                column[from->class_of[i]] += full[i + j * from->order];
            }
        }
    }
}

static void take_primal(splitting *s, const parent_state *from)
{
    double *count = memset(s->scratch, 0, s->n * sizeof(double));
    for (size_t i = 0; i < from->order; i++) {
        count[from->class_of[i]]++;
    }
    add_up(s, from, from->point->X, s->X);
    for (size_t j = 0, at = 0; j < s->n; j++) {
        for (size_t i = j; i < s->n; i++, at++) {
            const double mean = i == j ? 1 : s->X[at] / (count[i] * count[j]);
            s->X[at] = mean * s->d[i] * s->d[j];
        }
    }
}

/* T = X - Z. Full groups have no rows in the polyhedron, so there y goes back into Z. */
static void take_dual(splitting *s, const parent_state *from)
{
    const double *a = s->problem->a;
    double *y = memset(s->scratch, 0, s->n * sizeof(double));
    for (size_t i = 0; i < from->order; i++) {
        y[from->class_of[i]] += from->point->dual.y[i];
    }
    add_up(s, from, from->point->dual.Z, s->T);
    for (size_t j = 0, at = 0; j < s->n; j++) {
        for (size_t i = j; i < s->n; i++, at++) {
            const double rows = s->has_rows ? 0 : (y[i] * a[j] + y[j] * a[i]) / 2;
            s->T[at] = s->X[at] - (s->T[at] - rows) / (s->d[i] * s->d[j]);
        }
        s->lambda[j] = s->has_rows ? y[j] / (2 * s->d[j]) : 0;
    }
}

/* Inequalities that have become equal share one multiplier. */
static gpb_status add_renamed(splitting *s, const parent_state *from, member *members,
                              pool_index *index, gpb_error *error)
{
    const pool *old = &from->point->dual.inequalities;
    pool *list = &s->inequalities;
    for (size_t k = 0; k < old->count; k++) {
        const inequality *item = &old->items[k];
        if (item->multiplier <= 0) {
            continue;
        }
        for (size_t p = 0; p < item->size; p++) {
            members[p] = pool_members(old, k)[p];
            members[p].vertex = (uint16_t)from->class_of[members[p].vertex];
        }
        TRY(pool_add(list, item->family, members, item->size, item->multiplier, error));
        inequality *added = &list->items[list->count - 1];
        size_t twin = list->count - 1;
        TRY(pool_index_insert(index, pool_fingerprint(list, twin), &twin, error));
        if (twin + 1 < list->count) {
            list->items[twin].multiplier += item->multiplier;
        }
        added->retired = twin + 1 < list->count || added->size < 2;
    }
    pool_drop_retired(list);
    return GPB_OK;
}

static gpb_status take_inequalities(splitting *s, const parent_state *from, gpb_error *error)
{
    member *members = NEW(member, from->order);
    pool_index index = {0};
    const gpb_status status =
        members != NULL ? add_renamed(s, from, members, &index, error) : FAIL_MEMORY(error);
    pool_index_free(&index);
    memory_free(members);
    return status;
}

gpb_status splitting_warm_start(splitting *s, const parent_state *from, gpb_error *error)
{
    if (from->step_size > 0) {
        splitting_rescale(s, from->step_size / splitting_step_size(s));
    }
    if (from->point->X != NULL) {
        take_primal(s, from);
        s->residual = s->motion = s->size / 100;
    }
    take_dual(s, from);
    TRY(take_inequalities(s, from, error));
    TRY(splitting_renew(s, GPB_RELAXATION_CUTS, error));
    splitting_project_polyhedron(s);
    return GPB_OK;
}
