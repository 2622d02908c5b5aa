/* From igraph's graph, whose attributes are all strings, to the builder. */
#ifndef IO_FORMATS_FROM_IGRAPH_H
#define IO_FORMATS_FROM_IGRAPH_H

#include "io/formats/through_igraph.h"

#ifndef IGRAPH_VERIFY_FINALLY_STACK
#define IGRAPH_VERIFY_FINALLY_STACK 0 /* igraph's header tests it without defining it */
#endif
#include <igraph.h>

gpb_status network_take_graph(reading *r, const igraph_t *graph, network_syntax syntax,
                              const network_text *prepared);

#endif
