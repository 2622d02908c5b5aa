#include "graph/contraction.h"

#include "base/error.h"
#include "base/memory.h"
#include "graph/classes.h"

#include <math.h>
#include <stdlib.h>

subproblem problem_as_subproblem(const gpb_problem *problem)
{
    return (subproblem){.n = problem->n,
                        .groups = problem->groups,
                        .largest_group = problem->largest_group,
                        .full = problem->full,
                        .a = problem->a,
                        .W = problem->W,
                        .edges = problem->graph->edges,
                        .edge_count = problem->graph->m,
                        .total_cost = problem->total_cost,
                        .largest_cost = problem->graph->largest_cost};
}

static void number_classes(contraction *made, const decision *path, size_t depth)
{
    const gpb_problem *problem = made->problem;
    classes_start(made->class_of, problem->n);
    classes_join(made->class_of, problem->rules.pairs, problem->rules.pair_count);
    classes_join(made->class_of, path, depth);
    made->numeric.n = classes_number(made->class_of, problem->n, made->leader);
}

static void add_to(exact_array *sums, size_t at, const exact_array *terms, size_t term, mpz_t sum)
{
    mpz_t views[2];
    mpz_add(sum, exact_array_get(sums, at, views[0]), exact_array_get(terms, term, views[1]));
    exact_array_set(sums, at, sum);
}

static gpb_status weigh_classes(contraction *made, mpz_t sum, gpb_error *error)
{
    const gpb_problem *problem = made->problem;
    const size_t m = made->numeric.n;
    if (!exact_array_init_sums(&made->weights, m, &problem->weights)) {
        return FAIL_MEMORY(error);
    }
    for (size_t v = 0; v < problem->n; v++) {
        add_to(&made->weights, made->class_of[v], &problem->weights, v, sum);
        made->own_a[made->class_of[v]] += problem->a[v];
    }
    made->numeric.a = made->own_a;
    return count_lightest_that_fit(&made->weights, m, problem->capacity,
                                   &made->numeric.largest_group, error);
}

/* Numbers the pairs of classes that an edge joins, from 1 and in ascending order. */
static size_t number_edges(const contraction *made, uint32_t *number)
{
    const gpb_graph *graph = made->problem->graph;
    const size_t m = made->numeric.n;
    for (size_t e = 0; e < graph->m; e++) {
        const size_t P = made->class_of[graph->edges[e].from];
        const size_t Q = made->class_of[graph->edges[e].to];
        number[packed_index(m, P, Q)] = P != Q;
    }
    uint32_t count = 0;
    for (size_t at = 0; at < packed_length(m); at++) {
        number[at] = number[at] != 0 ? ++count : 0;
    }
    return count;
}

static gpb_status merge_edges(contraction *made, uint32_t *number, mpz_t sum, gpb_error *error)
{
    const gpb_graph *graph = made->problem->graph;
    subproblem *numeric = &made->numeric;
    numeric->edge_count = number_edges(made, number);
    numeric->edges = made->own_edges = NEW(graph_edge, numeric->edge_count);
    if (!exact_array_init_sums(&made->edge_weights, numeric->edge_count, &graph->weights) ||
        made->own_edges == NULL) {
        return FAIL_MEMORY(error);
    }
    for (size_t e = 0; e < graph->m; e++) {
        const uint32_t P = (uint32_t)made->class_of[graph->edges[e].from];
        const uint32_t Q = (uint32_t)made->class_of[graph->edges[e].to];
        if (P != Q) {
            const size_t at = number[packed_index(numeric->n, P, Q)] - 1;
            made->own_edges[at] = (graph_edge){P < Q ? P : Q, P < Q ? Q : P,
                                               made->own_edges[at].cost + graph->edges[e].cost};
            add_to(&made->edge_weights, at, &graph->weights, e, sum);
        }
    }
    numeric->total_cost = numeric->largest_cost = 0;
    for (size_t e = 0; e < numeric->edge_count; e++) {
        numeric->total_cost += numeric->edges[e].cost;
        numeric->largest_cost = fmax(numeric->largest_cost, fabs(numeric->edges[e].cost));
    }
    return GPB_OK;
}

/* Both orders of each pair of classes, as decisions. */
static size_t add_apart(const contraction *made, const decision *path, size_t depth,
                        decision *pairs)
{
    size_t count = 0;
    for (size_t k = 0; k < depth; k++) {
        const uint32_t P = (uint32_t)made->class_of[path[k].i];
        const uint32_t Q = (uint32_t)made->class_of[path[k].j];
        if (P != Q) {
            pairs[count++] = (decision){P, Q, false};
            pairs[count++] = (decision){Q, P, false};
        }
    }
    return count;
}

