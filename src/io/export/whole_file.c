/* Files that are written whole or not at all: into a temporary file beside the destination, which
 * a rename then puts in place. Where the system allows, that file gets its name only at the last
 * moment. Devices and pipes cannot be replaced, so they are written directly. */
#include "base/error.h"
#include "base/memory.h"
#include "io/export/unnamed_file.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { PATH_SIZE = 4096, NAME_SIZE = 64, MAX_LINKS = 40, MAX_ATTEMPTS = 1000 };

struct gpb_output {
    FILE *stream;
    char name[PATH_SIZE];        /* as the caller gave it, for messages */
    char destination[PATH_SIZE]; /* the same, with symbolic links followed */
    char temporary[PATH_SIZE];   /* empty while there is no temporary file with a name */
    bool unnamed;                /* the stream is on a temporary file without one */
};

/* The functions below that return an int return an errno value, and 0 for success. */

static gpb_status write_failure(const char *name, int cause, gpb_error *error)
{
    char reason[128] = "";
    (void)strerror_r(cause, reason, sizeof reason);
    return FAIL(error, GPB_ERROR_WRITE, "cannot write %s: %s", name, reason);
}

static size_t folder_length(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash == NULL ? 0 : (size_t)(slash - path) + 1;
}

static int replace_tail(char path[PATH_SIZE], size_t kept, const char *tail)
{
    const size_t size = strlen(tail) + 1;
    if (kept + size > PATH_SIZE) {
        return ENAMETOOLONG;
    }
    memcpy(path + kept, tail, size);
    return 0;
}

/* Such a path stands for a file that is open already, and that its owner goes on using. */
static bool names_descriptor(const char *path)
{
    return strncmp(path, "/dev/fd/", strlen("/dev/fd/")) == 0 ||
           strncmp(path, "/proc/self/fd/", strlen("/proc/self/fd/")) == 0;
}

/* A rename would replace the link itself. Unlike realpath, this follows a dangling link too. */
static int follow_links(char path[PATH_SIZE])
{
    for (int links = 0; links < MAX_LINKS; links++) {
        char target[PATH_SIZE];
        const ssize_t length = readlink(path, target, sizeof target - 1);
        if (length < 0 || names_descriptor(path)) {
            return 0;
        }
        target[length] = '\0';
        const int cause = replace_tail(path, target[0] == '/' ? 0 : folder_length(path), target);
        if (cause != 0) {
            return cause;
        }
    }
    return ELOOP;
}

/* Takes over a descriptor, or the failure to get one. */
static int attach_stream(gpb_output *output, int descriptor)
{
    if (descriptor < 0) {
        return errno;
    }
    output->stream = fdopen(descriptor, "w");
    if (output->stream == NULL) {
        const int cause = errno;
        (void)close(descriptor);
        return cause;
    }
    return 0;
}

