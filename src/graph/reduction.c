#include "graph/reduction.h"

#include "base/error.h"
#include "base/machine.h"
#include "base/memory.h"
#include "graph/classes.h"

static size_t extra_vertices(const gpb_problem *stated)
{
    return stated->rules.has_capacities ? stated->groups : 0;
}

/* ---- The decisions ---- */

/* Sets each group's representative, or GPB_FREE, and returns how many have one. */
static size_t find_representatives(const gpb_problem *stated, size_t *representative)
{
    const size_t *fixed = stated->rules.fixed;
    size_t count = extra_vertices(stated);
    for (size_t g = 0; g < stated->groups; g++) {
        representative[g] = stated->rules.has_capacities ? stated->n + g : GPB_FREE;
    }
    for (size_t v = 0; fixed != NULL && v < stated->n; v++) {
        if (fixed[v] != GPB_FREE && representative[fixed[v]] == GPB_FREE) {
            representative[fixed[v]] = v;
            count++;
        }
    }
    return count;
}

static void decide(side_constraints *rules, size_t i, size_t j, bool together)
{
    if (i != j && i != GPB_FREE && j != GPB_FREE) {
        rules->pairs[rules->pair_count++] =
            (decision){(uint32_t)(i < j ? i : j), (uint32_t)(i < j ? j : i), together};
    }
}

static gpb_status list_decisions(const gpb_problem *stated, size_t *representative,
                                 side_constraints *made, gpb_error *error)
{
    const side_constraints *rules = &stated->rules;
    const double count = (double)find_representatives(stated, representative);
    const double most = (double)(rules->pair_count + stated->n) + count * count / 2;
    TRY(machine_require_memory(most * sizeof(decision), "keeping so many groups apart", error));
    made->pairs = NEW(decision, (size_t)most);
    if (made->pairs == NULL) {
        return FAIL_MEMORY(error);
    }
    for (size_t k = 0; k < rules->pair_count; k++) {
        made->pairs[made->pair_count++] = rules->pairs[k];
    }
    for (size_t v = 0; rules->fixed != NULL && v < stated->n; v++) {
        decide(made, v, rules->fixed[v] != GPB_FREE ? representative[rules->fixed[v]] : v, true);
    }
    for (size_t g = 0; g < stated->groups; g++) {
        for (size_t h = 0; h < g && representative[g] != GPB_FREE; h++) {
            decide(made, representative[g], representative[h], false);
        }
    }
    made->pair_count = decisions_sort(made->pairs, made->pair_count);
    return GPB_OK;
}

/* ---- Contradictions ---- */

/* A checker passes over a pair that is apart within one class, so the tree could not refute it. */
static gpb_status check_apart_pairs(const gpb_problem *stated, const size_t *class_of,
                                    gpb_error *error)
{
    const side_constraints *rules = &stated->reduced->rules;
    for (size_t k = 0; k < rules->pair_count; k++) {
        const decision pair = rules->pairs[k];
        if (pair.together || (class_of[pair.i] != class_of[pair.j] && stated->groups > 1)) {
            continue;
        }
        if (pair.j >= stated->n) {
            return FAIL(error, GPB_ERROR_INFEASIBLE,
                        "infeasible: vertices that must be together are fixed to the groups %zu "
                        "and %zu",
                        pair.i - stated->n, pair.j - stated->n);
        }
        return FAIL(error, GPB_ERROR_INFEASIBLE,
                    "infeasible: vertices %s and %s must be in different groups, and %s",
                    graph_vertex_label(stated->graph, pair.i).text,
                    graph_vertex_label(stated->graph, pair.j).text,
                    stated->groups > 1 ? "also in the same one" : "there is only one");
    }
    return GPB_OK;
}

/* A class with an extra vertex is too heavy just if the rest of it is too heavy for that group. */
static gpb_status check_class_weights(const gpb_problem *stated, const size_t *class_of,
                                      exact_array *sums, gpb_error *error)
{
    const gpb_problem *reduced = stated->reduced;
    if (!exact_array_init_sums(sums, reduced->n, &reduced->weights)) {
        return FAIL_MEMORY(error);
    }
    mpz_t view;
    for (size_t v = 0; v < reduced->n; v++) {
        exact_array_add(sums, class_of[v], exact_array_get(&reduced->weights, v, view));
    }
    for (size_t v = 0; v < stated->n; v++) {
        if (mpz_cmp(exact_array_get(sums, class_of[v], view), reduced->capacity) > 0) {
            return FAIL(error, GPB_ERROR_INFEASIBLE,
                        "infeasible: vertex %s and those that must share its group weigh more "
                        "than that group holds",
                        graph_vertex_label(stated->graph, v).text);
        }
    }
    return GPB_OK;
}

