#include "proof/token_reader.h"

#include "base/memory.h"
#include "io/text/text.h"

#include <inttypes.h>
#include <stdarg.h>
#include <string.h>

/* A token may be over three times as long as gpbound-check allows by default. A number of
 * SMALL_DIGITS digits fits an int64_t. */
enum { LONGEST_TOKEN = 1 << 15, SMALL_DIGITS = 18 };

gpb_status token_reader_init(token_reader *in, const char *name, span start, text_source rest,
                             gpb_error *error)
{
    *in = (token_reader){.error = error,
                         .name = name,
                         .token = NEW(char, LONGEST_TOKEN + 1),
                         .line = 1,
                         .unread = start,
                         .unread_line = 1,
                         .rest = rest};
    in->status = in->token != NULL ? GPB_OK : FAIL_MEMORY(error);
    return in->status;
}

void token_reader_free(token_reader *in)
{
    memory_free(in->token);
    in->token = NULL;
}

/* ---- Failures ---- */

/* The text ends in the token in hand, or before it, so that token is not to blame. */
static bool is_truncated(const token_reader *in)
{
    return in->unread.length == 0 && in->rest.next == NULL && strcmp(in->token, "end") != 0;
}

void reader_fail(token_reader *in, gpb_status status, const char *format, ...)
{
    if (in->status != GPB_OK) {
        return;
    }
    char cause[256] = "";
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);
    in->status = FAIL_AT(in->error, status, in->name, in->line, "%s",
                         status == GPB_ERROR_INPUT && is_truncated(in)
                             ? "not a valid certificate: it is truncated, and stops before 'end'"
                             : cause);
}

void reader_require(token_reader *in, bool holds, const char *broken)
{
    if (!holds) {
        reader_fail(in, GPB_ERROR_INPUT, "not a valid certificate: %s", broken);
    }
}

void reader_adopt(token_reader *in, gpb_status status)
{
    in->status = in->status != GPB_OK ? in->status : status;
}

/* ---- Tokens ---- */

/* Whether a byte is left, which is then the first of `unread`. */
static inline bool has_more(token_reader *in)
{
    while (in->unread.length == 0 && in->rest.next != NULL) {
        span piece;
        if (in->rest.next(in->rest.context, &piece)) {
            in->unread = piece;
        } else {
            in->rest.next = NULL;
        }
    }
    return in->unread.length > 0;
}

/* A carriage return needs its line feed. U+0080 to U+009F are control characters too. */
static bool moves_the_cursor(unsigned char previous, unsigned char byte, bool in_comment)
{
    const bool control = (byte < ' ' && byte != '\t' && byte != '\n' && byte != '\r') ||
                         byte == 0x7f || (previous == 0xc2 && byte >= 0x80 && byte <= 0x9f);
    return (previous == '\r' && byte != '\n') || (control && in_comment);
}

/* The comments go to `kept`, unless that is NULL. */
static void skip_blanks_and_comments(token_reader *in, buffer *kept)
{
    unsigned char previous = 0;
    for (bool comment = false; in->status == GPB_OK && has_more(in);
         in->unread = span_after(in->unread, 1)) {
        const char byte = in->unread.start[0];
        reader_require(in, !moves_the_cursor(previous, (unsigned char)byte, comment),
                       "a control character must not stand here");
        previous = (unsigned char)byte;
        if (kept != NULL && (comment || byte == '#')) {
            in->status = buffer_append(kept, span_head(in->unread, 1), in->error);
        }
        comment = byte == '#' || (comment && byte != '\n');
        if (!comment && !char_is_blank(byte)) {
            in->line = in->unread_line;
            return;
        }
        in->unread_line += byte == '\n';
    }
}

/* Adds to the token as much of it as the piece in hand holds. True if that was the whole piece. */
static bool extend_token(token_reader *in)
{
    const span text = span_head(in->unread, LONGEST_TOKEN + 1 - in->length);
    char *end = in->token + in->length;
    size_t count = 0;
    for (; count < text.length && !char_is_blank(text.start[count]) && text.start[count] != '#';
         count++) {
        end[count] = text.start[count];
    }
    in->length += count;
    in->unread = span_after(in->unread, count);
    return in->unread.length == 0;
}

