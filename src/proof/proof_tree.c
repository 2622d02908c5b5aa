#include "proof/proof_tree.h"

#include "base/error.h"
#include "base/growth.h"
#include "proof/leaf_read.h"

gpb_status proof_node_new(proof_node **made, gpb_error *error)
{
    *made = NEW(proof_node, 1);
    if (*made == NULL) {
        return FAIL_MEMORY(error);
    }
    mpz_init((*made)->lower);
    return GPB_OK;
}

static void free_childless(proof_node *node)
{
    if (node != NULL) {
        mpz_clear(node->lower);
        memory_free(node);
    }
}

/* Cuts each link on the way down, so that a node has no children left when the walk is back. */
void proof_node_free(proof_tree *tree, proof_node *top)
{
    proof_node *node = top;
    while (node != NULL) {
        proof_node **link = &node->children[node->children[0] == NULL];
        if (*link != NULL) {
            node = *link;
            *link = NULL;
        } else {
            proof_node *done = node;
            node = done == top ? NULL : done->parent;
            spool_release(tree->store, &done->text);
            free_childless(done);
        }
    }
}

gpb_status proof_tree_init(proof_tree *tree, const gpb_problem *problem, const char *beside,
                           gpb_error *error)
{
    *tree = (proof_tree){.problem = problem};
    TRY(spool_open(beside, &tree->store, error));
    return proof_node_new(&tree->root, error);
}

void proof_tree_free(proof_tree *tree)
{
    proof_node_free(tree, tree->root);
    spool_close(tree->store);
    *tree = (proof_tree){0};
}

gpb_status proof_node_split(proof_node *node, uint32_t i, uint32_t j, gpb_error *error)
{
    proof_node *together = NULL;
    proof_node *apart = NULL;
    if (proof_node_new(&together, error) != GPB_OK || proof_node_new(&apart, error) != GPB_OK) {
        free_childless(together);
        return GPB_ERROR_MEMORY;
    }
    together->parent = apart->parent = node;
    together->share = apart->share = node->share;
    node->children[BRANCH_TOGETHER] = together;
    node->children[BRANCH_APART] = apart;
    node->i = i;
    node->j = j;
    return GPB_OK;
}

/* Compares the bounds and, if they are equal, the values before they were rounded up. */
static bool proves_more(const mpz_t lower, double value, const proof_node *than)
{
    const int order = mpz_cmp(lower, than->lower);
    return order > 0 || (order == 0 && value > than->value);
}

/* Passes a node's higher bound on towards the root. A split proves what its weaker child does, and
 * gives up its own leaf as soon as that is no less. */
static void raise_ancestors(proof_tree *tree, const proof_node *raised)
{
    for (proof_node *node = raised->parent; node != NULL; node = node->parent) {
        const proof_node *one = node->children[BRANCH_TOGETHER];
        const proof_node *other = node->children[BRANCH_APART];
        const proof_node *weaker = proves_more(one->lower, one->value, other) ? other : one;
        if (!one->proved || !other->proved ||
            (node->proved && mpz_cmp(weaker->lower, node->lower) < 0)) {
            return;
        }
        spool_release(tree->store, &node->text);
        mpz_set(node->lower, weaker->lower);
        node->value = weaker->value;
        node->proved = true;
    }
}

gpb_status leaf_format(const leaf *proof, formatted_leaf *made, gpb_error *error)
{
    made->proof = proof;
    TRY(text_writer_new(NULL, TEXT_PLAIN, &made->text, error));
    put_leaf(made->text, proof, FORMAT_TREE);
    return text_writer_finish(made->text, error);
}

gpb_status proof_tree_store(proof_tree *tree, proof_node *node, formatted_leaf offered,
                            gpb_error *error)
{
    const leaf *proof = offered.proof;
    if (node->proved && !proves_more(proof->lower, proof->value, node)) {
        return GPB_OK;
    }
    size_t length = 0;
    const char *bytes = text_writer_bytes(offered.text, &length);
    spool_block text;
    TRY(spool_put(tree->store, bytes, length, &text, error));
    spool_release(tree->store, &node->text);
    node->text = text;
    node->proved = true;
    mpz_set(node->lower, proof->lower);
    node->value = proof->value;
    node->has_flows = proof->flows != NULL;
    node->inequalities = (uint32_t)proof->inequalities.count;
    node->triangles = (uint32_t)pool_count_triangles(&proof->inequalities);
    raise_ancestors(tree, node);
    return GPB_OK;
}

gpb_status proof_tree_offer(proof_tree *tree, proof_node *node, const leaf *proof, gpb_error *error)
{
    formatted_leaf offered;
    gpb_status status = leaf_format(proof, &offered, error);
    if (status == GPB_OK) {
        status = proof_tree_store(tree, node, offered, error);
    }
    text_writer_free(offered.text);
    return status;
}

