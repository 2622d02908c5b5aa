/* Annealing and tabu search compete for the effort. Tabu search is the better on small graphs and
 * annealing on large ones, but the border depends on the graph, so each gets work in step with
 * the good partitions that it has brought. */
#ifndef SEARCH_RIVALRY_H
#define SEARCH_RIVALRY_H

#include "search/population/running_mean.h"
#include "search/workshop.h"

typedef enum engine { ENGINE_TABU, ENGINE_ANNEALING, ENGINE_COUNT } engine;

typedef struct rivalry {
    double promise[ENGINE_COUNT]; /* the successes credited in advance; 0 rules an engine out */
    double successes[ENGINE_COUNT];
    double turns[ENGINE_COUNT]; /* the work spent, in units of `turn` */
    double turn;                /* the work of one annealing */
    running_mean cuts[ENGINE_COUNT];
    engine current;
    double since; /* the run's work when its turn began */
} rivalry;

rivalry rivalry_start(const workshop *shop, double turn);

/* Begins the turn of the engine that is furthest behind its due. */
engine rivalry_next(rivalry *race, const effort *run);

/* Ends that turn, whose best cut was `cut`, or infinite. It is a success if the pool was the
 * `better` for it and the other engine usually does no better. */
void rivalry_score(rivalry *race, const effort *run, bool better, double cut);

#endif
