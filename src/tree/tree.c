/* The search as a whole: its first tasks, its threads, its reports and its checkpoints. */
#include "base/error.h"
#include "base/machine.h"
#include "base/memory.h"
#include "base/team.h"
#include "tree/node.h"
#include "tree/snapshot.h"

#include <math.h>
#include <stdlib.h>

static const double SECONDS_BETWEEN_REPORTS = 0.05;

/* By default the saves start early and grow rarer, and take at most a twentieth of the time. */
static const double FIRST_SAVE_SECONDS = 2;
static const double USUAL_SAVE_SECONDS = 60;
static const double WORK_PER_SAVE = 20;

/* The caller's thread. It solves nodes as the others do, and also reports and saves. */
typedef struct foreman {
    worker hands;
    size_t earlier_iterations; /* before the tree */
    double next_report;
    double next_save;
} foreman;

typedef struct crew_member {
    worker hands;
    pthread_t thread;
} crew_member;

/* ---- The first tasks ---- */

static int compare_tasks(const void *left, const void *right)
{
    const task *a = left;
    const task *b = right;
    const int order = mpz_cmp(a->node->lower, b->node->lower);
    return order != 0 ? order : (a->number > b->number) - (a->number < b->number);
}

static size_t list_weak_leaves(const tree_request *request, task *weak)
{
    size_t count = 0;
    for (proof_node *node = request->proof->root; node != NULL; node = proof_node_next(node)) {
        if (proof_node_is_leaf(node) && mpz_cmp(node->lower, request->shared_goal) < 0) {
            weak[count] = (task){.node = node, .bound = node->value, .number = count};
            count++;
        }
    }
    return count;
}

/* The weakest leaves hold the most work, so they are dealt out in order, back and forth: with three
 * shares, to 1, 2, 3, 3, 2, 1, 1 and so on. */
static gpb_status deal_weak_leaves(board *shared, gpb_error *error)
{
    const tree_request *request = shared->request;
    const size_t shares = request->options->shares > 0 ? request->options->shares : 1;
    task *weak = NEW(task, proof_tree_count(request->proof).leaves);
    if (weak == NULL) {
        return FAIL_MEMORY(error);
    }
    const size_t count = list_weak_leaves(request, weak);
    qsort(weak, count, sizeof *weak, compare_tasks);
    gpb_status status = GPB_OK;
    for (size_t k = 0; k < count && status == GPB_OK; k++) {
        const size_t share = k / shares % 2 == 0 ? k % shares : shares - 1 - k % shares;
        if (share == request->options->share) {
            status = agenda_add(&shared->waiting, weak[k], error);
        }
    }
    memory_free(weak);
    return status;
}

static gpb_status add_warm_root(board *shared, gpb_error *error)
{
    const tree_request *request = shared->request;
    contraction root;
    char *bytes = NULL;
    bequest left = {.bound = request->proof->root->value};
    gpb_status status = contraction_init(&root, request->proof->problem, NULL, 0, error);
    if (status == GPB_OK) {
        status = snapshot_pack(&root, request->root_point, request->step_size, &bytes, &left.length,
                               error);
    }
    if (status == GPB_OK) {
        left.snapshot = bytes;
        status = board_add(shared, &request->proof->root, 1, left, error);
    }
    memory_free(bytes);
    contraction_free(&root);
    return status;
}

/* ---- Reports and checkpoints ---- */

static double seconds_to_next_save(const tree_request *request, double last_save_took)
{
    const double given = request->options->checkpoint_interval;
    const double so_far = fmax(machine_seconds() - request->clock->started, FIRST_SAVE_SECONDS);
    return given > 0 ? given
                     : fmax(fmin(so_far, USUAL_SAVE_SECONDS), WORK_PER_SAVE * last_save_took);
}

