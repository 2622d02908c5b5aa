#include "base/team.h"

#include "base/machine.h"
#include "base/memory.h"

#include <signal.h>
#include <stdatomic.h>

/* Waking a thread can take longer than its portion, so one that waits stays awake for this long. */
static const double AWAKE_SECONDS = 2e-4;

struct team {
    pthread_mutex_t lock;
    pthread_cond_t changed;
    pthread_t threads[MOST_TEAM_MEMBERS - 1];
    size_t size;
    team_work work;
    const void *context;
    atomic_size_t unclaimed; /* portions of the loop in hand */
    atomic_size_t unfinished;
    bool dismissed;
};

bool thread_start(pthread_t *thread, void *(*body)(void *), void *argument)
{
    sigset_t all;
    sigset_t before;
    (void)sigfillset(&all);
    (void)pthread_sigmask(SIG_SETMASK, &all, &before);
    const bool started = pthread_create(thread, NULL, body, argument) == 0;
    (void)pthread_sigmask(SIG_SETMASK, &before, NULL);
    return started;
}

/* The lock is held only for moments, which are not worth going to sleep for. */
static void lock_promptly(team *crew)
{
    for (int attempt = 0; attempt < 1000; attempt++) {
        if (pthread_mutex_trylock(&crew->lock) == 0) {
            return;
        }
    }
    (void)pthread_mutex_lock(&crew->lock);
}

/* With the lock held. Whoever comes first takes a portion, so a member that the machine holds up
 * delays nothing that it has not begun. */
static void take_portions(team *crew)
{
    while (crew->unclaimed > 0) {
        const portion own = {--crew->unclaimed, crew->size};
        (void)pthread_mutex_unlock(&crew->lock);
        crew->work(crew->context, own);
        lock_promptly(crew);
        if (--crew->unfinished == 0) {
            (void)pthread_cond_broadcast(&crew->changed);
        }
    }
}

/* With the lock held. Waits for a count to be 0, or not to be, but may return sooner. */
static void await_count(team *crew, const atomic_size_t *count, bool zero)
{
    (void)pthread_mutex_unlock(&crew->lock);
    const double until = machine_seconds() + AWAKE_SECONDS;
    while ((*count == 0) != zero && machine_seconds() < until) {
    }
    lock_promptly(crew);
    if ((*count == 0) != zero && !crew->dismissed) {
        (void)pthread_cond_wait(&crew->changed, &crew->lock);
    }
}

static void *serve(void *argument)
{
    team *crew = argument;
    (void)pthread_mutex_lock(&crew->lock);
    for (take_portions(crew); !crew->dismissed; take_portions(crew)) {
        await_count(crew, &crew->unclaimed, false);
    }
    (void)pthread_mutex_unlock(&crew->lock);
    return NULL;
}

team *team_new(size_t wanted)
{
    team *crew = wanted > 1 ? NEW(team, 1) : NULL;
    if (crew == NULL || pthread_mutex_init(&crew->lock, NULL) != 0) {
        memory_free(crew);
        return NULL;
    }
    if (pthread_cond_init(&crew->changed, NULL) != 0) {
        (void)pthread_mutex_destroy(&crew->lock);
        memory_free(crew);
        return NULL;
    }
    size_t size = 1;
    while (size < wanted && size < MOST_TEAM_MEMBERS &&
           thread_start(&crew->threads[size - 1], serve, crew)) {
        size++;
    }
    crew->size = size;
    return crew;
}

void team_free(team *crew)
{
    if (crew == NULL) {
        return;
    }
    (void)pthread_mutex_lock(&crew->lock);
    crew->dismissed = true;
    (void)pthread_cond_broadcast(&crew->changed);
    (void)pthread_mutex_unlock(&crew->lock);
    for (size_t k = 0; k + 1 < crew->size; k++) {
        (void)pthread_join(crew->threads[k], NULL);
    }
    (void)pthread_cond_destroy(&crew->changed);
    (void)pthread_mutex_destroy(&crew->lock);
    memory_free(crew);
}

size_t team_run(team *crew, team_work work, const void *context)
{
    if (crew == NULL) {
        work(context, (portion){0, 1});
        return 1;
    }
    lock_promptly(crew);
    crew->work = work;
    crew->context = context;
    crew->unclaimed = crew->unfinished = crew->size;
    (void)pthread_cond_broadcast(&crew->changed);
    take_portions(crew);
    while (crew->unfinished > 0) {
        await_count(crew, &crew->unfinished, true);
    }
    (void)pthread_mutex_unlock(&crew->lock);
    return crew->size;
}
