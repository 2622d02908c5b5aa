/* One table of all the formats that gpbound knows, whether it reads them or not. */
#ifndef IO_DETECT_FORMAT_TABLE_H
#define IO_DETECT_FORMAT_TABLE_H

#include "io/detect/marks.h"
#include "io/reading.h"

/* The rows of the formats that are read. The others follow. */
typedef enum format_row {
    FORMAT_METIS,
    FORMAT_RUDY,
    FORMAT_MATRIX_MARKET,
    FORMAT_DIMACS,
    FORMAT_EDGE_LIST,
    FORMAT_CSV,
    FORMAT_MATRIX,
    FORMAT_MATLAB,
    FORMAT_GRAPHML,
    FORMAT_PAJEK,
    FORMAT_HMETIS,
    FORMAT_SCOTCH,
    FORMAT_GML,
    FORMAT_ADJACENCY_LIST,
    FORMAT_TRIANGLE,
    FORMATS_READ
} format_row;

typedef struct graph_format {
    const char *name;
    const char *extensions; /* a list with spaces between, as are the aliases */
    format_mark *mark;      /* or NULL. Of two marks, that of the earlier row counts */
    gpb_status (*read)(reading *r);
    const char *aliases;
    const char *library;    /* that the reader needs; a build without it has no reader */
    bool has_columns;       /* for --weight-column */
    const char *magic;      /* the bytes that it starts with, or NULL */
    const char *conversion; /* how to convert a format that is not read; else NULL */
} graph_format;

extern const graph_format FORMATS[];

/* From a name or an alias; the message lists the names. */
gpb_status format_by_name(const char *name, const graph_format **format, gpb_error *error);

/* These give NULL for no format. `named` is the format of the file's extension, or NULL. */
const graph_format *format_by_extension(const char *file_name);
const graph_format *format_by_magic(span bytes);
const graph_format *format_by_mark(span text, const graph_format *named);

#endif
