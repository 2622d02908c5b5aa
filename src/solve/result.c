#include "solve/result.h"

#include "base/error.h"
#include "base/machine.h"
#include "base/memory.h"

#include <math.h>
#include <string.h>

gpb_status result_new(const gpb_problem *problem, gpb_result **result, gpb_error *error)
{
    *result = NULL;
    gpb_result *made = NEW(gpb_result, 1);
    if (made == NULL) {
        return FAIL_MEMORY(error);
    }
    made->problem = problem;
    made->point = (iterate){.value = NAN, .eigenvalue_bound = NAN, .lp_bound = NAN};
    made->partition = NEW(size_t, problem->n);
    mpz_init(made->upper);
    gpb_status status = prover_init(&made->best, problem, error);
    if (made->partition == NULL) {
        status = FAIL_MEMORY(error);
    }
    if (status != GPB_OK) {
        gpb_result_free(made);
        return status;
    }
    *result = made;
    return GPB_OK;
}

gpb_status result_offer_partition(gpb_result *result, const size_t *partition, gpb_error *error)
{
    mpz_t cut;
    mpz_init(cut);
    const gpb_status status = problem_cut(result->problem, partition, cut, error);
    if (status == GPB_OK && (!result->has_partition || mpz_cmp(cut, result->upper) < 0)) {
        memcpy(result->partition, partition, result->problem->n * sizeof *partition);
        mpz_swap(result->upper, cut);
        result->has_partition = true;
    }
    mpz_clear(cut);
    return status;
}

bool result_is_optimal(const gpb_result *result)
{
    return result->has_partition && mpz_cmp(result->best.proof->lower, result->upper) == 0;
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

static void publish_iterate(gpb_result *result)
{
    const gpb_problem *problem = result->problem;
    const size_t n = problem->n;
    const double per_cost = graph_cost_as_weight(problem->graph, 1);
    const double per_weight = exact_scaled(problem->unit, problem->weight_shift);
    multipliers *dual = &result->point.dual;
    for (size_t i = 0; i < n * n; i++) {
        dual->Z[i] *= per_cost;
    }
    for (size_t i = 0; i < n; i++) {
        dual->y[i] *= per_cost * per_weight;
    }
    for (size_t t = 0; t < dual->triangles.count; t++) {
        dual->triangles.items[t].multiplier *= per_cost;
    }
    result->view = (gpb_iterate){.order = n,
                                 .X = result->point.X,
                                 .Z = dual->Z,
                                 .y = dual->y,
                                 .triangle_count = dual->triangles.count,
                                 .triangles = dual->triangles.items};
}

void result_publish(gpb_result *result, gpb_outcome outcome, const watch *clock)
{
    const gpb_graph *graph = result->problem->graph;
    const certificate *proof = result->best.proof;
    exact_format(proof->lower, graph->unit, result->lower_text);
    exact_format(result->upper, graph->unit, result->upper_text);
    if (result->point.X != NULL) {
        publish_iterate(result);
    }
    const bool found = result->has_partition;
    result->summary = (gpb_summary){
        .outcome = outcome,
        .lower_bound = result->lower_text,
        .upper_bound = found ? result->upper_text : NULL,
        .partition = found ? result->partition : NULL,
        .optimal = result_is_optimal(result),
        .gap = found ? relative_gap(proof->lower, result->upper) : (double)NAN,
        .relaxation_value = graph_cost_as_weight(graph, result->point.value),
        .eigenvalue_bound = graph_cost_as_weight(graph, result->point.eigenvalue_bound),
        .lp_bound = graph_cost_as_weight(graph, result->point.lp_bound),
        .iterations = clock->iterations,
        .triangles = proof->triangles.count,
        .seconds = machine_seconds() - clock->started};
}

const gpb_summary *gpb_result_summary(const gpb_result *result)
{
    return &result->summary;
}

const gpb_iterate *gpb_result_iterate(const gpb_result *result)
{
    return result->point.X != NULL ? &result->view : NULL;
}

gpb_status gpb_result_write_certificate(const gpb_result *result, FILE *stream, gpb_error *error)
{
    return certificate_write(result->best.proof, result->summary.partition, result->upper, stream,
                             error);
}

void gpb_result_free(gpb_result *result)
{
    if (result == NULL) {
        return;
    }
    prover_free(&result->best);
    iterate_free(&result->point);
    mpz_clear(result->upper);
    memory_free(result->partition);
    memory_free(result);
}
