/* Anchors: edges so heavy that cutting one costs more than cutting all the lighter ones.
 *
 * A few of them make a relaxation badly scaled. Its solution then takes a hundred times the
 * iterations, and has more digits than a leaf can hold. So the proof splits on each: "apart" needs
 * no multipliers, as it cuts the anchor, and the relaxation is solved where all are together. */
#ifndef SOLVE_ANCHORS_H
#define SOLVE_ANCHORS_H

#include "method/prover.h"
#include "proof/proof_tree.h"

typedef struct anchors {
    decision_path path; /* its depth is 0 if there are none, and nothing else is then set */
    contraction where;
    prover best; /* for that case */
    iterate point;
    mpz_t beyond; /* no partition of that case cuts this much */
    proof_node *node;
} anchors;

/* Finds none if they do not fit in a group together. Call anchors_free even if this fails. */
gpb_status anchors_find(anchors *found, const gpb_problem *problem, gpb_error *error);
void anchors_free(anchors *found);

/* Builds the splits below a new root, with all their leaves. */
gpb_status anchors_plant(anchors *found, proof_tree *tree, gpb_error *error);

/* Writes their iterate as one of the whole problem. In lift.c. */
gpb_status anchors_lift(const anchors *found, iterate *whole, gpb_error *error);

#endif
