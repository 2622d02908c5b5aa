/* What one call of the heuristics may spend, and where its partitions go.
 *
 * Effort is counted as work, in units of roughly a nanosecond. Without a time allowance the count
 * alone ends a run, so that a seed repeats its result. */
#ifndef SEARCH_EFFORT_H
#define SEARCH_EFFORT_H

#include "base/random.h"
#include "search/heuristic.h"

typedef struct effort {
    const heuristic_request *request;
    incumbent *best;
    random_stream random;
    double work;   /* done so far */
    double budget; /* of work; only a forecast if the run is timed */
    bool halted;   /* by the budget, the time allowance or the floor: drop everything */

    double started;
    double elapsed;   /* seconds, when the clock was last read */
    double reported;  /* `elapsed` at the last report */
    double announced; /* the incumbent's cut at the start or at the last report */
    double next_poll; /* the work at which the clock is read again */
} effort;

effort effort_start(const heuristic_request *request, incumbent *best);

/* Counts work, and now and then reads the clock and reports. False once the run is halted. */
bool effort_spend(effort *run, double work);

/* The share of the allowance that is used: 1 or more when it is time to finish. */
double effort_used(const effort *run);

static inline bool effort_remains(const effort *run)
{
    return effort_used(run) < 1;
}

/* The work that is left, which is only a forecast if the run is timed. */
static inline double effort_left(const effort *run)
{
    return (1 - effort_used(run)) * run->budget;
}

/* Keeps a feasible partition if its cut is the least so far. */
void effort_offer(effort *run, const size_t *group);

/* Reports the incumbent if it has improved since the last report, and halts at the floor. */
void effort_announce(effort *run);

/* The work of sorting `count` entries. */
double sorting_work(size_t count);

#endif
