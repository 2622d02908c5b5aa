/* Follows a run: the progress line on a terminal, the trace, and requests to stop. */
#ifndef CLI_MONITOR_H
#define CLI_MONITOR_H

#include "cli/options.h"

typedef struct monitor {
    bool general_sdp; /* which has no proved bounds, and no choice of relaxation */
    bool branching;
    bool on_terminal;
    bool line_shown;
    double shown_at;
    FILE *trace; /* kept in memory, so that a killed run leaves no file; NULL without --trace */
    char *trace_text;
    size_t trace_length;
} monitor;

/* From now on SIGINT, SIGTERM and SIGHUP ask the run to stop. A later one ends it at once. */
void stop_on_signals(void);
bool stop_requested(void);

gpb_status monitor_start(const arguments *line, bool maximised, monitor *follower,
                         gpb_error *error);
/* The library's progress callback, with the monitor as its context. */
bool monitor_report(const gpb_progress *progress, void *context);
/* Removes the progress line, so that something else can be printed. */
void monitor_clear(monitor *follower);
gpb_status monitor_write_trace(monitor *follower, FILE *stream, gpb_error *error);
void monitor_free(monitor *follower);

#endif
