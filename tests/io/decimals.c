/* Exact weights from random text and random doubles. */
#include "base/random.h"
#include "cases.h"
#include "io/text/decimal.h"

#include <math.h>
#include <stdlib.h>

/* The readers' parser against the one for options, which shares no code with it. */
static void random_decimals(void **state)
{
    (void)state;
    static const char alphabet[] = "00001234567899..-e";
    random_stream random = {1};
    mpq_t expected;
    mpq_t actual;
    mpq_inits(expected, actual, NULL);
    size_t valid = 0;
    for (size_t trial = 0; trial < 20000; trial++) {
        char text[GPB_NUMBER_SIZE] = "";
        for (size_t i = 1 + random_below(&random, 16); i-- > 0;) {
            text[i] = alphabet[random_below(&random, sizeof alphabet - 1)];
        }
        if (exact_parse(text, "it", expected, NULL) != GPB_OK) {
            continue;
        }
        buffer pool = {0};
        decimal number;
        assert_int_equal(decimal_parse(span_of(text), &pool, &number, NULL), GPB_OK);
        decimal_format(number, &pool, text);
        buffer_free(&pool);
        assert_int_equal(exact_parse(text, "it", actual, NULL), GPB_OK);
        assert_true(mpq_equal(expected, actual));
        valid++;
    }
    assert_true(valid > 5000);
    mpq_clears(expected, actual, NULL);
}

/* The way without printing must find the decimal that printing does. */
static void random_doubles(void **state)
{
    (void)state;
    random_stream random = {2};
    for (size_t trial = 0; trial < 20000; trial++) {
        const double digits = (double)random_below(&random, (size_t)1 << (1 + trial % 31)) - 9;
        const double value =
            digits / pow(10, (double)random_below(&random, 13)) * (double)(trial % 3 + 1);
        char text[DECIMAL_BINARY_SIZE];
        buffer pool = {0};
        decimal quick;
        decimal printed;
        assert_int_equal(decimal_parse_binary(value, false, &pool, &quick, NULL), GPB_OK);
        assert_int_equal(
            decimal_parse(decimal_from_binary(value, false, text), &pool, &printed, NULL), GPB_OK);
        assert_true(strtod(text, NULL) == value && decimal_equal(quick, printed, &pool));
        buffer_free(&pool);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(random_decimals),
        cmocka_unit_test(random_doubles),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
