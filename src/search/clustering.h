/* Algorithms 5 and 6: vector clustering. */
#ifndef SEARCH_CLUSTERING_H
#define SEARCH_CLUSTERING_H

#include "search/effort.h"
#include "search/ranking.h"

typedef struct clustering {
    size_t n;
    const double *X;
    double *similarity; /* X X, a row at a time as centres are drawn */
    bool *known;        /* which rows are there */
    ranked *list;
} clustering;

gpb_status clustering_init(clustering *rounding, size_t n, const double *X, gpb_error *error);
void clustering_free(clustering *rounding);

/* Opens group t with a random one of the `left` unassigned vertices, which it returns, and puts
 * the other left - 1 in `list`, the most similar first. */
size_t clustering_open_group(clustering *rounding, effort *run, size_t t, size_t left,
                             size_t *group);

/* One sample each. Vertices that find no room in K groups are left UNASSIGNED. */
void clustering_sample_equipartition(clustering *rounding, effort *run, size_t *group);
void clustering_sample_knapsack(clustering *rounding, effort *run, size_t *group);

#endif
