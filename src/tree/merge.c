/* Joining certificates of one problem. The first one tells what the problem is. */
#include "base/error.h"
#include "method/budget.h"
#include "proof/certificate_read.h"
#include "proof/certificate_write.h"
#include "tree/shares.h"

#include <math.h>
#include <string.h>

typedef struct merger {
    gpb_graph *graph;
    gpb_problem *problem;
    proof_tree tree;
    best_partition partition;
    budget budget;
} merger;

static bool may_go_on(void *context)
{
    return budget_report(context, progress_blank(GPB_PHASE_TREE));
}

static certificate_target target_of(merger *m)
{
    return (certificate_target){&m->tree, NULL, &m->partition, may_go_on, &m->budget};
}

static gpb_status take_problem(merger *m, const certificate_file *file, const char *output,
                               gpb_error *error)
{
    TRY(stated_problem_pose(&file->stated, &m->graph, &m->problem, error));
    const char *difference = NULL;
    TRY(stated_problem_compare(&file->stated, m->problem, &difference, error));
    if (difference != NULL) {
        return FAIL(
            error, GPB_ERROR_INPUT,
            "%s states %s otherwise than gpbound would, as in a finer unit, so it cannot be merged",
            file->in.name, difference);
    }
    TRY(best_partition_init(&m->partition, m->problem->reduced, error));
    return proof_tree_init(&m->tree, m->problem->reduced, output, error);
}

static gpb_status read_first(merger *m, const char *path, const char *output, gpb_error *error)
{
    certificate_target target = target_of(m);
    certificate_file file;
    gpb_status status = certificate_open(&file, path, &target, error);
    if (status == GPB_OK) {
        status = take_problem(m, &file, output, error);
    }
    if (status == GPB_OK) {
        target.root = m->tree.root;
        status = certificate_read_proof(&file);
    }
    certificate_close(&file);
    return status;
}

/* The names are those of the first certificate that has any. */
static gpb_status read_another(merger *m, const char *path, gpb_error *error)
{
    certificate_target target = target_of(m);
    TRY(proof_node_new(&target.root, error));
    certificate_file file;
    gpb_status status = certificate_open(&file, path, &target, error);
    status = status == GPB_OK ? certificate_read_proof(&file) : status;
    if (status == GPB_OK && !m->graph->info.has_names) {
        status = vertex_labels_name(&file.stated.labels, m->graph, error);
    }
    certificate_close(&file);
    if (status == GPB_OK) {
        shares_merge(&m->tree, &target.root);
    }
    proof_node_free(&m->tree, target.root);
    return status;
}

static bool proves_infeasibility(const merger *m)
{
    mpz_t impossible;
    mpz_init(impossible);
    impossible_cut(m->problem->reduced->graph, impossible);
    const bool proved = mpz_cmp(m->tree.root->lower, impossible) >= 0;
    mpz_clear(impossible);
    return proved;
}

static void describe_bound(const objective *aim, const mpz_t cut, bound_source source,
                           gpb_merged *found)
{
    const bool is_lower = objective_bound_is_lower(aim, source);
    bound_texts texts = {0};
    bound_texts_set(&texts, aim, cut, source);
    memcpy(is_lower ? found->lower_bound : found->upper_bound, texts.decimal, GPB_NUMBER_SIZE);
    memcpy(is_lower ? found->lower_fraction : found->upper_fraction, texts.fraction,
           GPB_NUMBER_SIZE);
}

static void describe(const merger *m, gpb_merged *merged)
{
    const objective *aim = &m->problem->aim;
    gpb_merged found = {.size = merged->size,
                        .leaves = proof_tree_count(&m->tree).leaves,
                        .objective = aim->kind,
                        .gap = NAN,
                        .maximised = objective_is_maximised(aim)};
    describe_bound(aim, m->tree.root->lower, BY_PROOF, &found);
    if (m->partition.found) {
        describe_bound(aim, m->partition.cut, BY_PARTITION, &found);
        found.gap = objective_gap(aim, m->tree.root->lower, m->partition.cut);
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
    const certificate whole = {
        .problem = m->problem->reduced, .tree = &m->tree, .partition = &m->partition};
    TRY(certificate_save(&whole, output, error));
    if (proves_infeasibility(m)) {
        return FAIL(error, GPB_ERROR_INFEASIBLE,
                    "infeasible: the certificates prove that no partition into %.300s exists; "
                    "the proof is in %.500s",
                    m->problem->partitions, output);
    }
    return GPB_OK;
}

gpb_status gpb_certificates_merge(const char *const *paths, size_t count, const char *output,
                                  const gpb_merge_options *options, gpb_merged *merged,
                                  gpb_error *error)
{
    gpb_merge_options chosen = GPB_MERGE_OPTIONS_INIT;
    TRY(options_adopt(&chosen, sizeof chosen, options, error));
    gpb_merged probe; /* to test the caller's size */
    TRY(options_adopt(&probe, sizeof probe, merged, error));
    merger m = {0};
    budget_init(&m.budget, 0, GPB_UNLIMITED, chosen.progress, chosen.context);
    const gpb_status status = merge(&m, paths, count, output, error);
    if (status == GPB_OK && merged != NULL) {
        describe(&m, merged);
    }
    budget_free(&m.budget);
    proof_tree_free(&m.tree);
    best_partition_free(&m.partition);
    gpb_problem_free(m.problem);
    gpb_graph_free(m.graph);
    return status;
}
