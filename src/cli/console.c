#include "cli/console.h"

#include "cli/ending.h"
#include "report/printable.h"

#include <errno.h>
#include <fcntl.h>
#include <math.h>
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

enum { LINE_SIZE = 4 * GPB_NUMBER_SIZE };

/* A line is written in one piece, since parallel jobs share the stream. */
PRINTF_LIKE(4, 0)
static void put_line(FILE *stream, const char *label, int width, const char *format, va_list values)
{
    char text[LINE_SIZE];
    char printable[LONGEST_ESCAPE * LINE_SIZE];
    (void)vsnprintf(text, sizeof text, format, values);
    make_printable(text, printable, sizeof printable);
    put(stream, "%-*s %s\n", width, label, printable);
}

void put_printable(FILE *stream, const char *text)
{
    while (*text != '\0') {
        char character[8] = "";
        char printable[sizeof character];
        const size_t length = character_at(text).length;
        memcpy(character, text, length);
        make_printable(character, printable, sizeof printable);
        put(stream, "%s", *text == '\n' ? "\n" : printable);
        text += length;
    }
}

void console_row(const char *label, const char *format, ...)
{
    enum { LABEL_WIDTH = 12 };
    va_list values;
    va_start(values, format);
    put_line(stdout, label, LABEL_WIDTH, format, values);
    va_end(values);
}

void console_status(gpb_outcome outcome, size_t iterations, double seconds)
{
    console_row("status", "%s, after %zu iteration%s and %.2f s", gpb_outcome_name(outcome),
                iterations, plural(iterations), seconds);
}

void console_note(const char *format, ...)
{
    va_list values;
    va_start(values, format);
    put_line(stderr, "gpbound:", 0, format, values);
    va_end(values);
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
    ending_guard();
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
    ending_expected();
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

double percent_rounded_up(double fraction)
{
    if (!(fraction > 0)) {
        return 0;
    }
    const double step = pow(10, floor(log10(100 * fraction)) - 2);
    /* The library's own last-place rounding is not a reason to print 50.1 for a half. */
    return ceil(100 * fraction / step * (1 - 1e-14)) * step;
}
