/* The graph formats: their names, their extensions, and the marks that give some of them away. */
#ifndef IO_DETECT_CATALOGUE_H
#define IO_DETECT_CATALOGUE_H

#include "io/reading.h"

typedef enum graph_format {
    FORMAT_METIS,
    FORMAT_RUDY,
    FORMAT_MATRIX_MARKET,
    FORMAT_DIMACS,
    FORMAT_EDGE_LIST,
    FORMAT_CSV,
    FORMAT_MATRIX,
    FORMAT_MATLAB,
    FORMAT_GML,
    FORMAT_GRAPHML,
    FORMAT_PAJEK,
    FORMAT_HMETIS,
    FORMAT_SCOTCH,
    FORMAT_ADJACENCY_LIST,
    FORMAT_TRIANGLE,
    FORMAT_UNKNOWN
} graph_format;

/* From a name or an alias; the message lists the names. */
gpb_status format_by_name(const char *name, graph_format *format, gpb_error *error);
/* What follows the last dot of the name, .gz apart. */
span file_extension(const char *file_name);
graph_format format_by_extension(const char *file_name);
/* The format that decoded text announces. Those that are only rows of numbers announce nothing. */
graph_format format_by_signature(span text);

/* Runs the format's reader, or says which library the build lacks. */
gpb_status format_read(graph_format format, reading *r);

#endif
