/* Algorithm 5: vector clustering (Vc) for k-equipartition. */
#ifndef PAPER_ALGORITHM5_CLUSTERING_H
#define PAPER_ALGORITHM5_CLUSTERING_H

#include "paper/argmaxk.h"
#include "paper/sampling.h"

gpb_status equipartition_clustering(const sampling *task, gpb_error *error);

/* Its workspace, which Algorithm 6 shares. */
typedef struct clustering {
    size_t n;
    const double *X;
    double *similarity; /* X X, a row at a time as centres are drawn */
    bool *known;        /* which rows are there */
    ranked *list;
} clustering;

gpb_status clustering_init(clustering *rounding, size_t n, const double *X, gpb_error *error);
void clustering_free(clustering *rounding);

/* Puts the unassigned vertices in `list`, those most similar to i first. */
void rank_by_similarity(clustering *rounding, size_t i, const size_t *group);

#endif
