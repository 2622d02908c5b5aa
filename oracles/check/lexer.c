/* Tokens and numbers. Nearly all of a certificate is short numbers, so a token's value is worked
 * out as it is read, and GMP converts only the long ones. */
#include "oracles/check/parts.h"

#include <errno.h>
#include <limits.h>
#include <string.h>

_Noreturn void check_stop(check_reader *in, check_verdict verdict, const char *problem)
{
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

/* A comment counts as the line end that closes it. */
static inline int next_character(check_reader *in)
{
    int c = getc_unlocked(in->stream);
    if (c == '#') {
        while (c != '\n' && c != EOF) {
            c = getc_unlocked(in->stream);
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
    return c == ' ' || (c >= '\t' && c <= '\r');
}

const char *check_token(check_reader *in)
{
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

int64_t check_integer(check_reader *in)
{
    const char *token = check_token(in);
    require(in, token[0] != '\0', "the file ends where a number must stand");
    require(in, in->is_integer, "a decimal integer must stand here");
    return token[0] == '-' ? -(int64_t)in->size : (int64_t)in->size;
}

int check_number(check_reader *in, mpz_t value)
{
    const int64_t integer = check_integer(in);
    if (in->size < LONG_MAX) {
        mpz_set_si(value, (long)integer);
    } else {
        (void)mpz_set_str(value, in->token, 10);
    }
    return mpz_sgn(value);
}
