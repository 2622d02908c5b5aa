/* A run's use of anchors: it moves to the case below them, and back if that was in vain. */
#include "base/error.h"
#include "solve/solving.h"

#include <math.h>

static gpb_status move_below_anchors(solving *run, gpb_error *error)
{
    run->best = &run->heavy.best;
    run->best->clock = &run->clock;
    run->best->ceiling = run->heavy.beyond; /* the leaves that cut an anchor prove that much */
    run->point = &run->heavy.point;
    TRY(anchors_plant(&run->heavy, &run->result->tree, error));
    solving_aim(run);
    return GPB_OK;
}

/* A caller who sets a tolerance wants the multipliers of the problem as it is. And without room
 * for a tree's leaves, the slow way still works. */
gpb_status solving_cast_anchors(solving *run, gpb_error *error)
{
    proof_tree *tree = &run->result->tree;
    if (run->iterated || run->options.method != GPB_METHOD_FAST || run->options.tolerance > 0) {
        return GPB_OK;
    }
    TRY(anchors_find(&run->heavy, run->problem, error));
    if (run->heavy.path.depth == 0) {
        return GPB_OK;
    }
    gpb_status status = proof_tree_init(tree, run->problem, run->options.checkpoint, error);
    if (status == GPB_OK) {
        status = move_below_anchors(run, error);
    }
    if (status == GPB_ERROR_WRITE) {
        proof_tree_free(tree);
        solving_give_up_anchors(run);
        return GPB_OK;
    }
    return status;
}

/* Anchors that were given up leave their tree behind, which stands until a leaf proves as much. */
gpb_status solving_collect(solving *run, gpb_error *error)
{
    gpb_result *result = run->result;
    if (run->heavy.node != NULL) {
        gpb_error failure;
        const gpb_status status =
            proof_tree_offer(&result->tree, run->heavy.node, run->best->proof, &failure);
        if (status == GPB_ERROR_WRITE) {
            run->clock.lower = NAN; /* what it had noted is lost with the leaf */
        }
        TRY(solving_outlive_write(run, status, &failure, error));
        return anchors_lift(&run->heavy, &result->point, error);
    }
    if (result->tree.root != NULL && mpz_cmp(run->best->proof->lower, result_lower(result)) >= 0) {
        proof_tree_free(&result->tree);
    }
    return GPB_OK;
}

bool solving_must_cut_an_anchor(const solving *run)
{
    return run->heavy.node != NULL && mpz_cmp(run->best->proof->lower, run->heavy.beyond) >= 0;
}

void solving_give_up_anchors(solving *run)
{
    solving_drop_solver(run);
    anchors_free(&run->heavy);
    run->best = &run->result->best;
    run->point = &run->result->point;
    solving_aim(run);
}
