/* Algorithm 5: vector clustering (Vc) for k-equipartition. */
#ifndef PAPER_ALGORITHM5_CLUSTERING_H
#define PAPER_ALGORITHM5_CLUSTERING_H

#include "paper/argmaxk.h"
#include "paper/sampling.h"

/* The whole algorithm, with at least one sample. */
gpb_status equipartition_clustering(const sampling *task, gpb_error *error);

/* Its parts follow, for Algorithm 6 and for callers that want single samples. */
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
size_t clustering_open_group(clustering *rounding, const sampling *task, size_t t, size_t left);

void clustering_sample_equipartition(clustering *rounding, const sampling *task);

#endif
