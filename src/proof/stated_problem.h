/* The top of a certificate: its format, and the problem as it is stated there. */
#ifndef PROOF_STATED_PROBLEM_H
#define PROOF_STATED_PROBLEM_H

#include "proof/leaf_write.h"
#include "proof/stated_terms.h"
#include "proof/vertex_labels.h"

typedef struct stated_edge {
    vertex_pair ends;
    size_t weight; /* its place in edge_weights */
} stated_edge;

typedef struct stated_problem {
    certificate_format format;
    vertex_labels labels;
    size_t n;
    size_t groups;
    mpz_t capacity;
    mpz_t unit;
    exact_list weights;
    exact_list edge_weights;
    stated_edge *edges; /* ascending; as many as edge_weights */
    uint32_t *edge_at;  /* in `edges`, for each place in the file; NULL if the orders agree */
    stated_terms terms;
} stated_problem;

/* Reads the first line of a certificate. */
certificate_format stated_format_read(token_reader *in);

/* Reads that line and the problem. Call stated_problem_free even if this fails. */
gpb_status stated_problem_read(token_reader *in, stated_problem *stated);
void stated_problem_free(stated_problem *stated);

/* Sets `what` differs, such as "the capacity", or NULL if the two agree number for number. A leaf
 * of one is then a leaf of the other. */
gpb_status stated_problem_compare(const stated_problem *stated, const gpb_problem *problem,
                                  const char **what, gpb_error *error);

/* The stated problem as gpbound's own, with its labels. The caller frees both, even after a
 * failure. */
gpb_status stated_problem_pose(const stated_problem *stated, gpb_graph **graph,
                               gpb_problem **problem, gpb_error *error);

#endif
