/* The triangle inequalities, as part of the projection onto the polyhedron.
 *
 * A multiplier t pulls each of its three entries by -slope t / 2. Hildreth's method visits the
 * inequalities in turn and corrects each t for its own violation. Nothing is factorised, the
 * work is linear in the number of inequalities, and the t carry over from step to step. */
#include "base/error.h"
#include "base/memory.h"
#include "cuts/triangles.h"
#include "fast/splitting.h"
#include "linalg/packed.h"

#include <math.h>

void cuts_rescale(splitting *s)
{
    for (size_t k = 0; k < s->triangles.count; k++) {
        const gpb_triangle *t = &s->triangles.items[k];
        const size_t first[3] = {t->apex, t->apex, t->left};
        const size_t second[3] = {t->left, t->right, t->right};
        cut *c = &s->cuts[k];
        c->stiffness = 0;
        for (size_t p = 0; p < 3; p++) {
            c->entry[p] = (uint32_t)packed_index(s->n, first[p], second[p]);
            c->slope[p] = (p < 2 ? 1 : -1) / (s->d[first[p]] * s->d[second[p]]);
            c->stiffness += c->slope[p] * c->slope[p];
        }
    }
}

static void pull(double *M, const cut *c, double multiplier)
{
    for (size_t p = 0; p < 3; p++) {
        M[c->entry[p]] -= c->slope[p] * multiplier / 2;
    }
}

void cuts_apply(splitting *s)
{
    for (size_t k = 0; k < s->triangles.count; k++) {
        pull(s->Y, &s->cuts[k], s->triangles.items[k].multiplier);
    }
}

/* Entry (i, j) of the projection, given the present multipliers. */
static inline double projected(const splitting *s, uint32_t entry, size_t i, size_t j)
{
    const double pulled = s->Y[entry] - s->lambda[i] * s->a[j] - s->lambda[j] * s->a[i];
    return pulled > 0 ? pulled : 0;
}

/* Returns about how far the sweep moved the projection. */
double cuts_sweep(splitting *s)
{
    double change = 0;
    for (size_t k = 0; k < s->triangles.count; k++) {
        gpb_triangle *t = &s->triangles.items[k];
        const cut *c = &s->cuts[k];
        const double violation = c->slope[0] * projected(s, c->entry[0], t->apex, t->left) +
                                 c->slope[1] * projected(s, c->entry[1], t->apex, t->right) +
                                 c->slope[2] * projected(s, c->entry[2], t->left, t->right) - 1;
        const double wanted = 2 * violation / c->stiffness;
        const double step = wanted > -t->multiplier ? wanted : -t->multiplier;
        t->multiplier += step;
        pull(s->Y, c, step);
        change += c->stiffness * step * step;
    }
    return sqrt(change / 2);
}

static void drop_inactive(triangle_list *list)
{
    size_t kept = 0;
    for (size_t k = 0; k < list->count; k++) {
        if (list->items[k].multiplier > 0) {
            list->items[kept++] = list->items[k];
        }
    }
    list->count = kept;
}

gpb_status cuts_renew(splitting *s, const double *X, double threshold, size_t limit, size_t *added,
                      gpb_error *error)
{
    drop_inactive(&s->triangles);
    const size_t kept = s->triangles.count;
    TRY(separate_spread_triangles(s->n, X, threshold, limit, &s->triangles, error));
    *added = s->triangles.count - kept;
    cut *cuts = memory_resize(s->cuts, s->triangles.count, sizeof *cuts);
    if (cuts == NULL) {
        return FAIL_MEMORY(error);
    }
    s->cuts = cuts;
    cuts_rescale(s);
    return GPB_OK;
}
