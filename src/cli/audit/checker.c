#include "cli/audit/checker.h"

#include "base/error.h"

#include <errno.h>
#include <fcntl.h>
#include <spawn.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

extern char **environ;

enum { READ_END, WRITE_END };
enum { CHECKER_VALID, CHECKER_INVALID };

/* Not every system has /proc, and not every caller passes a path as argv[0]. */
static void locate_checker(const char *program, char path[FILENAME_MAX])
{
    char self[FILENAME_MAX] = "";
    if (readlink("/proc/self/exe", self, sizeof self - 1) > 0) {
        program = self;
    }
    const char *slash = strrchr(program, '/');
    const int folder = slash == NULL ? 0 : (int)(slash - program) + 1;
    if (snprintf(path, FILENAME_MAX, "%.*sgpbound-check", folder, program) >= FILENAME_MAX ||
        access(path, X_OK) != 0) {
        (void)snprintf(path, FILENAME_MAX, "gpbound-check");
    }
}

/* Returns an errno value. */
static int spawn_checker(const char *program, const int input[2], const int messages[2],
                         pid_t *child)
{
    char path[FILENAME_MAX];
    locate_checker(program, path);
    char standard_input[] = "-";
    char *const words[] = {path, standard_input, NULL};
    posix_spawn_file_actions_t actions;
    int cause = posix_spawn_file_actions_init(&actions);
    if (cause != 0) {
        return cause;
    }
    const bool arranged =
        posix_spawn_file_actions_adddup2(&actions, input[READ_END], STDIN_FILENO) == 0 &&
        posix_spawn_file_actions_addclose(&actions, input[WRITE_END]) == 0 &&
        posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, "/dev/null", O_WRONLY, 0) == 0 &&
        posix_spawn_file_actions_adddup2(&actions, messages[WRITE_END], STDERR_FILENO) == 0;
    cause = arranged ? posix_spawnp(child, path, &actions, NULL, words, environ) : ENOMEM;
    (void)posix_spawn_file_actions_destroy(&actions);
    return cause;
}

/* Whether all of it was taken. The checker stops reading at the first rule that is broken. */
static bool feed(int descriptor, span bytes)
{
    while (bytes.length > 0) {
        const ssize_t written = write(descriptor, bytes.start, bytes.length);
        if (written < 0) {
            return false;
        }
        bytes = span_after(bytes, (size_t)written);
    }
    return true;
}

/* Leaves the first line that the checker wrote in `error`, with the file's real name in it. */
static void take_message(int descriptor, const char *name, gpb_error *error)
{
    static const char PREFIX[] = "gpbound-check: standard input";
    char message[sizeof error->message] = "";
    size_t length = 0;
    for (ssize_t count = 1; count > 0; length += count > 0 ? (size_t)count : 0) {
        count = read(descriptor, message + length, sizeof message - 1 - length);
    }
    message[strcspn(message, "\n")] = '\0';
    const bool placed = strncmp(message, PREFIX, strlen(PREFIX)) == 0;
    error_set(error, GPB_OK, "%s%s%s", name, placed ? "" : ": ",
              message + (placed ? strlen(PREFIX) : 0));
}

static gpb_status await_verdict(pid_t child, bool fed, bool *valid, gpb_error *error)
{
    int ending = 0;
    const bool exited = waitpid(child, &ending, 0) == child && WIFEXITED(ending);
    *valid = exited && fed && WEXITSTATUS(ending) == CHECKER_VALID;
    if (*valid || (exited && WEXITSTATUS(ending) == CHECKER_INVALID)) {
        return GPB_OK;
    }
    return FAIL(error, GPB_ERROR_LIMIT, "gpbound-check gave no verdict on %s", error->message);
}

gpb_status checker_run(const char *program, span certificate, const char *name, bool *valid,
                       gpb_error *error)
{
    int input[2] = {-1, -1};
    int messages[2] = {-1, -1};
    pid_t child = 0;
    const int cause = pipe(input) == 0 && pipe(messages) == 0
                          ? spawn_checker(program, input, messages, &child)
                          : errno;
    (void)close(input[READ_END]);
    (void)close(messages[WRITE_END]);
    const bool fed = cause == 0 && feed(input[WRITE_END], certificate);
    (void)close(input[WRITE_END]);
    take_message(messages[READ_END], name, error);
    (void)close(messages[READ_END]);
    if (cause != 0) {
        return FAIL(error, GPB_ERROR_LIMIT,
                    "cannot run gpbound-check, which belongs beside gpbound or on the PATH: %s",
                    strerror(cause));
    }
    return await_verdict(child, fed, valid, error);
}
