/* This reveals O_TMPFILE. It also changes strerror_r, which is why these functions stand apart. */
#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */

#include "io/export/unnamed_file.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <unistd.h>

enum { HANDLE_SIZE = 48 };

static const char *handle_of(int descriptor, char path[HANDLE_SIZE])
{
    (void)snprintf(path, HANDLE_SIZE, "/proc/self/fd/%d", descriptor);
    return path;
}

int unnamed_file_open(const char *folder)
{
#ifdef O_TMPFILE
    char handle[HANDLE_SIZE];
    const int descriptor = open(folder, O_TMPFILE | O_WRONLY | O_CLOEXEC, 0666);
    /* Without /proc, the file could never be given its name. */
    if (descriptor < 0 || access(handle_of(descriptor, handle), F_OK) == 0) {
        return descriptor;
    }
    (void)close(descriptor);
#else
    (void)folder;
#endif
    return -1;
}

int unnamed_file_link(int descriptor, const char *path)
{
    char handle[HANDLE_SIZE];
    return linkat(AT_FDCWD, handle_of(descriptor, handle), AT_FDCWD, path, AT_SYMLINK_FOLLOW) == 0
               ? 0
               : errno;
}
