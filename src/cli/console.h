/* What the commands say, and how they end. */
#ifndef CLI_CONSOLE_H
#define CLI_CONSOLE_H

#include "base/error.h"

typedef enum exit_code {
    EXIT_RESULT,
    EXIT_NOT_PROVED,
    EXIT_BAD_INPUT,
    EXIT_INFEASIBLE,
    EXIT_RESOURCES
} exit_code;

/* As fprintf. A stream remembers a failure, which is looked for once, when it is closed. */
void put(FILE *stream, const char *format, ...) PRINTF_LIKE(2, 3);

/* Lines of users' text, with every other control character spelled out. */
void put_printable(FILE *stream, const char *text);

/* One line of a readable result on standard output: a label, and its value in a column. Here and
 * in notes, control characters are spelled out, so the arguments may be users' text. */
void console_row(const char *label, const char *format, ...) PRINTF_LIKE(2, 3);
void console_status(gpb_outcome outcome, size_t iterations, double seconds);

/* One line on standard error. */
void console_note(const char *format, ...) PRINTF_LIKE(1, 2);

exit_code exit_code_of(gpb_status failure);
/* Reports a failure, and gives its exit code. */
exit_code console_failure(const gpb_error *error);

/* Turns a closed pipe and a limit on file sizes from fatal signals into failed writes. Until
 * console_close, an exit from inside a library gives EXIT_RESOURCES (see ending.h). */
void console_open(void);
/* The program's exit code: `code`, unless standard output could not be written. */
int console_close(exit_code code);

/* The ending of a regular noun. */
const char *plural(size_t count);

/* A fraction in percent, rounded up to three significant digits. */
double percent_rounded_up(double fraction);

#endif
