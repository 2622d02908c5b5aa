#include "cli/audit/checker_process.h"

#include "base/error.h"
#include "base/machine.h"
#include "cli/monitor.h"
#include "io/text/span.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

extern char **environ;

enum { READ_END, WRITE_END };
enum { CHECKER_VALID, CHECKER_INVALID };
enum { WAIT_MILLISECONDS = 50 };

checker_team checkers_for(const arguments *line, bool stoppable)
{
    return (checker_team){
        .program = line->program,
        .stoppable = stoppable,
        .unlimited = option_given(line, "no-limits"),
        .count = option_given(line, "second-opinion") ? 2 : 1,
        .members = {{"gpbound-check", 0, -1, -1}, {"gpbound-check-verified", 0, -1, -1}},
    };
}

/* ---- Starting and ending ---- */

/* Not every system has /proc, and not every caller passes a path as argv[0]. */
static void locate(const char *program, const char *name, char path[FILENAME_MAX])
{
    char self[FILENAME_MAX] = "";
    const char *const candidates[] = {
        readlink("/proc/self/exe", self, sizeof self - 1) > 0 ? self : program, program};
    for (size_t i = 0; i < sizeof candidates / sizeof *candidates; i++) {
        const char *slash = strrchr(candidates[i], '/');
        if (slash != NULL &&
            snprintf(path, FILENAME_MAX, "%.*s/%s", (int)(slash - candidates[i]), candidates[i],
                     name) < FILENAME_MAX &&
            access(path, X_OK) == 0) {
            return;
        }
    }
    (void)snprintf(path, FILENAME_MAX, "%s", name);
}

/* Returns an errno value. */
static int spawn(char *path, bool unlimited, int input, int messages, pid_t *child)
{
    char standard_input[] = "-";
    char no_limits[] = "--no-limits";
    char *const words[] = {path, standard_input, unlimited ? no_limits : NULL, NULL};
    posix_spawn_file_actions_t actions;
    int cause = posix_spawn_file_actions_init(&actions);
    if (cause != 0) {
        return cause;
    }
    const bool arranged =
        posix_spawn_file_actions_adddup2(&actions, input, STDIN_FILENO) == 0 &&
        posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, "/dev/null", O_WRONLY, 0) == 0 &&
        posix_spawn_file_actions_adddup2(&actions, messages, STDERR_FILENO) == 0;
    cause = arranged ? posix_spawnp(child, path, &actions, NULL, words, environ) : ENOMEM;
    (void)posix_spawn_file_actions_destroy(&actions);
    return cause;
}

/* No checker may inherit our end of a pipe, or the text would never end for its reader. */
static bool open_pipe(int ends[2], int ours)
{
    return pipe(ends) == 0 && fcntl(ends[READ_END], F_SETFD, FD_CLOEXEC) == 0 &&
           fcntl(ends[WRITE_END], F_SETFD, FD_CLOEXEC) == 0 &&
           fcntl(ends[ours], F_SETFL, O_NONBLOCK) == 0;
}

static void close_end(int *descriptor)
{
    if (*descriptor >= 0) {
        (void)close(*descriptor);
    }
    *descriptor = -1;
}

static gpb_status start_member(const checker_team *team, checker_process *checker, gpb_error *error)
{
    char path[FILENAME_MAX];
    locate(team->program, checker->name, path);
    int input[2] = {-1, -1};
    int messages[2] = {-1, -1};
    pid_t child = 0;
    const int cause =
        open_pipe(input, WRITE_END) && open_pipe(messages, READ_END)
            ? spawn(path, team->unlimited, input[READ_END], messages[WRITE_END], &child)
            : errno;
    close_end(&input[READ_END]);
    close_end(&messages[WRITE_END]);
    checker->input = input[WRITE_END];
    checker->messages = messages[READ_END];
    if (cause != 0) {
        return FAIL(error, GPB_ERROR_LIMIT,
                    "cannot run %s, which belongs beside gpbound or on the PATH: %s%s",
                    checker->name, strerror(cause),
                    strstr(checker->name, "verified") != NULL
                        ? "; --second-opinion needs it, and it is built only where Coq is installed"
                        : "");
    }
    checker->id = child;
    return GPB_OK;
}

static gpb_status start(checker_team *team, gpb_error *error)
{
    /* If our parent ignores SIGCHLD, so do we, and the system then discards every exit code. */
    (void)signal(SIGCHLD, SIG_DFL);
    team->started = true;
    for (size_t i = 0; i < team->count; i++) {
        TRY(start_member(team, &team->members[i], error));
    }
    return GPB_OK;
}

void checkers_dismiss(checker_team *team)
{
    for (size_t i = 0; i < team->count; i++) {
        checker_process *checker = &team->members[i];
        if (checker->id > 0) {
            (void)kill(checker->id, SIGKILL);
            (void)waitpid(checker->id, NULL, 0);
        }
        checker->id = 0;
        close_end(&checker->input);
        close_end(&checker->messages);
    }
    team->started = false;
}

