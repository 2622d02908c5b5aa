/* The exact test of a partition: that it is feasible, and what it cuts. */
#include "base/error.h"
#include "graph/problem.h"

static gpb_status check_group_numbers(const gpb_problem *problem, const size_t *partition,
                                      gpb_error *error)
{
    for (size_t i = 0; i < problem->n; i++) {
        if (partition[i] >= problem->groups) {
            return FAIL(error, GPB_ERROR_INFEASIBLE,
                        "vertex %zu is in group %zu, but the groups are numbered 0 to %zu", i + 1,
                        partition[i], problem->groups - 1);
        }
    }
    return GPB_OK;
}

static gpb_status check_group_weights(const gpb_problem *problem, const size_t *partition,
                                      gpb_error *error)
{
    const size_t bits = (problem->weights.stride + 1) * GMP_NUMB_BITS;
    exact_array loads;
    gpb_status status =
        exact_array_init(&loads, problem->groups, bits) ? GPB_OK : FAIL_MEMORY(error);
    mpz_t sum;
    mpz_t load;
    mpz_t weight;
    mpz_init(sum);
    for (size_t i = 0; i < problem->n && status == GPB_OK; i++) {
        mpz_add(sum, exact_array_get(&loads, partition[i], load),
                exact_array_get(&problem->weights, i, weight));
        exact_array_set(&loads, partition[i], sum);
    }
    for (size_t group = 0; group < problem->groups && status == GPB_OK; group++) {
        if (mpz_cmp(exact_array_get(&loads, group, load), problem->capacity) > 0) {
            char text[GPB_NUMBER_SIZE];
            exact_format(load, problem->unit, text);
            status = FAIL(error, GPB_ERROR_INFEASIBLE,
                          "group %zu weighs %.200s, more than the capacity %.200s", group, text,
                          problem->capacity_text);
        }
    }
    mpz_clear(sum);
    exact_array_free(&loads);
    return status;
}

gpb_status problem_cut(const gpb_problem *problem, const size_t *partition, mpz_t cut,
                       gpb_error *error)
{
    TRY(check_group_numbers(problem, partition, error));
    TRY(check_group_weights(problem, partition, error));
    const gpb_graph *graph = problem->graph;
    mpz_t view;
    mpz_set_ui(cut, 0);
    for (size_t e = 0; e < graph->m; e++) {
        if (partition[graph->edges[e].from] != partition[graph->edges[e].to]) {
            mpz_add(cut, cut, exact_array_get(&graph->weights, e, view));
        }
    }
    return GPB_OK;
}

gpb_status gpb_partition_cut(const gpb_problem *problem, const size_t *partition,
                             char cut[GPB_NUMBER_SIZE], gpb_error *error)
{
    mpz_t exact;
    mpz_init(exact);
    const gpb_status status = problem_cut(problem, partition, exact, error);
    exact_format(exact, problem->graph->unit, cut);
    mpz_clear(exact);
    return status;
}
