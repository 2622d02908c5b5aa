#include "config.h"

#include "proof/token_reader.h"

#include "base/error.h"
#include "base/memory.h"
#include "graph/exact.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#ifdef HAVE_ZLIB
#include <zlib.h>
#endif

enum { CHUNK_SIZE = 1 << 15, LONGEST_TOKEN = 1 << 15, SMALL_DIGITS = 18 };

struct token_source {
    int descriptor; /* or -1 */
#ifdef HAVE_ZLIB
    gzFile packed; /* it owns the descriptor, and passes plain text through */
#endif
    const char *next;
    const char *end;
    char chunk[CHUNK_SIZE];
    char token[LONGEST_TOKEN + 1];
};

void reader_require(token_reader *in, bool holds, const char *broken)
{
    if (!holds && in->status == GPB_OK) {
        in->status = FAIL(in->error, GPB_ERROR_INPUT, "%s:%zu: not a valid certificate: %s",
                          in->name, in->line, broken);
    }
}

void reader_adopt(token_reader *in, gpb_status status)
{
    in->status = in->status != GPB_OK ? in->status : status;
}

static void fail_to_read(token_reader *in)
{
    char reason[128] = "";
    (void)strerror_r(errno, reason, sizeof reason);
    in->status = FAIL(in->error, GPB_ERROR_INPUT, "%s: cannot read it: %s", in->name, reason);
}

#ifdef HAVE_ZLIB

static bool start_unpacking(token_source *source)
{
    source->packed = gzdopen(source->descriptor, "rb");
    return source->packed != NULL;
}

static ssize_t read_chunk(token_reader *in)
{
    const int count = gzread(in->source->packed, in->source->chunk, CHUNK_SIZE);
    int cause = Z_OK;
    (void)gzerror(in->source->packed, &cause);
    reader_require(in, cause == Z_OK || cause == Z_ERRNO,
                   "its compressed data is damaged or cut short");
    return count;
}

static void close_source(token_source *source)
{
    if (source->packed != NULL) {
        (void)gzclose(source->packed);
    } else {
        (void)close(source->descriptor);
    }
}

#else

static bool start_unpacking(token_source *source)
{
    return source != NULL;
}

static ssize_t read_chunk(token_reader *in)
{
    const ssize_t count = read(in->source->descriptor, in->source->chunk, CHUNK_SIZE);
    reader_require(in, count < 2 || memcmp(in->source->chunk, "\x1F\x8B", 2) != 0,
                   "it is compressed, and this gpbound was built without zlib");
    return count;
}

static void close_source(token_source *source)
{
    (void)close(source->descriptor);
}

#endif

static bool refill(token_reader *in)
{
    token_source *source = in->source;
    const ssize_t count = source->descriptor >= 0 && in->status == GPB_OK ? read_chunk(in) : 0;
    if (count < 0 && in->status == GPB_OK) {
        fail_to_read(in);
    }
    source->next = source->chunk;
    source->end = source->chunk + (count > 0 ? count : 0);
    return count > 0;
}

static inline int peek(token_reader *in)
{
    return in->source->next < in->source->end || refill(in) ? (unsigned char)*in->source->next
                                                            : EOF;
}

static bool is_blank(int c)
{
    return c == ' ' || (c >= '\t' && c <= '\r');
}

static void advance(token_reader *in)
{
    token_source *source = in->source;
    bool comment = false;
    int c = peek(in);
    for (; c != EOF && (comment || is_blank(c) || c == '#'); source->next++, c = peek(in)) {
        comment = c == '#' || (comment && c != '\n');
        in->line += c == '\n';
    }
    size_t length = 0;
    for (; c > ' ' && c != '#' && length < LONGEST_TOKEN; source->next++, c = peek(in)) {
        source->token[length++] = (char)c;
    }
    reader_require(in, c == EOF || c == '#' || is_blank(c), "a token is too long, or is not text");
    source->token[in->status == GPB_OK ? length : 0] = '\0';
}

static gpb_status start(token_reader *in, const char *name, gpb_error *error)
{
    *in = (token_reader){
        .error = error, .name = name, .line = 1, .token = "", .source = NEW(token_source, 1)};
    if (in->source == NULL) {
        return in->status = FAIL_MEMORY(error);
    }
    in->source->descriptor = -1;
    in->source->next = in->source->end = in->source->chunk;
    in->token = in->source->token;
    return GPB_OK;
}

gpb_status token_reader_open(token_reader *in, const char *path, gpb_error *error)
{
    const bool standard = strcmp(path, "-") == 0;
    TRY(start(in, standard ? "standard input" : path, error));
    in->source->descriptor =
        standard ? fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0) : open(path, O_RDONLY | O_CLOEXEC);
    if (in->source->descriptor < 0) {
        fail_to_read(in);
    } else if (!start_unpacking(in->source)) {
        in->status = FAIL_MEMORY(error);
    }
    advance(in);
    return in->status;
}

gpb_status token_reader_open_memory(token_reader *in, const char *bytes, size_t length,
                                    gpb_error *error)
{
    TRY(start(in, "a stored leaf", error));
    in->source->next = bytes;
    in->source->end = bytes + length;
    advance(in);
    return in->status;
}

void token_reader_close(token_reader *in)
{
    if (in->source != NULL && in->source->descriptor >= 0) {
        close_source(in->source);
    }
    memory_free(in->source);
    in->source = NULL;
}

bool reader_accept(token_reader *in, const char *word)
{
    if (in->status != GPB_OK || strcmp(in->token, word) != 0) {
        return false;
    }
    advance(in);
    return true;
}

void reader_expect(token_reader *in, const char *word)
{
    if (!reader_accept(in, word)) {
        char broken[64];
        (void)snprintf(broken, sizeof broken, "'%s' should come next", word);
        reader_require(in, false, broken);
    }
}

/* Whether the token is an integer of at most SMALL_DIGITS digits, which is then `value`. */
static bool parse_small(token_reader *in, int64_t *value)
{
    const bool negative = in->token[0] == '-';
    const char *digits = in->token + negative;
    size_t count = 0;
    *value = 0;
    for (; digits[count] >= '0' && digits[count] <= '9'; count++) {
        *value = count < SMALL_DIGITS ? 10 * *value + (digits[count] - '0') : 0;
    }
    reader_require(in, count > 0 && digits[count] == '\0', "an integer should come next");
    *value = negative ? -*value : *value;
    return count <= SMALL_DIGITS;
}

void reader_exact(token_reader *in, mpz_t value)
{
    int64_t small = 0;
    if (parse_small(in, &small) || in->status != GPB_OK) {
        exact_from_int64(value, small);
    } else {
        (void)mpz_set_str(value, in->token, 10);
    }
    advance(in);
}

int64_t reader_small(token_reader *in, int64_t least, int64_t most)
{
    int64_t value = 0;
    const bool small = parse_small(in, &value);
    reader_require(in, small && least <= value && value <= most,
                   "a number is out of range, or larger than gpbound can work with");
    advance(in);
    return in->status == GPB_OK ? value : least;
}

size_t reader_count(token_reader *in, const char *word, size_t most)
{
    reader_expect(in, word);
    return (size_t)reader_small(in, 0, (int64_t)most);
}
