/* A list of edges checks no counts, so files of several other formats pass for one, and files that
 * fit nothing are often one line away from being one. Both get a second look. */
#ifndef IO_DETECT_SECOND_LOOK_H
#define IO_DETECT_SECOND_LOOK_H

#include "io/detect/attempt.h"

/* For a graph that was taken for a list of edges. Adds a note, or frees the graph and fails. If
 * the extension says that it is such a list, it is not overruled. */
gpb_status second_look_at_edges(const source *file, bool trusted, gpb_graph **graph,
                                gpb_error *error);

/* For a file that could not be read, with the reason in `error`. Adds the options that would read
 * it to the message, or reads it if its layout leaves no doubt. */
gpb_status second_look_at_failure(const source *file, gpb_graph **graph, gpb_error *error);

#endif
