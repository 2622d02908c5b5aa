/* Samples of Algorithm 4, 5 or 6, behind one interface. */
#ifndef SEARCH_ROUNDING_H
#define SEARCH_ROUNDING_H

#include "search/clustering.h"
#include "search/hyperplane.h"

typedef struct rounder {
    gpb_heuristic kind; /* GPB_HEURISTIC_HYP or GPB_HEURISTIC_VC */
    hyperplane planes;
    clustering clusters;
} rounder;

static inline gpb_status rounder_init(rounder *rounding, gpb_heuristic kind,
                                      const heuristic_request *request, gpb_error *error)
{
    *rounding = (rounder){.kind = kind};
    return kind == GPB_HEURISTIC_HYP
               ? hyperplane_init(&rounding->planes, request->problem, request->X, error)
               : clustering_init(&rounding->clusters, request->problem->n, request->X, error);
}

static inline void rounder_free(rounder *rounding)
{
    hyperplane_free(&rounding->planes);
    clustering_free(&rounding->clusters);
}

static inline void rounder_sample(rounder *rounding, effort *run, size_t *group)
{
    if (rounding->kind == GPB_HEURISTIC_HYP) {
        hyperplane_sample(&rounding->planes, run, group);
    } else if (run->request->problem->info.kind == GPB_PROBLEM_EQUIPARTITION) {
        clustering_sample_equipartition(&rounding->clusters, run, group);
    } else {
        clustering_sample_knapsack(&rounding->clusters, run, group);
    }
}

#endif
