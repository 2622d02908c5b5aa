/* Tabu search: the best move or swap each time, even if it is a loss. */
#ifndef SEARCH_TABU_H
#define SEARCH_TABU_H

#include "search/annealing/walk.h"

typedef struct tabu_search {
    walker *walk;    /* lends its grouping, its prices and its record of the best partition */
    size_t step;     /* steps so far */
    size_t *free_at; /* the step at which each vertex may change groups again */

    /* Made afresh for each step. */
    size_t *members; /* the free vertices, group after group */
    size_t *first;   /* where each group starts in `members` */
    double *own;     /* by place in `members`: the vertex's tie to its own group */
    size_t *open;    /* the groups that have vertices, and one that has none */
    size_t open_count;
    double *top; /* top[i open_count + j]: the most that a move from open[i] to open[j] gains */
} tabu_search;

gpb_status tabu_init(tabu_search *tabu, walker *walk, gpb_error *error);
void tabu_free(tabu_search *tabu);

/* Searches from the walk's grouping until it finds nothing better for a while, or `work` is spent.
 * The outcome is the walk's best; without one, the grouping is overloaded. */
void tabu_improve(tabu_search *tabu, double work);

/* The work of one step, with so many groups in use. */
double tabu_step_work(size_t n, size_t groups);

#endif
