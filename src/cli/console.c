#include "cli/console.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdarg.h>
#include <string.h>
#include <unistd.h>

void put(FILE *stream, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    (void)vfprintf(stream, format, values);
    va_end(values);
}

void console_row(const char *label, const char *format, ...)
{
    put(stdout, "%-12s ", label);
    va_list values;
    va_start(values, format);
    (void)vprintf(format, values);
    va_end(values);
    put(stdout, "\n");
}

void console_status(gpb_outcome outcome, size_t iterations, double seconds)
{
    console_row("status", "%s, after %zu iteration%s and %.2f s", gpb_outcome_name(outcome),
                iterations, plural(iterations), seconds);
}

void console_note(const char *format, ...)
{
    char note[2 * GPB_NUMBER_SIZE]; /* written in one piece, since parallel jobs share the stream */
    va_list values;
    va_start(values, format);
    (void)vsnprintf(note, sizeof note, format, values);
    va_end(values);
    put(stderr, "gpbound: %s\n", note);
}

exit_code console_failure(const gpb_error *error)
{
    console_note("%s", error->message);
    return exit_code_of(error->status);
}

exit_code exit_code_of(gpb_status failure)
{
    switch (failure) {
    case GPB_ERROR_INPUT:
        return EXIT_BAD_INPUT;
    case GPB_ERROR_INFEASIBLE:
        return EXIT_INFEASIBLE;
    default:
        return EXIT_RESOURCES;
    }
}

void console_open(void)
{
    (void)signal(SIGPIPE, SIG_IGN);
    (void)signal(SIGXFSZ, SIG_IGN);
    /* A file that took the number of a closed standard stream would receive its text. So the
     * number is held by a descriptor on which that stream's reads or writes still fail. */
    for (int descriptor = STDIN_FILENO; descriptor <= STDERR_FILENO; descriptor++) {
        if (fcntl(descriptor, F_GETFD) < 0) {
            (void)open("/dev/null", descriptor == STDIN_FILENO ? O_WRONLY : O_RDONLY);
        }
    }
}

int console_close(exit_code code)
{
    if (fflush(stdout) == 0 && !ferror(stdout)) {
        return (int)code;
    }
    if (code != EXIT_RESOURCES) {
        console_note("cannot write to standard output: %s", strerror(errno));
    }
    return EXIT_RESOURCES;
}

const char *plural(size_t count)
{
    return count == 1 ? "" : "s";
}
