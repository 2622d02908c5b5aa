/* What ties a certificate to the user's own file: the vertices' names, and the unit of their
 * weights. They stand in comments behind the first line, so that every format has room for them:
 *
 *     # vertex-unit 100
 *     # name 1 Jean%20Valjean
 *
 * No checker reads a comment, so nothing may be concluded from them. */
#ifndef PROOF_VERTEX_LABELS_H
#define PROOF_VERTEX_LABELS_H

#include "graph/problem.h"
#include "io/builder/names.h"
#include "proof/text_writer.h"
#include "proof/token_reader.h"

void put_vertex_labels(text_writer *out, const gpb_problem *problem);

typedef struct vertex_labels {
    name_table names; /* of the first so many vertices, and all different */
    mpz_t unit;       /* 1 if none is stated; it divides 10^EXACT_MAX_DIGITS */
} vertex_labels;

/* Reads the comments before the next token, and passes over any that make no sense as a label.
 * Call vertex_labels_free even if the reader fails. */
void vertex_labels_read(token_reader *in, vertex_labels *labels);
void vertex_labels_free(vertex_labels *labels);

/* Gives a nameless graph these names, if there is one for each of its vertices. */
gpb_status vertex_labels_name(const vertex_labels *labels, gpb_graph *graph, gpb_error *error);

/* Sets vertex[i] to the graph's vertex that has the name of the certificate's vertex i. Unless both
 * have the very same names, that is i itself. Either way it is a permutation. */
void vertex_labels_match(const vertex_labels *labels, const gpb_graph *graph, uint32_t *vertex);

#endif
