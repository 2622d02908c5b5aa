#include "graph/problem.h"

#include "base/blas.h"
#include "base/error.h"
#include "base/memory.h"
#include "graph/description.h"
#include "graph/group_capacity.h"
#include "graph/reduction.h"

#include <math.h>
#include <stdlib.h>

enum { LOAD_BITS = 61 };

static gpb_status check_options(const gpb_graph *graph, const gpb_problem_options *options,
                                gpb_error *error)
{
    const bool listed = options->capacities != NULL || options->target_weights != NULL;
    const bool balanced = options->imbalance != NULL || options->ufactor != NULL;
    if (options->parts == 0 &&
        (listed || (balanced && options->objective != GPB_OBJECTIVE_MAX_CUT &&
                    options->capacity == NULL && options->objective != GPB_OBJECTIVE_MIN_CUT))) {
        return FAIL(error, GPB_ERROR_INPUT, "balancing the groups needs their number");
    }
    if ((listed && options->capacity != NULL) ||
        (options->capacities != NULL && (balanced || options->target_weights != NULL))) {
        return FAIL(error, GPB_ERROR_INPUT,
                    "capacities set the groups' weights, and so do target weights with an "
                    "imbalance; give only one such rule");
    }
    if (options->parts == 0 && options->capacity == NULL &&
        options->objective == GPB_OBJECTIVE_MIN_CUT) {
        return FAIL(error, GPB_ERROR_INPUT, "a problem needs at least 1 part, or a capacity");
    }
    if (options->parts > graph->n) {
        return FAIL(error, GPB_ERROR_INPUT, "%zu parts are more than the graph's %zu vertices",
                    options->parts, graph->n);
    }
    if (options->capacity != NULL && options->imbalance != NULL) {
        return FAIL(error, GPB_ERROR_INPUT,
                    "an imbalance sets the capacity, so give only one of the two");
    }
    if (options->ufactor != NULL && (options->capacity != NULL || options->imbalance != NULL)) {
        return FAIL(error, GPB_ERROR_INPUT,
                    "a ufactor sets the capacity, so give no capacity or imbalance with it");
    }
    return GPB_OK;
}

static gpb_status set_weights(gpb_problem *problem, gpb_error *error)
{
    const exact_array *given = &problem->graph->vertex_weights;
    const size_t bits = given->stride * GMP_NUMB_BITS + mpz_sizeinbase(problem->unit, 2);
    if (!exact_array_init(&problem->weights, problem->n, bits)) {
        return FAIL_MEMORY(error);
    }
    mpz_t weight;
    mpz_t view;
    mpz_init(weight);
    for (size_t i = 0; i < problem->n; i++) {
        mpz_mul(weight, exact_array_get(given, i, view), problem->unit);
        mpz_divexact(weight, weight, problem->graph->vertex_unit);
        exact_array_set(&problem->weights, i, weight);
    }
    mpz_clear(weight);
    return GPB_OK;
}

static gpb_status check_each_vertex_fits(const gpb_problem *problem, gpb_error *error)
{
    mpz_t view;
    for (size_t i = 0; i < problem->n; i++) {
        const mpz_srcptr weight = exact_array_get(&problem->weights, i, view);
        if (mpz_cmp(weight, problem->capacity) > 0) {
            char text[GPB_NUMBER_SIZE];
            exact_format(weight, problem->unit, text);
            return FAIL(error, GPB_ERROR_INFEASIBLE,
                        "infeasible: vertex %.200s weighs %.200s, more than the capacity %.200s",
                        graph_vertex_label(problem->graph, i).text, text, problem->capacity_text);
        }
    }
    return GPB_OK;
}

static int compare_views(const void *left, const void *right)
{
    return mpz_cmp((mpz_srcptr)left, (mpz_srcptr)right);
}

/* It is the longest prefix of the ascending weights that fits. */
gpb_status count_lightest_that_fit(const exact_array *weights, size_t n, const mpz_t capacity,
                                   size_t *count, gpb_error *error)
{
    mpz_t *views = NEW(mpz_t, n);
    if (views == NULL) {
        return FAIL_MEMORY(error);
    }
    for (size_t i = 0; i < n; i++) {
        (void)exact_array_get(weights, i, views[i]);
    }
    qsort(views, n, sizeof *views, compare_views);
    mpz_t sum;
    mpz_init(sum);
    *count = 0;
    for (size_t i = 0; i < n; i++) {
        mpz_add(sum, sum, views[i]);
        *count += mpz_cmp(sum, capacity) <= 0;
    }
    mpz_clear(sum);
    memory_free(views);
    return GPB_OK;
}

