/* Algorithm 4: hyperplane rounding. */
#ifndef SEARCH_HYPERPLANE_H
#define SEARCH_HYPERPLANE_H

#include "search/effort.h"
#include "search/ranking.h"

typedef struct hyperplane {
    size_t rank;
    double *V;     /* n x rank, by columns; its row i is the paper's v_i */
    double *r;     /* one random direction */
    double *score; /* v_i' r for each vertex */
    ranked *list;
} hyperplane;

/* The transformation and the decomposition, which all samples share. */
gpb_status hyperplane_init(hyperplane *rounding, const gpb_problem *problem, const double *X,
                           gpb_error *error);
void hyperplane_free(hyperplane *rounding);

/* One sample. Vertices that find no room in K groups are left UNASSIGNED. */
void hyperplane_sample(hyperplane *rounding, effort *run, size_t *group);

#endif