gpb_status checkers_try(const arguments *line, gpb_error *error)
{
    checker_team team = checkers_for(line, true);
    const gpb_status status = start(&team, error);
    checkers_dismiss(&team);
    return status;
}

/* ---- Talking to a checker ---- */

typedef struct patience {
    double deadline;
    bool stoppable;
} patience;

static bool has_run_out(patience limit)
{
    return machine_seconds() >= limit.deadline || (limit.stoppable && stop_requested());
}

/* False if patience ran out before the descriptor was ready. */
static bool await(int descriptor, short event, patience limit)
{
    struct pollfd wanted = {.fd = descriptor, .events = event};
    while (!has_run_out(limit)) {
        if (poll(&wanted, 1, WAIT_MILLISECONDS) > 0) {
            return true;
        }
    }
    return false;
}

/* Whether all of it was taken. A checker stops reading at the first rule that is broken. */
static bool send_bytes(const checker_process *checker, span bytes, patience limit)
{
    while (bytes.length > 0 && await(checker->input, POLLOUT, limit)) {
        const ssize_t written = write(checker->input, bytes.start, bytes.length);
        if (written < 0 && errno != EAGAIN && errno != EINTR) {
            return false;
        }
        bytes = span_after(bytes, written > 0 ? (size_t)written : 0);
    }
    return bytes.length == 0;
}

/* Reads until the checker closes its end, and leaves its first line in `error`, with the
 * certificate's real name in it. False if patience ran out first. */
static bool take_message(const checker_process *checker, const char *name, patience limit,
                         gpb_error *error)
{
    static const char PLACE[] = ": standard input";
    char message[sizeof error->message] = "";
    char rest[sizeof message];
    size_t length = 0;
    for (ssize_t count = 1; count != 0;) {
        if (!await(checker->messages, POLLIN, limit)) {
            return false;
        }
        const size_t room = sizeof message - 1 - length;
        count = read(checker->messages, room > 0 ? message + length : rest,
                     room > 0 ? room : sizeof rest);
        length += count > 0 && room > 0 ? (size_t)count : 0;
    }
    message[strcspn(message, "\n")] = '\0';
    const char *place = strstr(message, PLACE);
    error_set(error, GPB_OK, "%s%s%s", name, place != NULL ? "" : ": ",
              place != NULL ? place + strlen(PLACE) : message);
    return true;
}

/* An acceptance counts only if the checker was `fed` the whole text. */
static gpb_status take_answer(checker_process *checker, const char *name, bool fed, patience limit,
                              gpb_check_answer *answer, gpb_error *error)
{
    close_end(&checker->input);
    *answer = GPB_CHECK_STOPPED;
    if (!take_message(checker, name, limit, error)) {
        return GPB_OK;
    }
    int ending = 0;
    const bool exited = waitpid(checker->id, &ending, 0) == checker->id && WIFEXITED(ending);
    checker->id = 0;
    if (exited && fed && WEXITSTATUS(ending) == CHECKER_VALID) {
        *answer = GPB_CHECK_VALID;
    } else if (exited && WEXITSTATUS(ending) == CHECKER_INVALID) {
        *answer = GPB_CHECK_INVALID;
        error_set(error, GPB_OK, "%s (says %s)", error->message, checker->name);
    } else if (!has_run_out(limit)) { /* Ctrl-C reaches the checker too */
        return FAIL(error, GPB_ERROR_LIMIT, "%s gave no verdict on %s", checker->name,
                    error->message);
    }
    return GPB_OK;
}

gpb_status checkers_feed(const gpb_check_piece *piece, void *context, gpb_check_answer *answer,
                         gpb_error *error)
{
    checker_team *team = context;
    if (piece->first) {
        checkers_dismiss(team);
    }
    const patience limit = {machine_seconds() + piece->seconds_left, team->stoppable};
    if (has_run_out(limit)) {
        *answer = GPB_CHECK_STOPPED;
        return GPB_OK;
    }
    if (!team->started && (piece->length > 0 || piece->last)) {
        TRY(start(team, error));
    }
    for (size_t i = 0; i < team->count; i++) {
        if (!send_bytes(&team->members[i], (span){piece->bytes, piece->length}, limit)) {
            return take_answer(&team->members[i], piece->name, false, limit, answer, error);
        }
        if (piece->last) {
            close_end(&team->members[i].input); /* all at once, so that they work side by side */
        }
    }
    for (size_t i = 0; piece->last && i < team->count && (i == 0 || *answer == GPB_CHECK_VALID);
         i++) {
        TRY(take_answer(&team->members[i], piece->name, true, limit, answer, error));
    }
    return GPB_OK;
}
