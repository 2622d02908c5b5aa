#include "tree/shares.h"

#include "base/error.h"
#include "base/memory.h"

#include <stdlib.h>

typedef struct weak_leaf {
    proof_node *node;
    size_t place; /* in the certificate */
} weak_leaf;

share_mark share_of(const gpb_solve_options *options)
{
    return options->shares > 1 ? (share_mark){(uint32_t)options->share, (uint32_t)options->shares}
                               : (share_mark){0};
}

static int compare_leaves(const void *left, const void *right)
{
    const weak_leaf *a = left;
    const weak_leaf *b = right;
    const int order = mpz_cmp(a->node->lower, b->node->lower);
    return order != 0 ? order : (a->place > b->place) - (a->place < b->place);
}

static void forget_other_deals(proof_node *root, uint32_t count)
{
    for (proof_node *node = root; node != NULL; node = proof_node_next(node)) {
        node->share = node->share.count == count ? node->share : (share_mark){0};
    }
}

/* The weakest leaves hold the most work, so they are dealt out in order, back and forth: with three
 * shares, to 1, 2, 3, 3, 2, 1, 1 and so on. */
gpb_status shares_deal(proof_tree *tree, uint32_t count, const mpz_t goal, gpb_error *error)
{
    forget_other_deals(tree->root, count);
    if (count == 0) {
        return GPB_OK;
    }
    weak_leaf *weak = NEW(weak_leaf, proof_tree_count(tree).leaves);
    if (weak == NULL) {
        return FAIL_MEMORY(error);
    }
    size_t found = 0;
    for (proof_node *node = tree->root; node != NULL; node = proof_node_next(node)) {
        if (proof_node_is_leaf(node) && node->share.count == 0 && mpz_cmp(node->lower, goal) < 0) {
            weak[found] = (weak_leaf){node, found};
            found++;
        }
    }
    qsort(weak, found, sizeof *weak, compare_leaves);
    for (size_t k = 0; k < found; k++) {
        const uint32_t seat = (uint32_t)(k % count);
        weak[k].node->share = (share_mark){k / count % 2 == 0 ? seat : count - 1 - seat, count};
    }
    memory_free(weak);
    return GPB_OK;
}

void shares_absorb(proof_tree *tree, proof_node **other, share_mark own)
{
    forget_other_deals(*other, 0);
    proof_tree_absorb(tree, other, own);
}

void shares_merge(proof_tree *tree, proof_node **other)
{
    const proof_node *dealt = tree->root;
    while (dealt != NULL && dealt->share.count == 0) {
        dealt = proof_node_next(dealt);
    }
    if (dealt != NULL) {
        forget_other_deals(*other, dealt->share.count);
    }
    proof_tree_absorb(tree, other, (share_mark){0});
}
