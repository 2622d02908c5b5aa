/* Reading a file in one format, which may turn out to be the wrong one. */
#ifndef IO_DETECT_ATTEMPT_H
#define IO_DETECT_ATTEMPT_H

#include "io/detect/catalogue.h"

typedef struct source {
    const char *name;
    const char *path; /* NULL unless this file holds exactly `content` and can be opened again */
    buffer content;
    gpb_read_options options;
    text_guess guess;
} source;

/* The result of reading the source in one format. */
typedef struct attempt {
    const char *format;
    bool fits;      /* the text is in this format, though it may still need an option */
    bool unlikely;  /* any other format that fits is the better reading */
    bool cut_short; /* it is rudy with some of its edges missing */
    bool misfit;    /* it failed on the shape of a line, not on a value in it */
    gpb_status status;
    size_t progress; /* how far it got, to choose among failures */
    gpb_graph *graph;
    gpb_error error;
} attempt;

/* The caller frees the result's graph, or delivers it. */
void attempt_read(const source *file, graph_format format, bool detecting, attempt *result);
/* Only finds out whether the text fits the format, and makes no graph. */
void attempt_probe(const source *file, graph_format format, attempt *result);
/* Hands over the graph, or the failure. */
gpb_status attempt_deliver(attempt *chosen, gpb_graph **graph, gpb_error *error);
/* Reads a file whose format is settled. */
gpb_status attempt_only(const source *file, graph_format format, gpb_graph **graph,
                        gpb_error *error);

/* Whether both made a graph, and it is the same one. */
bool attempts_agree(const attempt *one, const attempt *other);

#endif