static gpb_status check_all_vertices_fit(gpb_problem *problem, const mpz_t total, gpb_error *error)
{
    mpz_t room;
    mpz_init(room);
    mpz_mul_ui(room, problem->capacity, (unsigned long)problem->groups);
    const int excess = mpz_cmp(total, room);
    if (problem->rules.has_capacities) {
        exact_array_sum(&problem->rules.capacities, problem->groups, room);
    }
    const bool too_little = problem->rules.has_capacities && mpz_cmp(total, room) > 0;
    char texts[2][GPB_NUMBER_SIZE];
    exact_format(total, problem->unit, texts[0]);
    exact_format(room, problem->unit, texts[1]);
    mpz_clear(room);
    if (too_little) {
        return FAIL(error, GPB_ERROR_INFEASIBLE,
                    "infeasible: the vertices weigh %.200s, and the capacities add up to %.200s",
                    texts[0], texts[1]);
    }
    problem->full = excess == 0 && mpz_sgn(total) > 0;
    if (excess > 0) {
        return FAIL(error, GPB_ERROR_INFEASIBLE,
                    "infeasible: the vertices weigh %.200s, more than %zu groups of %.200s hold",
                    texts[0], problem->groups, problem->capacity_text);
    }
    if (problem->groups * problem->largest_group < problem->n) {
        return FAIL(error, GPB_ERROR_INFEASIBLE,
                    "infeasible: a group holds at most %zu of the %zu vertices, and there are "
                    "only %zu groups",
                    problem->largest_group, problem->n, problem->groups);
    }
    return GPB_OK;
}

static void derive_doubles(gpb_problem *problem, const mpz_t total)
{
    mpz_t view;
    for (size_t i = 0; i < problem->n; i++) {
        const long bits = (long)mpz_sizeinbase(exact_array_get(&problem->weights, i, view), 2);
        problem->weight_shift = bits > problem->weight_shift ? bits : problem->weight_shift;
    }
    for (size_t i = 0; i < problem->n; i++) {
        problem->a[i] =
            exact_scaled(exact_array_get(&problem->weights, i, view), problem->weight_shift);
    }
    /* A capacity far above the total weight binds nothing, and would only spoil the scaling. */
    problem->W = fmin(exact_scaled(problem->capacity, problem->weight_shift),
                      2 * exact_scaled(total, problem->weight_shift));
    for (size_t e = 0; e < problem->graph->m; e++) {
        problem->total_cost += problem->graph->edges[e].cost;
    }
}

static void derive_loads(gpb_problem *problem, const mpz_t total, const mpz_t limit)
{
    const size_t bits = mpz_sizeinbase(total, 2);
    const mp_bitcnt_t shift = bits > LOAD_BITS ? bits - LOAD_BITS : 0;
    mpz_t rounded;
    mpz_t view;
    mpz_init(rounded);
    mpz_fdiv_q_2exp(rounded, limit, shift);
    problem->load_limit = exact_to_int64(rounded);
    if (mpz_cmp(limit, total) == 0 && shift > 0) {
        problem->load_limit += (int64_t)problem->n; /* everything fits, however it is rounded */
    }
    for (size_t i = 0; i < problem->n; i++) {
        mpz_cdiv_q_2exp(rounded, exact_array_get(&problem->weights, i, view), shift);
        const int64_t load = exact_to_int64(rounded);
        problem->load[i] = load < problem->load_limit ? load : problem->load_limit;
    }
    mpz_clear(rounded);
}

static gpb_status derive_working_units(gpb_problem *problem, gpb_error *error)
{
    problem->a = NEW(double, problem->n);
    problem->load = NEW(int64_t, problem->n);
    if (problem->a == NULL || problem->load == NULL) {
        return FAIL_MEMORY(error);
    }
    mpz_t total;
    mpz_init(total);
    exact_array_sum(&problem->weights, problem->n, total);
    const mpz_srcptr limit = mpz_cmp(total, problem->capacity) < 0 ? total : problem->capacity;
    derive_doubles(problem, total);
    derive_loads(problem, total, limit);
    const gpb_status status = check_all_vertices_fit(problem, total, error);
    mpz_clear(total);
    return status;
}

