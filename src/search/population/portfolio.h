/* How the work is shared between the two local searches. Tabu search is the better on small graphs
 * and annealing on large ones, but the border depends on the graph, so near it both take turns. */
#ifndef SEARCH_PORTFOLIO_H
#define SEARCH_PORTFOLIO_H

#include "search/workspace.h"

typedef enum local_search { BY_TABU, BY_ANNEALING, LOCAL_SEARCHES } local_search;

typedef struct portfolio {
    double tabu_ratio;           /* its due work over annealing's; 0 rules it out */
    double work[LOCAL_SEARCHES]; /* spent so far, with half a turn counted in advance */
} portfolio;

/* `turn` is the work of one annealing. */
portfolio portfolio_start(const grouping *state, double turn);

/* The one that is behind its due. */
static inline local_search portfolio_next(const portfolio *shares)
{
    const double due = shares->tabu_ratio * shares->work[BY_ANNEALING];
    return shares->work[BY_TABU] < due ? BY_TABU : BY_ANNEALING;
}

#endif
