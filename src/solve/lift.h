#ifndef SOLVE_LIFT_H
#define SOLVE_LIFT_H

#include "graph/contraction.h"
#include "proof/iterate.h"

/* Writes an iterate on the classes of a case as one on the problem's vertices. */
gpb_status iterate_lift(const contraction *where, const iterate *point, iterate *whole,
                        gpb_error *error);

#endif
