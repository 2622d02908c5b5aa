/* A semidefinite program in the oracles' own terms:
 *
 *     minimise    constant + <C, X>
 *     subject to  lower_k <= <M_k, X> <= upper_k,   L <= X <= U,   X - shift J semidefinite.
 *
 * With a shift of 0 this is the paper's general form: a row is one of A if its two bounds are
 * equal, and one of B otherwise. Any bound may be infinite. Matrices are n x n and symmetric. */
#ifndef ORACLES_PROGRAM_H
#define ORACLES_PROGRAM_H

#include "oracles/raw.h"

/* Sets (i, j) and (j, i) alike. A row holds each pair at most once. */
typedef struct program_entry {
    size_t i, j;
    double value;
} program_entry;

typedef struct program_row {
    program_entry *entries;
    size_t count;
    double lower, upper;
} program_row;

typedef struct program {
    size_t n;
    double constant, shift;
    double *C, *L, *U;
    program_row *rows;
    size_t row_count;
} program;

/* A primal and dual point: C = sum multipliers_k M_k + S + Z, and slacks_k = <M_k, X>. */
typedef struct program_point {
    double *X, *Z, *S;
    double *multipliers, *slacks;
} program_point;

/* No objective, no rows and no bounds. */
void program_init(program *p, size_t n);
void program_add_row(program *p, const program_entry *entries, size_t count, double lower,
                     double upper);
void program_free(program *p);

/* <M_k, X>. */
double program_row_value(const program *p, size_t k, const double *X);

/* matrix -= sum multipliers_k M_k. */
void program_subtract_rows(const program *p, const double *multipliers, double *matrix);

/* All zeros. */
void program_point_init(program_point *point, const program *p);
void program_point_free(program_point *point);

/* ---- The relaxations of a partitioning problem ----
 *
 * Edge weights count in raw_edge_unit, and vertex weights in W. The rows are diag X = e,
 * then X a <= W e (equal if the groups are full), then any inequalities. */

/* Without triangles; with 0 <= X <= 1 unless the relaxation is the plain SDP. */
void program_relax(program *p, const raw_problem *raw, gpb_relaxation relaxation);
void program_add_all_triangles(program *p);
/* The triangles that the iterate lists, and then its other inequalities. */
void program_add_listed(program *p, const raw_problem *raw, const gpb_iterate *iterate);

/* Adds what the iterate lists to `p`, and sets up `point` as the iterate in p's units. */
void program_adopt(program *p, const raw_problem *raw, const gpb_iterate *iterate,
                   program_point *point);

#endif
