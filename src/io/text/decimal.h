/* Weights as a file states them: digits times a power of ten, in eight bytes for most. */
#ifndef IO_TEXT_DECIMAL_H
#define IO_TEXT_DECIMAL_H

#include "graph/exact.h"
#include "io/text/buffer.h"

/* The digits have no zero at either end, so equal numbers have equal digits and exponents. Up to
 * nine digits are held here; longer ones are text in a pool. */
typedef struct decimal {
    int32_t digits; /* with the sign; or where the pool has them, if `pooled` */
    int16_t exponent;
    bool pooled;
} decimal;

#define DECIMAL_ONE ((decimal){.digits = 1})

/* Whether the text has the form of -1.5e3. Fortran's 1.5D3 counts too. */
bool decimal_is_valid(span text);

/* A message starts with the quoted text; the caller adds the place. */
gpb_status decimal_parse(span text, buffer *pool, decimal *number, gpb_error *error);

/* The quick way for what most weights are: up to nine digits and nothing else. */
static inline bool decimal_parse_short(span text, decimal *number)
{
    size_t value = 0;
    if (text.length > 9 || !span_count(text, &value)) {
        return false;
    }
    int16_t exponent = 0;
    for (; value > 0 && value % 10 == 0; value /= 10) {
        exponent++;
    }
    *number = (decimal){.digits = (int32_t)value, .exponent = exponent};
    return true;
}

/* Reads a whole number from 0 to 10^18 however it is spelled, such as 3.0 or 3e+00. */
bool decimal_parse_count(span text, size_t *count);

enum { DECIMAL_BINARY_SIZE = 48 };

/* The shortest text that reads back as `value`, in single precision if `single`. */
span decimal_from_binary(double value, bool single, char text[DECIMAL_BINARY_SIZE]);

/* The same as a number. NaN and infinity fail with a message like that of decimal_parse. */
gpb_status decimal_parse_binary(double value, bool single, buffer *pool, decimal *number,
                                gpb_error *error);

static inline bool decimal_is_zero(decimal number)
{
    return !number.pooled && number.digits == 0;
}

bool decimal_is_negative(decimal number, const buffer *pool);
bool decimal_equal(decimal left, decimal right, const buffer *pool);
/* A p with |number| < 10^p. */
int decimal_magnitude(decimal number, const buffer *pool);

/* Sets `value` to number * 10^places, which must be an integer. */
void decimal_scale(decimal number, const buffer *pool, int places, mpz_t value);

void decimal_format(decimal number, const buffer *pool, char text[GPB_NUMBER_SIZE]);

#endif
