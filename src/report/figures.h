/* The figures of a report. The size of each is bounded, however many edges the graph has and
 * however long the run was. */
#ifndef REPORT_FIGURES_H
#define REPORT_FIGURES_H

#include "report/markup.h"
#include "report/roster.h"

gpb_status figure_graph(canvas to, const roster *members, gpb_error *error);
/* False, with nothing written, if the bounds are beyond the range of a double. */
bool figure_bounds(canvas to, const gpb_result *result);
void figure_tree(canvas to, const gpb_result *result);
gpb_status figure_matrix(canvas to, const roster *members, const gpb_iterate *point,
                         gpb_error *error);

#endif
