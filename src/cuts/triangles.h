/* Separation of the triangle inequalities X_ij + X_il - X_jl <= 1. */
#ifndef CUTS_TRIANGLES_H
#define CUTS_TRIANGLES_H

#include "cuts/pool.h"

/* Appends to `list`, with multiplier 0, the inequalities that the symmetric X
 * violates most: at most `limit` of them, each by more than `threshold`, none already listed. */
gpb_status separate_triangles(size_t n, const double *X, double threshold, size_t limit, pool *list,
                              gpb_error *error);

/* The same, but for each apex and nearer neighbour only the worst inequality competes. On sparse
 * graphs the very worst all share a few entries, and adding them together gains little. */
gpb_status separate_spread_triangles(size_t n, const double *X, double threshold, size_t limit,
                                     pool *list, gpb_error *error);

#endif
