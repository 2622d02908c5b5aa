#include "proof/certificate_write.h"

#include "base/error.h"
#include "base/memory.h"
#include "proof/leaf_write.h"
#include "proof/stated_terms.h"
#include "proof/vertex_labels.h"

static void put_problem(text_writer *out, const gpb_problem *problem)
{
    const gpb_graph *graph = problem->graph;
    mpz_t view;
    put_vertex_labels(out, problem);
    put_count(out, "vertices ", problem->n);
    put_count(out, "groups ", problem->groups);
    put_field(out, "capacity ", problem->capacity);
    put_list(out, "weights ", &problem->weights, problem->n);
    mpz_t scale;
    mpz_t scaled;
    mpz_inits(scale, scaled, NULL);
    terms_edge_scale(problem, scale);
    mpz_mul(scaled, graph->unit, scale);
    put_field(out, "unit ", scaled);
    put_count(out, "edges ", graph->m);
    for (size_t e = 0; e < graph->m; e++) {
        put_small(out, graph->edges[e].from + 1, ' ');
        put_small(out, graph->edges[e].to + 1, ' ');
        mpz_mul(scaled, exact_array_get(&graph->weights, e, view), scale);
        put_exact(out, scaled, '\n');
    }
    mpz_clears(scale, scaled, NULL);
    put_terms(out, problem);
}

static void put_bound(text_writer *out, const objective *aim, bound_source source, const mpz_t cut)
{
    mpz_t value;
    mpz_init(value);
    objective_value(aim, cut, value);
    put_field(out, objective_bound_is_lower(aim, source) ? "lower " : "upper ", value);
    mpz_clear(value);
}

static void put_partition(text_writer *out, const gpb_problem *stated,
                          const best_partition *partition)
{
    put_count(out, "partition ", partition->found ? stated->n : 0);
    if (partition->found) {
        for (size_t i = 0; i < stated->n; i++) {
            put_small(out, (int64_t)partition->group[i], separator_after(i, stated->n));
        }
        put_bound(out, &stated->aim, BY_PARTITION, partition->cut);
    }
}

/* Where a share's part of the tree begins. The root has no such comment. */
static void put_share(text_writer *out, const proof_node *node)
{
    const proof_node *parent = node->parent;
    if (parent != NULL && node->share.count > 0 &&
        (parent->parent == NULL || !share_marks_agree(node->share, parent->share))) {
        put_text(out, SHARE_COMMENT);
        put_small(out, (int64_t)node->share.index + 1, '/');
        put_small(out, node->share.count, '\n');
    }
}

static gpb_status put_tree(text_writer *out, const proof_tree *tree, gpb_error *error)
{
    for (const proof_node *node = tree->root; node != NULL; node = proof_node_next(node)) {
        put_share(out, node);
        if (proof_node_is_leaf(node)) {
            char *bytes = NULL;
            TRY(spool_get(tree->store, node->text, &bytes, error));
            put_bytes(out, bytes, node->text.length);
            memory_free(bytes);
        } else {
            put_text(out, "split ");
            put_small(out, node->i + 1, ' ');
            put_small(out, node->j + 1, '\n');
        }
    }
    return GPB_OK;
}

static gpb_status put_certificate(text_writer *out, const certificate *whole, const leaf *single,
                                  gpb_error *error)
{
    const gpb_problem *stated = whole->problem->stated;
    const bool plain = stated == whole->problem;
    const certificate_format leaves =
        plain && single != NULL ? leaf_oldest_format(single) : FORMAT_TREE;
    const bool flows = single == NULL && proof_tree_count(whole->tree).flow_leaves > 0;
    put_count(out, "gpbound-certificate ", plain && !flows ? leaves : FORMAT_TERMS);
    put_problem(out, stated);
    if (single != NULL) {
        put_leaf(out, single, leaves);
    } else {
        TRY(put_tree(out, whole->tree, error));
    }
    put_bound(out, &stated->aim, BY_PROOF,
              single != NULL ? single->lower : whole->tree->root->lower);
    put_partition(out, stated, whole->partition);
    put_text(out, "end\n");
    return text_writer_finish(out, error);
}

/* A tree of one leaf may fit an older format, so its leaf is read back. */
static gpb_status put_stump(text_writer *out, const certificate *whole, gpb_error *error)
{
    contraction where;
    leaf *single = NULL;
    gpb_status status = contraction_init(&where, whole->problem, NULL, 0, error);
    if (status == GPB_OK) {
        status = proof_tree_load(whole->tree, whole->tree->root->text, &where, &single, error);
    }
    if (status == GPB_OK) {
        status = put_certificate(out, whole, single, error);
    }
    leaf_free(single);
    contraction_free(&where);
    return status;
}

gpb_status certificate_write(const certificate *whole, FILE *stream, text_packing packing,
                             gpb_error *error)
{
    text_writer *out = NULL;
    TRY(text_writer_new(stream, packing, &out, error));
    const gpb_status status = whole->single == NULL && whole->problem->stated == whole->problem &&
                                      proof_node_is_leaf(whole->tree->root) &&
                                      !whole->tree->root->has_flows
                                  ? put_stump(out, whole, error)
                                  : put_certificate(out, whole, whole->single, error);
    text_writer_free(out);
    return status;
}

gpb_status certificate_save(const certificate *whole, const char *path, gpb_error *error)
{
    gpb_output *output = NULL;
    TRY(gpb_output_open(path, &output, error));
    FILE *stream = gpb_output_stream(output);
    const gpb_status status = certificate_write(whole, stream, text_packing_of(path), error);
    if (status == GPB_OK || ferror(stream)) {
        return gpb_output_commit(output, error); /* a failure is then reported under the path */
    }
    gpb_output_discard(output);
    return status;
}
