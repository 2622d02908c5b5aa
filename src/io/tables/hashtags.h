/* A line that starts with #word is a comment in most tables, and an edge in a network of tags. */
#ifndef IO_TABLES_HASHTAGS_H
#define IO_TABLES_HASHTAGS_H

#include "io/tables/columns.h"

/* The comment marks for a table. If #word stands as the second end of an edge, where it can be no
 * comment, they leave such words as names. */
const char *hashtags_comment_marks(line_reader lines);

/* Whether the table was opened with marks that do so. */
bool hashtags_are_names(const table_reader *table);

/* Tells of the lines that start with #word and have the cells of an edge. Those from line
 * `taken` on were read as edges, and the others as comments. */
gpb_status hashtags_note(reading *r, line_reader lines, char delimiter, const edge_columns *columns,
                         size_t taken);

#endif