static void save_if_due(foreman *self)
{
    board *shared = self->hands.shared;
    const double now = machine_seconds();
    if (shared->request->options->checkpoint == NULL || now < self->next_save || shared->stopped) {
        return;
    }
    gpb_error failure;
    if (board_save(shared, &failure) != GPB_OK) {
        board_stop(shared, &failure);
    }
    const double saved = machine_seconds();
    self->next_save = saved + seconds_to_next_save(shared->request, saved - now);
}

static void report(foreman *self, size_t inequalities)
{
    board *shared = self->hands.shared;
    watch *clock = shared->request->clock;
    gpb_progress progress = watch_blank_report(GPB_PHASE_TREE);
    progress.inequalities = inequalities;
    clock->iterations =
        self->earlier_iterations + board_tell(shared, clock) + self->hands.clock.iterations;
    if (!watch_report(clock, progress)) {
        board_stop(shared, NULL);
    }
    self->next_report = machine_seconds() + SECONDS_BETWEEN_REPORTS;
    save_if_due(self);
}

static bool foreman_goes_on(const gpb_progress *progress, void *context)
{
    foreman *self = context;
    const double now = machine_seconds();
    if (now >= self->next_report || now >= self->hands.shared->request->clock->deadline) {
        report(self, progress->inequalities);
    }
    return !self->hands.shared->stopped;
}

static bool crew_goes_on(const gpb_progress *progress, void *context)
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
    const board_answer answer = board_take(self->shared, &next);
    if (answer == BOARD_TASK) {
        gpb_error failure;
        if (node_solve(self, next, &failure) != GPB_OK) {
            board_stop(self->shared, &failure);
        }
        board_finish(self->shared, next, self->clock.iterations);
        self->clock.iterations = 0;
    }
    return answer != BOARD_DONE;
}

static void *run_crew_member(void *context)
{
    while (do_next_task(context)) {
    }
    return NULL;
}

/* Returns how many started; the search does as well with fewer. */
static size_t start_crew(board *shared, crew_member *crew, size_t count)
{
    size_t started = 0;
    for (; started < count; started++) {
        worker *hands = &crew[started].hands;
        *hands = (worker){shared, watch_start(0, GPB_UNLIMITED, crew_goes_on, hands), 0};
        if (!thread_start(&crew[started].thread, run_crew_member, hands)) {
            break;
        }
    }
    return started;
}

static gpb_status search(board *shared, crew_member *crew, size_t count, gpb_error *error)
{
    const tree_request *request = shared->request;
    TRY(request->root_point != NULL ? add_warm_root(shared, error)
                                    : deal_weak_leaves(shared, error));
    foreman self = {.earlier_iterations = request->clock->iterations,
                    .next_save = machine_seconds() + seconds_to_next_save(request, 0)};
    /* The root's X is the first with inequalities, and earns a whole search. */
    self.hands = (worker){shared, watch_start(0, GPB_UNLIMITED, foreman_goes_on, &self), 1};
    report(&self, 0); /* before any other thread runs, so that a host can prepare for them */
    const size_t started = start_crew(shared, crew, count);
    while (do_next_task(&self.hands)) {
        report(&self, 0);
    }
    for (size_t k = 0; k < started; k++) {
        (void)pthread_join(crew[k].thread, NULL);
    }
    request->clock->iterations = self.earlier_iterations + board_tell(shared, request->clock);
    if (shared->at_node_limit) {
        watch_stop(request->clock, GPB_OUTCOME_NODE_LIMIT);
    }
    const gpb_error *failure = &shared->failure;
    return failure->status != GPB_OK ? FAIL(error, failure->status, "%s", failure->message)
                                     : GPB_OK;
}

gpb_status tree_run(const tree_request *request, gpb_error *error)
{
    const size_t wanted = request->options->threads;
    const size_t count = wanted > 1 ? machine_threads_that_fit(wanted) - 1 : 0;
    board shared;
    TRY(board_init(&shared, request, error));
    crew_member *crew = NEW(crew_member, count);
    const gpb_status status =
        crew != NULL ? search(&shared, crew, count, error) : FAIL_MEMORY(error);
    memory_free(crew);
    board_free(&shared);
    return status;
}
