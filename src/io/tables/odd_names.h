/* Any text passes for the name of a vertex. These are the signs that some of it is not one. */
#ifndef IO_TABLES_ODD_NAMES_H
#define IO_TABLES_ODD_NAMES_H

#include "io/reading.h"

/* After the last row of a table of edges: notes a mark for a missing value, a few words among
 * numbers, or a column of numbers beside one of words. A header accounts for the last of these. */
gpb_status odd_names_note(reading *r, bool headed);

#endif
