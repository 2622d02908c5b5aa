/* What a run tells its caller, and keeps for its history. */
#ifndef METHOD_PROGRESS_H
#define METHOD_PROGRESS_H

#include "method/history.h"

typedef struct progress_log {
    gpb_progress_callback callback; /* may be NULL */
    void *context;
    const gpb_problem *problem; /* reduced; reports are converted to its objective, unless NULL */
    double cut;                 /* the best that was reported, in working units, or NaN */
    double lower;               /* the best proved bound, likewise */
    gpb_relaxation relaxation;
    size_t nodes;
    size_t open_nodes;
    history *past; /* may be NULL */
} progress_log;

progress_log progress_start(gpb_progress_callback callback, void *context);

/* A report with every estimate NaN, for a method to fill with what it has. */
gpb_progress progress_blank(gpb_phase phase);

/* Where the run stands, in the objective's terms; and the same into its history. */
gpb_moment progress_moment(const progress_log *log, double seconds);
void progress_note(const progress_log *log, double seconds);

/* Completes a report that has its time and iteration, and returns the callback's answer. */
bool progress_report(progress_log *log, gpb_progress report);

#endif
