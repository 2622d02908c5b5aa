/* Exact arithmetic on decimal text. All functions but the first two take numbers in the
 * library's own form: digits with an optional sign and point, and no exponent. All but
 * number_places and number_round also take a fraction, such as -6/36. */
#ifndef AUDIT_NUMBER_H
#define AUDIT_NUMBER_H

#include "graph/exact.h"

/* Brings a user's number, such as +.5e3, into that form. A message calls it `what`. */
gpb_status number_normalise(const char *text, const char *what, char number[GPB_NUMBER_SIZE],
                            gpb_error *error);

/* The same for a fraction, which stays one. */
gpb_status number_normalise_fraction(const char *text, const char *what,
                                     char number[GPB_NUMBER_SIZE], gpb_error *error);
bool number_is_fraction(const char *number);
/* Initialises `value`. Unlike exact_parse it has no limit on the digits, so it cannot fail. */
void number_read(const char *number, mpq_t value);

static inline const char *number_unless_empty(const char *number)
{
    return number[0] != '\0' ? number : NULL;
}

/* Negative, zero or positive, as `left` is below, at or above `right`. */
int number_compare(const char *left, const char *right);

/* If either is a fraction, the difference is rounded up to 12 places. */
void number_subtract(const char *left, const char *right, char difference[GPB_NUMBER_SIZE]);

/* (upper - lower) / max(|upper|, |lower|), rounded up; 0 if they are equal. */
double number_gap(const char *lower, const char *upper);

/* part / whole in percent, rounded up to three digits or to a whole percent; part >= 0. */
void number_percent(const mpz_t part, const mpz_t whole, char percent[GPB_NUMBER_SIZE]);
/* number_gap in that form. */
void number_gap_percent(const char *lower, const char *upper, char percent[GPB_NUMBER_SIZE]);

/* The number of digits after the point. */
size_t number_places(const char *number);

typedef enum number_direction { NUMBER_DOWN, NUMBER_UP } number_direction;

void number_round_to_places(const char *number, size_t places, number_direction direction,
                            char rounded[GPB_NUMBER_SIZE]);
/* Drops the digits after the point that are beyond both `places` and `significant` digits. */
void number_round(const char *number, size_t significant, size_t places, number_direction direction,
                  char rounded[GPB_NUMBER_SIZE]);

#endif
