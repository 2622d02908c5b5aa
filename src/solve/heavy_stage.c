/* A run's use of heavy edges: it moves to the case that cuts none, and back if that was in vain. */
#include "base/error.h"
#include "solve/lift.h"
#include "solve/solving.h"

#include <math.h>

static gpb_status move_to_joined_case(solving *run, gpb_error *error)
{
    run->best = &run->heavy.best;
    run->best->ceiling = run->heavy.beyond; /* the leaves that cut a heavy edge prove that much */
    run->point = &run->heavy.point;
    TRY(heavy_edges_plant(&run->heavy, &run->result->tree, error));
    solving_set_goal(run);
    return GPB_OK;
}

/* A caller who sets a tolerance wants the multipliers of the problem as it is. And without room
 * for a tree's leaves, the slow way still works. */
gpb_status solving_join_heavy_edges(solving *run, gpb_error *error)
{
    proof_tree *tree = &run->result->tree;
    if (run->iterated || run->options.method != GPB_METHOD_FAST || run->options.tolerance > 0 ||
        run->problem->rules.pair_count > 0 || run->best->proof->flows != NULL) {
        return GPB_OK;
    }
    TRY(heavy_edges_find(&run->heavy, run->problem, &run->budget, error));
    if (run->heavy.path.depth == 0) {
        return GPB_OK;
    }
    gpb_status status = proof_tree_init(tree, run->problem, run->options.checkpoint, error);
    if (status == GPB_OK) {
        status = move_to_joined_case(run, error);
    }
    if (status == GPB_ERROR_WRITE) {
        proof_tree_free(tree);
        solving_release_heavy_edges(run);
        return GPB_OK;
    }
    return status;
}

/* Heavy edges that were given up leave their tree behind, which stands until a leaf proves as much.
 */
gpb_status solving_collect(solving *run, gpb_error *error)
{
    gpb_result *result = run->result;
    if (run->heavy.node != NULL) {
        gpb_error failure;
        const gpb_status status =
            proof_tree_offer(&result->tree, run->heavy.node, run->best->proof, &failure);
        if (status == GPB_ERROR_WRITE) {
            budget_forget_bound(&run->budget); /* it is lost with the leaf */
        }
        TRY(solving_outlive_write(run, status, &failure, error));
        TRY(iterate_lift(&run->heavy.where, run->point, &result->point, error));
        const double beyond = exact_scaled(run->heavy.beyond, run->problem->graph->cost_shift);
        result->point.eigenvalue_bound = fmin(result->point.eigenvalue_bound, beyond);
        return GPB_OK;
    }
    if (run->point == &run->on_classes) {
        return iterate_lift(&result->root, run->point, &result->point, error);
    }
    if (result->tree.root != NULL && mpz_cmp(run->best->proof->lower, result_lower(result)) >= 0) {
        proof_tree_free(&result->tree);
    }
    return GPB_OK;
}

bool solving_must_cut_a_heavy_edge(const solving *run)
{
    return run->heavy.node != NULL && mpz_cmp(run->best->proof->lower, run->heavy.beyond) >= 0;
}

void solving_release_heavy_edges(solving *run)
{
    fast_solver_free(&run->solver);
    heavy_edges_free(&run->heavy);
    run->best = &run->result->best;
    run->point = &run->result->point;
    solving_set_goal(run);
}
