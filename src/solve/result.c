#include "solve/result.h"

#include "base/error.h"
#include "base/machine.h"
#include "base/memory.h"

#include <math.h>

static gpb_status fill(gpb_result *made, const gpb_problem *problem, bool by_flows, budget *limits,
                       gpb_error *error)
{
    made->problem = problem->stated;
    made->point = (iterate){.value = NAN, .eigenvalue_bound = NAN, .lp_bound = NAN};
    TRY(best_partition_init(&made->partition, problem, error));
    TRY((by_flows ? contraction_init_sparse : contraction_init)(&made->root, problem, NULL, 0,
                                                                error));
    return prover_init(&made->best, &made->root, limits, error);
}

gpb_status result_new(const gpb_problem *problem, bool by_flows, budget *limits,
                      gpb_result **result, gpb_error *error)
{
    gpb_result *made = NEW(gpb_result, 1);
    const gpb_status status =
        made != NULL ? fill(made, problem, by_flows, limits, error) : FAIL_MEMORY(error);
    if (status != GPB_OK) {
        gpb_result_free(made);
    }
    *result = status == GPB_OK ? made : NULL;
    return status;
}

mpz_srcptr result_lower(const gpb_result *result)
{
    return result->tree.root != NULL ? result->tree.root->lower : result->best.proof->lower;
}

bool result_is_optimal(const gpb_result *result)
{
    return result->partition.found && mpz_cmp(result_lower(result), result->partition.cut) == 0;
}

static void publish_bound(gpb_result *result, bound_source source, const mpz_t cut)
{
    const objective *aim = &result->problem->aim;
    const bool is_lower = objective_bound_is_lower(aim, source);
    gpb_summary *summary = &result->summary;
    bound_texts *texts = &result->texts[source];
    bound_texts_set(texts, aim, cut, source);
    *(is_lower ? &summary->lower_bound : &summary->upper_bound) = texts->decimal;
    if (texts->fraction[0] != '\0') {
        *(is_lower ? &summary->lower_fraction : &summary->upper_fraction) = texts->fraction;
    }
}

static proof_counts count_proof(const gpb_result *result)
{
    const pool *list = &result->best.proof->inequalities;
    return result->tree.root != NULL ? proof_tree_count(&result->tree)
                                     : (proof_counts){.leaves = 1,
                                                      .inequalities = list->count,
                                                      .triangles = pool_count_triangles(list)};
}

static gpb_moment close_history(gpb_result *result, budget *limits)
{
    limits->progress.cut = best_partition_cost(&result->partition);
    limits->progress.open_nodes = result_is_optimal(result) ? 0 : limits->progress.open_nodes;
    budget_prove(limits, result_lower(result));
    const gpb_moment end = progress_moment(&limits->progress, machine_seconds() - limits->started);
    history_append(&result->past, end);
    return end;
}

gpb_status result_publish(gpb_result *result, gpb_outcome outcome, budget *limits, gpb_error *error)
{
    const gpb_problem *reduced = result->problem->reduced;
    const best_partition *partition = &result->partition;
    if (result->point.X != NULL) {
        TRY(iterate_view_init(&result->view, reduced, &result->point, error));
    }
    const gpb_error *failure = &result->write_failure;
    const proof_counts counts = count_proof(result);
    const gpb_moment end = close_history(result, limits);
    /* No relaxation's value is above a cut, though an iterate's may be. */
    const double cut = best_partition_cost(partition);
    const double estimate = result->point.value > cut ? cut : result->point.value;
    result->summary =
        (gpb_summary){.outcome = outcome,
                      .partition = partition->found ? partition->group : NULL,
                      .optimal = result_is_optimal(result),
                      .gap = partition->found ? objective_gap(&result->problem->aim,
                                                              result_lower(result), partition->cut)
                                              : (double)NAN,
                      .relaxation_value = problem_estimate(reduced, estimate),
                      .eigenvalue_bound = problem_estimate(reduced, result->point.eigenvalue_bound),
                      .lp_bound = problem_estimate(reduced, result->point.lp_bound),
                      .iterations = limits->iterations,
                      .triangles = counts.triangles,
                      .seconds = end.seconds,
                      .relaxation = limits->progress.relaxation,
                      .relaxation_solved = result->relaxation_solved,
                      .inequalities = counts.inequalities,
                      .nodes = end.nodes,
                      .leaves = counts.leaves,
                      .write_failure = failure->status != GPB_OK ? failure->message : NULL,
                      .open_nodes = end.open_nodes,
                      .seconds_needed = limits->seconds_needed,
                      .flows_prove_more = result->flows_prove_more};
    publish_bound(result, BY_PROOF, result_lower(result));
    if (partition->found) {
        publish_bound(result, BY_PARTITION, partition->cut);
    }
    return GPB_OK;
}

const gpb_summary *gpb_result_summary(const gpb_result *result)
{
    return &result->summary;
}

const gpb_iterate *gpb_result_iterate(const gpb_result *result)
{
    return result->point.X != NULL ? &result->view.shown : NULL;
}

const gpb_moment *gpb_result_moment(const gpb_result *result, size_t index)
{
    return index < result->past.count ? &result->past.moments[index] : NULL;
}

certificate result_certificate(const gpb_result *result)
{
    return (certificate){.problem = result->problem->reduced,
                         .single = result->tree.root == NULL ? result->best.proof : NULL,
                         .tree = &result->tree,
                         .partition = &result->partition};
}

static gpb_status require_proof(const gpb_result *result, gpb_error *error)
{
    return result->discarded ? FAIL(error, GPB_ERROR_INPUT, "the result's proof was discarded")
                             : GPB_OK;
}

gpb_status gpb_result_write_certificate(const gpb_result *result, FILE *stream, gpb_error *error)
{
    TRY(require_proof(result, error));
    const certificate whole = result_certificate(result);
    return certificate_write(&whole, stream, TEXT_PLAIN, error);
}

gpb_status gpb_result_save_certificate(const gpb_result *result, const char *path, gpb_error *error)
{
    TRY(require_proof(result, error));
    const certificate whole = result_certificate(result);
    return certificate_save(&whole, path, error);
}

void gpb_result_discard_proof(gpb_result *result)
{
    result->discarded = result->discarded || result->tree.root != NULL;
    proof_tree_free(&result->tree);
}

void gpb_result_free(gpb_result *result)
{
    if (result == NULL) {
        return;
    }
    iterate_view_free(&result->view);
    iterate_free(&result->point);
    proof_tree_free(&result->tree);
    prover_free(&result->best);
    contraction_free(&result->root);
    best_partition_free(&result->partition);
    memory_free(result);
}
