/* Every node starts from uniform lengths, so it needs nothing from its parent. */
#include "tree/flow_node.h"

#include "base/error.h"
#include "base/memory.h"
#include "flow/flow.h"
#include "flow/flow_branching.h"
#include "tree/node_heuristics.h"

/* A round earns this share of a usual search. */
static const double SEARCH_PER_ROUND = 4e-3;

static gpb_status earn_a_search(worker *self, const packing *pack, uint64_t seed, gpb_error *error)
{
    const contraction *where = pack->net.where;
    const node_solution seen = {where, NULL, seed, &self->budget,
                                NEW(graph_edge, where->problem->graph->m)};
    if (seen.edges == NULL) {
        return FAIL_MEMORY(error);
    }
    flow_discount_edges(pack, seen.edges);
    self->search_credit += SEARCH_PER_ROUND * (double)self->budget.iterations;
    gpb_status status = node_round(self->shared, &seen, error);
    if (status == GPB_OK) {
        status = node_search_if_earned(self, &seen, error);
    }
    memory_free(seen.edges);
    return status;
}

/* Once every pair is decided, the leaf is exact, and the classes have been offered as groups. */
static gpb_status split_by_lengths(worker *self, proof_node *node, packing *pack, double bound,
                                   gpb_error *error)
{
    decision pair;
    if (!flow_choose_pair(pack, &self->budget, &pair)) {
        return FAIL(error, GPB_ERROR_NUMERICAL, "a case with no pair left to decide stays open");
    }
    TRY(board_split(self->shared, node, pair, error));
    return board_add(self->shared, node->children, 2, (child_start){.bound = bound}, error);
}

static gpb_status pack_and_branch(worker *self, proof_node *node, flow_request *request,
                                  packing *pack, gpb_error *error)
{
    budget *limits = &self->budget;
    prover *best = request->best;
    board_goal(self->shared, limits->goal);
    if (budget_goal_reached(limits)) {
        return board_store(self->shared, node, best->proof, error);
    }
    TRY(flow_solve(request, pack, error));
    if (!budget_goal_reached(limits)) {
        TRY(earn_a_search(self, pack, request->seed, error));
    }
    TRY(board_store(self->shared, node, best->proof, error));
    return budget_goal_reached(limits)
               ? GPB_OK
               : split_by_lengths(self, node, pack, prover_value(best), error);
}

gpb_status flow_node_solve(worker *self, proof_node *node, const contraction *where, uint64_t seed,
                           gpb_error *error)
{
    const char *path = self->shared->request->options->checkpoint;
    prover best;
    packing pack = {0};
    flow_request request = {.budget = &self->budget,
                            .best = &best,
                            .seed = seed,
                            .known_cut = board_partition(self->shared, NULL),
                            .written = path != NULL ? text_packing_of(path) : TEXT_PLAIN};
    gpb_status status = prover_init(&best, where, &self->budget, error);
    if (status == GPB_OK) {
        status = pack_and_branch(self, node, &request, &pack, error);
    }
    packing_free(&pack);
    prover_free(&best);
    return status;
}
