/* The clock, the iteration count and the caller's progress callback, for any iterative method. */
#ifndef METHOD_WATCH_H
#define METHOD_WATCH_H

#include "method/history.h"

#include <gmp.h>

typedef struct watch {
    double started;  /* on machine_seconds' clock */
    double deadline; /* on the same clock; infinite if there is none */
    size_t iterations;
    size_t max_iterations;
    size_t uncounted; /* iterations of earlier stages, which do not count towards that limit */
    gpb_progress_callback progress;
    void *context;
    const gpb_graph *graph; /* converts reports from working units; NULL leaves them alone */
    double cut;             /* the best that was reported, in working units, or NaN */
    bool stopped;           /* a limit was met or the callback said stop, as `outcome` tells */
    gpb_outcome outcome;

    /* For the reports and the history. */
    double lower; /* the best proved bound, in working units, or NaN */
    gpb_relaxation relaxation;
    size_t nodes;
    size_t open_nodes;
    history *past; /* may be NULL */
} watch;

/* A watch that starts now. A time limit of 0 is none. */
watch watch_start(double time_limit, size_t max_iterations, gpb_progress_callback progress,
                  void *context);

/* A report with every estimate NaN, for a method to fill with what it has. */
gpb_progress watch_blank_report(gpb_phase phase);

/* Adds the time and the iteration count, and passes the report to the callback. False if the run
 * is to stop: now or earlier, by the callback or by the deadline. */
bool watch_report(watch *clock, gpb_progress report);

/* Notes a proved bound, in the units of the watch's graph. */
void watch_prove(watch *clock, const mpz_t lower);

/* Where the run stands, in the graph's own units. */
gpb_moment watch_moment(const watch *clock);

/* Ends the run. The first reason stands, unless this one is an interruption. */
void watch_stop(watch *clock, gpb_outcome outcome);

/* Counts the iteration that is about to start. False, with the outcome set, if it may not. */
bool watch_next_iteration(watch *clock);

#endif
