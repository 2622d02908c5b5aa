/* The one place that weighs the evidence for a file's format. */
#ifndef IO_DETECT_CHOOSE_FORMAT_H
#define IO_DETECT_CHOOSE_FORMAT_H

#include "io/detect/attempt.h"

/* Reads the file, whose content it unpacks and decodes. `error` is not NULL. */
gpb_status choose_format_and_read(source *file, gpb_graph **graph, gpb_error *error);

#endif
