/* When memory runs out, OCaml's collector and GMP both print a message and abort. This turns the
 * abort into the exit status for "no verdict". */
#include <signal.h>
#include <stdint.h>
#include <stdlib.h>

enum { EXIT_NO_VERDICT = 4 };

/* To OCaml, a function from unit to unit. */
intptr_t verified_exit_on_abort(intptr_t unit);

static void leave(int signal_number)
{
    (void)signal_number;
    _Exit(EXIT_NO_VERDICT);
}

intptr_t verified_exit_on_abort(intptr_t unit)
{
    (void)signal(SIGABRT, leave);
    return unit;
}