/* Makes `token` the next one, without taking it. After a failure the text seems to have ended. */
static void look(token_reader *in)
{
    if (in->status == GPB_OK && !in->untaken) {
        in->length = 0;
        in->untaken = true;
        skip_blanks_and_comments(in, NULL);
        while (in->length <= LONGEST_TOKEN && has_more(in) && extend_token(in)) {
        }
        if (in->length > LONGEST_TOKEN) {
            reader_require(in, char_is_digit(in->token[1]), "it is not words and numbers");
            reader_fail(in, GPB_ERROR_LIMIT, "a number has over %d digits", LONGEST_TOKEN - 1);
        }
    }
    in->length = in->status == GPB_OK ? in->length : 0;
    in->token[in->length] = '\0';
}

/* ---- Words ---- */

bool reader_accept(token_reader *in, const char *word)
{
    look(in);
    const bool found = in->length == strlen(word) && memcmp(in->token, word, in->length) == 0;
    in->untaken = !found;
    return found;
}

void reader_expect(token_reader *in, const char *word)
{
    if (!reader_accept(in, word)) {
        reader_fail(in, GPB_ERROR_INPUT, "not a valid certificate: expected %s", word);
    }
}

bool reader_skip_past(token_reader *in, const char *word)
{
    for (; !reader_is_at_end(in); in->untaken = false) {
        if (reader_accept(in, word)) {
            return true;
        }
    }
    return false;
}

bool reader_is_at_end(token_reader *in)
{
    look(in);
    return in->length == 0;
}

void reader_comments(token_reader *in, buffer *comments)
{
    skip_blanks_and_comments(in, comments);
}

/* ---- Numbers ---- */

/* Takes a token that must be an integer. Returns false if it has more than SMALL_DIGITS digits
 * after its leading zeros; otherwise `value` is that integer. */
static bool take_integer(token_reader *in, int64_t *value)
{
    look(in);
    in->untaken = false;
    const bool negative = in->token[0] == '-';
    size_t at = negative;
    size_t significant = 0;
    int64_t size = 0;
    for (; char_is_digit(in->token[at]); at++) {
        significant += significant > 0 || in->token[at] != '0';
        size = significant <= SMALL_DIGITS ? 10 * size + (in->token[at] - '0') : 0;
    }
    reader_require(in, at == in->length && at > (size_t)negative, "expected an integer");
    *value = negative ? -size : size;
    return significant <= SMALL_DIGITS;
}

void reader_exact(token_reader *in, mpz_t value)
{
    int64_t small = 0;
    if (take_integer(in, &small) || in->status != GPB_OK) {
        exact_from_int64(value, in->status == GPB_OK ? small : 0);
    } else {
        (void)mpz_set_str(value, in->token, 10);
    }
}

void reader_append(token_reader *in, exact_list *list, mpz_t value)
{
    reader_exact(in, value);
    if (in->status == GPB_OK) {
        in->status = exact_list_append(list, value, in->error);
    }
}

int64_t reader_small(token_reader *in, const char *what, int64_t least, int64_t most)
{
    int64_t value = 0;
    if (!take_integer(in, &value) || value < least || value > most) {
        reader_fail(in, GPB_ERROR_INPUT,
                    "not a valid certificate, or beyond gpbound's limits: expected %s from %" PRId64
                    " to %" PRId64 ", and not %.40s",
                    what, least, most, in->token);
    }
    return in->status == GPB_OK ? value : least;
}

size_t reader_count(token_reader *in, const char *word, size_t most)
{
    reader_expect(in, word);
    return (size_t)reader_small(in, "a count", 0, (int64_t)most);
}

vertex_pair reader_pair(token_reader *in, size_t n)
{
    const int64_t i = reader_small(in, "a vertex", 1, (int64_t)n);
    const int64_t j = reader_small(in, "a vertex", 1, (int64_t)n);
    reader_require(in, i < j, "a pair of vertices i j must have i < j");
    return (vertex_pair){(uint32_t)i - 1, (uint32_t)j - 1};
}
