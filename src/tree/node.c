#include "tree/node.h"

#include "base/error.h"
#include "base/memory.h"
#include "fast/strengthen.h"
#include "tree/branching.h"
#include "tree/flow_node.h"
#include "tree/logic.h"
#include "tree/node_heuristics.h"
#include "tree/snapshot.h"

#include <string.h>

/* An iteration on all vertices earns this share of a usual search, which makes the searches about a
 * twentieth of the work. */
static const double SEARCH_PER_ITERATION = 2e-4;

/* A pair that is too heavy is worth a split only if X is drawn to it. */
static const double DRAWN_TOGETHER = 0.01;

typedef struct visit {
    worker *self;
    board *shared;
    const gpb_problem *problem;
    proof_node *node;
    random_stream random;
    decision_path path;
    contraction where;
    warm_start start;
    bool closed;

    prover best;
    double stored_value; /* of the last leaf that went to the board, or was not worth it */
    splitting solver;
    iterate point;
} visit;

static gpb_status contract_path(const visit *v, contraction *where, gpb_error *error)
{
    TRY(contraction_init_sparse(where, v->problem, v->path.steps, v->path.depth, error));
    return v->shared->request->by_flows ? GPB_OK : contraction_make_dense(where, error);
}

static gpb_status contract(visit *v, gpb_error *error)
{
    contraction_free(&v->where);
    return contract_path(v, &v->where, error);
}

/* ---- The warm start ---- */

static gpb_status start_from_snapshot(visit *v, spool_block block, gpb_error *error)
{
    char *bytes = NULL;
    TRY(spool_get(v->shared->request->proof->store, block, &bytes, error));
    const gpb_status status = snapshot_unpack(bytes, &v->start, error);
    memory_free(bytes);
    return status;
}

/* A resumed node has only its leaf, which holds the multipliers but no X. */
static gpb_status start_from_leaf(visit *v, gpb_error *error)
{
    if (v->node->has_flows) {
        return GPB_OK;
    }
    leaf *proof = NULL;
    TRY(warm_start_init(&v->start, v->where.numeric.n, error));
    TRY(proof_tree_load(v->shared->request->proof, v->node->text, &v->where, &proof, error));
    const gpb_status status = leaf_to_multipliers(&v->where, proof, &v->start.point.dual, error);
    memcpy(v->start.leader, v->where.leader, v->start.order * sizeof(size_t));
    v->start.order = proof->plus.columns > 0 ? v->start.order : 0;
    memory_free(v->start.point.X);
    v->start.point.X = NULL;
    leaf_free(proof);
    return status;
}

static gpb_status start_solver(visit *v, gpb_error *error)
{
    TRY(splitting_init(&v->solver, &v->where.numeric, GPB_RELAXATION_CUTS, error));
    if (v->start.order == 0) {
        return GPB_OK;
    }
    for (size_t P = 0; P < v->start.order; P++) {
        v->start.leader[P] = v->where.class_of[v->start.leader[P]];
    }
    const parent_state from = {&v->start.point, v->start.order, v->start.leader,
                               v->start.step_size};
    return splitting_warm_start(&v->solver, &from, error);
}

/* ---- Deductions ---- */

/* Closes a node whose case logic refutes. `refuted` tells whether it did. */
static gpb_status try_to_refute(visit *v, const contraction *where, proof_node *node, bool *refuted,
                                gpb_error *error)
{
    leaf *proof = NULL;
    TRY(logic_refute(where, &proof, error));
    *refuted = proof != NULL;
    const gpb_status status = *refuted ? board_store(v->shared, node, proof, error) : GPB_OK;
    leaf_free(proof);
    return status;
}

/* Splits on a decision that cannot be otherwise, refutes the other child, and moves to this one. */
static gpb_status force(visit *v, decision forced, gpb_error *error)
{
    TRY(decision_path_append(&v->path, (decision){forced.i, forced.j, !forced.together}, error));
    TRY(board_split(v->shared, v->node, forced, error));
    proof_node *wrong = v->node->children[forced.together ? BRANCH_APART : BRANCH_TOGETHER];
    v->node = v->node->children[forced.together ? BRANCH_TOGETHER : BRANCH_APART];
    contraction otherwise;
    bool refuted = false;
    gpb_status status = contract_path(v, &otherwise, error);
    if (status == GPB_OK) {
        status = try_to_refute(v, &otherwise, wrong, &refuted, error);
    }
    contraction_free(&otherwise);
    v->path.steps[v->path.depth - 1] = forced;
    return status == GPB_OK && !refuted
               ? FAIL(error, GPB_ERROR_NUMERICAL, "a forced decision could not be proved")
               : status;
}

/* Puts apart the classes that do not fit in one group, if the warm start's X draws them together.
 * That X is on the parent's classes, each of which lies inside one of ours. */
static gpb_status part_heavy_pairs(visit *v, gpb_error *error)
{
    const double *X = v->start.point.X;
    const size_t order = v->path.depth > 0 ? v->start.order : 0;
    budget *limits = &v->self->budget;
    for (size_t j = 0; j < order; j++) {
        for (size_t i = j + 1; i < order && !limits->stopped; i++) {
            const size_t P = v->where.class_of[v->start.leader[i]];
            const size_t Q = v->where.class_of[v->start.leader[j]];
            if (P != Q && (X == NULL || X[i + j * order] > DRAWN_TOGETHER) &&
                logic_must_part(&v->where, P, Q)) {
                TRY(force(v, contraction_decide(&v->where, P, Q, false), error));
                contraction_part(&v->where, P, Q);
                /* There may be thousands, and a limit should not wait for them. */
                (void)budget_report(limits, progress_blank(GPB_PHASE_TREE));
            }
        }
    }
    return GPB_OK;
}

