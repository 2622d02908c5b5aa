#include "oracles/second_opinion.h"

#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#define NAME "gpbound-check-verified"

/* Exit statuses: the checkers' own two, and a shell's for a command that it cannot run. */
enum { ACCEPTED = 0, REJECTED = 1, NOT_RUN = 127 };

/* Runs `path argument` between two files. Returns its exit status, or NOT_RUN if it has none. */
static int run_between(char *path, char *argument, FILE *input, FILE *output)
{
    char *const words[] = {path, argument, NULL};
    (void)signal(SIGCHLD, SIG_DFL); /* while it is ignored, a child's status is lost */
    const pid_t child = fork();
    if (child == 0) {
        if (dup2(fileno(input), STDIN_FILENO) >= 0 && lseek(STDIN_FILENO, 0, SEEK_SET) == 0 &&
            dup2(fileno(output), STDOUT_FILENO) >= 0 && dup2(STDOUT_FILENO, STDERR_FILENO) >= 0) {
            execvp(path, words);
        }
        _exit(NOT_RUN);
    }
    int ending = 0;
    const bool exited = child > 0 && waitpid(child, &ending, 0) == child && WIFEXITED(ending);
    return exited ? WEXITSTATUS(ending) : NOT_RUN;
}

bool second_opinion_locate(const char *program, char path[FILENAME_MAX])
{
    /* A program that was found on the PATH has no folder in argv[0]. */
    char *self = realpath("/proc/self/exe", NULL);
    const char *own = self != NULL ? self : program;
    const char *slash = strrchr(own, '/');
    const int length = slash != NULL ? (int)(slash + 1 - own) : 0;
    const bool beside = snprintf(path, FILENAME_MAX, "%.*s" NAME, length, own) < FILENAME_MAX &&
                        access(path, X_OK) == 0;
    free(self);
    if (!beside) {
        memcpy(path, NAME, sizeof NAME);
    }
    FILE *nothing = fopen("/dev/null", "r+");
    char version[] = "--version";
    const bool runs = nothing != NULL && run_between(path, version, nothing, nothing) != NOT_RUN;
    return (nothing == NULL || fclose(nothing) == 0) && runs;
}

/* A bound that is NULL is "none", and a fraction follows its rounded decimal. */
static bool has_line(const char *text, const char *label, const char *bound, const char *fraction)
{
    char value[3 * GPB_NUMBER_SIZE];
    (void)snprintf(value, sizeof value, "%s", bound != NULL ? bound : "none");
    if (fraction != NULL) {
        (void)snprintf(value, sizeof value, "%s (exactly %s)", bound, fraction);
    }
    const char *rest = strstr(text, label);
    return rest != NULL && strncmp(rest + strlen(label), value, strlen(value)) == 0 &&
           strchr("\n:", rest[strlen(label) + strlen(value)]) != NULL;
}

finding second_opinion_judge(char *path, const gpb_summary *summary, FILE *certificate)
{
    char text[8 * GPB_NUMBER_SIZE] = "";
    char standard_input[] = "-";
    int status = NOT_RUN;
    FILE *output = tmpfile();
    if (output != NULL) {
        status = run_between(path, standard_input, certificate, output);
        rewind(output);
        /* The bounds come last, behind a list of capacities that may be of any length. */
        if (status == ACCEPTED && fseek(output, 1 - (long)sizeof text, SEEK_END) != 0) {
            rewind(output);
        }
        text[fread(text, 1, sizeof text - 1, output)] = '\0';
        (void)fclose(output);
    }
    if (status != ACCEPTED) {
        text[strcspn(text, "\n")] = '\0';
        return finding_make(status == REJECTED ? FINDING_FAILED : FINDING_UNDECIDED, "%s",
                            text[0] != '\0' ? text : NAME " gave no verdict");
    }
    return has_line(text, "\nlower bound  ", summary->lower_bound, summary->lower_fraction) &&
                   has_line(text, "\nupper bound  ", summary->upper_bound, summary->upper_fraction)
               ? finding_make(FINDING_PASSED, NAME " proves the same bounds")
               : finding_make(FINDING_FAILED, NAME " prints other bounds than were reported");
}
