#include "config.h"

#include "io/formats.h"
#include "io/matlab_file.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#ifdef HAVE_ZLIB
#define ZLIB_CONST
#include <zlib.h>
#endif

enum { HEADER_BYTES = 128, TAG_BYTES = 8, COMPRESSED_ELEMENT = 15 };

#ifdef HAVE_ZLIB

/* matio stops inflating once it has its numbers, and so never reaches the checksum. */
static gpb_status check_compressed(reading *r, span data)
{
    z_stream stream = {.next_in = (const Bytef *)data.start, .avail_in = (uInt)data.length};
    int result = inflateInit(&stream);
    while (result == Z_OK) {
        Bytef discarded[16384];
        stream.next_out = discarded;
        stream.avail_out = sizeof discarded;
        result = inflate(&stream, Z_NO_FLUSH);
    }
    (void)inflateEnd(&stream);
    if (result == Z_MEM_ERROR) {
        return FAIL_MEMORY(r->error);
    }
    return result == Z_STREAM_END ? GPB_OK : MATLAB_FAIL_DAMAGED(r);
}

#else

static gpb_status check_compressed(reading *r, span data)
{
    (void)data;
    return READING_FAIL(r, "compressed MATLAB files need a gpbound built with zlib; or save -v6");
}

#endif

static size_t read_word(const char *at, bool little_endian)
{
    size_t word = 0;
    for (size_t i = 0; i < 4; i++) {
        word = word << 8U | (unsigned char)at[little_endian ? 3 - i : i];
    }
    return word;
}

static bool is_little_endian(span bytes)
{
    return bytes.start[HEADER_BYTES - 2] == 'I';
}

/* Versions 5 to 7 are a header and a chain of elements, each tagged with its type and length. */
static gpb_status check_elements(reading *r, span bytes)
{
    const bool little_endian = is_little_endian(bytes);
    span rest = span_after(bytes, HEADER_BYTES);
    while (rest.length >= TAG_BYTES) {
        const size_t type = read_word(rest.start, little_endian);
        const size_t length = read_word(rest.start + 4, little_endian);
        rest = span_after(rest, TAG_BYTES);
        if (length > rest.length) {
            return MATLAB_FAIL_DAMAGED(r);
        }
        if (type == COMPRESSED_ELEMENT) {
            TRY(check_compressed(r, (span){rest.start, length}));
        }
        rest = span_after(rest, length);
    }
    return rest.length == 0 ? GPB_OK : MATLAB_FAIL_DAMAGED(r);
}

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
    const bool has_header = format_is_matlab(bytes);
    file->is_hdf5 =
        has_header && bytes.start[HEADER_BYTES - (is_little_endian(bytes) ? 3 : 4)] != 1;
    if (file->is_hdf5) {
        /* HDF5 finds damage itself, and prints it unless matio has a logger to pass it to. */
        (void)Mat_LogInitFunc("gpbound", ignore_message);
    } else if (has_header) {
        TRY(check_elements(r, bytes));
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
