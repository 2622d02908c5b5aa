/* What the tables for people show, whether in Markdown or in LaTeX. */
#ifndef CLI_AUDIT_SHOWN_COLUMNS_H
#define CLI_AUDIT_SHOWN_COLUMNS_H

#include "audit/number.h"
#include "cli/audit/results.h"

/* All but the first and the last hold numbers. */
typedef enum shown_column {
    SHOWN_NAME,
    SHOWN_VERTICES,
    SHOWN_GROUPS,
    SHOWN_CAPACITY,
    SHOWN_CLAIM,
    SHOWN_LOWER,
    SHOWN_CUT,
    SHOWN_UPPER,
    SHOWN_GAP,
    SHOWN_VERDICT,
    SHOWN_COUNT
} shown_column;

enum { SHOWN_DIGITS = 8, SHOWN_CHARACTER_SIZE = 24 };

/* Explains the dagger beside a lower bound. */
extern const char SHOWN_DAGGER_NOTE[];

const char *shown_heading(results_table table, shown_column column);
/* The direction in which a column's numbers can be rounded and still be true. */
number_direction shown_safe_side(shown_column column);

/* The text of a cell, which may be put in `room`. Bounds are rounded to SHOWN_DIGITS. */
const char *shown_cell(results_table table, size_t row, shown_column column,
                       char room[GPB_NUMBER_SIZE]);
bool shown_has_dagger(results_table table, size_t row, shown_column column);

/* Whether any row has something in the column, or any cell a dagger. */
bool shown_is_used(results_table table, shown_column column);
bool shown_any_dagger(results_table table);

/* Takes one character off a user's text. A tab or a line end shows as a space, and any other
 * control character is spelled out, as in \x1b. */
void shown_character(const char **text, char shown[SHOWN_CHARACTER_SIZE]);

#endif
