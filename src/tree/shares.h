/* Sharing a tree out among machines.
 *
 * The weak leaves are dealt out once. Each keeps its share when it is split, and certificates keep
 * it in a comment, so whose a case is does not depend on how far anyone has got. */
#ifndef TREE_SHARES_H
#define TREE_SHARES_H

#include "proof/proof_tree.h"

/* The share that the options name; all zeros if the work is not shared. */
share_mark share_of(const gpb_solve_options *options);

/* Forgets any deal into another number of shares, and deals out the leaves below `goal` that have
 * no share then. With a count of 0, no leaf has a share afterwards. */
gpb_status shares_deal(proof_tree *tree, uint32_t count, const mpz_t goal, gpb_error *error);

/* proof_tree_absorb for a tree that is dealt out, whose deal stands. Where the other tree splits in
 * another way above the cases that were dealt, and is better, all of that part is `own`. */
void shares_absorb(proof_tree *tree, proof_node **other, share_mark own);

/* proof_tree_absorb for a merge. If the tree is dealt out, the other's deal counts only if it is
 * into as many shares. */
void shares_merge(proof_tree *tree, proof_node **other);

#endif
