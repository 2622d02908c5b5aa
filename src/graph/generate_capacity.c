/* The paper's recipe for a knapsack capacity (its section 6.1): permute the vertices of an
 * equipartition 1000 times, note the heaviest group of each, and take the capacity that a tenth
 * of them satisfy. The paper starts from a heuristic's equipartition; after a uniform permutation
 * the start makes no difference. */
#include "base/error.h"
#include "base/memory.h"
#include "base/permutation.h"
#include "graph/graph.h"

#include <stdlib.h>

enum { PERMUTATIONS = 1000, FEASIBLE_PERMUTATIONS = PERMUTATIONS / 10 };

/* The least whole capacity for the groups that deal out `order` like cards. False if it does not
 * fit in 64 bits. */
static bool capacity_needed(const gpb_graph *graph, size_t parts, const size_t *order,
                            uint64_t *capacity)
{
    mpz_t heaviest;
    mpz_t weight;
    mpz_t view;
    mpz_inits(heaviest, weight, NULL);
    for (size_t group = 0; group < parts; group++) {
        mpz_set_ui(weight, 0);
        for (size_t i = group; i < graph->n; i += parts) {
            mpz_add(weight, weight, exact_array_get(&graph->vertex_weights, order[i], view));
        }
        if (mpz_cmp(weight, heaviest) > 0) {
            mpz_swap(weight, heaviest);
        }
    }
    mpz_cdiv_q(heaviest, heaviest, graph->vertex_unit);
    const bool fits = mpz_sizeinbase(heaviest, 2) <= 64;
    *capacity = 0;
    if (fits) {
        mpz_export(capacity, NULL, 1, sizeof *capacity, 0, 0, heaviest);
    }
    mpz_clears(heaviest, weight, NULL);
    return fits;
}

static int compare_capacities(const void *left, const void *right)
{
    const uint64_t x = *(const uint64_t *)left;
    const uint64_t y = *(const uint64_t *)right;
    return (x > y) - (x < y);
}

gpb_status gpb_graph_suggest_capacity(const gpb_graph *graph, size_t parts, uint64_t seed,
                                      uint64_t *capacity, gpb_error *error)
{
    if (parts == 0 || parts > graph->n) {
        return FAIL(error, GPB_ERROR_INPUT, "%zu vertices cannot be split into %zu parts", graph->n,
                    parts);
    }
    size_t *order = NEW(size_t, graph->n);
    if (order == NULL) {
        return FAIL_MEMORY(error);
    }
    random_stream random = {seed};
    uint64_t needed[PERMUTATIONS];
    bool fits = true;
    for (size_t p = 0; p < PERMUTATIONS && fits; p++) {
        random_permutation(&random, graph->n, order);
        fits = capacity_needed(graph, parts, order, &needed[p]);
    }
    memory_free(order);
    if (!fits) {
        return FAIL(error, GPB_ERROR_LIMIT, "the capacity would not fit in 64 bits");
    }
    qsort(needed, PERMUTATIONS, sizeof *needed, compare_capacities);
    *capacity = needed[FEASIBLE_PERMUTATIONS - 1];
    return GPB_OK;
}
