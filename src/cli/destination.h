/* The files that a command writes. The path "-" is standard output. */
#ifndef CLI_DESTINATION_H
#define CLI_DESTINATION_H

#include "cli/options.h"

/* --output, for a command that writes one file. */
extern const option_group DESTINATION_OPTIONS;

/* Before any work starts: every output on the command line can be written, and none would
 * replace an input or another output. It leaves no file behind. */
gpb_status destinations_check(const arguments *line, gpb_error *error);

/* The first of those checks, for one path. */
gpb_status destination_try(const char *path, gpb_error *error);

size_t destinations_on_standard_output(const arguments *line);
/* If a file has taken standard output, whatever is printed from now on goes to standard error. */
void destinations_move_result_aside(const arguments *line);

/* Whether the path is "-" or NULL. */
bool path_is_standard(const char *path);

/* Whether a second write takes the place of the first: true of a regular file or a new one, and
 * not of a pipe, a device, standard output or NULL. */
bool destination_is_replaceable(const char *path);

/* Whether both paths lead to one regular file, or would once it is written. */
bool same_file(const char *first, const char *second);

typedef struct destination {
    const char *path;
    FILE *stream;
    gpb_output *output; /* NULL for standard output */
} destination;

/* A NULL path is standard output too. */
gpb_status destination_open(const char *path, destination *file, gpb_error *error);
/* Puts the file in place if `written`, the status of writing it, is GPB_OK; else discards it. */
gpb_status destination_close(destination *file, gpb_status written, gpb_error *error);

#endif
