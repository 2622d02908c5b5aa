/* Heavy edges: those so heavy that cutting one costs more than cutting all the lighter ones.
 *
 * A few of them make a relaxation badly scaled. Its solution then takes a hundred times the
 * iterations, and has more digits than a leaf can hold. So the proof splits on each: "apart" needs
 * no multipliers, as it cuts the heavy edge, and the relaxation is solved where all are together.
 */
#ifndef SOLVE_HEAVY_EDGES_H
#define SOLVE_HEAVY_EDGES_H

#include "method/prover.h"
#include "proof/proof_tree.h"

typedef struct heavy_edges {
    decision_path path; /* its depth is 0 if there are none, and nothing else is then set */
    contraction where;
    prover best; /* for that case */
    iterate point;
    mpz_t beyond; /* no partition of that case cuts this much */
    proof_node *node;
} heavy_edges;

/* Finds none if they do not fit in a group together, or if there is no time to plant them. Call
 * heavy_edges_free even if this fails. */
gpb_status heavy_edges_find(heavy_edges *found, const gpb_problem *problem, budget *limits,
                            gpb_error *error);
void heavy_edges_free(heavy_edges *found);

/* Builds the splits below a new root, with all their leaves. */
gpb_status heavy_edges_plant(heavy_edges *found, proof_tree *tree, gpb_error *error);

#endif
