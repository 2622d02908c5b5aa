#include "io/text/decimal.h"

#include "base/error.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { SHORT_DIGITS = 9 };

/* A number's text, taken apart. Its size is (the digits of `significant`) * 10^exponent. */
typedef struct number_parts {
    bool negative;
    span significant; /* from the first to the last digit that is not 0; may hold the point */
    size_t digit_count;
    int64_t exponent;
} number_parts;

static bool take_sign(span *text)
{
    static const char unicode_minus[] = "\xE2\x88\x92";
    if (text->length > 0 && (text->start[0] == '-' || text->start[0] == '+')) {
        *text = span_after(*text, 1);
        return text->start[-1] == '-';
    }
    if (text->length > 0 && !char_is_digit(text->start[0]) && span_starts(*text, unicode_minus)) {
        *text = span_after(*text, sizeof unicode_minus - 1);
        return true;
    }
    return false;
}

static const char *skip_digits(const char *at, const char *end)
{
    while (at < end && char_is_digit(*at)) {
        at++;
    }
    return at;
}

static bool parse_exponent(span text, int64_t *exponent)
{
    *exponent = 0;
    if (text.length == 0) {
        return true;
    }
    const char mark = char_lower(text.start[0]);
    text = span_after(text, 1);
    const bool negative = take_sign(&text);
    size_t size = 0;
    if ((mark != 'e' && mark != 'd') || !span_count(text, &size)) {
        return false;
    }
    const uint64_t beyond_any_file = UINT64_C(1) << 40U;
    *exponent = (negative ? -1 : 1) * (int64_t)(size < beyond_any_file ? size : beyond_any_file);
    return true;
}

static bool take_apart(span text, number_parts *parts)
{
    parts->negative = take_sign(&text);
    const char *end = text.start + text.length;
    const char *first = text.start;
    const char *point = skip_digits(first, end);
    const bool has_point = point < end && *point == '.';
    const char *last = has_point ? skip_digits(point + 1, end) : point;
    if (last - first == has_point || !parse_exponent(span_between(last, end), &parts->exponent)) {
        return false;
    }
    while (first < last && (*first == '0' || *first == '.')) {
        first++;
    }
    while (first < last && (last[-1] == '0' || last[-1] == '.')) {
        last--;
    }
    parts->significant = span_between(first, last);
    parts->digit_count = parts->significant.length - (first < point && point < last);
    parts->exponent = first < last ? parts->exponent + (point - last) + (last > point) : 0;
    return true;
}

bool decimal_is_valid(span text)
{
    number_parts parts;
    return take_apart(text, &parts);
}

static uint64_t digits_value(span significant)
{
    uint64_t value = 0;
    for (size_t i = 0; i < significant.length; i++) {
        if (significant.start[i] != '.') {
            value = 10 * value + (uint64_t)(significant.start[i] - '0');
        }
    }
    return value;
}

static gpb_status store_digits(const number_parts *parts, buffer *pool, decimal *number,
                               gpb_error *error)
{
    if (pool->length > INT32_MAX) {
        return FAIL(error, GPB_ERROR_LIMIT, "past the limit of 2 GB of digits in long weights");
    }
    TRY(buffer_reserve(pool, parts->digit_count + 2, error));
    char *copy = pool->bytes + pool->length;
    size_t length = 0;
    if (parts->negative) {
        copy[length++] = '-';
    }
    for (size_t i = 0; i < parts->significant.length; i++) {
        if (parts->significant.start[i] != '.') {
            copy[length++] = parts->significant.start[i];
        }
    }
    copy[length++] = '\0';
    number->pooled = true;
    number->digits = (int32_t)pool->length;
    buffer_advance(pool, length);
    return GPB_OK;
}

gpb_status decimal_parse(span text, buffer *pool, decimal *number, gpb_error *error)
{
    number_parts parts;
    if (!take_apart(text, &parts)) {
        return FAIL(error, GPB_ERROR_INPUT, "'%.*s', which is not a finite decimal number",
                    SPAN_SHOWN(text));
    }
    if (parts.exponent < -EXACT_MAX_DIGITS ||
        parts.exponent + (int64_t)parts.digit_count > EXACT_MAX_DIGITS) {
        return FAIL(error, GPB_ERROR_LIMIT,
                    "'%.*s', which is past the limit of %d digits on each side of the point",
                    SPAN_SHOWN(text), EXACT_MAX_DIGITS);
    }
    *number = (decimal){.exponent = (int16_t)parts.exponent};
    if (parts.digit_count > SHORT_DIGITS) {
        return store_digits(&parts, pool, number, error);
    }
    number->digits = (parts.negative ? -1 : 1) * (int32_t)digits_value(parts.significant);
    return GPB_OK;
}

bool decimal_parse_count(span text, size_t *count)
{
    enum { COUNT_DIGITS = sizeof(size_t) >= 8 ? 19 : 9 };
    number_parts parts;
    if (!take_apart(text, &parts) || parts.negative || parts.exponent < 0 ||
        parts.exponent + (int64_t)parts.digit_count > COUNT_DIGITS) {
        return false;
    }
    *count = (size_t)digits_value(parts.significant);
    for (int64_t i = 0; i < parts.exponent; i++) {
        *count *= 10;
    }
    return true;
}

