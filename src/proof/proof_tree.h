/* A proof tree that grows. Its shape is in memory, and its leaves are on disk as text.
 *
 * A node that is split keeps its own leaf until both children prove as much. Until then the
 * certificate ends at that node. So the tree is a valid certificate at every moment, and no node's
 * bound ever falls. Nothing here recurses, as a tree may be of any depth. */
#ifndef PROOF_PROOF_TREE_H
#define PROOF_PROOF_TREE_H

#include "proof/leaf.h"
#include "proof/spool.h"
#include "proof/text_writer.h"

typedef enum branch { BRANCH_TOGETHER, BRANCH_APART } branch;

/* Whose work a case is: share `index`, from 0, of `count`. All zeros if it was not dealt out. */
typedef struct share_mark {
    uint32_t index;
    uint32_t count;
} share_mark;

/* How a certificate starts the comment that notes it. */
#define SHARE_COMMENT "# share "

static inline bool share_marks_agree(share_mark one, share_mark other)
{
    return one.index == other.index && one.count == other.count;
}

typedef struct proof_node {
    struct proof_node *parent;
    struct proof_node *children[2]; /* by branch; NULL unless it is split */
    uint32_t i;                     /* the vertices of the split */
    uint32_t j;
    bool proved;      /* it has a leaf, or both children are proved */
    mpz_t lower;      /* what it proves, in the graph's units */
    double value;     /* the same before it was rounded up, in working units */
    spool_block text; /* its own leaf, if it has one */
    bool has_flows;   /* that leaf is of flows, or a crowd */
    uint32_t inequalities;
    uint32_t triangles;
    share_mark share; /* its children start with the same */
} proof_node;

typedef struct proof_tree {
    const gpb_problem *problem;
    spool *store;
    proof_node *root;
} proof_tree;

/* The decisions that lead to a node. All zeros is an empty path, with no room yet. */
typedef struct decision_path {
    decision *steps;
    size_t depth;
    size_t room;
} decision_path;

typedef struct proof_counts {
    size_t leaves;
    size_t inequalities;
    size_t triangles;
    size_t flow_leaves;
} proof_counts;

/* A root that is not proved yet. `beside` is as for spool_open. Free it even if this fails. */
gpb_status proof_tree_init(proof_tree *tree, const gpb_problem *problem, const char *beside,
                           gpb_error *error);
void proof_tree_free(proof_tree *tree);

/* A second root in the same store, and the freeing of it with all that is below it. */
gpb_status proof_node_new(proof_node **made, gpb_error *error);
void proof_node_free(proof_tree *tree, proof_node *top);

gpb_status proof_node_split(proof_node *node, uint32_t i, uint32_t j, gpb_error *error);

/* A leaf with its text. Formatting takes time, so threads do it before they lock the tree. */
typedef struct formatted_leaf {
    const leaf *proof;
    text_writer *text;
} formatted_leaf;

/* Free the text even if this fails. */
gpb_status leaf_format(const leaf *proof, formatted_leaf *made, gpb_error *error);

/* Gives a node that is not split this leaf, unless it has a better one. */
gpb_status proof_tree_store(proof_tree *tree, proof_node *node, formatted_leaf offered,
                            gpb_error *error);
/* Both steps at once. */
gpb_status proof_tree_offer(proof_tree *tree, proof_node *node, const leaf *proof,
                            gpb_error *error);

/* Reads a node's leaf back, unless it is of flows. `where` is the node's case. */
gpb_status proof_tree_load(const proof_tree *tree, spool_block text, const contraction *where,
                           leaf **made, gpb_error *error);

/* Takes from another root the better proof of each case, and leaves it the worse. A case keeps its
 * share. One that has none takes the other's, or `fallback` if it is replaced. */
void proof_tree_absorb(proof_tree *tree, proof_node **other, share_mark fallback);

static inline bool proof_node_is_leaf(const proof_node *node)
{
    return node->text.length > 0;
}

/* The node after this one in the certificate of a proved tree; NULL after the last. */
proof_node *proof_node_next(const proof_node *node);

gpb_status proof_node_path(const proof_node *node, decision_path *path, gpb_error *error);
gpb_status decision_path_append(decision_path *path, decision step, gpb_error *error);

proof_counts proof_tree_count(const proof_tree *tree);

#endif
