#include "paper/glpk_guard.h"

#include "base/error.h"

#include <glpk.h>
#include <pthread.h>
#include <setjmp.h>
#include <signal.h>
#include <string.h>

/* The two threads take turns: whichever runs holds the lock. */
struct glpk_guard {
    glpk_job job;
    void *context;
    jmp_buf escape;
    char complaint[200]; /* the first line that GLPK tried to print */
    bool survived;

    pthread_mutex_t lock;
    pthread_cond_t turn;
    void (*call)(void *context); /* what the job wants run outside, or NULL */
    void *call_context;
    bool finished;
};

static int swallow_output(void *context, const char *text)
{
    glpk_guard *guard = context;
    if (guard->complaint[0] == '\0') {
        (void)snprintf(guard->complaint, sizeof guard->complaint, "%.*s", (int)strcspn(text, "\n"),
                       text);
    }
    return 1;
}

static void escape_from_error(void *context)
{
    glpk_guard *guard = context;
    longjmp(guard->escape, 1);
}

/* A function of its own, because a longjmp spoils the locals of the one that calls setjmp. */
static bool survives(glpk_guard *guard)
{
    if (setjmp(guard->escape) != 0) {
        return false;
    }
    guard->job(guard, guard->context);
    return true;
}

/* The environment is already there only if all threads share one. */
static void run_under_hooks(glpk_guard *guard)
{
    enum { NEWLY_MADE, ALREADY_THERE };
    const int environment = glp_init_env();
    if (environment != NEWLY_MADE && environment != ALREADY_THERE) {
        (void)swallow_output(guard, "no memory for its environment");
        return;
    }
    glp_term_hook(swallow_output, guard);
    glp_error_hook(escape_from_error, guard);
    const int was_printing = glp_term_out(GLP_OFF); /* an error turns it on again */
    guard->survived = survives(guard);
    if (guard->survived && environment == ALREADY_THERE) {
        (void)glp_term_out(was_printing);
        glp_term_hook(NULL, NULL);
        glp_error_hook(NULL, NULL);
    } else {
        (void)glp_free_env();
    }
}

static void *run_job(void *context)
{
    glpk_guard *guard = context;
    (void)pthread_mutex_lock(&guard->lock);
    run_under_hooks(guard);
    guard->finished = true;
    (void)pthread_cond_signal(&guard->turn);
    (void)pthread_mutex_unlock(&guard->lock);
    return NULL;
}

void glpk_call_outside(glpk_guard *guard, void (*call)(void *context), void *context)
{
    guard->call = call;
    guard->call_context = context;
    (void)pthread_cond_signal(&guard->turn);
    while (guard->call != NULL) {
        (void)pthread_cond_wait(&guard->turn, &guard->lock);
    }
}

static void serve_calls(glpk_guard *guard)
{
    (void)pthread_mutex_lock(&guard->lock);
    while (!guard->finished) {
        if (guard->call != NULL) {
            guard->call(guard->call_context);
            guard->call = NULL;
            (void)pthread_cond_signal(&guard->turn);
        }
        (void)pthread_cond_wait(&guard->turn, &guard->lock);
    }
    (void)pthread_mutex_unlock(&guard->lock);
}

/* The thread inherits a mask that blocks every signal, so the host's handlers never run in it. */
static bool start_job(pthread_t *thread, glpk_guard *guard)
{
    sigset_t all;
    sigset_t before;
    (void)sigfillset(&all);
    (void)pthread_sigmask(SIG_SETMASK, &all, &before);
    const bool started = pthread_create(thread, NULL, run_job, guard) == 0;
    (void)pthread_sigmask(SIG_SETMASK, &before, NULL);
    return started;
}

gpb_status glpk_guarded(glpk_job job, void *context, gpb_error *error)
{
    glpk_guard guard = {.job = job,
                        .context = context,
                        .lock = PTHREAD_MUTEX_INITIALIZER,
                        .turn = PTHREAD_COND_INITIALIZER};
    pthread_t thread;
    if (!start_job(&thread, &guard)) {
        return FAIL(error, GPB_ERROR_MEMORY, "cannot start a thread for GLPK");
    }
    serve_calls(&guard);
    (void)pthread_join(thread, NULL);
    (void)pthread_cond_destroy(&guard.turn);
    (void)pthread_mutex_destroy(&guard.lock);
    if (guard.survived) {
        return GPB_OK;
    }
    const gpb_status status =
        strstr(guard.complaint, "memory") != NULL ? GPB_ERROR_MEMORY : GPB_ERROR_NUMERICAL;
    return FAIL(error, status, "GLPK failed: %s", guard.complaint);
}
