/* The graph and the problem that a command line names. */
#ifndef CLI_INSTANCE_H
#define CLI_INSTANCE_H

#include "cli/options.h"
#include "options/option_groups.h"
#include "options/posing.h"

typedef struct instance {
    const char *path;
    gpb_graph *graph;
    gpb_problem *problem;
} instance;

/* Reads the graph that the operand names. What the reader decided goes to standard error, unless
 * --quiet was given. instance_load also poses the problem. A failure leaves nothing to free. */
gpb_status instance_load_graph(const arguments *line, instance *loaded, gpb_error *error);
gpb_status instance_load(const arguments *line, instance *loaded, gpb_error *error);
void instance_free(instance *loaded);

/* A note for each line of the library's `notes`, which may be NULL, with `about` in front. */
void note_lines(const char *about, const char *notes);
/* What the reader of a graph decided, as notes. */
void instance_note_decisions(const char *path, const gpb_graph *graph, gpb_objective objective);

/* What was read and what was posed: as rows of a readable result, as JSON members, or as notes. */
void instance_print(const instance *loaded);
void instance_print_json(const instance *loaded);
void instance_note(const instance *loaded);

#endif
