/* What Algorithms 5 and 6 share: a random centre, and the vertices closest to it.
 *
 * With V V' = X and unit vectors v_i, row x_i of X holds the cosines between v_i and all vectors.
 * Two vertices are close if they stand alike to the rest (the paper's section 5.2.1):
 *
 *     sim(v_i, v_j) = x_i' x_j.
 *
 * So V is never needed, and X need not be semidefinite. */
#include "search/clustering.h"

#include "base/error.h"
#include "base/memory.h"
#include "linalg/dense.h"

gpb_status clustering_init(clustering *rounding, size_t n, const double *X, gpb_error *error)
{
    const size_t entries = n * n;
    *rounding = (clustering){.n = n,
                             .X = X,
                             .similarity = NEW(double, entries),
                             .known = NEW(bool, n),
                             .list = NEW(ranked, n)};
    const bool made =
        rounding->similarity != NULL && rounding->known != NULL && rounding->list != NULL;
    return made ? GPB_OK : FAIL_MEMORY(error);
}

void clustering_free(clustering *rounding)
{
    memory_free(rounding->similarity);
    memory_free(rounding->known);
    memory_free(rounding->list);
}

/* x_i' x_j for every j. */
static const double *similarities_to(clustering *rounding, effort *run, size_t i)
{
    const size_t n = rounding->n;
    double *row = rounding->similarity + i * n;
    if (!rounding->known[i]) {
        dense_multiply(n, n, 1, rounding->X, DENSE_PLAIN, rounding->X + i * n, DENSE_PLAIN, row);
        rounding->known[i] = true;
        effort_spend(run, 0.3 * (double)(n * n));
    }
    return row;
}

static size_t random_unassigned(random_stream *random, size_t left, const size_t *group)
{
    size_t skip = random_below(random, left);
    size_t i = 0;
    while (group[i] != UNASSIGNED || skip-- > 0) {
        i++;
    }
    return i;
}

size_t clustering_open_group(clustering *rounding, effort *run, size_t t, size_t left,
                             size_t *group)
{
    const size_t i = random_unassigned(&run->random, left, group);
    group[i] = t;
    ranking_of_unassigned(rounding->n, similarities_to(rounding, run, i), group, rounding->list);
    effort_spend(run, (double)rounding->n + ranking_work(left));
    return i;
}