static bool reads_back(const char *text, double value, bool single)
{
    return (single ? (double)strtof(text, NULL) : strtod(text, NULL)) == value;
}

/* Writes `value` to so many digits, in the locale's spelling. False if none that short reads back.
 * The nearest is the one to try, except at a power of two: its neighbour above is twice as far
 * away as the one below, so the next decimal up may read back where the nearest does not. */
static bool print_digits(double value, bool single, int digits, char text[DECIMAL_BINARY_SIZE])
{
    (void)snprintf(text, DECIMAL_BINARY_SIZE, "%.*e", digits - 1, value);
    if (reads_back(text, value, single)) {
        return true;
    }
    int exponent = 0;
    char *mark = strchr(text, 'e');
    if (mark == NULL || fabs(frexp(value, &exponent)) != 0.5 || mark[-1] == '9') {
        return false;
    }
    mark[-1]++;
    return reads_back(text, value, single);
}

span decimal_from_binary(double value, bool single, char text[DECIMAL_BINARY_SIZE])
{
    /* No two decimals of FLT_DIG or DBL_DIG digits share a normal number, so a shorter form would
     * show as zeros at the end. */
    const bool normal = fabs(value) >= (single ? FLT_MIN : DBL_MIN);
    int digits = single ? FLT_DIG : DBL_DIG;
    digits = normal ? digits : 1;
    char local[DECIMAL_BINARY_SIZE] = "";
    while (!print_digits(value, single, digits, local) && digits < DBL_DECIMAL_DIG) {
        digits++;
    }
    /* The locale chose the decimal mark, which may be several bytes. */
    size_t length = 0;
    for (const char *at = local; *at != '\0'; at++) {
        if (char_is_digit(*at) || char_is_letter(*at) || *at == '-' || *at == '+') {
            text[length++] = *at;
        } else if (length > 0 && text[length - 1] != '.') {
            text[length++] = '.';
        }
    }
    text[length] = '\0';
    return (span){text, length};
}

/* Most weights have at most nine digits, and are found without printing. A division of exact
 * numbers rounds just as reading the decimal would. */
static bool find_short_decimal(double value, decimal *number)
{
    double power = 1;
    for (int places = 0; places <= SHORT_DIGITS && fabs(value * power) < 999999999; places++) {
        const double digits = rint(value * power);
        if (digits / power == value) {
            *number = (decimal){.digits = (int32_t)digits, .exponent = (int16_t)-places};
            for (; number->digits != 0 && number->digits % 10 == 0; number->digits /= 10) {
                number->exponent++;
            }
            return true;
        }
        power *= 10;
    }
    return false;
}

gpb_status decimal_parse_binary(double value, bool single, buffer *pool, decimal *number,
                                gpb_error *error)
{
    /* Below 2^24 every integer is its own shortest decimal, in single precision too. */
    const bool may_be_short = !single || (fabs(value) < 0x1p24 && value == rint(value));
    if (may_be_short && find_short_decimal(value, number)) {
        return GPB_OK;
    }
    char text[DECIMAL_BINARY_SIZE];
    return decimal_parse(decimal_from_binary(value, single, text), pool, number, error);
}

bool decimal_is_negative(decimal number, const buffer *pool)
{
    return number.pooled ? pool->bytes[number.digits] == '-' : number.digits < 0;
}

bool decimal_equal(decimal left, decimal right, const buffer *pool)
{
    if (left.exponent != right.exponent || left.pooled != right.pooled) {
        return false;
    }
    return left.pooled ? strcmp(pool->bytes + left.digits, pool->bytes + right.digits) == 0
                       : left.digits == right.digits;
}

int decimal_magnitude(decimal number, const buffer *pool)
{
    return number.exponent +
           (number.pooled ? (int)strlen(pool->bytes + number.digits) : SHORT_DIGITS);
}

void decimal_scale(decimal number, const buffer *pool, int places, mpz_t value)
{
    static const unsigned long powers[SHORT_DIGITS + 1] = {
        1, 10, 100, 1000, 10000, 100000, 1000000, 10000000, 100000000, 1000000000};
    if (number.pooled) {
        (void)mpz_set_str(value, pool->bytes + number.digits, 10);
    } else {
        mpz_set_si(value, number.digits);
    }
    for (int left = number.exponent + places; left > 0; left -= SHORT_DIGITS) {
        mpz_mul_ui(value, value, powers[left < SHORT_DIGITS ? left : SHORT_DIGITS]);
    }
}

void decimal_format(decimal number, const buffer *pool, char text[GPB_NUMBER_SIZE])
{
    const int places = number.exponent < 0 ? -number.exponent : 0;
    mpz_t count;
    mpz_t unit;
    mpz_inits(count, unit, NULL);
    decimal_scale(number, pool, places, count);
    decimal_scale(DECIMAL_ONE, pool, places, unit);
    exact_format(count, unit, text);
    mpz_clears(count, unit, NULL);
}
