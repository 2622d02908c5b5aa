#include "audit/given_partition.h"

#include "audit/number.h"
#include "base/error.h"
#include "base/memory.h"
#include "graph/reduction.h"

#include <stdlib.h>
#include <string.h>

typedef struct labelled_vertex {
    size_t label;
    size_t vertex;
} labelled_vertex;

static int order_of_labels(const void *left, const void *right)
{
    const size_t first = ((const labelled_vertex *)left)->label;
    const size_t second = ((const labelled_vertex *)right)->label;
    return (first > second) - (first < second);
}

/* Numbers the groups from 0 in the order of their labels, and returns how many there are. */
static size_t renumber(size_t n, const labelled_vertex *sorted, size_t *groups)
{
    size_t count = 0;
    for (size_t i = 0; i < n; i++) {
        count += i == 0 || sorted[i].label != sorted[i - 1].label;
        groups[sorted[i].vertex] = count - 1;
    }
    return count;
}

/* Returns that group's label, and sets its weight and that of all groups, in the graph's unit. */
static size_t find_heaviest_group(const gpb_graph *graph, const labelled_vertex *sorted,
                                  mpz_t heaviest, mpz_t total)
{
    size_t label = sorted[0].label;
    mpz_t load;
    mpz_t view;
    mpz_init(load);
    for (size_t i = 0; i < graph->n; i++) {
        if (i > 0 && sorted[i].label != sorted[i - 1].label) {
            mpz_set_ui(load, 0);
        }
        mpz_add(load, load, exact_array_get(&graph->vertex_weights, sorted[i].vertex, view));
        mpz_add(total, total, view);
        if (mpz_cmp(load, heaviest) > 0) {
            mpz_set(heaviest, load);
            label = sorted[i].label;
        }
    }
    mpz_clear(load);
    return label;
}

/* With the even share s = ceil(sum a / K), an imbalance of p percent allows floor((1 + p / 100) s).
 * So a group of weight L needs p >= 100 (L - s) / s. A group that is too heavy has L >= s. */
static void explain_overload(const gpb_problem *problem, const labelled_vertex *sorted,
                             examined_partition *examined)
{
    mpz_t heaviest;
    mpz_t share;
    mpz_inits(heaviest, share, NULL);
    const size_t label = find_heaviest_group(problem->graph, sorted, heaviest, share);
    char weight[GPB_NUMBER_SIZE];
    exact_format(heaviest, problem->graph->vertex_unit, weight);
    if (number_compare(weight, problem->capacity_text) <= 0) { /* it breaks another constraint */
        mpz_clears(heaviest, share, NULL);
        return;
    }
    memcpy(examined->needed_capacity, weight, strlen(weight) + 1);
    error_set(&examined->why, GPB_ERROR_INFEASIBLE,
              "group %zu weighs %.200s, more than the capacity %.200s", label,
              examined->needed_capacity, problem->capacity_text);
    if (problem->info.kind != GPB_PROBLEM_KNAPSACK) {
        mpz_cdiv_q_ui(share, share, (unsigned long)problem->groups);
        mpz_sub(heaviest, heaviest, share);
        number_percent(heaviest, share, examined->needed_imbalance);
        error_set(&examined->why, GPB_ERROR_INFEASIBLE,
                  "%s; it would need an imbalance of %.200s%%", examined->why.message,
                  examined->needed_imbalance);
    }
    mpz_clears(heaviest, share, NULL);
}

gpb_status partition_value_in_full(const gpb_problem *problem, const size_t *groups,
                                   bound_texts *value, gpb_error *error)
{
    mpz_t cut;
    mpz_init(cut);
    const gpb_status status = reduction_cut(problem, groups, cut, error);
    if (status == GPB_OK) {
        bound_texts_set(value, &problem->aim, cut, BY_PARTITION);
    }
    mpz_clear(cut);
    return status;
}

/* Groups whose numbers matter are taken as they are. If that fails and none has the number 0, they
 * may count from 1. They surely do if one has the number K. */
static gpb_status measure_numbered(const gpb_problem *problem, const labelled_vertex *sorted,
                                   examined_partition *examined)
{
    const gpb_status as_given =
        partition_value_in_full(problem, examined->groups, &examined->value, &examined->why);
    const size_t highest = sorted[problem->n - 1].label;
    if (as_given != GPB_ERROR_INFEASIBLE || sorted[0].label == 0 || highest > problem->groups) {
        return as_given;
    }
    for (size_t v = 0; v < problem->n; v++) {
        examined->groups[v]--;
    }
    examined->renumbered = true;
    gpb_error why = {0};
    const gpb_status status =
        partition_value_in_full(problem, examined->groups, &examined->value, &why);
    if (status == GPB_ERROR_INFEASIBLE && highest == problem->groups) {
        error_set(&examined->why, status, "with its groups renumbered from 0, %s", why.message);
    }
    return status;
}

static gpb_status measure(const gpb_problem *problem, const labelled_vertex *sorted,
                          examined_partition *examined, gpb_error *error)
{
    const size_t n = problem->n;
    const bool numbered = problem->rules.has_capacities || problem->rules.fixed != NULL;
    if (!numbered && sorted[n - 1].label >= problem->groups) {
        const size_t used = renumber(n, sorted, examined->groups);
        if (used > problem->groups) {
            error_set(&examined->why, GPB_ERROR_INFEASIBLE,
                      "it has %zu groups, and the problem allows %zu", used, problem->groups);
            return GPB_OK;
        }
        examined->renumbered = true;
    }
    const gpb_status status = numbered ? measure_numbered(problem, sorted, examined)
                                       : partition_value_in_full(problem, examined->groups,
                                                                 &examined->value, &examined->why);
    if (status == GPB_ERROR_INFEASIBLE && !problem->rules.has_capacities) {
        explain_overload(problem, sorted, examined);
    }
    return status == GPB_OK || status == GPB_ERROR_INFEASIBLE ? GPB_OK : FAIL_MEMORY(error);
}

gpb_status given_partition_examine(const gpb_problem *problem, const size_t *labels,
                                   examined_partition *examined, gpb_error *error)
{
    const size_t n = problem->n;
    examined->groups = NEW(size_t, n);
    labelled_vertex *sorted = examined->groups != NULL ? NEW(labelled_vertex, n) : NULL;
    if (sorted == NULL) {
        return FAIL_MEMORY(error);
    }
    memcpy(examined->groups, labels, n * sizeof *labels);
    for (size_t vertex = 0; vertex < n; vertex++) {
        sorted[vertex] = (labelled_vertex){labels[vertex], vertex};
    }
    qsort(sorted, n, sizeof *sorted, order_of_labels);
    const gpb_status status = measure(problem, sorted, examined, error);
    memory_free(sorted);
    return status;
}

gpb_status gpb_partition_renumber(const gpb_problem *problem, size_t *partition, gpb_error *error)
{
    examined_partition examined = {0};
    gpb_status status = given_partition_examine(problem, partition, &examined, error);
    if (status == GPB_OK && bound_texts_in_full(&examined.value) == NULL) {
        status = FAIL(error, GPB_ERROR_INFEASIBLE, "%s", examined.why.message);
    } else if (status == GPB_OK) {
        memcpy(partition, examined.groups, problem->n * sizeof *partition);
    }
    memory_free(examined.groups);
    return status;
}
