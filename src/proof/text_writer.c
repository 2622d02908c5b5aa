#include "config.h"

#include "proof/text_writer.h"

#include "base/error.h"
#include "base/growth.h"

#include <errno.h>
#include <string.h>

#ifdef HAVE_ZLIB
#define ZLIB_CONST
#include <zlib.h>
#endif

enum { BUFFER_SIZE = 1 << 14, NUMBER_ROOM = 24 };

struct text_writer {
    FILE *stream;
    text_packing packing;
    int failure; /* an errno value */
    char *kept;  /* without a stream */
    size_t kept_length;
    size_t kept_room;
#ifdef HAVE_ZLIB
    z_stream packer;
#endif
    size_t used;
    char buffer[BUFFER_SIZE];
};

text_packing text_packing_of(const char *path)
{
    const size_t length = strlen(path);
    return length >= 3 && strcmp(path + length - 3, ".gz") == 0 ? TEXT_GZIP : TEXT_PLAIN;
}

static void note_stream_failure(text_writer *out)
{
    out->failure = out->failure != 0 ? out->failure : errno != 0 ? errno : EIO;
}

static void deliver(text_writer *out, const char *bytes, size_t length)
{
    if (out->stream != NULL) {
        if (fwrite(bytes, 1, length, out->stream) != length) {
            note_stream_failure(out);
        }
        return;
    }
    char *kept = memory_grow(out->kept, &out->kept_room, out->kept_length + length, 1);
    if (kept == NULL) {
        out->failure = ENOMEM;
        return;
    }
    out->kept = kept;
    memcpy(kept + out->kept_length, bytes, length);
    out->kept_length += length;
}

#ifdef HAVE_ZLIB

/* The digits are close to random, so a long search for repeats would gain nothing. */
static gpb_status start_packing(text_writer *out, gpb_error *error)
{
    enum { GZIP_WRAPPER = 16, MEMORY_LEVEL = 8 };
    const int result = deflateInit2(&out->packer, 2, Z_DEFLATED, MAX_WBITS + GZIP_WRAPPER,
                                    MEMORY_LEVEL, Z_DEFAULT_STRATEGY);
    return result == Z_OK ? GPB_OK : FAIL_MEMORY(error);
}

static void pack(text_writer *out, bool last)
{
    char packed[BUFFER_SIZE];
    out->packer.next_in = (const Bytef *)out->buffer;
    out->packer.avail_in = (uInt)out->used;
    do {
        out->packer.next_out = (Bytef *)packed;
        out->packer.avail_out = sizeof packed;
        (void)deflate(&out->packer, last ? Z_FINISH : Z_NO_FLUSH);
        deliver(out, packed, sizeof packed - out->packer.avail_out);
    } while (out->packer.avail_out == 0);
}

static void stop_packing(text_writer *out)
{
    (void)deflateEnd(&out->packer);
}

#else

static gpb_status start_packing(text_writer *out, gpb_error *error)
{
    (void)out;
    return FAIL(error, GPB_ERROR_INPUT,
                "a name that ends in .gz asks for compression, and this gpbound was built "
                "without zlib");
}

static void pack(text_writer *out, bool last)
{
    (void)out;
    (void)last;
}

static void stop_packing(text_writer *out)
{
    (void)out;
}

#endif

static void flush(text_writer *out, bool last)
{
    if (out->failure == 0 && out->packing == TEXT_GZIP) {
        pack(out, last);
    } else if (out->failure == 0) {
        deliver(out, out->buffer, out->used);
    }
    out->used = 0;
}

gpb_status text_writer_new(FILE *stream, text_packing packing, text_writer **made, gpb_error *error)
{
    text_writer *out = NEW(text_writer, 1);
    *made = NULL;
    if (out == NULL) {
        return FAIL_MEMORY(error);
    }
    const gpb_status status = packing == TEXT_GZIP ? start_packing(out, error) : GPB_OK;
    if (status != GPB_OK) {
        memory_free(out);
        return status;
    }
    out->stream = stream;
    out->packing = packing;
    *made = out;
    return GPB_OK;
}

gpb_status text_writer_finish(text_writer *out, gpb_error *error)
{
    flush(out, true);
    if (out->stream != NULL && (fflush(out->stream) != 0 || ferror(out->stream))) {
        note_stream_failure(out);
    }
    if (out->failure == ENOMEM) {
        return FAIL_MEMORY(error);
    }
    if (out->failure != 0) {
        char reason[128] = "";
        (void)strerror_r(out->failure, reason, sizeof reason);
        errno = out->failure; /* for a caller who knows the file's name */
        return FAIL(error, GPB_ERROR_WRITE, "cannot write the certificate: %s", reason);
    }
    return GPB_OK;
}

const char *text_writer_bytes(const text_writer *out, size_t *length)
{
    *length = out->kept_length;
    return out->kept;
}

void text_writer_free(text_writer *out)
{
    if (out == NULL) {
        return;
    }
    if (out->packing == TEXT_GZIP) {
        stop_packing(out);
    }
    memory_free(out->kept);
    memory_free(out);
}

void put_bytes(text_writer *out, const char *bytes, size_t length)
{
    while (length > 0) {
        if (out->used == BUFFER_SIZE) {
            flush(out, false);
        }
        const size_t part = length < BUFFER_SIZE - out->used ? length : BUFFER_SIZE - out->used;
        memcpy(out->buffer + out->used, bytes, part);
        out->used += part;
        bytes += part;
        length -= part;
    }
}

void put_text(text_writer *out, const char *text)
{
    put_bytes(out, text, strlen(text));
}

void put_small(text_writer *out, int64_t value, char separator)
{
    if (out->used + NUMBER_ROOM > BUFFER_SIZE) {
        flush(out, false);
    }
    char digits[2 * NUMBER_ROOM] = "";
    char *const end = digits + NUMBER_ROOM;
    char *first = end - 1;
    *first = separator;
    uint64_t rest = value < 0 ? -(uint64_t)value : (uint64_t)value;
    do {
        *--first = (char)('0' + rest % 10);
        rest /= 10;
    } while (rest > 0);
    first[-1] = '-';
    first -= value < 0;
    memcpy(out->buffer + out->used, first, NUMBER_ROOM);
    out->used += (size_t)(end - first);
}

void put_exact(text_writer *out, const mpz_t value, char separator)
{
    if (mpz_fits_slong_p(value)) {
        put_small(out, mpz_get_si(value), separator);
        return;
    }
    char *digits = NEW(char, mpz_sizeinbase(value, 10) + 2);
    if (digits == NULL) {
        out->failure = ENOMEM;
        return;
    }
    put_text(out, mpz_get_str(digits, 10, value));
    put_bytes(out, &separator, 1);
    memory_free(digits);
}

void put_count(text_writer *out, const char *name, size_t count)
{
    put_text(out, name);
    put_small(out, (int64_t)count, '\n');
}

void put_field(text_writer *out, const char *name, const mpz_t value)
{
    put_text(out, name);
    put_exact(out, value, '\n');
}

void put_list(text_writer *out, const char *name, const exact_array *values, size_t count)
{
    mpz_t view;
    put_text(out, name);
    for (size_t i = 0; i < count; i++) {
        put_exact(out, exact_array_get(values, i, view), separator_after(i, count));
    }
}
