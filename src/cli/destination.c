#include "cli/destination.h"

#include "base/error.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

const option_group DESTINATION_OPTIONS = {
    "Output",
    (const option_spec[]){
        {"output", "FILE", "write to FILE, not to standard output"},
        {"quiet", NULL, "print no notes"},
        {0},
    },
};

static const char *const INPUT_OPTIONS[] = {"vertex-weights",
                                            "given-partition",
                                            "given-certificate",
                                            "target-weights",
                                            "fixed",
                                            "together",
                                            "apart",
                                            NULL};
static const char *const OUTPUT_OPTIONS[] = {"certificate", "partition", "named-partition",
                                             "trace",       "matrix",    "report",
                                             "edits",       "output",    NULL};

bool path_is_standard(const char *path)
{
    return path == NULL || strcmp(path, "-") == 0;
}

static bool same_inode(const struct stat *first, const struct stat *second)
{
    return first->st_dev == second->st_dev && first->st_ino == second->st_ino;
}

/* Finds the folder that a path is in, and returns the rest of the path; NULL if there is none. */
static const char *split_path(const char *path, struct stat *folder)
{
    const char *slash = strrchr(path, '/');
    const char *name = slash == NULL ? path : slash + 1;
    char folder_path[FILENAME_MAX];
    (void)snprintf(folder_path, sizeof folder_path, "%.*s.", (int)(name - path), path);
    return stat(folder_path, folder) == 0 ? name : NULL;
}

bool same_file(const char *first, const char *second)
{
    struct stat one;
    struct stat other;
    if (stat(first, &one) == 0 && stat(second, &other) == 0) {
        return S_ISREG(one.st_mode) && same_inode(&one, &other);
    }
    const char *first_name = split_path(first, &one);
    const char *second_name = split_path(second, &other);
    return first_name != NULL && second_name != NULL && same_inode(&one, &other) &&
           strcmp(first_name, second_name) == 0;
}

static gpb_status check_spares_input(const char *option, const char *path, const char *input,
                                     gpb_error *error)
{
    if (input != NULL && same_file(path, path_is_standard(input) ? "/dev/stdin" : input)) {
        return FAIL(error, GPB_ERROR_INPUT, "--%s %s would overwrite an input; choose another name",
                    option, path);
    }
    return GPB_OK;
}

/* A pipe is not opened on trial: its reader would take the closing for the end. */
gpb_status destination_try(const char *path, gpb_error *error)
{
    struct stat file;
    if (stat(path, &file) == 0 && S_ISFIFO(file.st_mode)) {
        return GPB_OK;
    }
    gpb_output *trial = NULL;
    TRY(gpb_output_open(path, &trial, error));
    gpb_output_discard(trial);
    return GPB_OK;
}

static gpb_status check_output(const arguments *line, const char *const *option, gpb_error *error)
{
    const char *path = option_text(line, *option);
    TRY(check_spares_input(*option, path, line->operand, error));
    for (const char *const *input = INPUT_OPTIONS; *input != NULL; input++) {
        TRY(check_spares_input(*option, path, option_text(line, *input), error));
    }
    if (strcmp(*option, "certificate") != 0) { /* which takes in all that the old one proves */
        TRY(check_spares_input(*option, path, option_text(line, "resume"), error));
    }
    for (const char *const *later = option + 1; *later != NULL; later++) {
        const char *other = option_text(line, *later);
        if (!path_is_standard(other) && same_file(path, other)) {
            return FAIL(error, GPB_ERROR_INPUT, "--%s and --%s both name %s", *option, *later,
                        path);
        }
    }
    return destination_try(path, error);
}

/* By any name. A terminal or /dev/null does not count, since nothing reads it as a file. */
static bool leads_to_standard_output(const char *path)
{
    struct stat file;
    struct stat standard;
    return path_is_standard(path) ||
           (stat(path, &file) == 0 && !S_ISCHR(file.st_mode) &&
            fstat(STDOUT_FILENO, &standard) == 0 && same_inode(&file, &standard));
}

bool destination_is_replaceable(const char *path)
{
    struct stat file;
    return !leads_to_standard_output(path) && strncmp(path, "/dev/fd/", strlen("/dev/fd/")) != 0 &&
           (stat(path, &file) != 0 || S_ISREG(file.st_mode));
}

size_t destinations_on_standard_output(const arguments *line)
{
    size_t count = 0;
    for (const char *const *option = OUTPUT_OPTIONS; *option != NULL; option++) {
        count +=
            option_given(line, *option) && leads_to_standard_output(option_text(line, *option));
    }
    return count;
}

void destinations_move_result_aside(const arguments *line)
{
    if (destinations_on_standard_output(line) > 0) {
        (void)dup2(STDERR_FILENO, STDOUT_FILENO);
    }
}

gpb_status destinations_check(const arguments *line, gpb_error *error)
{
    if (destinations_on_standard_output(line) > 1) {
        return FAIL(error, GPB_ERROR_INPUT, "only one file can go to standard output");
    }
    for (const char *const *option = OUTPUT_OPTIONS; *option != NULL; option++) {
        if (!path_is_standard(option_text(line, *option))) {
            TRY(check_output(line, option, error));
        }
    }
    return GPB_OK;
}

gpb_status destination_open(const char *path, destination *file, gpb_error *error)
{
    *file = (destination){.path = "to standard output", .stream = stdout};
    if (!path_is_standard(path)) {
        TRY(gpb_output_open(path, &file->output, error));
        file->path = path;
        file->stream = gpb_output_stream(file->output);
    }
    return GPB_OK;
}

gpb_status destination_close(destination *file, gpb_status written, gpb_error *error)
{
    if (written == GPB_OK && file->output != NULL) {
        return gpb_output_commit(file->output, error);
    }
    if (written == GPB_ERROR_WRITE || (written == GPB_OK && fflush(file->stream) != 0)) {
        /* A writer knows only its stream, so the message is made again with the file's name. */
        written = FAIL(error, GPB_ERROR_WRITE, "cannot write %s: %s", file->path, strerror(errno));
    }
    gpb_output_discard(file->output);
    return written;
}
