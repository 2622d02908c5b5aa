/* Each oracle's verdict on a result of the solver. gpbound-verify and the tests share these.
 *
 * Where a summary may be NULL, that stands for the solver's claim that no partition exists. */
#ifndef ORACLES_JUDGE_H
#define ORACLES_JUDGE_H

#include "oracles/enumerate.h"
#include "oracles/support.h"

/* The largest instances that each oracle takes on. */
enum {
    JUDGE_KKT_VERTICES = 300,
    JUDGE_INTEGER_VERTICES = 14,
    JUDGE_TRIANGLE_VERTICES = 25,
    JUDGE_CUTS_VERTICES = 10,
    JUDGE_ALGORITHM_3_VERTICES = 50
};

/* The tolerance to solve with, for the oracles that judge a converged relaxation. */
#define JUDGE_TOLERANCE 1e-7

/* ---- Proofs, in exact arithmetic ---- */

/* The checker accepts the certificate, which states this problem and the summary's bounds. */
finding judge_certificate(const raw_problem *raw, const gpb_summary *summary, FILE *certificate);

/* The partition is feasible, and has the value that the summary says. */
finding judge_partition(const raw_problem *raw, const gpb_summary *summary);

/* lower bound <= optimum <= upper bound. The summary may be NULL. */
finding judge_enumeration(const enumeration *truth, const gpb_summary *summary);

/* ---- Evidence, in floating point, for a least cut without constraints ---- */

/* A converged iterate meets the optimality conditions, at the value that the summary reports. */
finding judge_kkt(const raw_problem *raw, gpb_relaxation relaxation, const gpb_result *result);

/* GLPK's integer optimum equals the enumerated one, and lies between the bounds. The summary may
 * be NULL. */
finding judge_integer_program(const raw_problem *raw, const enumeration *truth,
                              const gpb_summary *summary, double seconds);

/* A converged DNN+MET bound is at least the value of the LP with every triangle inequality. */
finding judge_triangle_lp(const raw_problem *raw, const gpb_result *result, double seconds);

/* A converged relaxation has the value that an LP with eigenvector cuts finds. */
finding judge_eigenvector_cuts(const raw_problem *raw, gpb_relaxation relaxation,
                               const gpb_result *result, double seconds);

/* The reference method's Algorithm 3, on the DNN relaxation, agrees with the exact simplex. */
finding judge_algorithm_3(const raw_problem *raw, const gpb_result *result, double seconds);

#endif
