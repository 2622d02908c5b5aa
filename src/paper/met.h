/* The paper's loop for the MET relaxation (Section 6.3.1): solve, add the triangle inequalities
 * that X violates most, and solve again from where the last run ended. */
#ifndef PAPER_MET_H
#define PAPER_MET_H

#include "paper/bounding.h"

/* The most triangles that a relaxation of n vertices holds at a time. */
size_t met_most_triangles(size_t n);

/* Starts from an open round, whose point has room for that many, and leaves the last one open
 * and solved. */
gpb_status met_solve(bounding *run, double tolerance, gpb_error *error);

#endif
