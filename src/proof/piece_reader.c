#include "config.h"

#include "proof/piece_reader.h"

#include "base/memory.h"
#include "io/text/text.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <string.h>
#include <unistd.h>

#ifdef HAVE_ZLIB
#define ZLIB_CONST
#include <zlib.h>
#endif

enum { PIECE_BYTES = 65536, WAIT_MILLISECONDS = 100, GZIP_FIRST_BYTE = 0x1F };

struct piece_reader {
    int descriptor;
    bool owns_descriptor;
    const char *name;
    bool started; /* the first byte was seen, so `packed` is known */
    bool packed;
    bool file_ended;
    span unused; /* of `raw` */
    char raw[PIECE_BYTES];
#ifdef HAVE_ZLIB
    z_stream stream;
    bool in_member; /* gzip data is a series of members, each with its own checksum */
    char plain[PIECE_BYTES];
#endif
};

gpb_status piece_reader_failure(const char *name, gpb_error *error)
{
    char cause[256] = "";
    (void)strerror_r(errno, cause, sizeof cause);
    return FAIL(error, GPB_ERROR_INPUT, "%s: cannot read it: %s", name, cause);
}

static gpb_status refill(piece_reader *reader, gpb_error *error)
{
    struct pollfd wanted = {.fd = reader->descriptor, .events = POLLIN};
    const int ready = poll(&wanted, 1, WAIT_MILLISECONDS);
    if (ready == 0) {
        return GPB_OK;
    }
    const ssize_t count = ready > 0 ? read(reader->descriptor, reader->raw, PIECE_BYTES) : -1;
    if (count < 0) {
        return errno == EINTR || errno == EAGAIN ? GPB_OK
                                                 : piece_reader_failure(reader->name, error);
    }
    reader->file_ended = count == 0;
    reader->unused = (span){reader->raw, (size_t)count};
    return GPB_OK;
}

#ifdef HAVE_ZLIB

static gpb_status unpack(piece_reader *reader, span *piece, piece_state *state, gpb_error *error)
{
    enum { GZIP_WRAPPER = 16 };
    z_stream *stream = &reader->stream;
    if (stream->state == NULL && inflateInit2(stream, MAX_WBITS + GZIP_WRAPPER) != Z_OK) {
        return FAIL_MEMORY(error);
    }
    /* Tapes and some archivers pad a file with zeros. */
    while (!reader->in_member && reader->unused.length > 0 && reader->unused.start[0] == '\0') {
        reader->unused = span_after(reader->unused, 1);
    }
    if (!reader->in_member && reader->unused.length == 0) {
        *state = reader->file_ended ? PIECES_ENDED : PIECES_GO_ON;
        return GPB_OK;
    }
    stream->next_in = (const Bytef *)reader->unused.start;
    stream->avail_in = (uInt)reader->unused.length;
    stream->next_out = (Bytef *)reader->plain;
    stream->avail_out = PIECE_BYTES;
    const int result = inflate(stream, Z_NO_FLUSH);
    reader->unused = span_after(reader->unused, reader->unused.length - stream->avail_in);
    reader->in_member = result != Z_STREAM_END || inflateReset(stream) != Z_OK;
    if (result == Z_OK || result == Z_STREAM_END) {
        *piece = (span){reader->plain, PIECE_BYTES - stream->avail_out};
    } else if (result != Z_BUF_ERROR || reader->file_ended) {
        *state = PIECES_DAMAGED;
    }
    return result == Z_MEM_ERROR ? FAIL_MEMORY(error) : GPB_OK;
}

#else

/* Fails as the readers of graphs do. */
static gpb_status unpack(piece_reader *reader, span *piece, piece_state *state, gpb_error *error)
{
    *state = PIECES_DAMAGED;
    return file_inflate(*piece, reader->name, NULL, error);
}

#endif

gpb_status piece_reader_borrow(int descriptor, const char *name, piece_reader **made,
                               gpb_error *error)
{
    piece_reader *reader = *made = NEW(piece_reader, 1);
    if (reader == NULL) {
        return FAIL_MEMORY(error);
    }
    reader->descriptor = descriptor;
    reader->name = name;
    reader->unused = span_of("");
    return GPB_OK;
}

gpb_status piece_reader_open(const char *path, piece_reader **made, gpb_error *error)
{
    TRY(piece_reader_borrow(STDIN_FILENO, file_display_name(path), made, error));
    if (strcmp(path, "-") == 0) {
        return GPB_OK;
    }
    /* Without O_NONBLOCK, opening a named pipe would wait for its writer beyond any limit. */
    (*made)->descriptor = open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
    (*made)->owns_descriptor = (*made)->descriptor >= 0;
    if ((*made)->owns_descriptor) {
        return GPB_OK;
    }
    const gpb_status status = piece_reader_failure(path, error);
    piece_reader_free(*made);
    *made = NULL;
    return status;
}

gpb_status piece_reader_next(piece_reader *reader, span *piece, piece_state *state,
                             gpb_error *error)
{
    *piece = span_of("");
    *state = PIECES_GO_ON;
    if (reader->unused.length == 0 && !reader->file_ended) {
        TRY(refill(reader, error));
    }
    if (!reader->started && reader->unused.length > 0) {
        reader->started = true;
        reader->packed = reader->raw[0] == GZIP_FIRST_BYTE; /* which starts no text */
    }
    if (reader->packed) {
        return unpack(reader, piece, state, error);
    }
    *piece = reader->unused;
    *state = reader->file_ended ? PIECES_ENDED : PIECES_GO_ON;
    reader->unused.length = 0;
    return GPB_OK;
}

void piece_reader_free(piece_reader *reader)
{
#ifdef HAVE_ZLIB
    if (reader != NULL && reader->stream.state != NULL) {
        (void)inflateEnd(&reader->stream);
    }
#endif
    if (reader != NULL && reader->owns_descriptor) {
        (void)close(reader->descriptor);
    }
    memory_free(reader);
}
