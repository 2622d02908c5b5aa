/* What the cells of one row say about the columns below. */
#ifndef IO_TABLES_HEADINGS_H
#define IO_TABLES_HEADINGS_H

#include "io/reading.h"
#include "io/text/table.h"

#define NO_COLUMN SIZE_MAX

/* Lists for table_heading_is. */
#define VERTEX_HEADINGS "vertex vertices vertexid v node nodes nodeid nodename id name label"
#define WEIGHT_HEADINGS "weight weights edgeweight gewicht poids peso"
#define WEIGHT_LIKE_HEADINGS "w wt value cost"
#define SOURCE_HEADINGS                                                                            \
    "source from src sourceid fromid sourcenode fromnode fromnodeid sourcenodeid startnode quelle"
#define TARGET_HEADINGS                                                                            \
    "target to dst dest destination targetid toid targetnode tonode tonodeid targetnodeid "        \
    "endnode ziel"
#define ROW_HEADINGS "id index edge edgeid"
/* These could be the names of vertices as well. */
#define FIRST_END_HEADINGS "u i node1 nodea vertex1 vertexa id1 start tail origin sender exporter"
#define SECOND_END_HEADINGS                                                                        \
    "v j node2 nodeb vertex2 vertexb id2 end head destination receiver recipient importer"

/* The first cell of the row that is one of `headings`, or NO_COLUMN. */
size_t headings_find(const table_reader *row, const char *headings);

/* Whether the row has headings such as source and target. */
bool headings_name_ends(const table_reader *row);
/* The same for headings such as u and v. */
bool headings_may_name_ends(const table_reader *row);

/* Whether a heading is that of pandas' index: empty, or "Unnamed: 0" once it was read back. */
bool heading_is_unnamed(span heading);

/* Whether the heading is the name as a data frame of R spells it: with a point in place of each
 * blank or sign of punctuation, and an X in front unless it starts with a letter. */
bool heading_is_respelled_by_r(span heading, span name);

/* Whether the row is what a table gets whose columns have no names: 0, 1, 2 from pandas, and
 * V1, V2, V3 or X1, X2, X3 from R. An empty cell may stand first, above the names of the rows. */
bool headings_are_default(const table_reader *row);

bool row_has_number(const table_reader *row);
bool row_starts_with_numbers(const table_reader *row);

#endif
