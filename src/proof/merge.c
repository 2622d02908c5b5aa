/* Joining certificates of one problem. The first one tells what the problem is. */
#include "base/error.h"
#include "proof/certificate_read.h"
#include "proof/certificate_write.h"

#include <string.h>

typedef struct merger {
    gpb_graph *graph;
    gpb_problem *problem;
    proof_tree tree;
    best_partition partition;
} merger;

static gpb_status start_from(merger *m, token_reader *in, const stated_problem *stated,
                             const char *output)
{
    TRY(stated_problem_pose(stated, &m->graph, &m->problem, in->error));
    if (stated_problem_difference(stated, m->problem) != NULL) {
        return FAIL(in->error, GPB_ERROR_INPUT,
                    "%s counts its weights in a finer unit than gpbound would, so it cannot be "
                    "merged",
                    in->name);
    }
    TRY(best_partition_init(&m->partition, m->problem, in->error));
    TRY(proof_tree_init(&m->tree, m->problem, output, in->error));
    const certificate_target target = {&m->tree, m->tree.root, &m->partition, NULL, NULL};
    return certificate_read_proof(in, stated, &target);
}

static gpb_status read_first(merger *m, const char *path, const char *output, gpb_error *error)
{
    token_reader in;
    gpb_status status = token_reader_open(&in, path, error);
    if (status == GPB_OK) {
        stated_problem stated;
        status = stated_problem_read(&in, &stated);
        status = status == GPB_OK ? start_from(m, &in, &stated, output) : status;
        stated_problem_free(&stated);
    }
    token_reader_close(&in);
    return status;
}

static gpb_status read_another(merger *m, const char *path, gpb_error *error)
{
    certificate_target target = {.tree = &m->tree, .partition = &m->partition};
    TRY(proof_node_new(&target.root, error));
    const gpb_status status = certificate_read(path, &target, error);
    if (status == GPB_OK) {
        proof_tree_absorb(&m->tree, &target.root);
    }
    proof_node_free(&m->tree, target.root);
    return status;
}

static void describe(const merger *m, gpb_merged *merged)
{
    gpb_merged found = {.size = merged->size, .leaves = proof_tree_count(&m->tree).leaves};
    mpz_t impossible; /* says as much as any higher bound */
    mpz_init(impossible);
    impossible_cut(m->graph, impossible);
    const mpz_srcptr lower = m->tree.root->lower;
    exact_format(bound_fits_a_text(lower) ? lower : impossible, m->graph->unit, found.lower_bound);
    mpz_clear(impossible);
    if (m->partition.found) {
        exact_format(m->partition.cut, m->graph->unit, found.upper_bound);
        found.optimal = mpz_cmp(m->tree.root->lower, m->partition.cut) == 0;
    }
    memcpy(merged, &found, merged->size);
}

static gpb_status merge(merger *m, const char *const *paths, size_t count, const char *output,
                        gpb_error *error)
{
    if (count == 0 || output == NULL) {
        return FAIL(error, GPB_ERROR_INPUT,
                    "merging needs at least one certificate, and an output");
    }
    TRY(read_first(m, paths[0], output, error));
    for (size_t k = 1; k < count; k++) {
        TRY(read_another(m, paths[k], error));
    }
    const certificate whole = {.problem = m->problem, .tree = &m->tree, .partition = &m->partition};
    return certificate_save(&whole, output, error);
}

gpb_status gpb_certificates_merge(const char *const *paths, size_t count, const char *output,
                                  gpb_merged *merged, gpb_error *error)
{
    gpb_merged probe; /* to test the caller's size */
    TRY(options_adopt(&probe, sizeof probe, merged, error));
    merger m = {0};
    const gpb_status status = merge(&m, paths, count, output, error);
    if (status == GPB_OK && merged != NULL) {
        describe(&m, merged);
    }
    proof_tree_free(&m.tree);
    best_partition_free(&m.partition);
    gpb_problem_free(m.problem);
    gpb_graph_free(m.graph);
    return status;
}
