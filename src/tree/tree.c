/* The search as a whole: its first tasks, its threads, its reports and its checkpoints. */
#include "base/error.h"
#include "base/machine.h"
#include "base/memory.h"
#include "base/team.h"
#include "tree/node.h"
#include "tree/shares.h"
#include "tree/snapshot.h"

static const double SECONDS_BETWEEN_REPORTS = 0.05;

/* The caller's thread. It solves nodes as the others do, and also reports and saves. */
typedef struct main_thread {
    worker work;
    size_t earlier_iterations; /* before the tree */
    double next_report;
} main_thread;

typedef struct worker_thread {
    worker work;
    pthread_t thread;
} worker_thread;

/* ---- The first tasks ---- */

static gpb_status add_own_leaves(board *shared, gpb_error *error)
{
    const tree_request *request = shared->request;
    const share_mark own = share_of(request->options);
    for (proof_node *node = request->proof->root; node != NULL; node = proof_node_next(node)) {
        if (proof_node_is_leaf(node) && share_marks_agree(node->share, own) &&
            mpz_cmp(node->lower, shared->goal) < 0) {
            TRY(agenda_add(&shared->waiting, (task){.node = node, .bound = node->value}, error));
        }
    }
    return GPB_OK;
}

static gpb_status add_warm_root(board *shared, gpb_error *error)
{
    const tree_request *request = shared->request;
    contraction root;
    char *bytes = NULL;
    child_start start_at = {.bound = request->proof->root->value};
    gpb_status status = contraction_init(&root, request->proof->problem, NULL, 0, error);
    if (status == GPB_OK) {
        status = snapshot_pack(&root, request->root_point, request->step_size, &bytes,
                               &start_at.length, error);
    }
    if (status == GPB_OK) {
        start_at.snapshot = bytes;
        status = board_add(shared, &request->proof->root, 1, start_at, error);
    }
    memory_free(bytes);
    contraction_free(&root);
    return status;
}

/* ---- Reports and checkpoints ---- */

static void save_if_due(board *shared)
{
    gpb_error failure;
    if (!shared->stopped && checkpoint_is_due(shared->request->saves, shared->request->budget) &&
        board_save(shared, &failure) != GPB_OK) {
        board_stop(shared, &failure);
    }
}

static void report(main_thread *self, size_t inequalities)
{
    board *shared = self->work.shared;
    budget *limits = shared->request->budget;
    gpb_progress progress = progress_blank(GPB_PHASE_TREE);
    progress.inequalities = inequalities;
    limits->iterations =
        self->earlier_iterations + board_tell(shared, limits) + self->work.budget.iterations;
    if (!budget_report(limits, progress)) {
        board_stop(shared, NULL);
    }
    self->next_report = machine_seconds() + SECONDS_BETWEEN_REPORTS;
    save_if_due(shared);
}

static bool main_thread_goes_on(const gpb_progress *progress, void *context)
{
    main_thread *self = context;
    const double now = machine_seconds();
    if (now >= self->next_report) {
        report(self, progress->inequalities);
    }
    return !self->work.shared->stopped;
}

static bool worker_goes_on(const gpb_progress *progress, void *context)
{
    const worker *self = context;
    (void)progress;
    return !self->shared->stopped;
}

/* ---- The threads ---- */

/* False once the search is over. */
static bool do_next_task(worker *self)
{
    task next;
    if (!node_fits(self)) {
        board_run_out_of_time(self->shared);
    }
    const board_answer answer = board_take(self->shared, &next);
    if (answer == BOARD_TASK) {
        gpb_error failure;
        if (node_solve(self, next, &failure) != GPB_OK) {
            board_stop(self->shared, &failure);
        }
        board_finish(self->shared, next, self->budget.iterations);
        self->budget.iterations = 0;
    }
    return answer != BOARD_DONE;
}

static void *run_worker_thread(void *context)
{
    while (do_next_task(context)) {
    }
    return NULL;
}

/* Returns how many started; the search does as well with fewer. */
static size_t start_workers(board *shared, worker_thread *others, size_t count)
{
    size_t started = 0;
    for (; started < count; started++) {
        worker *work = &others[started].work;
        work->shared = shared;
        budget_init_part(&work->budget, shared->request->budget, worker_goes_on, work);
        if (!thread_start(&others[started].thread, run_worker_thread, work)) {
            budget_free(&work->budget);
            break;
        }
    }
    return started;
}

static gpb_status search(board *shared, worker_thread *others, size_t count, gpb_error *error)
{
    const tree_request *request = shared->request;
    TRY(request->root_point != NULL ? add_warm_root(shared, error) : add_own_leaves(shared, error));
    main_thread self = {.earlier_iterations = request->budget->iterations};
    /* The root's X is the first with inequalities, and earns a whole search. */
    self.work = (worker){.shared = shared, .search_credit = 1};
    budget_init_part(&self.work.budget, request->budget, main_thread_goes_on, &self);
    report(&self, 0); /* before any other thread runs, so that a host can prepare for them */
    const size_t started = start_workers(shared, others, count);
    while (do_next_task(&self.work)) {
        report(&self, 0);
    }
    for (size_t k = 0; k < started; k++) {
        (void)pthread_join(others[k].thread, NULL);
        budget_free(&others[k].work.budget);
    }
    budget_free(&self.work.budget);
    request->budget->iterations = self.earlier_iterations + board_tell(shared, request->budget);
    if (shared->limit != GPB_OUTCOME_CONVERGED) {
        budget_stop(request->budget, shared->limit);
    }
    const gpb_error *failure = &shared->failure;
    return failure->status != GPB_OK ? FAIL(error, failure->status, "%s", failure->message)
                                     : GPB_OK;
}

/* Each leaf goes to disk as text before the certificate does. The root's must get there in time,
 * and be followed by a node. If it stays the only one, it is read back to find its format. */
bool tree_fits(budget *limits)
{
    double *seconds = limits->costs.seconds;
    seconds[STEP_SETUP] += seconds[STEP_WRITING];
    seconds[STEP_WRITING] += seconds[STEP_WRITING] + seconds[STEP_LEAF];
    limits->stage.makes_leaves = true;
    const bool fits = budget_admits_method(limits);
    limits->stage.makes_leaves = false;
    return fits;
}

gpb_status tree_run(const tree_request *request, gpb_error *error)
{
    const size_t wanted = request->options->threads;
    const size_t count = wanted > 1 ? machine_threads_that_fit(wanted) - 1 : 0;
    board shared;
    TRY(board_init(&shared, request, error));
    worker_thread *others = NEW(worker_thread, count);
    const gpb_status status =
        others != NULL ? search(&shared, others, count, error) : FAIL_MEMORY(error);
    memory_free(others);
    board_free(&shared);
    return status;
}
