/* gpbound: finds the command, and hands it its command line. */
#include "base/blas.h"
#include "cli/commands.h"
#include "cli/threads.h"

#include <string.h>

static const command *const COMMANDS[] = {&SOLVE_COMMAND,
                                          &AUDIT_COMMAND,
                                          &MERGE_COMMAND,
                                          &SDP_COMMAND,
                                          &EXPORT_COMMAND,
                                          &GENERATE_COMMAND,
                                          NULL};

static void print_overview(FILE *stream)
{
    put(stream, "Usage: gpbound COMMAND [OPTION]...\n\n"
                "Bounds for graph partitioning that anyone can check.\n\nCommands:\n");
    for (const command *const *entry = COMMANDS; *entry != NULL; entry++) {
        put(stream, "  %-9s %s\n", (*entry)->name, (*entry)->summary);
    }
    put(stream, "\nExamples:\n"
                "  gpbound solve mesh.graph --parts 4 --certificate mesh.cert\n"
                "  gpbound-check mesh.cert\n"
                "  gpbound audit mesh.graph --parts 4 --claim 120\n\n"
                "gpbound COMMAND --help lists a command's options, and gpbound --version the BLAS\n"
                "and the file formats in use. Exit codes: 0 a result, 1 not proved or not solved,\n"
                "2 bad input, 3 infeasible, 4 out of memory, past a limit or a failed write.\n");
}

static void print_version(void)
{
    char blas[512];
    gpb_blas_describe(blas, sizeof blas);
    put(stdout, "gpbound %s\nBLAS: %s\nFormats:", gpb_version(), blas);
    for (size_t i = 0; gpb_format_name(i) != NULL; i++) {
        put(stdout, " %s", gpb_format_name(i));
    }
    put(stdout, "\n");
}

static const command *find_command(const char *name)
{
    const command *const *entry = COMMANDS;
    while (*entry != NULL && (name == NULL || strcmp((*entry)->name, name) != 0)) {
        entry++;
    }
    return *entry;
}

static exit_code run_command(const command *chosen, char *const *argv)
{
    gpb_error error;
    arguments line;
    if (arguments_parse(&chosen->syntax, argv + 2, &line, &error) != GPB_OK) {
        return console_failure(&error);
    }
    if (line.help) {
        syntax_print_help(&chosen->syntax);
        return EXIT_RESULT;
    }
    if (blas_check(&error) != GPB_OK) {
        return console_failure(&error);
    }
    line.program = argv[0];
    return chosen->run(&line);
}

static exit_code dispatch(char *const *argv)
{
    const char *first = argv[1];
    if (find_command(first) != NULL) {
        return run_command(find_command(first), argv);
    }
    if (strcmp(first, "--version") == 0) {
        print_version();
    } else if (strcmp(first, "--help") != 0 && strcmp(first, "-h") != 0 &&
               strcmp(first, "help") != 0) {
        console_note("unknown command '%s'; see gpbound --help", first);
        return EXIT_BAD_INPUT;
    } else if (find_command(argv[2]) != NULL) {
        syntax_print_help(&find_command(argv[2])->syntax);
    } else {
        print_overview(stdout);
    }
    return EXIT_RESULT;
}

int main(int argc, char **argv)
{
    threads_default_to_one();
    console_open();
    if (argc < 2) {
        print_overview(stderr);
        return console_close(EXIT_BAD_INPUT);
    }
    return console_close(dispatch(argv));
}
