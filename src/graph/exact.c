#include "graph/exact.h"

#include "base/error.h"
#include "base/memory.h"

#include <limits.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

bool exact_array_init(exact_array *array, size_t count, size_t bits)
{
    array->stride = bits > 0 ? (bits + GMP_NUMB_BITS - 1) / GMP_NUMB_BITS : 1;
    array->limbs = memory_new(count, array->stride * sizeof(mp_limb_t));
    array->sizes = NEW(int, count);
    return array->limbs != NULL && array->sizes != NULL;
}

void exact_array_free(exact_array *array)
{
    memory_free(array->limbs);
    memory_free(array->sizes);
    *array = (exact_array){0};
}

void exact_array_set(exact_array *array, size_t index, const mpz_t value)
{
    const size_t used = mpz_size(value);
    memmove(array->limbs + index * array->stride, mpz_limbs_read(value), used * sizeof(mp_limb_t));
    array->sizes[index] = mpz_sgn(value) * (int)used;
}

bool exact_array_init_sums(exact_array *sums, size_t count, const exact_array *terms)
{
    return exact_array_init(sums, count, (terms->stride + 1) * GMP_NUMB_BITS);
}

void exact_array_add(exact_array *sums, size_t index, const mpz_t term)
{
    mpz_t view;
    const mpz_srcptr before = exact_array_get(sums, index, view);
    if (mpz_sgn(before) == 0) {
        exact_array_set(sums, index, term);
        return;
    }
    mpz_t sum;
    mpz_init(sum);
    mpz_add(sum, before, term);
    exact_array_set(sums, index, sum);
    mpz_clear(sum);
}

void exact_array_sum(const exact_array *array, size_t count, mpz_t sum)
{
    mpz_t view;
    mpz_set_ui(sum, 0);
    for (size_t i = 0; i < count; i++) {
        mpz_add(sum, sum, exact_array_get(array, i, view));
    }
}

static const char DIGITS[] = "0123456789";

/* Reads an optional exponent at `text`. False unless that is the end of the number. */
static bool parse_exponent(const char *text, long *exponent)
{
    *exponent = 0;
    if (*text != 'e' && *text != 'E') {
        return *text == '\0';
    }
    const char *digits = text + 1 + (text[1] == '+' || text[1] == '-');
    const size_t count = strspn(digits, DIGITS);
    *exponent = strtol(text + 1, NULL, 10);
    return count > 0 && digits[count] == '\0';
}

static void append_digits(mpz_t value, const char *digits, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        mpz_mul_ui(value, value, 10);
        mpz_add_ui(value, value, (unsigned long)(digits[i] - '0'));
    }
}

gpb_status exact_parse(const char *text, const char *what, mpq_t value, gpb_error *error)
{
    const char *whole = text + (*text == '+' || *text == '-');
    const size_t before = strspn(whole, DIGITS);
    const char *fraction = whole + before + (whole[before] == '.');
    const size_t after = strspn(fraction, DIGITS);
    long exponent = 0;
    if (before + after == 0 || !parse_exponent(fraction + after, &exponent)) {
        return FAIL(error, GPB_ERROR_INPUT, "%s is '%.60s', which is not a decimal number", what,
                    text);
    }
    if (exponent > EXACT_MAX_DIGITS - (long)before || exponent < (long)after - EXACT_MAX_DIGITS) {
        return FAIL(error, GPB_ERROR_LIMIT, "%s has over %d digits on one side of the point", what,
                    EXACT_MAX_DIGITS);
    }
    mpq_set_ui(value, 0, 1);
    append_digits(mpq_numref(value), whole, before);
    append_digits(mpq_numref(value), fraction, after);
    exponent -= (long)after;
    mpz_ui_pow_ui(mpq_denref(value), 10, (unsigned long)labs(exponent));
    if (exponent > 0) {
        mpz_mul(mpq_numref(value), mpq_numref(value), mpq_denref(value));
        mpz_set_ui(mpq_denref(value), 1);
    }
    mpq_canonicalize(value);
    if (*text == '-') {
        mpq_neg(value, value);
    }
    return GPB_OK;
}

void exact_format(const mpz_t count, const mpz_t unit, char text[GPB_NUMBER_SIZE])
{
    mpz_t digit;
    mpz_t rest;
    mpz_inits(digit, rest, NULL);
    mpz_abs(rest, count);
    mpz_tdiv_qr(digit, rest, rest, unit);
    size_t length = 0;
    if (mpz_sgn(count) < 0) {
        text[length++] = '-';
    }
    length += strlen(mpz_get_str(text + length, 10, digit));
    if (mpz_sgn(rest) != 0) {
        text[length++] = '.';
    }
    /* Long division, which ends because the unit divides a power of ten. */
    while (mpz_sgn(rest) != 0 && length + 1 < GPB_NUMBER_SIZE) {
        mpz_mul_ui(rest, rest, 10);
        mpz_tdiv_qr(digit, rest, rest, unit);
        text[length++] = DIGITS[mpz_get_ui(digit)];
    }
    text[length] = '\0';
    mpz_clears(digit, rest, NULL);
}

void exact_from_int64(mpz_t target, int64_t value)
{
#if LONG_MAX >= INT64_MAX
    mpz_set_si(target, value);
#else
    const int64_t base = INT64_C(1) << 32U;
    const uint32_t low = (uint32_t)value;
    mpz_set_si(target, (long)((value - low) / base));
    mpz_mul_2exp(target, target, 32);
    mpz_add_ui(target, target, low);
#endif
}

int64_t exact_to_int64(const mpz_t value)
{
    uint64_t size = 0;
    mpz_export(&size, NULL, 1, sizeof size, 0, 0, value);
    return mpz_sgn(value) * (int64_t)size;
}

double exact_scaled(const mpz_t value, long shift)
{
    long exponent = 0;
    const double fraction = mpz_get_d_2exp(&exponent, value);
    return ldexp(fraction, (int)(exponent - shift));
}

gpb_status exact_parse_amount(const char *text, const char *what, mpq_t value, gpb_error *error)
{
    TRY(exact_parse(text, what, value, error));
    if (mpq_sgn(value) < 0) {
        return FAIL(error, GPB_ERROR_INPUT, "%s is %.60s, and cannot be negative", what, text);
    }
    return GPB_OK;
}

bool exact_unit_is_decimal(const mpz_t unit)
{
    mpz_t power;
    mpz_init(power);
    mpz_ui_pow_ui(power, 10, EXACT_MAX_DIGITS);
    const bool decimal = mpz_sgn(unit) > 0 && mpz_divisible_p(power, unit) != 0;
    mpz_clear(power);
    return decimal;
}

double exact_ratio(const mpz_t count, const mpz_t unit)
{
    long exponent = 0;
    const double fraction = mpz_get_d_2exp(&exponent, unit);
    return exact_scaled(count, exponent) / fraction;
}

bool exact_same_ratio(const mpz_t count, const mpz_t unit, const mpz_t other_count,
                      const mpz_t other_unit)
{
    mpz_t difference;
    mpz_init(difference);
    mpz_mul(difference, count, other_unit);
    mpz_submul(difference, other_count, unit);
    const bool same = mpz_sgn(difference) == 0;
    mpz_clear(difference);
    return same;
}
