#include "io/formats/matlab_file.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { HEADER_BYTES = 128 };

static gpb_status write_temporary(reading *r, span bytes, matlab_file *file)
{
    const char *folder = getenv("TMPDIR");
    folder = folder != NULL && folder[0] != '\0' ? folder : "/tmp";
    (void)snprintf(file->temporary, sizeof file->temporary, "%s/gpbound-XXXXXX", folder);
    const int descriptor = mkstemp(file->temporary);
    if (descriptor < 0) {
        file->temporary[0] = '\0';
    }
    ssize_t written = descriptor >= 0;
    while (written > 0 && bytes.length > 0) {
        written = write(descriptor, bytes.start, bytes.length);
        bytes = span_after(bytes, written > 0 ? (size_t)written : 0);
    }
    if (descriptor < 0 || close(descriptor) != 0 || bytes.length > 0) {
        return FAIL_AT(r->error, GPB_ERROR_WRITE, r->lines.name, 0,
                       "a copy for matio could not be written in %s; set TMPDIR", folder);
    }
    return GPB_OK;
}

/* The type is matio's. */
static void ignore_message(int level, char *message) /* NOLINT(readability-non-const-parameter) */
{
    (void)level;
    (void)message;
}

gpb_status matlab_open(reading *r, matlab_file *file)
{
    *file = (matlab_file){0};
    const span bytes = r->lines.rest;
    const bool has_header = matlab_has_header(bytes);
    const bool little_endian = has_header && bytes.start[HEADER_BYTES - 2] == 'I';
    file->is_hdf5 = has_header && bytes.start[HEADER_BYTES - (little_endian ? 3 : 4)] == 2;
    if (file->is_hdf5) {
        /* HDF5 finds damage itself, and prints it unless matio has a logger to pass it to. */
        (void)Mat_LogInitFunc("gpbound", ignore_message);
    } else if (has_header) {
        TRY(matlab_check_elements(r, span_after(bytes, HEADER_BYTES), little_endian));
    }
    struct stat facts;
    const bool reusable = r->path != NULL && stat(r->path, &facts) == 0 && S_ISREG(facts.st_mode);
    if (!reusable) {
        TRY(write_temporary(r, bytes, file));
    }
    file->handle = Mat_Open(reusable ? r->path : file->temporary, MAT_ACC_RDONLY);
    if (file->handle == NULL) {
        return READING_FAIL(r, "this is not a MATLAB file that matio can open; it may be damaged");
    }
    return GPB_OK;
}

void matlab_close(matlab_file *file)
{
    if (file->handle != NULL) {
        (void)Mat_Close(file->handle);
    }
    if (file->is_hdf5) {
        (void)Mat_LogClose();
    }
    if (file->temporary[0] != '\0') {
        (void)unlink(file->temporary);
    }
}
