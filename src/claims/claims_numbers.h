/* The numbers in a table of claims, in any spelling that a graph's weights may have. */
#ifndef CLAIMS_CLAIMS_NUMBERS_H
#define CLAIMS_CLAIMS_NUMBERS_H

#include "io/reading.h"
#include "options/arguments.h"

/* What is known about the table's decimal mark. */
typedef struct claims_numbers {
    gpb_choice decimal_comma; /* as the settings say */
    decimal_marks marks;      /* as the table's numbers show */
} claims_numbers;

gpb_status claims_numbers_start(const arguments *line, char delimiter, claims_numbers *numbers,
                                gpb_error *error);

/* In both of these, `spec` is the option of the cell's column or NULL, and `lines` is at its row.
 * A cell that holds no number is left alone, for its option to take or refuse. */

/* Notes what a cell shows about the decimal mark. It fails only for want of memory. */
gpb_status claims_number_survey(claims_numbers *numbers, const line_reader *lines,
                                const option_spec *spec, span cell, gpb_error *error);
/* Once every cell was surveyed: writes the number as an option takes it, and points `cell` there.
 */
gpb_status claims_number_take(const claims_numbers *numbers, const line_reader *lines,
                              const option_spec *spec, span *cell, char plain[GPB_NUMBER_SIZE],
                              gpb_error *error);

#endif
