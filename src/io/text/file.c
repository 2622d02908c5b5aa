/* Loading whole files, and unpacking gzip. */
#include "config.h"

#include "io/text/text.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>

#ifdef HAVE_ZLIB
#define ZLIB_CONST
#include <zlib.h>
#endif

enum { CHUNK_BYTES = 65536 };

const char *file_display_name(const char *path)
{
    return strcmp(path, "-") == 0 ? "standard input" : path;
}

static gpb_status fail_system(const char *name, gpb_error *error)
{
    char cause[256] = "";
    (void)strerror_r(errno, cause, sizeof cause);
    return FAIL_AT(error, GPB_ERROR_INPUT, name, 0, "cannot read it: %s", cause);
}

static gpb_status check_size(uintmax_t bytes, const char *name, gpb_error *error)
{
    if (bytes > FILE_MAX_BYTES) {
        return FAIL_AT(error, GPB_ERROR_LIMIT, name, 0, "it holds more than the limit of 4 GB");
    }
    return GPB_OK;
}

static gpb_status load_stream(FILE *stream, const char *name, buffer *content, gpb_error *error)
{
    struct stat facts;
    if (fstat(fileno(stream), &facts) == 0 && S_ISREG(facts.st_mode)) {
        TRY(check_size((uintmax_t)facts.st_size, name, error));
        TRY(buffer_reserve(content, (size_t)facts.st_size + CHUNK_BYTES, error));
    }
    size_t count = 0;
    do {
        TRY(buffer_reserve(content, CHUNK_BYTES, error));
        count = fread(content->bytes + content->length, 1, CHUNK_BYTES, stream);
        buffer_advance(content, count);
        TRY(check_size(content->length, name, error));
    } while (count == CHUNK_BYTES);
    return ferror(stream) ? fail_system(name, error) : GPB_OK;
}

gpb_status file_load(const char *path, buffer *content, gpb_error *error)
{
    *content = (buffer){0};
    if (strcmp(path, "-") == 0) {
        return load_stream(stdin, file_display_name(path), content, error);
    }
    FILE *stream = fopen(path, "rb");
    if (stream == NULL) {
        return fail_system(path, error);
    }
    const gpb_status status = load_stream(stream, path, content, error);
    (void)fclose(stream);
    return status;
}

bool file_is_gzip(span content)
{
    return span_starts(content, "\x1F\x8B");
}

#ifdef HAVE_ZLIB

/* Tapes, dd and some archivers fill the last block with zeros, and gzip ignores them. */
static bool only_padding_left(const z_stream *stream)
{
    uInt zeros = 0;
    while (zeros < stream->avail_in && stream->next_in[zeros] == 0) {
        zeros++;
    }
    return zeros == stream->avail_in;
}

static gpb_status inflate_members(z_stream *stream, const char *name, buffer *plain,
                                  gpb_error *error)
{
    for (;;) {
        TRY(buffer_reserve(plain, CHUNK_BYTES, error));
        stream->next_out = (Bytef *)plain->bytes + plain->length;
        stream->avail_out = CHUNK_BYTES;
        const int result = inflate(stream, Z_NO_FLUSH);
        buffer_advance(plain, CHUNK_BYTES - stream->avail_out);
        TRY(check_size(plain->length, name, error));
        if (result == Z_STREAM_END && only_padding_left(stream)) {
            return GPB_OK;
        }
        if (result == Z_MEM_ERROR) {
            return FAIL_MEMORY(error);
        }
        /* Files that were joined with cat, or written by bgzip, have several members. */
        if (result != Z_OK && (result != Z_STREAM_END || inflateReset(stream) != Z_OK)) {
            return FAIL_AT(error, GPB_ERROR_INPUT, name, 0,
                           "the compressed data is damaged or cut short");
        }
    }
}

gpb_status file_inflate(span packed, const char *name, buffer *plain, gpb_error *error)
{
    enum { EITHER_WRAPPER = 32 };
    z_stream stream = {.next_in = (const Bytef *)packed.start, .avail_in = (uInt)packed.length};
    if (inflateInit2(&stream, MAX_WBITS + EITHER_WRAPPER) != Z_OK) {
        return FAIL_MEMORY(error);
    }
    const gpb_status status = inflate_members(&stream, name, plain, error);
    (void)inflateEnd(&stream);
    return status;
}

#else

gpb_status file_inflate(span packed, const char *name, buffer *plain, gpb_error *error)
{
    (void)packed;
    (void)plain;
    return FAIL_AT(error, GPB_ERROR_INPUT, name, 0,
                   "it is compressed, and this gpbound was built without zlib");
}

#endif

/* Names the containers that people bring, which would otherwise just be "not text". */
static const char *foreign_container(span content)
{
    if (span_starts(content, "PK\x03\x04")) {
        enum { FIRST_NAME_BYTES = 80 };
        if (span_find(span_head(content, FIRST_NAME_BYTES), ".npy") != NULL) {
            return "a NumPy archive (.npz); write the matrix with scipy.io.mmwrite or "
                   "numpy.savetxt";
        }
        return "a zip archive or a spreadsheet; unpack it, or save the sheet as CSV";
    }
    if (span_starts(content, "\xD0\xCF\x11\xE0")) {
        return "a spreadsheet; save the sheet as CSV";
    }
    if (span_starts(content, "\xFD\x37zXZ") || span_starts(content, "\x28\xB5\x2F\xFD") ||
        (content.length > 10 && span_starts(content, "BZh") &&
         span_starts(span_after(content, 4), "1AY&SY"))) {
        return "packed with xz, zstd or bzip2; unpack it first, as only gzip is read";
    }
    enum { TAR_MAGIC_AT = 257, TAR_BLOCK = 512 };
    if (content.length > TAR_BLOCK && content.start[TAR_MAGIC_AT - 1] == '\0' &&
        span_starts(span_after(content, TAR_MAGIC_AT), "ustar")) {
        return "a tar archive; take the file out of it first";
    }
    return NULL;
}

gpb_status file_unpack(buffer *content, const char *name, gpb_error *error)
{
    TRY(check_size(content->length, name, error));
    if (file_is_gzip(buffer_span(content))) {
        buffer plain = {0};
        const gpb_status status = file_inflate(buffer_span(content), name, &plain, error);
        buffer_free(content);
        *content = plain;
        TRY(status);
    }
    const char *container = foreign_container(buffer_span(content));
    if (container != NULL) {
        return FAIL_AT(error, GPB_ERROR_INPUT, name, 0, "it is %s", container);
    }
    return GPB_OK;
}

gpb_status text_load(const char *path, const char *encoding, buffer *content, gpb_error *error)
{
    text_guess guess;
    TRY(file_load(path, content, error));
    TRY(file_unpack(content, file_display_name(path), error));
    return text_decode(content, file_display_name(path), encoding, &guess, error);
}
