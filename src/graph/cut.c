/* The exact test of a partition: that it is feasible, and what it cuts. */
#include "base/error.h"
#include "graph/problem.h"

static gpb_status check_group_numbers(const gpb_problem *problem, const size_t *partition,
                                      gpb_error *error)
{
    const size_t *fixed = problem->rules.fixed;
    for (size_t i = 0; i < problem->n; i++) {
        if (partition[i] >= problem->groups) {
            return FAIL(error, GPB_ERROR_INFEASIBLE,
                        "vertex %zu is in group %zu, but the groups are numbered 0 to %zu", i + 1,
                        partition[i], problem->groups - 1);
        }
        if (fixed != NULL && fixed[i] != GPB_FREE && fixed[i] != partition[i]) {
            return FAIL(error, GPB_ERROR_INFEASIBLE,
                        "vertex %s is in group %zu, but it is fixed to group %zu",
                        graph_vertex_label(problem->graph, i).text, partition[i], fixed[i]);
        }
    }
    return GPB_OK;
}

static gpb_status check_pairs(const gpb_problem *problem, const size_t *partition, gpb_error *error)
{
    for (size_t k = 0; k < problem->rules.pair_count; k++) {
        const decision pair = problem->rules.pairs[k];
        if ((partition[pair.i] == partition[pair.j]) != pair.together) {
            return FAIL(error, GPB_ERROR_INFEASIBLE, "vertices %s and %s must be %s, and are not",
                        graph_vertex_label(problem->graph, pair.i).text,
                        graph_vertex_label(problem->graph, pair.j).text,
                        pair.together ? "together" : "apart");
        }
    }
    return GPB_OK;
}

static gpb_status check_group_weights(const gpb_problem *problem, const size_t *partition,
                                      exact_array *loads, gpb_error *error)
{
    if (!exact_array_init_sums(loads, problem->groups, &problem->weights)) {
        return FAIL_MEMORY(error);
    }
    mpz_t views[2];
    for (size_t i = 0; i < problem->n; i++) {
        exact_array_add(loads, partition[i], exact_array_get(&problem->weights, i, views[0]));
    }
    for (size_t group = 0; group < problem->groups; group++) {
        const mpz_srcptr load = exact_array_get(loads, group, views[0]);
        const mpz_srcptr capacity = problem_capacity_of(problem, group, views[1]);
        if (mpz_cmp(load, capacity) > 0) {
            char texts[2][GPB_NUMBER_SIZE];
            exact_format(load, problem->unit, texts[0]);
            exact_format(capacity, problem->unit, texts[1]);
            return FAIL(error, GPB_ERROR_INFEASIBLE,
                        "group %zu weighs %.200s, more than the capacity %.200s", group, texts[0],
                        texts[1]);
        }
    }
    return GPB_OK;
}

gpb_status problem_check_partition(const gpb_problem *problem, const size_t *partition,
                                   gpb_error *error)
{
    TRY(check_group_numbers(problem, partition, error));
    TRY(check_pairs(problem, partition, error));
    exact_array loads = {0};
    const gpb_status status = check_group_weights(problem, partition, &loads, error);
    exact_array_free(&loads);
    return status;
}

void graph_cut(const gpb_graph *graph, const size_t *partition, mpz_t cut)
{
    mpz_t view;
    mpz_set_ui(cut, 0);
    for (size_t e = 0; e < graph->m; e++) {
        if (partition[graph->edges[e].from] != partition[graph->edges[e].to]) {
            mpz_add(cut, cut, exact_array_get(&graph->weights, e, view));
        }
    }
}

gpb_status problem_cut(const gpb_problem *problem, const size_t *partition, mpz_t cut,
                       gpb_error *error)
{
    TRY(problem_check_partition(problem, partition, error));
    graph_cut(problem->graph, partition, cut);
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
