/* Algorithm 4: hyperplane rounding (Hyp). */
#ifndef PAPER_ALGORITHM4_HYPERPLANE_H
#define PAPER_ALGORITHM4_HYPERPLANE_H

#include "paper/argmaxk.h"
#include "paper/sampling.h"

gpb_status hyperplane_rounding(const sampling *task, gpb_error *error);

/* Its workspace. */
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

#endif
