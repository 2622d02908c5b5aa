#include "solve/heavy_edges.h"

#include "base/error.h"
#include "base/machine.h"
#include "base/memory.h"

#include <math.h>
#include <stdlib.h>

/* A heavy edge is also this many times as heavy as any lighter edge. Holding its ends together then
 * changes the relaxation's value by only a few millionths. */
static const double LEAST_RATIO = 1e4;

static int compare_descending(const void *left, const void *right)
{
    const graph_edge *a = left;
    const graph_edge *b = right;
    if (a->cost != b->cost) {
        return a->cost < b->cost ? 1 : -1;
    }
    return a->from != b->from ? (a->from > b->from) - (a->from < b->from)
                              : (a->to > b->to) - (a->to < b->to);
}

/* Lists the edges that could be heavy edges, and adds up the sizes of the others. */
static size_t list_candidates(const gpb_graph *graph, graph_edge *heavy, size_t room, double *sum,
                              double *largest)
{
    size_t count = 0;
    for (size_t e = 0; e < graph->m; e++) {
        const graph_edge edge = graph->edges[e];
        if (edge.cost * LEAST_RATIO > graph->largest_cost && count < room) {
            heavy[count++] = edge;
        } else {
            *sum += fabs(edge.cost);
            *largest = fmax(*largest, fabs(edge.cost));
        }
    }
    return count;
}

static gpb_status choose(heavy_edges *found, const gpb_graph *graph, graph_edge *heavy,
                         gpb_error *error)
{
    double sum = 0;
    double largest = 0;
    size_t count = list_candidates(graph, heavy, graph->n / 2, &sum, &largest);
    qsort(heavy, count, sizeof *heavy, compare_descending);
    while (count > 0 && !(heavy[count - 1].cost > 2 * sum && largest > 0 &&
                          heavy[count - 1].cost >= LEAST_RATIO * largest)) {
        count--;
        sum += heavy[count].cost;
        largest = fmax(largest, heavy[count].cost);
    }
    for (size_t k = 0; k < count; k++) {
        TRY(decision_path_append(&found->path, (decision){heavy[k].from, heavy[k].to, true},
                                 error));
    }
    return GPB_OK;
}

/* The fast method needs a problem that is not trivial. */
static bool is_usable(const contraction *where)
{
    const subproblem *numeric = &where->numeric;
    bool fits = numeric->n > 2 && numeric->largest_group > 1 && numeric->largest_cost > 0;
    for (size_t P = 0; P < numeric->n && fits; P++) {
        fits = !contraction_overweight(where, P, P);
    }
    return fits;
}

static void find_beyond(heavy_edges *found)
{
    mpz_t view;
    mpz_set_ui(found->beyond, 1);
    for (size_t e = 0; e < found->where.numeric.edge_count; e++) {
        if (mpz_sgn(exact_array_get(&found->where.edge_weights, e, view)) > 0) {
            mpz_add(found->beyond, found->beyond, view);
        }
    }
}

/* Each heavy edge takes two contractions and a plain leaf. They are on more classes than the joined
 * case, whose own contraction and leaf took `seconds`. */
static bool planting_fits(const heavy_edges *found, const budget *limits, double seconds)
{
    const double larger = (double)found->where.problem->n / (double)found->where.numeric.n;
    const double start = limits->costs.seconds[STEP_SETUP] + limits->costs.seconds[STEP_ITERATION];
    return budget_fits(limits, 2 * larger * seconds * (double)found->path.depth + start);
}

static gpb_status pose(heavy_edges *found, const gpb_problem *problem, budget *limits,
                       gpb_error *error)
{
    const double began = machine_seconds();
    TRY(contraction_init(&found->where, problem, found->path.steps, found->path.depth, error));
    if (!is_usable(&found->where)) {
        heavy_edges_free(found);
        return GPB_OK;
    }
    find_beyond(found);
    TRY(prover_init(&found->best, &found->where, limits, error));
    if (!planting_fits(found, limits, machine_seconds() - began)) {
        heavy_edges_free(found);
        return GPB_OK;
    }
    return iterate_init(&found->point, found->where.numeric.n, error);
}

gpb_status heavy_edges_find(heavy_edges *found, const gpb_problem *problem, budget *limits,
                            gpb_error *error)
{
    graph_edge *heavy = NEW(graph_edge, problem->n / 2);
    *found = (heavy_edges){0};
    const gpb_status status =
        heavy != NULL ? choose(found, problem->graph, heavy, error) : FAIL_MEMORY(error);
    memory_free(heavy);
    if (found->path.depth > 0) {
        mpz_init(found->beyond);
    }
    return status == GPB_OK && found->path.depth > 0 ? pose(found, problem, limits, error) : status;
}

void heavy_edges_free(heavy_edges *found)
{
    if (found->path.depth > 0) {
        mpz_clear(found->beyond);
    }
    iterate_free(&found->point);
    prover_free(&found->best);
    contraction_free(&found->where);
    memory_free(found->path.steps);
    *found = (heavy_edges){0};
}

static gpb_status prove_plainly(proof_tree *tree, proof_node *node, const decision_path *path,
                                size_t depth, gpb_error *error)
{
    contraction where;
    leaf *proof = NULL;
    gpb_status status = contraction_init(&where, tree->problem, path->steps, depth, error);
    if (status == GPB_OK) {
        status = leaf_make_plain(&where, &proof, error);
    }
    if (status == GPB_OK) {
        status = proof_tree_offer(tree, node, proof, error);
    }
    leaf_free(proof);
    contraction_free(&where);
    return status;
}

/* A heavy edge that closes a cycle of others needs no split, and its "apart" would prove nothing.
 */
static gpb_status is_joined(const heavy_edges *found, size_t k, bool *joined, gpb_error *error)
{
    contraction before;
    const gpb_status status =
        contraction_init(&before, found->where.problem, found->path.steps, k, error);
    const decision step = found->path.steps[k];
    *joined = status == GPB_OK && before.class_of[step.i] == before.class_of[step.j];
    contraction_free(&before);
    return status;
}

gpb_status heavy_edges_plant(heavy_edges *found, proof_tree *tree, gpb_error *error)
{
    found->node = tree->root;
    for (size_t k = 0; k < found->path.depth; k++) {
        decision *step = &found->path.steps[k];
        bool joined = false;
        TRY(is_joined(found, k, &joined, error));
        if (!joined) {
            TRY(proof_node_split(found->node, step->i, step->j, error));
            step->together = false;
            TRY(prove_plainly(tree, found->node->children[BRANCH_APART], &found->path, k + 1,
                              error));
            step->together = true;
            found->node = found->node->children[BRANCH_TOGETHER];
        }
    }
    return proof_tree_offer(tree, found->node, found->best.proof, error);
}
