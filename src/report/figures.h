/* The figures of a report. Each writes one HTML element, whose size is bounded however many edges
 * the graph has and however long the run was. */
#ifndef REPORT_FIGURES_H
#define REPORT_FIGURES_H

#include "report/roster.h"

gpb_status figure_graph(FILE *out, const roster *members, gpb_error *error);
void figure_bounds(FILE *out, const gpb_result *result);
void figure_tree(FILE *out, const gpb_result *result);
gpb_status figure_matrix(FILE *out, const roster *members, const gpb_iterate *point,
                         gpb_error *error);

#endif
