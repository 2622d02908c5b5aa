/* How far a point is from meeting a program's optimality conditions. This is evidence in floating
 * point, not proof.
 *
 * |.| is the Euclidean norm of a vector and the Frobenius norm of a matrix. With p and d the
 * primal and dual values, the three scales are P = 1 + the largest size of a finite bound on a
 * row, D = 1 + the largest size of an entry of C, and G = 1 + |p| + |d|. Y is X - shift J. */
#ifndef ORACLES_KKT_H
#define ORACLES_KKT_H

#include "oracles/program.h"

typedef enum kkt_measure {
    /* The six DIMACS errors, in their order. */
    KKT_ROWS,        /* |<M_k, X> - slacks_k| / P */
    KKT_PRIMAL_CONE, /* max(0, -lambda_min(Y)) / P */
    KKT_DUAL,        /* |C - sum multipliers_k M_k - S - Z| / D */
    KKT_DUAL_CONE,   /* max(0, -lambda_min(Z)) / D */
    KKT_GAP,         /* (p - d) / G */
    KKT_Z_SLACKNESS, /* <Y, Z> / G */
    /* What the bounds on X and on the rows add. */
    KKT_BOUNDS,      /* the distance of (X, slacks) from its bounds, over P */
    KKT_SIGNS,       /* the norm of the multipliers that press on an infinite bound, over D */
    KKT_S_SLACKNESS, /* |X - P[L,U](X - S)| / (1 + |X| + |S|) */
    KKT_V_SLACKNESS, /* |s - P[l,u](s - v)| / (1 + |s| + |v|), over the inequalities */
    KKT_SYMMETRY,    /* |X - X'| / P + (|Z - Z'| + |S - S'|) / D */
    KKT_MEASURES
} kkt_measure;

typedef struct kkt_report {
    double primal_value, dual_value;
    double errors[KKT_MEASURES];
    kkt_measure worst; /* the largest in size; a NaN is the worst of all */
} kkt_report;

kkt_report kkt_check(const program *p, const program_point *point);

const char *kkt_name(kkt_measure measure);

#endif