/* Repeats until no decision is added, as parting and merging may each allow more of the other. */
static gpb_status deduce(visit *v, gpb_error *error)
{
    for (size_t depth = SIZE_MAX; depth != v->path.depth;) {
        depth = v->path.depth;
        TRY(try_to_refute(v, &v->where, v->node, &v->closed, error));
        decision joined;
        if (v->closed) {
            return GPB_OK;
        }
        if (logic_must_join(&v->where, &joined)) {
            TRY(force(v, joined, error));
            TRY(contract(v, error));
        } else {
            TRY(part_heavy_pairs(v, error));
        }
    }
    return GPB_OK;
}

/* ---- The relaxation ---- */

/* Another thread may have found a better partition. And a node that takes long has leaves on the
 * way, which the reports and the checkpoints should not wait for. */
static gpb_status synchronise(void *context, gpb_error *error)
{
    visit *v = context;
    board_goal(v->shared, v->self->budget.goal);
    if (!(prover_value(&v->best) > v->stored_value) || budget_goal_reached(&v->self->budget)) {
        return GPB_OK;
    }
    v->stored_value = prover_value(&v->best);
    return board_store(v->shared, v->node, v->best.proof, error);
}

static gpb_status relax(visit *v, gpb_error *error)
{
    const subproblem *numeric = &v->where.numeric;
    TRY(iterate_init(&v->point, numeric->n, error));
    if (numeric->n < 3 || numeric->groups < 2 || numeric->largest_group < 2) {
        return GPB_OK; /* X = 0 off the diagonal, and branching alone soon decides it all */
    }
    TRY(start_solver(v, error));
    method_request request = {.problem = v->problem,
                              .relaxation = GPB_RELAXATION_CUTS,
                              .budget = &v->self->budget,
                              .best = &v->best,
                              .point = &v->point,
                              .after_assessment = {synchronise, v}};
    return fast_strengthen(&request, &v->solver, &v->random, error);
}

static gpb_status look_for_partitions(visit *v, gpb_error *error)
{
    worker *self = v->self;
    const node_solution seen = {&v->where, v->point.X, random_bits(&v->random), &self->budget,
                                NULL};
    const double size = (double)v->where.numeric.n / (double)v->problem->n;
    self->search_credit += SEARCH_PER_ITERATION * size * size * (double)self->budget.iterations;
    if (budget_goal_reached(&v->self->budget)) {
        return GPB_OK;
    }
    TRY(node_round(v->shared, &seen, error));
    return node_search_if_earned(self, &seen, error);
}

static gpb_status branch_out(visit *v, gpb_error *error)
{
    decision pair;
    TRY(branching_choose(&v->where, v->point.X, &pair, error));
    const double step_size = v->solver.n > 0 ? splitting_step_size(&v->solver) : 0;
    char *bytes = NULL;
    child_start start_at = {.bound = prover_value(&v->best)};
    TRY(board_split(v->shared, v->node, pair, error));
    TRY(snapshot_pack(&v->where, &v->point, step_size, &bytes, &start_at.length, error));
    start_at.snapshot = bytes;
    const gpb_status status = board_add(v->shared, v->node->children, 2, start_at, error);
    memory_free(bytes);
    return status;
}

static gpb_status bound_and_branch(visit *v, gpb_error *error)
{
    TRY(prover_init(&v->best, &v->where, &v->self->budget, error));
    board_goal(v->shared, v->self->budget.goal);
    v->stored_value = prover_value(&v->best);
    if (!budget_goal_reached(&v->self->budget)) {
        TRY(relax(v, error));
        TRY(look_for_partitions(v, error));
    }
    TRY(board_store(v->shared, v->node, v->best.proof, error));
    return budget_goal_reached(&v->self->budget) ? GPB_OK : branch_out(v, error);
}

static gpb_status work(visit *v, const shared_snapshot *start, gpb_error *error)
{
    TRY(proof_node_path(v->node, &v->path, error));
    TRY(contract(v, error));
    if (v->shared->request->by_flows) {
        TRY(deduce(v, error));
        return v->closed
                   ? GPB_OK
                   : flow_node_solve(v->self, v->node, &v->where, random_bits(&v->random), error);
    }
    TRY(start != NULL ? start_from_snapshot(v, start->block, error) : start_from_leaf(v, error));
    TRY(deduce(v, error));
    TRY(v->closed ? GPB_OK : bound_and_branch(v, error));
    iterate *root_point = v->shared->request->root_point;
    if (v->path.depth == 0 && root_point != NULL && v->solver.n > 0) {
        iterate_free(root_point);
        *root_point = v->point;
        v->point = (iterate){0};
    }
    return GPB_OK;
}

bool node_fits(const worker *self)
{
    const double *seconds = self->budget.costs.seconds;
    return self->budget.outcome != GPB_OUTCOME_TIME_LIMIT &&
           budget_fits(&self->budget, seconds[STEP_SETUP] + seconds[STEP_ITERATION]);
}

gpb_status node_solve(worker *self, task given, gpb_error *error)
{
    const tree_request *request = self->shared->request;
    random_stream seeding = {request->options->seed};
    visit v = {.self = self,
               .shared = self->shared,
               .problem = request->proof->problem,
               .node = given.node,
               .random = {random_bits(&seeding) + given.number}};
    budget_forget_bound(&self->budget);
    budget_start_stage(&self->budget, (stage_limits){.until = UNTIL_GOAL_OUT_OF_REACH,
                                                     .iterations = request->options->max_iterations,
                                                     .makes_leaves = true});
    const gpb_status status = work(&v, given.start, error);
    iterate_free(&v.point);
    splitting_free(&v.solver);
    prover_free(&v.best);
    warm_start_free(&v.start);
    contraction_free(&v.where);
    memory_free(v.path.steps);
    return status;
}
