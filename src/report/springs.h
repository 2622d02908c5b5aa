/* A layout in which the edges are springs, by igraph. */
#ifndef REPORT_SPRINGS_H
#define REPORT_SPRINGS_H

#include "report/roster.h"

typedef struct spot {
    double x;
    double y;
} spot;

/* Finds a spot for each vertex, at any scale; the same ones each time. `done` is false if igraph
 * is not in this build or gave no layout. */
gpb_status springs_lay_out(const roster *members, spot *spots, bool *done, gpb_error *error);

#endif