/* Makes the temporary file at `path`, or gives that name to the one that is open. */
static int claim_name(gpb_output *output, const char path[PATH_SIZE])
{
    if (output->unnamed) {
        const int cause = unnamed_file_link(fileno(output->stream), path);
        if (cause == 0) {
            memcpy(output->temporary, path, PATH_SIZE);
        }
        return cause;
    }
    /* Not mkstemp, whose files ignore the user's umask. */
    const int descriptor = open(path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (descriptor >= 0) {
        memcpy(output->temporary, path, PATH_SIZE);
    }
    return attach_stream(output, descriptor);
}

static int name_temporary(gpb_output *output)
{
    char path[PATH_SIZE];
    memcpy(path, output->destination, sizeof path);
    int cause = EEXIST;
    for (int attempt = 0; cause == EEXIST && attempt < MAX_ATTEMPTS; attempt++) {
        char name[NAME_SIZE];
        (void)snprintf(name, sizeof name, ".gpbound-%ld-%d.tmp", (long)getpid(), attempt);
        if (replace_tail(path, folder_length(path), name) != 0) {
            return ENAMETOOLONG;
        }
        cause = claim_name(output, path);
    }
    return cause;
}

/* A folder that leaves no room for the name must fail now, and not after the work is done. */
static int open_temporary(gpb_output *output)
{
    char folder[PATH_SIZE];
    memcpy(folder, output->destination, sizeof folder);
    const size_t length = folder_length(folder);
    const bool has_room = length + NAME_SIZE <= PATH_SIZE && replace_tail(folder, length, ".") == 0;
    const int descriptor = has_room ? unnamed_file_open(folder) : -1;
    output->unnamed = descriptor >= 0;
    return output->unnamed ? attach_stream(output, descriptor) : name_temporary(output);
}

/* The replacement keeps the old file's permissions, and respects them. */
static int open_replacement(gpb_output *output, const struct stat *old)
{
    if (access(output->destination, W_OK) != 0) {
        return errno;
    }
    const int cause = open_temporary(output);
    if (cause == 0) {
        (void)fchmod(fileno(output->stream), old->st_mode & (S_IRWXU | S_IRWXG | S_IRWXO));
    }
    return cause;
}

/* The descriptor of standard output or standard error if it is open on `file`, and -1 if not. */
static int standard_descriptor(const struct stat *file)
{
    for (int descriptor = STDOUT_FILENO; descriptor <= STDERR_FILENO; descriptor++) {
        struct stat open_file;
        if (fstat(descriptor, &open_file) == 0 && open_file.st_dev == file->st_dev &&
            open_file.st_ino == file->st_ino) {
            return descriptor;
        }
    }
    return -1;
}

static int open_destination(gpb_output *output)
{
    const int cause = follow_links(output->destination);
    if (cause != 0) {
        return cause;
    }
    struct stat file;
    if (stat(output->name, &file) != 0) {
        return errno == ENOENT && output->name[0] != '\0' ? open_temporary(output) : errno;
    }
    const int standard = standard_descriptor(&file);
    if (standard >= 0) {
        return attach_stream(output, fcntl(standard, F_DUPFD_CLOEXEC, 0));
    }
    if (!S_ISREG(file.st_mode) || names_descriptor(output->destination)) {
        return attach_stream(output, open(output->name, O_WRONLY | O_APPEND | O_CLOEXEC));
    }
    return open_replacement(output, &file);
}

gpb_status gpb_output_open(const char *path, gpb_output **output, gpb_error *error)
{
    *output = NULL;
    gpb_output *opened = NEW(gpb_output, 1);
    if (opened == NULL) {
        return FAIL_MEMORY(error);
    }
    int cause = replace_tail(opened->name, 0, path);
    if (cause == 0) {
        memcpy(opened->destination, opened->name, PATH_SIZE);
        cause = open_destination(opened);
    }
    if (cause != 0) {
        gpb_output_discard(opened);
        return write_failure(path, cause, error);
    }
    *output = opened;
    return GPB_OK;
}

FILE *gpb_output_stream(gpb_output *output)
{
    return output->stream;
}

/* A full disk may show only when the data is flushed, synchronised or closed. */
static int close_stream(gpb_output *output)
{
    FILE *stream = output->stream;
    const bool temporary = output->unnamed || output->temporary[0] != '\0';
    int cause = 0;
    if (fflush(stream) != 0 || ferror(stream)) {
        cause = errno != 0 ? errno : EIO;
    } else if (temporary && fsync(fileno(stream)) != 0 && errno != EINVAL) {
        cause = errno;
    } else if (output->unnamed) {
        cause = name_temporary(output);
    }
    output->stream = NULL;
    return fclose(stream) != 0 && cause == 0 ? errno : cause;
}

gpb_status gpb_output_commit(gpb_output *output, gpb_error *error)
{
    int cause = close_stream(output);
    if (cause == 0 && output->temporary[0] != '\0') {
        cause = rename(output->temporary, output->destination) == 0 ? 0 : errno;
    }
    if (cause != 0) {
        const gpb_status status = write_failure(output->name, cause, error);
        gpb_output_discard(output);
        return status;
    }
    memory_free(output);
    return GPB_OK;
}

void gpb_output_discard(gpb_output *output)
{
    if (output == NULL) {
        return;
    }
    if (output->stream != NULL) {
        (void)fclose(output->stream);
    }
    if (output->temporary[0] != '\0') {
        (void)unlink(output->temporary);
    }
    memory_free(output);
}
