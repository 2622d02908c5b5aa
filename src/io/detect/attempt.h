/* Reading a file in one format, which may turn out to be the wrong one. */
#ifndef IO_DETECT_ATTEMPT_H
#define IO_DETECT_ATTEMPT_H

#include "io/detect/format_table.h"

typedef struct source {
    const char *name;
    const char *path; /* NULL unless this file holds exactly `content` and can be opened again */
    buffer content;
    gpb_read_options options;
    text_guess guess;
} source;

typedef struct attempt {
    const char *format; /* NULL until the attempt is made */
    bool fits;          /* the text is in this format, though it may still need an option */
    bool likely;        /* it fits, and not just by chance */
    bool recognised;    /* it fits, but the reader refused it */
    bool cut_short;     /* it lists only some of what its header states */
    bool misfit;        /* it failed on the shape of a line, not on a value in it */
    size_t progress;    /* how far it got, to choose among failures */
    gpb_status status;
    gpb_graph *graph; /* which the caller frees */
    gpb_error error;
} attempt;

/* With `guessing`, nothing speaks for the format, and its reader is stricter. */
void attempt_read(const source *file, const graph_format *format, bool guessing, attempt *result);

#endif