/* All that follows from the graph, K, W and its unit. */
static gpb_status derive(gpb_problem *problem, gpb_error *error)
{
    exact_format(problem->capacity, problem->unit, problem->capacity_text);
    TRY(set_weights(problem, error));
    TRY(check_each_vertex_fits(problem, error));
    TRY(count_lightest_that_fit(&problem->weights, problem->n, problem->capacity,
                                &problem->largest_group, error));
    return derive_working_units(problem, error);
}

static size_t most_groups(const gpb_graph *graph, const gpb_problem_options *options)
{
    if (options->parts > 0) {
        return options->parts;
    }
    return options->objective == GPB_OBJECTIVE_MAX_CUT && graph->n > 2 ? 2 : graph->n;
}

static gpb_status pose(gpb_problem *problem, const gpb_problem_options *options, gpb_error *error)
{
    const gpb_graph *graph = problem->graph;
    problem->groups = most_groups(graph, options);
    TRY(objective_choose(&problem->aim, graph, options->objective, options->resolution, error));
    TRY(side_constraints_adopt(&problem->rules, graph, problem->groups, options, error));
    TRY(problem_set_capacity(problem, options, error));
    TRY(derive(problem, error));
    TRY(problem_reduce(problem, error));
    problem_describe(problem, options);
    return GPB_OK;
}

static gpb_problem *new_problem(const gpb_graph *graph)
{
    gpb_problem *made = NEW(gpb_problem, 1);
    if (made != NULL) {
        mpz_inits(made->capacity, made->unit, NULL);
        objective_init(&made->aim, graph);
        made->graph = graph;
        made->n = graph->n;
        made->stated = made->reduced = made;
    }
    return made;
}

static gpb_status hand_over(gpb_problem *made, gpb_status status, gpb_problem **problem)
{
    if (status != GPB_OK) {
        gpb_problem_free(made);
    }
    *problem = status == GPB_OK ? made : NULL;
    return status;
}

gpb_status gpb_problem_new(const gpb_graph *graph, const gpb_problem_options *options,
                           gpb_problem **problem, gpb_error *error)
{
    *problem = NULL;
    gpb_problem_options chosen = GPB_PROBLEM_OPTIONS_INIT;
    TRY(options_adopt(&chosen, sizeof chosen, options, error));
    TRY(check_options(graph, &chosen, error));
    TRY(blas_check(error)); /* here, since every result starts from a problem */
    gpb_problem *made = new_problem(graph);
    return hand_over(made, made != NULL ? pose(made, &chosen, error) : FAIL_MEMORY(error), problem);
}

gpb_status problem_new_least_cut(gpb_graph *graph, size_t groups, const mpz_t capacity,
                                 gpb_problem **problem, gpb_error *error)
{
    gpb_problem *made = new_problem(graph);
    if (made == NULL) {
        gpb_graph_free(graph);
        return hand_over(NULL, FAIL_MEMORY(error), problem);
    }
    made->own_graph = graph;
    made->groups = groups;
    mpz_set(made->capacity, capacity);
    mpz_set(made->unit, graph->vertex_unit);
    return hand_over(made, derive(made, error), problem);
}

gpb_status problem_require_plain(const gpb_problem *problem, const char *what, gpb_error *error)
{
    return problem->reduced == problem
               ? GPB_OK
               : FAIL(error, GPB_ERROR_INPUT, "%s is only for a least cut without constraints",
                      what);
}

const gpb_problem_info *gpb_problem_describe(const gpb_problem *problem)
{
    return &problem->info;
}

static void free_one(gpb_problem *problem)
{
    mpz_clears(problem->capacity, problem->unit, NULL);
    objective_free(&problem->aim);
    side_constraints_free(&problem->rules);
    gpb_graph_free(problem->own_graph);
    exact_array_free(&problem->weights);
    memory_free(problem->a);
    memory_free(problem->load);
    memory_free(problem);
}

void gpb_problem_free(gpb_problem *problem)
{
    if (problem == NULL) {
        return;
    }
    if (problem->reduced != problem) {
        free_one(problem->reduced);
    }
    free_one(problem);
}
