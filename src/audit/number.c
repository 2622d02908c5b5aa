#include "audit/number.h"

#include "base/error.h"

#include <math.h>
#include <string.h>

enum { DIFFERENCE_PLACES = 12 };

size_t number_places(const char *number)
{
    const char *point = strchr(number, '.');
    return point == NULL ? 0 : strlen(point + 1);
}

bool number_is_fraction(const char *number)
{
    return strchr(number, '/') != NULL;
}

void number_read(const char *number, mpq_t value)
{
    mpq_init(value);
    if (number_is_fraction(number)) {
        (void)mpq_set_str(value, number, 10);
        mpq_canonicalize(value);
        return;
    }
    for (const char *digit = number; *digit != '\0'; digit++) {
        if (*digit >= '0' && *digit <= '9') {
            mpz_mul_ui(mpq_numref(value), mpq_numref(value), 10);
            mpz_add_ui(mpq_numref(value), mpq_numref(value), (unsigned long)(*digit - '0'));
        }
    }
    mpz_ui_pow_ui(mpq_denref(value), 10, (unsigned long)number_places(number));
    mpq_canonicalize(value);
    if (number[0] == '-') {
        mpq_neg(value, value);
    }
}

gpb_status number_normalise(const char *text, const char *what, char number[GPB_NUMBER_SIZE],
                            gpb_error *error)
{
    mpq_t value;
    mpq_init(value);
    const gpb_status status = exact_parse(text, what, value, error);
    exact_format(mpq_numref(value), mpq_denref(value), number);
    mpq_clear(value);
    return status;
}

gpb_status number_normalise_fraction(const char *text, const char *what,
                                     char number[GPB_NUMBER_SIZE], gpb_error *error)
{
    static const char DIGITS[] = "0123456789";
    const char *above = text + (text[0] == '-');
    const char *slash = above + strspn(above, DIGITS);
    if (slash == above || *slash != '/' || slash[1 + strspn(slash + 1, DIGITS)] != '\0' ||
        slash[1 + strspn(slash + 1, "0")] == '\0') {
        return FAIL(error, GPB_ERROR_INPUT, "%s is '%.60s', which is not a fraction such as 5/14",
                    what, text);
    }
    if (strlen(above) > 2 * (size_t)EXACT_MAX_DIGITS) {
        return FAIL(error, GPB_ERROR_LIMIT, "%s has over %d digits", what, 2 * EXACT_MAX_DIGITS);
    }
    memcpy(number, text, strlen(text) + 1);
    return GPB_OK;
}

/* It overwrites `value`. */
static void write_rounded(mpq_t value, size_t places, number_direction direction,
                          char rounded[GPB_NUMBER_SIZE])
{
    mpz_t unit;
    mpz_init(unit);
    mpz_ui_pow_ui(unit, 10, (unsigned long)places);
    mpz_ptr count = mpq_numref(value);
    mpz_mul(count, count, unit);
    if (direction == NUMBER_UP) {
        mpz_cdiv_q(count, count, mpq_denref(value));
    } else {
        mpz_fdiv_q(count, count, mpq_denref(value));
    }
    exact_format(count, unit, rounded);
    mpz_clear(unit);
}

void number_subtract(const char *left, const char *right, char difference[GPB_NUMBER_SIZE])
{
    mpq_t first;
    mpq_t second;
    number_read(left, first);
    number_read(right, second);
    mpq_sub(first, first, second);
    if (number_is_fraction(left) || number_is_fraction(right)) {
        write_rounded(first, DIFFERENCE_PLACES, NUMBER_UP, difference);
    } else {
        exact_format(mpq_numref(first), mpq_denref(first), difference);
    }
    mpq_clears(first, second, NULL);
}

int number_compare(const char *left, const char *right)
{
    mpq_t first;
    mpq_t second;
    number_read(left, first);
    number_read(right, second);
    const int order = mpq_cmp(first, second);
    mpq_clears(first, second, NULL);
    return order;
}

/* Initialises `gap`. */
static void read_gap(const char *lower, const char *upper, mpq_t gap)
{
    mpq_t low;
    mpq_t high;
    number_read(lower, low);
    number_read(upper, high);
    mpq_init(gap);
    if (mpq_cmp(low, high) < 0) {
        mpq_sub(gap, high, low);
        mpq_neg(low, low); /* as lower < upper, the larger size is -lower or upper */
        mpq_div(gap, gap, mpq_cmp(low, high) > 0 ? low : high);
    }
    mpq_clears(low, high, NULL);
}

double number_gap(const char *lower, const char *upper)
{
    mpq_t gap;
    read_gap(lower, upper, gap);
    const double rounded = mpq_sgn(gap) > 0 ? nextafter(mpq_get_d(gap), HUGE_VAL) : 0;
    mpq_clear(gap);
    return rounded;
}

void number_percent(const mpz_t part, const mpz_t whole, char percent[GPB_NUMBER_SIZE])
{
    mpz_t count;
    mpz_t unit;
    mpz_init(count);
    mpz_init_set_ui(unit, 1);
    /* The percentage is 100 part / whole, which has three digits once part >= whole. */
    for (mpz_set(count, part); mpz_sgn(count) > 0 && mpz_cmp(count, whole) < 0;) {
        mpz_mul_ui(count, count, 10);
        mpz_mul_ui(unit, unit, 10);
    }
    mpz_mul_ui(count, count, 100);
    mpz_cdiv_q(count, count, whole);
    exact_format(count, unit, percent);
    mpz_clears(count, unit, NULL);
}

void number_gap_percent(const char *lower, const char *upper, char percent[GPB_NUMBER_SIZE])
{
    mpq_t gap;
    read_gap(lower, upper, gap);
    number_percent(mpq_numref(gap), mpq_denref(gap), percent);
    mpq_clear(gap);
}

void number_round_to_places(const char *number, size_t places, number_direction direction,
                            char rounded[GPB_NUMBER_SIZE])
{
    mpq_t value;
    number_read(number, value);
    write_rounded(value, places, direction, rounded);
    mpq_clear(value);
}

void number_round(const char *number, size_t significant, size_t places, number_direction direction,
                  char rounded[GPB_NUMBER_SIZE])
{
    const size_t point = strcspn(number, ".");
    const size_t first_digit = strspn(number, "-0.");
    const size_t past_last = first_digit + significant - (first_digit > point);
    if (past_last > point + places) {
        places = past_last - point;
    }
    number_round_to_places(number, places, direction, rounded);
}
