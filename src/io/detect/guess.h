/* Choosing among the formats that are only rows of numbers or names, by trying them. */
#ifndef IO_DETECT_GUESS_H
#define IO_DETECT_GUESS_H

#include "io/detect/attempt.h"

/* `expected` is what the extension says, or FORMAT_UNKNOWN. */
gpb_status guess_read(const source *file, graph_format expected, gpb_graph **graph,
                      gpb_error *error);

#endif
