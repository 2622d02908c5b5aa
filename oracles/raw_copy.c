/* Only the problem as it was stated is read, and nothing of its reduction. */
#include "oracles/raw_copy.h"

#include "base/error.h"
#include "graph/problem.h"
#include "oracles/support.h"

#include <string.h>

static gpb_status copy_graph(raw_problem *raw, const gpb_graph *graph, gpb_error *error)
{
    char weight[GPB_NUMBER_SIZE];
    for (size_t i = 0; i < raw->n; i++) {
        TRY(gpb_graph_vertex_weight(graph, i, weight, error));
        raw_decimal(raw->a[i], weight);
        if (raw->loops != NULL) {
            TRY(gpb_graph_loop_weight(graph, i, weight, error));
            raw_decimal(raw->loops[i], weight);
        }
    }
    for (size_t k = 0; k < gpb_graph_describe(graph)->edges; k++) {
        size_t i = 0;
        size_t j = 0;
        TRY(gpb_graph_edge(graph, k, &i, &j, weight, error));
        raw_add_edge(raw, i, j, weight);
    }
    return GPB_OK;
}

static void copy_constraints(raw_problem *raw, const gpb_problem *problem)
{
    const side_constraints *rules = &problem->rules;
    raw->capacities = rules->has_capacities ? raw_new_numbers(raw->K) : NULL;
    for (size_t g = 0; raw->capacities != NULL && g < raw->K; g++) {
        mpz_t view;
        raw_fraction(raw->capacities[g], problem_capacity_of(problem, g, view), problem->unit);
    }
    if (rules->fixed != NULL) {
        raw->fixed = memcpy(ZEROS(size_t, raw->n), rules->fixed, raw->n * sizeof(size_t));
    }
    raw->pair_count = rules->pair_count;
    raw->pairs = ZEROS(raw_pair, raw->pair_count);
    for (size_t k = 0; k < raw->pair_count; k++) {
        raw->pairs[k] = (raw_pair){rules->pairs[k].i, rules->pairs[k].j, rules->pairs[k].together};
    }
}

gpb_status raw_copy_problem(raw_problem *raw, const gpb_problem *problem, gpb_error *error)
{
    const gpb_problem_info *info = gpb_problem_describe(problem);
    raw_init(raw, problem->n, info->groups, info->capacity);
    raw->objective = info->objective;
    if (raw->objective == GPB_OBJECTIVE_MODULARITY) {
        mpq_set(raw->resolution, problem->aim.resolution);
        raw->loops = raw_new_numbers(raw->n);
    }
    copy_constraints(raw, problem);
    return copy_graph(raw, problem->graph, error);
}
