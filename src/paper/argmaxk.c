#include "paper/argmaxk.h"

#include <math.h>
#include <stdlib.h>

void unassign_all(size_t n, size_t *group)
{
    for (size_t v = 0; v < n; v++) {
        group[v] = UNASSIGNED;
    }
}

size_t random_unassigned(random_stream *random, size_t left, const size_t *group)
{
    size_t skip = random_below(random, left);
    size_t i = 0;
    while (group[i] != UNASSIGNED || skip-- > 0) {
        i++;
    }
    return i;
}

static int compare_ranked(const void *left, const void *right)
{
    const ranked *x = left;
    const ranked *y = right;
    if (x->score != y->score) {
        return x->score > y->score ? -1 : 1;
    }
    return (x->vertex > y->vertex) - (x->vertex < y->vertex);
}

void ranking_sort(ranked *list, size_t count)
{
    qsort(list, count, sizeof *list, compare_ranked);
}

void rank_unassigned(size_t n, const double *score, const size_t *group, ranked *list)
{
    size_t count = 0;
    for (size_t v = 0; v < n; v++) {
        if (group[v] == UNASSIGNED) {
            list[count++] = (ranked){isnan(score[v]) ? 0 : score[v], v};
        }
    }
    ranking_sort(list, count);
}
