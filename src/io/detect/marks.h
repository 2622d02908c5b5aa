/* The marks by which a format shows itself at the start of a text that is decoded and trimmed. */
#ifndef IO_DETECT_MARKS_H
#define IO_DETECT_MARKS_H

#include "io/text/span.h"

typedef bool format_mark(span text);

format_mark looks_like_matrix_market, looks_like_dimacs, looks_like_graphml, looks_like_pajek,
    looks_like_scotch, looks_like_gml, looks_like_adjacency_list;
format_mark looks_like_json, looks_like_python, looks_like_gexf, looks_like_dot, looks_like_graph6,
    looks_like_harwell_boeing, looks_like_lgl, looks_like_multiline_list, looks_like_tgf;

typedef enum lgl_likeness { LGL_NOT, LGL_POSSIBLE, LGL_LIKELY } lgl_likeness;
lgl_likeness lgl_likeness_of(span text);

#endif
