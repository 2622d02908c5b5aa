/* The names of the vertices in a drawing. */
#ifndef REPORT_LABELS_H
#define REPORT_LABELS_H

#include "report/placement.h"

enum { MOST_LABELS = 120 };

/* The room that the names need on each side of the drawing. */
double labels_margin(const roster *members);

/* The radius for the vertices: `most`, or less if that leaves room for names beside them. */
double labels_radius(const roster *members, double most);

/* Writes the names in the vertices if all fit, and otherwise beside those that have room. A graph
 * with more than MOST_LABELS vertices gets none. Returns whether every vertex got its name. */
bool labels_draw(FILE *out, const roster *members, const placement *plan, double radius);

#endif
