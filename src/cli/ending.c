/* Netlib's LAPACK answers a bad argument with Fortran's STOP, which is exit code 0: the code of a
 * proved claim. OpenBLAS calls exit, and GMP and GLPK abort. None of them may pass for a result.
 * Most of this file runs in signal handlers, so it calls only what is safe there. */
#include "cli/ending.h"

#include "cli/console.h"

#include <signal.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { MAX_DESCRIPTORS = 1024, PATH_SIZE = 4096 };

static pid_t guarded_process;
static char temporary_prefix[64]; /* of the files that gpb_output_open makes for this process */
static atomic_bool exit_is_expected;

static ssize_t path_of_descriptor(int descriptor, char path[PATH_SIZE])
{
    char link[] = "/proc/self/fd/....";
    char *digit = strchr(link, '.');
    for (int place = 1000; place > 0; place /= 10) {
        if (descriptor >= place || place == 1) {
            *digit++ = (char)('0' + descriptor / place % 10);
        }
    }
    *digit = '\0';
    return readlink(link, path, PATH_SIZE - 1);
}

/* A file that is half written is open, so the system's list of open files finds it in any folder,
 * whether the command or the library began it. Without /proc it stays, under its hidden name. */
static void remove_temporary_files(void)
{
    for (int descriptor = STDERR_FILENO + 1; descriptor < MAX_DESCRIPTORS; descriptor++) {
        char path[PATH_SIZE];
        const ssize_t length = path_of_descriptor(descriptor, path);
        path[length > 0 ? length : 0] = '\0';
        const char *name = strrchr(path, '/');
        if (name != NULL && strncmp(name, temporary_prefix, strlen(temporary_prefix)) == 0) {
            (void)unlink(path);
        }
    }
}

void ending_by_signal(int number)
{
    if (getpid() == guarded_process) {
        remove_temporary_files();
    }
    (void)signal(number, SIG_DFL);
    (void)raise(number);
}

static _Noreturn void end_without_result(void)
{
    static const char MESSAGE[] = "gpbound: a fatal error inside a library (such as LAPACK, BLAS, "
                                  "GLPK or GMP) ended the run; there is no result\n";
    remove_temporary_files();
    const ssize_t written = write(STDERR_FILENO, MESSAGE, sizeof MESSAGE - 1);
    (void)written; /* the exit code says it too */
    _exit(EXIT_RESOURCES);
}

static void on_exit_call(void)
{
    if (!atomic_load(&exit_is_expected) && getpid() == guarded_process) {
        end_without_result();
    }
}

/* Someone who sends SIGABRT from outside wants a core dump, and still gets it. */
static void on_abort(int number, siginfo_t *details, void *context)
{
    (void)context;
    if (details->si_pid == guarded_process) {
        end_without_result();
    }
    ending_by_signal(number);
}

/* BLAS and LAPACK report a bad argument here, and take a program's own handler in place of theirs.
 * OpenBLAS's would print a line among the results and carry on. */
void xerbla_(const char *routine, const int *argument, size_t length);

void xerbla_(const char *routine, const int *argument, size_t length)
{
    enum { LONGEST_NAME = 8 };
    int letters = 0;
    while (letters < LONGEST_NAME && (size_t)letters < length && routine[letters] > ' ') {
        letters++;
    }
    console_note("%.*s of BLAS or LAPACK rejected its argument %d", letters, routine, *argument);
    end_without_result();
}

/* A signal that is ignored, as SIGHUP is under nohup, stays ignored. */
static void catch_if_fatal(int number, const struct sigaction *action)
{
    struct sigaction before;
    if (sigaction(number, NULL, &before) == 0 && before.sa_handler == SIG_DFL) {
        (void)sigaction(number, action, NULL);
    }
}

void ending_guard(void)
{
    static const int FATAL[] = {SIGHUP,  SIGINT,  SIGQUIT, SIGTERM,
                                SIGALRM, SIGUSR1, SIGUSR2, SIGXCPU};
    guarded_process = getpid();
    (void)snprintf(temporary_prefix, sizeof temporary_prefix, "/.gpbound-%ld-",
                   (long)guarded_process);
    (void)atexit(on_exit_call);

    struct sigaction clean_up = {.sa_handler = ending_by_signal};
    (void)sigemptyset(&clean_up.sa_mask);
    for (size_t i = 0; i < sizeof FATAL / sizeof *FATAL; i++) {
        catch_if_fatal(FATAL[i], &clean_up);
    }
    struct sigaction explain = {.sa_sigaction = on_abort, .sa_flags = SA_SIGINFO};
    (void)sigemptyset(&explain.sa_mask);
    (void)sigaction(SIGABRT, &explain, NULL);
    (void)sigaction(SIGFPE, &explain, NULL); /* which GMP raises on a division by zero */
}

void ending_expected(void)
{
    atomic_store(&exit_is_expected, true);
}