gpb_status proof_tree_load(const proof_tree *tree, spool_block text, const contraction *where,
                           leaf **made, gpb_error *error)
{
    char *bytes = NULL;
    *made = NULL;
    TRY(spool_get(tree->store, text, &bytes, error));
    token_reader in;
    gpb_status status = token_reader_init(&in, "a stored leaf", (span){bytes, text.length},
                                          (text_source){0}, error);
    if (status == GPB_OK) {
        status = leaf_read(&in, where, FORMAT_TREE, made);
    }
    token_reader_free(&in);
    memory_free(bytes);
    return status;
}

static branch branch_of(const proof_node *node)
{
    return node == node->parent->children[BRANCH_TOGETHER] ? BRANCH_TOGETHER : BRANCH_APART;
}

/* The first node of the certificate that is not at or below this one. */
static proof_node *next_case(const proof_node *node)
{
    while (node->parent != NULL && branch_of(node) == BRANCH_APART) {
        node = node->parent;
    }
    return node->parent != NULL ? node->parent->children[BRANCH_APART] : NULL;
}

proof_node *proof_node_next(const proof_node *node)
{
    return proof_node_is_leaf(node) ? next_case(node) : node->children[BRANCH_TOGETHER];
}

static bool split_alike(const proof_node *one, const proof_node *other)
{
    return !proof_node_is_leaf(one) && !proof_node_is_leaf(other) && one->i == other->i &&
           one->j == other->j;
}

/* Between equal bounds a split is better than a leaf, as it holds work towards a higher one. */
static bool is_better(const proof_node *node, const proof_node *than)
{
    if (mpz_cmp(node->lower, than->lower) == 0 &&
        proof_node_is_leaf(node) != proof_node_is_leaf(than)) {
        return proof_node_is_leaf(than);
    }
    return proves_more(node->lower, node->value, than);
}

/* Swaps two nodes of different trees, with all that is below them. */
static void exchange(proof_node *one, proof_node **one_root, proof_node *other,
                     proof_node **other_root)
{
    proof_node *parent = one->parent;
    *(parent != NULL ? &parent->children[branch_of(one)] : one_root) = other;
    *(other->parent != NULL ? &other->parent->children[branch_of(other)] : other_root) = one;
    one->parent = other->parent;
    other->parent = parent;
}

static void give_to_share(proof_node *top, share_mark share)
{
    const proof_node *end = next_case(top);
    for (proof_node *node = top; node != end && share.count > 0; node = proof_node_next(node)) {
        node->share = share;
    }
}

/* Walks both trees in step, as far down as they split alike. */
void proof_tree_absorb(proof_tree *tree, proof_node **other, share_mark fallback)
{
    proof_node *ours = tree->root;
    proof_node *theirs = *other;
    while (ours != NULL && theirs != NULL) {
        const bool alike = split_alike(ours, theirs);
        proof_node *our_next = alike ? proof_node_next(ours) : next_case(ours);
        proof_node *their_next = alike ? proof_node_next(theirs) : next_case(theirs);
        if (ours->share.count == 0) {
            give_to_share(ours, theirs->share);
        }
        if (!alike && is_better(theirs, ours)) {
            give_to_share(theirs, ours->share.count > 0 ? ours->share : fallback);
            exchange(ours, &tree->root, theirs, other);
            raise_ancestors(tree, theirs);
        }
        ours = our_next;
        theirs = their_next;
    }
}

gpb_status decision_path_append(decision_path *path, decision step, gpb_error *error)
{
    decision *steps = memory_grow(path->steps, &path->room, path->depth + 1, sizeof *steps);
    if (steps == NULL) {
        return FAIL_MEMORY(error);
    }
    path->steps = steps;
    steps[path->depth++] = step;
    return GPB_OK;
}

/* From the node upwards: the order of the decisions does not matter. */
gpb_status proof_node_path(const proof_node *node, decision_path *path, gpb_error *error)
{
    path->depth = 0;
    for (; node->parent != NULL; node = node->parent) {
        const decision step = {node->parent->i, node->parent->j,
                               branch_of(node) == BRANCH_TOGETHER};
        TRY(decision_path_append(path, step, error));
    }
    return GPB_OK;
}

proof_counts proof_tree_count(const proof_tree *tree)
{
    proof_counts counts = {0};
    for (const proof_node *node = tree->root; node != NULL; node = proof_node_next(node)) {
        if (proof_node_is_leaf(node)) {
            counts.leaves++;
            counts.flow_leaves += node->has_flows;
            counts.inequalities += node->inequalities;
            counts.triangles += node->triangles;
        }
    }
    return counts;
}
