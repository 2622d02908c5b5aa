#include "paper/glpk_guard.h"

#include "base/error.h"

#include <glpk.h>
#include <setjmp.h>
#include <string.h>

typedef struct guard {
    jmp_buf escape;
    char complaint[200]; /* the first line that GLPK tried to print */
} guard;

static int swallow_output(void *context, const char *text)
{
    guard *shield = context;
    if (shield->complaint[0] == '\0') {
        (void)snprintf(shield->complaint, sizeof shield->complaint, "%.*s",
                       (int)strcspn(text, "\n"), text);
    }
    return 1;
}

static void escape_from_error(void *context)
{
    guard *shield = context;
    longjmp(shield->escape, 1);
}

/* A function of its own, because a longjmp spoils the locals of the one that calls setjmp. */
static bool survives(guard *shield, void (*job)(void *context), void *context)
{
    if (setjmp(shield->escape) != 0) {
        return false;
    }
    job(context);
    return true;
}

gpb_status glpk_guarded(void (*job)(void *context), void *context, gpb_error *error)
{
    enum { NEWLY_MADE, ALREADY_THERE };
    const int environment = glp_init_env();
    if (environment != NEWLY_MADE && environment != ALREADY_THERE) {
        return FAIL_MEMORY(error);
    }
    guard shield = {.complaint = ""};
    glp_term_hook(swallow_output, &shield);
    glp_error_hook(escape_from_error, &shield);
    const int was_printing = glp_term_out(GLP_OFF); /* an error turns it on again */
    const bool survived = survives(&shield, job, context);
    if (survived && environment == ALREADY_THERE) {
        (void)glp_term_out(was_printing);
        glp_term_hook(NULL, NULL);
        glp_error_hook(NULL, NULL);
    } else {
        (void)glp_free_env();
    }
    if (survived) {
        return GPB_OK;
    }
    const gpb_status status =
        strstr(shield.complaint, "memory") != NULL ? GPB_ERROR_MEMORY : GPB_ERROR_NUMERICAL;
    return FAIL(error, status, "GLPK failed: %s", shield.complaint);
}
