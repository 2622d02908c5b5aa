/* Where the drawing of a graph puts its vertices. */
#ifndef REPORT_PLACEMENT_H
#define REPORT_PLACEMENT_H

#include "report/springs.h"

/* In the figure's own units. */
typedef struct placement {
    spot *spots;    /* of the vertices */
    bool in_discs;  /* each team fills a disc; otherwise the edges decided the layout */
    double spacing; /* the typical distance from a vertex to the nearest other one */
    double height;  /* of the drawing, with its margins */
} placement;

/* `margin` is kept free on the left and on the right. */
gpb_status placement_init(placement *plan, const roster *members, double margin, gpb_error *error);
void placement_free(placement *plan);

#endif
