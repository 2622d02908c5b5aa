/* The vertices of an edge list, which are known only by the ids that its rows mention. */
#ifndef IO_TABLES_IDS_H
#define IO_TABLES_IDS_H

#include "io/reading.h"

/* Fails if the first of `rows` rows of numbers, on `line`, looks like "vertices edges" rather than
 * an edge. */
gpb_status ids_check_first_row(reading *r, size_t line, size_t rows);

/* Notes a weaker likeness: a first row "n m", "m n" or "n n m" whose m is the number of rows below
 * it, and whose n no other id exceeds. `third` is the number in its third cell. */
gpb_status ids_note_first_row(reading *r, size_t line, size_t rows, size_t third);

/* Puts numeric ids in ascending order, and adds the isolated vertices that --vertices, or else the
 * file's `stated` count (0 for none), calls for. Names stay in the order of first mention. */
gpb_status ids_arrange(reading *r, size_t stated);

#endif
