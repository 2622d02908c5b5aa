/* What one call of the heuristics may spend, and where its partitions go.
 *
 * Effort is counted as work, in units of roughly a nanosecond. Without a time allowance the count
 * alone ends a run, so that a seed repeats its result. */
#ifndef SEARCH_EFFORT_H
#define SEARCH_EFFORT_H

#include "base/random.h"
#include "search/heuristic.h"
#include "search/tuning.h"

typedef struct effort {
    const heuristic_request *request;
    incumbent *best;
    random_stream random;
    double work;      /* done so far */
    double allowance; /* of work; only a forecast if the run is timed */
    double planned;   /* the same, or less if the time limit will come first */
    bool halted;      /* by the budget, the time allowance or the floor: drop everything */

    double started;
    double elapsed;   /* seconds, when the clock was last read */
    double reported;  /* `elapsed` at the last report */
    double announced; /* the incumbent's cut at the start or at the last report */
    double next_poll; /* the work at which the clock is read again */
} effort;

effort effort_start(const heuristic_request *request, incumbent *best);

/* Sets the allowance. */
void effort_allow(effort *run, double work);

/* To be asked before a long step that cannot be cut short. If it would not end within the time
 * limit, the run has met that limit, and is halted. */
bool effort_may_start(effort *run, double work);

/* Reads the clock, halts the run if its time is up, and reports if that is due. */
void effort_poll(effort *run);

/* Counts work, and polls now and then. False once the run is halted. */
static inline bool effort_spend(effort *run, double work)
{
    run->work += work;
    if (run->work >= run->next_poll && !run->halted) {
        effort_poll(run);
    }
    return !run->halted;
}

/* The share of the allowance that is used: 1 or more when it is time to finish. */
double effort_used(const effort *run);

static inline bool effort_remains(const effort *run)
{
    return effort_used(run) < 1;
}

/* The work that is left, which is only a forecast if the run is timed. */
static inline double effort_left(const effort *run)
{
    return (1 - effort_used(run)) * run->allowance;
}

/* Keeps a feasible partition if its cut is the least so far. */
void effort_offer(effort *run, const size_t *group);

/* Reports the incumbent if it has improved since the last report, and halts at the floor. */
void effort_announce(effort *run);

/* The work of sorting `count` entries. */
double sorting_work(size_t count);

#endif
