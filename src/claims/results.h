/* What the tables for people show, whether in Markdown or in LaTeX. */
#ifndef CLAIMS_RESULTS_H
#define CLAIMS_RESULTS_H

#include "audit/number.h"
#include "claims/claims.h"

/* All but the first two and the last hold numbers. */
typedef enum shown_column {
    SHOWN_NAME,
    SHOWN_OBJECTIVE,
    SHOWN_VERTICES,
    SHOWN_GROUPS,
    SHOWN_CAPACITY,
    SHOWN_GIVEN_LOWER, /* what is put forward stands before the bound on its side */
    SHOWN_LOWER,
    SHOWN_GIVEN_UPPER,
    SHOWN_UPPER,
    SHOWN_GAP,
    SHOWN_VERDICT,
    SHOWN_COUNT
} shown_column;

enum { SHOWN_DIGITS = 8 };

typedef struct shown_row {
    const char *cell[SHOWN_COUNT]; /* without control characters */
    bool dagger;                   /* beside the proved bound */
    shown_column proved;
} shown_row;

typedef struct shown_table {
    shown_row headings; /* NULL for a column that would be empty throughout */
    shown_row *rows;
    size_t count;
    const char *dagger_note; /* NULL if no row has a dagger */
} shown_table;

static inline bool shown_as_number(shown_column column)
{
    return column > SHOWN_OBJECTIVE && column != SHOWN_VERDICT;
}

/* The direction in which a column's numbers can be rounded and still be true. */
static inline number_direction shown_safe_side(shown_column column)
{
    return column >= SHOWN_GIVEN_UPPER ? NUMBER_UP : NUMBER_DOWN;
}

void results_write_latex(const shown_table *shown, FILE *out);

#endif
