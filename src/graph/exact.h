/* Exact numbers: integers of any size that count units, and their decimal text. */
#ifndef GRAPH_EXACT_H
#define GRAPH_EXACT_H

#include "gpbound.h"

#include <gmp.h>

/* A number has at most this many digits before the decimal point, and as many after it. That
 * admits every double in its 17-digit form, and keeps sums within GPB_NUMBER_SIZE. */
enum { EXACT_MAX_DIGITS = 400 };

/* Integers packed in one block, so that GMP allocates nothing that grows with the graph. */
typedef struct exact_array {
    size_t stride; /* limbs an integer */
    mp_limb_t *limbs;
    int *sizes; /* limbs in use, negated for a negative integer */
} exact_array;

/* `count` zeros, with room for integers of up to `bits` bits. False if memory ran out. */
bool exact_array_init(exact_array *array, size_t count, size_t bits);
void exact_array_free(exact_array *array);
void exact_array_set(exact_array *array, size_t index, const mpz_t value);

/* A read-only view of one integer. `view` needs no mpz_init and no mpz_clear. */
static inline mpz_srcptr exact_array_get(const exact_array *array, size_t index, mpz_t view)
{
    return mpz_roinit_n(view, array->limbs + index * array->stride, array->sizes[index]);
}

/* `count` zeros, with room for sums of the integers in `terms`. */
bool exact_array_init_sums(exact_array *sums, size_t count, const exact_array *terms);
/* The sum must fit the array. */
void exact_array_add(exact_array *sums, size_t index, const mpz_t term);
void exact_array_sum(const exact_array *array, size_t count, mpz_t sum);

/* Reads decimal text such as -1.5e3. A message calls the number `what`. */
gpb_status exact_parse(const char *text, const char *what, mpq_t value, gpb_error *error);
/* The same for a number that cannot be negative. */
gpb_status exact_parse_amount(const char *text, const char *what, mpq_t value, gpb_error *error);

/* Whether the unit is positive and divides 10^EXACT_MAX_DIGITS, as those of a graph do. */
bool exact_unit_is_decimal(const mpz_t unit);

/* Writes count / unit in full, without an exponent. `unit` must divide a power of ten. */
void exact_format(const mpz_t count, const mpz_t unit, char text[GPB_NUMBER_SIZE]);

/* GMP's own conversions take a long, which may have only 32 bits. */
void exact_from_int64(mpz_t target, int64_t value);
int64_t exact_to_int64(const mpz_t value);

/* value * 2^-shift, without overflow on the way. */
double exact_scaled(const mpz_t value, long shift);
/* count / unit, likewise. */
double exact_ratio(const mpz_t count, const mpz_t unit);
/* Whether count / unit = other_count / other_unit. */
bool exact_same_ratio(const mpz_t count, const mpz_t unit, const mpz_t other_count,
                      const mpz_t other_unit);

#endif
