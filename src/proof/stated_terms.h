/* The fields of format 4 between the edges and the tree: the objective and the constraints. */
#ifndef PROOF_STATED_TERMS_H
#define PROOF_STATED_TERMS_H

#include "graph/problem.h"
#include "proof/text_writer.h"
#include "proof/token_reader.h"

/* Writes them for a stated problem. */
void put_terms(text_writer *out, const gpb_problem *stated);
/* By how much the unit of its edges must be finer than the graph's, to hold the loops too. */
void terms_edge_scale(const gpb_problem *stated, mpz_t scale);

/* As a file states them, in its own units and order of vertices. */
typedef struct stated_terms {
    gpb_objective objective;
    mpz_t p, q;
    exact_list loop_weights;
    size_t *loop_vertices;
    exact_list capacities;  /* empty if there are none */
    side_constraints rules; /* the fixed vertices and the pairs */
} stated_terms;

void stated_terms_init(stated_terms *terms);
void stated_terms_free(stated_terms *terms);
/* Reads those that are there. `capacity` is the file's W. */
void stated_terms_read(token_reader *in, size_t n, size_t groups, const mpz_t capacity,
                       stated_terms *terms);

/* How a file's numbers relate to a problem's: it has this W and this unit of edge weights, and its
 * vertex i is the problem's vertex[i], or i itself if that is NULL. */
typedef struct stated_frame {
    mpz_srcptr capacity;
    mpz_srcptr unit;
    const uint32_t *vertex;
} stated_frame;

/* Sets `what` differs, such as "the fixed vertices", or NULL if nothing does. */
gpb_status stated_terms_compare(const stated_terms *terms, stated_frame frame,
                                const gpb_problem *stated, const char **what, gpb_error *error);

/* Gives an unfinished graph the loops, in its own unit. */
gpb_status stated_terms_add_loops(const stated_terms *terms, gpb_graph *graph, gpb_error *error);
/* gpb_problem_new with these terms added to the options. The capacities are in the unit of the
 * graph's vertex weights. */
gpb_status stated_terms_pose(const stated_terms *terms, const gpb_graph *graph,
                             gpb_problem_options options, gpb_problem **problem, gpb_error *error);

#endif
