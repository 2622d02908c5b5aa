/* Vertex weights from a second file. */
#ifndef IO_TABLES_VERTEX_WEIGHTS_H
#define IO_TABLES_VERTEX_WEIGHTS_H

#include "io/reading.h"

/* Takes the weights of the vertices from the file that the options name. */
gpb_status read_vertex_weights(reading *r);

#endif
