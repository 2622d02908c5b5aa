#include "graph/side_constraints.h"

#include "base/error.h"
#include "base/memory.h"
#include "graph/graph.h"

#include <stdlib.h>
#include <string.h>

static int compare_decisions(const void *left, const void *right)
{
    const decision *a = left;
    const decision *b = right;
    if (a->together != b->together) {
        return a->together ? -1 : 1;
    }
    return a->i != b->i ? (a->i > b->i) - (a->i < b->i) : (a->j > b->j) - (a->j < b->j);
}

size_t decisions_sort(decision *pairs, size_t count)
{
    if (count == 0) {
        return 0;
    }
    qsort(pairs, count, sizeof *pairs, compare_decisions);
    size_t kept = 1;
    for (size_t k = 1; k < count; k++) {
        if (compare_decisions(&pairs[kept - 1], &pairs[k]) != 0) {
            pairs[kept++] = pairs[k];
        }
    }
    return kept;
}

static gpb_status adopt_fixed(side_constraints *rules, const gpb_graph *graph, size_t groups,
                              const size_t *fixed, gpb_error *error)
{
    bool any = false;
    for (size_t v = 0; fixed != NULL && v < graph->n; v++) {
        if (fixed[v] != GPB_FREE && fixed[v] >= groups) {
            return FAIL(error, GPB_ERROR_INPUT,
                        "vertex %s is fixed to group %zu, but the groups are numbered 0 to %zu",
                        graph_vertex_label(graph, v).text, fixed[v], groups - 1);
        }
        any |= fixed[v] != GPB_FREE;
    }
    if (!any) {
        return GPB_OK;
    }
    rules->fixed = NEW(size_t, graph->n);
    if (rules->fixed == NULL) {
        return FAIL_MEMORY(error);
    }
    memcpy(rules->fixed, fixed, graph->n * sizeof *fixed);
    return GPB_OK;
}

static size_t count_of(const gpb_pairs *pairs)
{
    return pairs != NULL ? pairs->count : 0;
}

static gpb_status adopt_pairs(side_constraints *rules, const gpb_graph *graph,
                              const gpb_pairs *pairs, bool together, gpb_error *error)
{
    for (size_t k = 0; k < count_of(pairs); k++) {
        const size_t i = pairs->ends[2 * k];
        const size_t j = pairs->ends[2 * k + 1];
        if (i >= graph->n || j >= graph->n) {
            return FAIL(error, GPB_ERROR_INPUT, "a pair names vertex %zu, and there are only %zu",
                        i > j ? i : j, graph->n);
        }
        if (i == j && !together) {
            return FAIL(error, GPB_ERROR_INFEASIBLE,
                        "infeasible: vertex %s cannot be apart from itself",
                        graph_vertex_label(graph, i).text);
        }
        if (i != j) {
            rules->pairs[rules->pair_count++] =
                (decision){(uint32_t)(i < j ? i : j), (uint32_t)(i < j ? j : i), together};
        }
    }
    return GPB_OK;
}

gpb_status side_constraints_adopt(side_constraints *rules, const gpb_graph *graph, size_t groups,
                                  const gpb_problem_options *options, gpb_error *error)
{
    TRY(adopt_fixed(rules, graph, groups, options->fixed, error));
    const size_t most = count_of(options->together) + count_of(options->apart);
    if (most == 0) {
        return GPB_OK;
    }
    rules->pairs = NEW(decision, most);
    if (rules->pairs == NULL) {
        return FAIL_MEMORY(error);
    }
    TRY(adopt_pairs(rules, graph, options->together, true, error));
    TRY(adopt_pairs(rules, graph, options->apart, false, error));
    rules->pair_count = decisions_sort(rules->pairs, rules->pair_count);
    return GPB_OK;
}

void side_constraints_free(side_constraints *rules)
{
    exact_array_free(&rules->capacities);
    memory_free(rules->fixed);
    memory_free(rules->pairs);
    *rules = (side_constraints){0};
}
