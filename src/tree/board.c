#include "tree/board.h"

#include "base/error.h"
#include "base/memory.h"

#include <math.h>
#include <string.h>
#include <time.h>

enum { NANOSECONDS = 1000000000, LONGEST_WAIT = NANOSECONDS / 20 };

static void lock(board *shared)
{
    (void)pthread_mutex_lock(&shared->lock);
}

static void unlock(board *shared)
{
    (void)pthread_mutex_unlock(&shared->lock);
}

gpb_status board_init(board *shared, const tree_request *request, gpb_error *error)
{
    *shared = (board){.request = request, .limit = GPB_OUTCOME_CONVERGED};
    if (pthread_mutex_init(&shared->lock, NULL) != 0) {
        return FAIL_MEMORY(error);
    }
    if (pthread_cond_init(&shared->changed, NULL) != 0) {
        (void)pthread_mutex_destroy(&shared->lock);
        return FAIL_MEMORY(error);
    }
    mpz_init(shared->goal);
    target_goal(&request->budget->wanted, request->partition, shared->goal);
    return GPB_OK;
}

void board_free(board *shared)
{
    agenda_free(&shared->waiting, shared->request->proof->store);
    mpz_clear(shared->goal);
    (void)pthread_cond_destroy(&shared->changed);
    (void)pthread_mutex_destroy(&shared->lock);
}

/* A better partition lowers the goal, and may so close a case whose children still wait. */
static bool is_closed(const board *shared, const proof_node *node)
{
    while (node != NULL && !(node->proved && mpz_cmp(node->lower, shared->goal) >= 0)) {
        node = node->parent;
    }
    return node != NULL;
}

static void wait_a_moment(board *shared)
{
    struct timespec until = {0};
    (void)clock_gettime(CLOCK_REALTIME, &until);
    until.tv_nsec += LONGEST_WAIT;
    until.tv_sec += until.tv_nsec / NANOSECONDS;
    until.tv_nsec %= NANOSECONDS;
    (void)pthread_cond_timedwait(&shared->changed, &shared->lock, &until);
}

static board_answer take(board *shared, task *next)
{
    agenda *waiting = &shared->waiting;
    while (waiting->count > 0 && is_closed(shared, waiting->tasks[0].node)) {
        shared_snapshot_release(agenda_take(waiting).start, shared->request->proof->store);
    }
    const size_t limit = shared->request->options->node_limit;
    const bool allowed = limit == 0 || shared->nodes + shared->active < limit;
    if (shared->stopped) {
        return BOARD_DONE;
    }
    if (waiting->count > 0 && allowed) {
        *next = agenda_take(waiting);
        shared->active++;
        return BOARD_TASK;
    }
    if (shared->active == 0) {
        shared->limit = waiting->count > 0 ? GPB_OUTCOME_NODE_LIMIT : shared->limit;
        return BOARD_DONE;
    }
    wait_a_moment(shared);
    return BOARD_WAIT;
}

board_answer board_take(board *shared, task *next)
{
    lock(shared);
    const board_answer answer = take(shared, next);
    unlock(shared);
    return answer;
}

void board_finish(board *shared, task done, size_t iterations)
{
    lock(shared);
    shared_snapshot_release(done.start, shared->request->proof->store);
    shared->active--;
    shared->nodes++;
    shared->iterations += iterations;
    const tree_request *request = shared->request;
    if (target_is_met(&request->budget->wanted, request->partition, request->proof->root->lower)) {
        shared->stopped = true;
    }
    (void)pthread_cond_broadcast(&shared->changed);
    unlock(shared);
}

void board_stop(board *shared, const gpb_error *failure)
{
    lock(shared);
    if (failure != NULL && shared->failure.status == GPB_OK) {
        shared->failure = *failure;
    }
    shared->stopped = true;
    (void)pthread_cond_broadcast(&shared->changed);
    unlock(shared);
}

void board_run_out_of_time(board *shared)
{
    lock(shared);
    shared->limit = GPB_OUTCOME_TIME_LIMIT;
    unlock(shared);
    board_stop(shared, NULL);
}

gpb_status board_store(board *shared, proof_node *node, const leaf *proof, gpb_error *error)
{
    formatted_leaf offered;
    gpb_status status = leaf_format(proof, &offered, error);
    if (status == GPB_OK) {
        lock(shared);
        status = proof_tree_store(shared->request->proof, node, offered, error);
        unlock(shared);
    }
    text_writer_free(offered.text);
    return status;
}

gpb_status board_split(board *shared, proof_node *node, decision pair, gpb_error *error)
{
    lock(shared);
    const gpb_status status = proof_node_split(node, pair.i, pair.j, error);
    unlock(shared);
    return status;
}

static gpb_status add(board *shared, proof_node *const *nodes, size_t count, child_start start_at,
                      shared_snapshot *start, gpb_error *error)
{
    if (start_at.snapshot != NULL) {
        TRY(spool_put(shared->request->proof->store, start_at.snapshot, start_at.length,
                      &start->block, error));
    }
    for (size_t k = 0; k < count; k++) {
        const task waiting = {.node = nodes[k], .start = start, .bound = start_at.bound};
        TRY(agenda_add(&shared->waiting, waiting, error));
    }
    return GPB_OK;
}

gpb_status board_add(board *shared, proof_node *const *nodes, size_t count, child_start start_at,
                     gpb_error *error)
{
    shared_snapshot *start = NEW(shared_snapshot, 1);
    if (start == NULL) {
        return FAIL_MEMORY(error);
    }
    start->users = 1; /* this function, while it works */
    lock(shared);
    const gpb_status status = add(shared, nodes, count, start_at, start, error);
    shared_snapshot_release(start, shared->request->proof->store);
    (void)pthread_cond_broadcast(&shared->changed);
    unlock(shared);
    return status;
}

void board_goal(board *shared, mpz_t goal)
{
    lock(shared);
    mpz_set(goal, shared->goal);
    unlock(shared);
}

gpb_status board_offer_partition(board *shared, const size_t *group, gpb_error *error)
{
    const tree_request *request = shared->request;
    lock(shared);
    const gpb_status status = best_partition_offer(request->partition, group, error);
    target_goal(&request->budget->wanted, request->partition, shared->goal);
    unlock(shared);
    return status == GPB_ERROR_INFEASIBLE ? GPB_OK : status;
}

double board_partition(board *shared, size_t *group)
{
    const best_partition *best = shared->request->partition;
    lock(shared);
    const double cost = best_partition_cost(best);
    if (group != NULL) {
        memcpy(group, best->group, best->problem->n * sizeof *group);
    }
    unlock(shared);
    return cost;
}

size_t board_tell(board *shared, budget *limits)
{
    lock(shared);
    limits->progress.cut =
        fmin(limits->progress.cut, best_partition_cost(shared->request->partition));
    limits->progress.nodes = shared->nodes;
    limits->progress.open_nodes = shared->waiting.count + shared->active;
    budget_prove(limits, shared->request->proof->root->lower);
    const size_t iterations = shared->iterations;
    unlock(shared);
    return iterations;
}

gpb_status board_save(board *shared, gpb_error *error)
{
    const tree_request *request = shared->request;
    lock(shared);
    const certificate whole = {.problem = request->proof->problem,
                               .tree = request->proof,
                               .partition = request->partition};
    const gpb_status status = checkpoint_save(request->saves, &whole, request->budget, error);
    unlock(shared);
    return status;
}