static gpb_status check_decisions(const gpb_problem *stated, gpb_error *error)
{
    const gpb_problem *reduced = stated->reduced;
    size_t *class_of = NEW(size_t, reduced->n);
    if (class_of == NULL) {
        return FAIL_MEMORY(error);
    }
    classes_start(class_of, reduced->n);
    classes_join(class_of, reduced->rules.pairs, reduced->rules.pair_count);
    (void)classes_number(class_of, reduced->n, NULL);
    exact_array sums = {0};
    gpb_status status = check_apart_pairs(stated, class_of, error);
    if (status == GPB_OK) {
        status = check_class_weights(stated, class_of, &sums, error);
    }
    exact_array_free(&sums);
    memory_free(class_of);
    return status;
}

/* ---- The reduced problem ---- */

static void weigh_vertices(const gpb_problem *stated, gpb_graph *graph)
{
    mpz_t view;
    mpz_t lack;
    mpz_init(lack);
    mpz_set(graph->vertex_unit, stated->unit);
    for (size_t v = 0; v < stated->n; v++) {
        exact_array_set(&graph->vertex_weights, v, exact_array_get(&stated->weights, v, view));
    }
    for (size_t g = 0; g < extra_vertices(stated); g++) {
        mpz_sub(lack, stated->capacity, exact_array_get(&stated->rules.capacities, g, view));
        exact_array_set(&graph->vertex_weights, stated->n + g, lack);
    }
    mpz_clear(lack);
}

gpb_status problem_reduce(gpb_problem *stated, gpb_error *error)
{
    if (stated->aim.kind == GPB_OBJECTIVE_MIN_CUT && !side_constraints_exist(&stated->rules)) {
        return GPB_OK;
    }
    gpb_graph *graph = NULL;
    TRY(objective_make_graph(&stated->aim, stated->graph, extra_vertices(stated),
                             mpz_sizeinbase(stated->capacity, 2), &graph, error));
    weigh_vertices(stated, graph);
    gpb_problem *reduced = NULL;
    const gpb_status posed =
        problem_new_least_cut(graph, stated->groups, stated->capacity, &reduced, error);
    if (posed == GPB_ERROR_INFEASIBLE) { /* in words that would count the extra vertices */
        return FAIL(error, posed, "infeasible: groups of these capacities hold too few vertices");
    }
    TRY(posed);
    stated->reduced = reduced;
    reduced->stated = stated;
    size_t *representative = NEW(size_t, stated->groups);
    const gpb_status status = representative != NULL
                                  ? list_decisions(stated, representative, &reduced->rules, error)
                                  : FAIL_MEMORY(error);
    memory_free(representative);
    return status == GPB_OK ? check_decisions(stated, error) : status;
}

/* ---- Partitions ---- */

void reduction_extend(const gpb_problem *stated, size_t *group)
{
    for (size_t g = 0; g < extra_vertices(stated); g++) {
        group[stated->n + g] = g;
    }
}

/* The groups without a representative take the numbers that are left, in order of appearance. */
void reduction_label(const gpb_problem *stated, size_t *group, size_t *label)
{
    const size_t *fixed = stated->rules.fixed;
    if (fixed == NULL && !stated->rules.has_capacities) {
        return;
    }
    size_t *taken = label + stated->groups;
    for (size_t g = 0; g < stated->groups; g++) {
        label[g] = GPB_FREE;
        taken[g] = false;
    }
    for (size_t v = 0; v < stated->reduced->n; v++) {
        const size_t g = v >= stated->n ? v - stated->n : fixed != NULL ? fixed[v] : GPB_FREE;
        if (g != GPB_FREE) {
            label[group[v]] = g;
            taken[g] = true;
        }
    }
    size_t next = 0;
    for (size_t v = 0; v < stated->reduced->n; v++) {
        for (; label[group[v]] == GPB_FREE; next++) {
            label[group[v]] = taken[next] ? GPB_FREE : next;
        }
        group[v] = label[group[v]];
    }
}

/* The extra vertices have no edges. */
gpb_status reduction_cut(const gpb_problem *stated, const size_t *partition, mpz_t cut,
                         gpb_error *error)
{
    TRY(problem_check_partition(stated, partition, error));
    graph_cut(stated->reduced->graph, partition, cut);
    return GPB_OK;
}

gpb_status gpb_partition_value(const gpb_problem *problem, const size_t *partition,
                               char value[GPB_NUMBER_SIZE], gpb_error *error)
{
    mpz_t cut;
    mpz_init(cut);
    const gpb_status status = reduction_cut(problem, partition, cut, error);
    objective_format(&problem->aim, cut, BY_PARTITION, value);
    mpz_clear(cut);
    return status;
}
