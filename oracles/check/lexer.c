/* Tokens and numbers. Nearly all of a certificate is short numbers, so a token's value is worked
 * out as it is read, and GMP converts only the long ones. */
#include "oracles/check/parts.h"

#include <errno.h>
#include <limits.h>
#include <string.h>

_Noreturn void check_stop(check_reader *in, check_verdict verdict, const char *problem)
{
    /* A cut can break any rule, since it may leave a part of the last word or number. */
    if (verdict == CHECK_INVALID && in->ended && !in->complete) {
        problem = "the file ends too early: it is truncated";
    }
    (void)snprintf(in->cert->problem, sizeof in->cert->problem, "%s: %s", in->field, problem);
    in->verdict = verdict;
    longjmp(in->escape, 1);
}

_Noreturn void check_refuse(check_reader *in, const char *what, size_t limit)
{
    char problem[100];
    (void)snprintf(problem, sizeof problem, "more %s than the limit of %zu", what, limit);
    check_stop(in, CHECK_TOO_LARGE, problem);
}

/* Whoever reads the file on a terminal must see what was checked, so nothing may move the cursor.
 */
static _Noreturn void reject_control(check_reader *in, const char *place, const char *rule)
{
    in->field = place;
    in->cert->line = in->line;
    check_stop(in, CHECK_INVALID, rule);
}

static inline int raw_byte(check_reader *in)
{
    if (in->next == in->end) {
        in->next = in->buffer;
        in->end = in->buffer + fread(in->buffer, 1, CHECK_BUFFER, in->stream);
        *in->end = '\0';
        in->ended = in->next == in->end;
    }
    return in->ended ? EOF : *in->next++;
}

/* CR LF counts as LF. */
static inline int next_byte(check_reader *in)
{
    int c = raw_byte(in);
    if (c == '\r' && (c = raw_byte(in)) != '\n' && c != EOF) {
        reject_control(in, "line end", "a line feed must follow a carriage return");
    }
    return c;
}

/* Those of ASCII but the tab, and U+0080 to U+009F in UTF-8. */
static bool is_control(int previous, int c)
{
    return (c < ' ' && c != '\t') || c == 0x7f || (previous == 0xc2 && c >= 0x80 && c <= 0x9f);
}

/* A comment counts as the line end that closes it. */
static inline int next_character(check_reader *in)
{
    int c = next_byte(in);
    if (c == '#') {
        for (int previous = c; (c = next_byte(in)) != '\n' && c != EOF; previous = c) {
            if (is_control(previous, c)) {
                reject_control(in, "comment", "a control character must not stand here");
            }
        }
    }
    if (c == EOF && ferror(in->stream)) {
        check_stop(in, CHECK_UNREADABLE, strerror(errno));
    }
    in->line += c == '\n';
    return c;
}

static bool is_space(int c)
{
    return c == ' ' || c == '\n' || c == '\t' || c == '\v' || c == '\f';
}

const char *check_token(check_reader *in)
{
    if (in->held) {
        in->held = false;
        return in->token;
    }
    int c = next_character(in);
    while (is_space(c)) {
        c = next_character(in);
    }
    if (c != EOF) {
        in->cert->line = in->line;
    }
    size_t length = 0;
    size_t digits = 0;
    uint64_t size = 0;
    for (; c != EOF && !is_space(c); c = next_character(in)) {
        if (c >= '0' && c <= '9') {
            size =
                size < UINT64_C(100000000000000000) ? 10 * size + (unsigned)(c - '0') : INT64_MAX;
            if (++digits > in->limits->digits) {
                check_refuse(in, "digits in a number", in->limits->digits);
            }
        } else {
            require(in, c > ' ' && c <= '~', "the file must be plain ASCII text");
            require(in, length - digits < CHECK_SHORT_TOKEN, "the word is too long");
        }
        if (length >= CHECK_SHORT_TOKEN) {
            in->token = check_grow(in->token, length + 2, 1);
        }
        in->token[length++] = (char)c;
    }
    in->token[length] = '\0';
    in->is_integer = digits > 0 && length == digits + (in->token[0] == '-');
    in->size = size;
    in->bytes += length + 1;
    return in->token;
}

/* Takes the next token in half the time, if it is a short integer between blanks or line feeds, and
 * all in the buffer. The zero at the buffer's end stops both loops. */
static inline bool take_short_integer(check_reader *in, int64_t *value)
{
    const unsigned char *at = in->next;
    size_t line = in->line;
    for (; *at == ' ' || *at == '\n'; at++) {
        line += *at == '\n';
    }
    const bool negative = *at == '-';
    const unsigned char *const first = at += negative;
    uint64_t size = 0;
    for (; *at >= '0' && *at <= '9'; at++) {
        size = 10 * size + (unsigned)(*at - '0');
    }
    const size_t digits = (size_t)(at - first);
    if (digits == 0 || digits > 18 || digits > in->limits->digits || size >= LONG_MAX ||
        (*at != ' ' && *at != '\n')) {
        return false;
    }
    in->next = at;
    in->line = in->cert->line = line;
    in->bytes += negative + digits + 1;
    in->size = size;
    *value = negative ? -(int64_t)size : (int64_t)size;
    return true;
}

int64_t check_integer(check_reader *in)
{
    int64_t value = 0;
    if (!in->held && take_short_integer(in, &value)) {
        return value;
    }
    const char *token = check_token(in);
    require(in, in->is_integer, "a decimal integer must stand here");
    return token[0] == '-' ? -(int64_t)in->size : (int64_t)in->size;
}

void check_last_number(const check_reader *in, int64_t integer, mpz_t value)
{
    if (in->size < LONG_MAX) {
        mpz_set_si(value, (long)integer);
    } else {
        (void)mpz_set_str(value, in->token, 10);
    }
}

int check_number(check_reader *in, mpz_t value)
{
    check_last_number(in, check_integer(in), value);
    return mpz_sgn(value);
}
