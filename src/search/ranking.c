#include "search/ranking.h"

#include <math.h>
#include <stdlib.h>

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

double ranking_work(size_t count)
{
    double work = 20;
    for (size_t rest = count; rest > 0; rest /= 2) {
        work += 7 * (double)count;
    }
    return work;
}

size_t ranking_of_unassigned(size_t n, const double *score, const size_t *group, ranked *list)
{
    size_t count = 0;
    for (size_t v = 0; v < n; v++) {
        if (group[v] == UNASSIGNED) {
            list[count++] = (ranked){isnan(score[v]) ? 0 : score[v], v};
        }
    }
    ranking_sort(list, count);
    return count;
}

size_t ranking_fill_group(const gpb_problem *problem, const ranked *list, size_t count, size_t t,
                          int64_t weight, size_t *group)
{
    size_t passed = 0;
    for (size_t place = 0; place < count; place++) {
        const size_t j = list[place].vertex;
        if (weight + problem->load[j] <= problem->load_limit) {
            weight += problem->load[j];
            group[j] = t;
        } else {
            passed++;
        }
    }
    return passed;
}

void unassign_all(size_t n, size_t *group)
{
    for (size_t v = 0; v < n; v++) {
        group[v] = UNASSIGNED;
    }
}
