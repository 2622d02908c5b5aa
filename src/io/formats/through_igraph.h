/* GML and GraphML, through igraph.
 *
 * igraph would round numbers to doubles, passes over parts of a file that it does not support, and
 * does not say where an edge stood. So each format first prepares a copy of the text, line for
 * line, in which every attribute is a string; on the way it refuses what igraph would drop, and
 * records the lines of the edges. */
#ifndef IO_FORMATS_THROUGH_IGRAPH_H
#define IO_FORMATS_THROUGH_IGRAPH_H

#include "io/formats/readers.h"

typedef enum network_syntax { NETWORK_GML, NETWORK_GRAPHML } network_syntax;

/* Starts as {0}. */
typedef struct network_text {
    buffer text;
    size_t *edge_lines;
    size_t edge_count;
    size_t edge_room;
    size_t graphs;
    size_t nodes;
    name_table ids; /* of GML's nodes, which the copy has by their numbers here */
} network_text;

/* Moves the first `count` bytes of the file to the copy, and counts their lines. */
gpb_status network_copy(reading *r, network_text *prepared, size_t count);
/* Takes account of an element, by its name, that starts on the current line. */
gpb_status network_count(reading *r, network_text *prepared, span element);

typedef gpb_status (*network_preparer)(reading *r, network_text *prepared);

/* An attribute may be named "PREFIX NAME", so that several can share one name. */
gpb_status network_read(reading *r, network_syntax syntax, network_preparer prepare);

#endif