static gpb_status list_apart(contraction *made, const decision *path, size_t depth,
                             gpb_error *error)
{
    const side_constraints *rules = &made->problem->rules;
    const size_t most = 2 * (rules->pair_count + depth);
    decision *pairs = NEW(decision, most);
    made->apart_first = NEW(size_t, made->numeric.n + 1);
    made->apart_with = NEW(uint32_t, most);
    if (pairs == NULL || made->apart_first == NULL || made->apart_with == NULL) {
        memory_free(pairs);
        return FAIL_MEMORY(error);
    }
    size_t count = add_apart(made, rules->pairs, rules->pair_count, pairs);
    count = decisions_sort(pairs, count + add_apart(made, path, depth, pairs + count));
    for (size_t k = 0; k < count; k++) {
        made->apart_first[pairs[k].i + 1]++;
        made->apart_with[k] = pairs[k].j;
    }
    for (size_t P = 0; P < made->numeric.n; P++) {
        made->apart_first[P + 1] += made->apart_first[P];
    }
    memory_free(pairs);
    return GPB_OK;
}

gpb_status contraction_init_sparse(contraction *made, const gpb_problem *problem,
                                   const decision *path, size_t depth, gpb_error *error)
{
    *made = (contraction){.problem = problem,
                          .numeric = problem_as_subproblem(problem),
                          .class_of = NEW(size_t, 2 * problem->n),
                          .sparse = true};
    if (made->class_of == NULL) {
        return FAIL_MEMORY(error);
    }
    made->numeric.edge_count = 0;
    made->leader = made->class_of + problem->n;
    number_classes(made, path, depth);
    if (depth == 0 && problem->rules.pair_count == 0) {
        made->weights = problem->weights;
        return GPB_OK;
    }
    made->own_a = NEW(double, made->numeric.n);
    mpz_t sum;
    mpz_init(sum);
    const gpb_status status =
        made->own_a != NULL ? weigh_classes(made, sum, error) : FAIL_MEMORY(error);
    mpz_clear(sum);
    return status == GPB_OK ? list_apart(made, path, depth, error) : status;
}

static void mark_apart(contraction *made)
{
    for (size_t P = 0; P < made->numeric.n; P++) {
        const class_list apart = contraction_apart_from(made, P);
        for (size_t k = 0; k < apart.count; k++) {
            contraction_part(made, P, apart.classes[k]);
        }
    }
    made->numeric.apart = made->own_apart;
}

gpb_status contraction_make_dense(contraction *made, gpb_error *error)
{
    const size_t m = made->numeric.n;
    TRY(graph_require_dense(m, "a dense relaxation", error));
    made->sparse = false;
    if (made->own_a == NULL) {
        made->numeric.edge_count = made->problem->graph->m;
        made->edge_weights = made->problem->graph->weights;
        return GPB_OK;
    }
    made->own_apart = NEW(bool, packed_length(m));
    uint32_t *number = NEW(uint32_t, packed_length(m));
    mpz_t sum;
    mpz_init(sum);
    const bool ready = made->own_apart != NULL && number != NULL;
    const gpb_status status = ready ? merge_edges(made, number, sum, error) : FAIL_MEMORY(error);
    if (status == GPB_OK) {
        mark_apart(made);
    }
    mpz_clear(sum);
    memory_free(number);
    return status;
}

gpb_status contraction_init(contraction *made, const gpb_problem *problem, const decision *path,
                            size_t depth, gpb_error *error)
{
    TRY(contraction_init_sparse(made, problem, path, depth, error));
    return contraction_make_dense(made, error);
}

bool contraction_is_apart(const contraction *made, size_t P, size_t Q)
{
    class_list rest = contraction_apart_from(made, P);
    while (rest.count > 1) {
        const size_t half = rest.count / 2;
        rest = rest.classes[half] <= Q ? (class_list){rest.classes + half, rest.count - half}
                                       : (class_list){rest.classes, half};
    }
    return rest.count == 1 && rest.classes[0] == Q;
}

void contraction_free(contraction *made)
{
    if (made->own_a != NULL) {
        exact_array_free(&made->weights);
        exact_array_free(&made->edge_weights);
    }
    memory_free(made->class_of);
    memory_free(made->apart_first);
    memory_free(made->apart_with);
    memory_free(made->own_a);
    memory_free(made->own_edges);
    memory_free(made->own_apart);
    *made = (contraction){0};
}

bool contraction_overweight(const contraction *made, size_t P, size_t Q)
{
    mpz_t view;
    mpz_t sum;
    mpz_init_set(sum, exact_array_get(&made->weights, P, view));
    if (P != Q) {
        mpz_add(sum, sum, exact_array_get(&made->weights, Q, view));
    }
    const bool over = mpz_cmp(sum, made->problem->capacity) > 0;
    mpz_clear(sum);
    return over;
}

void contraction_part(contraction *made, size_t P, size_t Q)
{
    made->own_apart[packed_index(made->numeric.n, P, Q)] = true;
}

decision contraction_decide(const contraction *made, size_t P, size_t Q, bool together)
{
    return (decision){(uint32_t)made->leader[P < Q ? P : Q], (uint32_t)made->leader[P < Q ? Q : P],
                      together};
}
