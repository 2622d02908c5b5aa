#include "solve/result.h"

#include "base/error.h"
#include "base/machine.h"
#include "base/memory.h"

#include <math.h>

static gpb_status fill(gpb_result *made, const gpb_problem *problem, budget *limits,
                       gpb_error *error)
{
    made->problem = problem;
    made->point = (iterate){.value = NAN, .eigenvalue_bound = NAN, .lp_bound = NAN};
    TRY(best_partition_init(&made->partition, problem, error));
    TRY(contraction_init(&made->root, problem, NULL, 0, error));
    return prover_init(&made->best, &made->root, limits, error);
}

gpb_status result_new(const gpb_problem *problem, budget *limits, gpb_result **result,
                      gpb_error *error)
{
    gpb_result *made = NEW(gpb_result, 1);
    const gpb_status status =
        made != NULL ? fill(made, problem, limits, error) : FAIL_MEMORY(error);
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

static double relative_gap(const mpz_t lower, const mpz_t upper)
{
    if (mpz_cmp(lower, upper) == 0) {
        return 0;
    }
    mpq_t exact;
    mpq_t truncated;
    mpq_inits(exact, truncated, NULL);
    mpz_sub(mpq_numref(exact), upper, lower);
    mpz_abs(mpq_denref(exact), mpz_cmpabs(lower, upper) > 0 ? lower : upper);
    mpq_canonicalize(exact);
    const double gap = mpq_get_d(exact);
    mpq_set_d(truncated, gap);
    const bool below = mpq_cmp(truncated, exact) < 0;
    mpq_clears(exact, truncated, NULL);
    return below ? nextafter(gap, HUGE_VAL) : gap;
}

static proof_counts count_proof(const gpb_result *result)
{
    const pool *list = &result->best.proof->inequalities;
    return result->tree.root != NULL ? proof_tree_count(&result->tree)
                                     : (proof_counts){1, list->count, pool_count_triangles(list)};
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
    const gpb_graph *graph = result->problem->graph;
    const best_partition *partition = &result->partition;
    if (result->point.X != NULL) {
        TRY(iterate_view_init(&result->view, result->problem, &result->point, error));
    }
    exact_format(result_lower(result), graph->unit, result->lower_text);
    exact_format(partition->cut, graph->unit, result->upper_text);
    const gpb_error *failure = &result->write_failure;
    const proof_counts counts = count_proof(result);
    const gpb_moment end = close_history(result, limits);
    /* No relaxation's value is above a cut, though an iterate's may be. */
    const double cut = best_partition_cost(partition);
    const double estimate = result->point.value > cut ? cut : result->point.value;
    result->summary = (gpb_summary){
        .outcome = outcome,
        .lower_bound = result->lower_text,
        .upper_bound = partition->found ? result->upper_text : NULL,
        .partition = partition->found ? partition->group : NULL,
        .optimal = result_is_optimal(result),
        .gap = partition->found ? relative_gap(result_lower(result), partition->cut) : (double)NAN,
        .relaxation_value = graph_cost_as_weight(graph, estimate),
        .eigenvalue_bound = graph_cost_as_weight(graph, result->point.eigenvalue_bound),
        .lp_bound = graph_cost_as_weight(graph, result->point.lp_bound),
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
        .seconds_needed = limits->seconds_needed};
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
    return (certificate){.problem = result->problem,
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
