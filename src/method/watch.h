/* The clock, the iteration count and the caller's progress callback, for any iterative method. */
#ifndef METHOD_WATCH_H
#define METHOD_WATCH_H

#include "gpbound.h"

typedef struct watch {
    double started;  /* on machine_seconds' clock */
    double deadline; /* on the same clock; infinite if there is none */
    size_t iterations;
    size_t max_iterations;
    gpb_progress_callback progress;
    void *context;
    const gpb_graph *graph; /* converts reports from working units; NULL leaves them alone */
    double cut;             /* the best that was reported, in working units, or NaN */
    bool stopped;           /* a limit was met or the callback said stop, as `outcome` tells */
    gpb_outcome outcome;
} watch;

/* A watch that starts now. A time limit of 0 is none. */
watch watch_start(double time_limit, size_t max_iterations, gpb_progress_callback progress,
                  void *context);

/* A report with every estimate NaN, for a method to fill with what it has. */
gpb_progress watch_blank_report(gpb_phase phase);

/* Adds the time and the iteration count, and passes the report to the callback. False if the run
 * is to stop: now or earlier, by the callback or by the deadline. */
bool watch_report(watch *clock, gpb_progress report);

/* Counts the iteration that is about to start. False, with the outcome set, if it may not. */
bool watch_next_iteration(watch *clock);

#endif
