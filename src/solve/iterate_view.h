/* An iterate as the public header shows it. */
#ifndef SOLVE_ITERATE_VIEW_H
#define SOLVE_ITERATE_VIEW_H

#include "proof/iterate.h"

typedef struct iterate_view {
    gpb_iterate shown;
    gpb_triangle *triangles;
    gpb_inequality *others;
    const gpb_inequality **pointers; /* to each of the others */
    size_t *vertices;                /* of all the others, in turn */
    int *coefficients;
} iterate_view;

/* Converts `point` to the graph's own units, and borrows its matrices. Call iterate_view_free even
 * if this fails. */
gpb_status iterate_view_init(iterate_view *view, const gpb_problem *problem, iterate *point,
                             gpb_error *error);
void iterate_view_free(iterate_view *view);

#endif
