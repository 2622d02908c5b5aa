/* Names and numbers in LaTeX. Widths are in em, and are never less than Computer Modern's. */
#ifndef CLI_AUDIT_LATEX_CELLS_H
#define CLI_AUDIT_LATEX_CELLS_H

#include "audit/number.h"

/* Writes a user's text so that it prints as it stands, in lines of `line_width`: a word that is
 * wider may break anywhere. A very long text is cut short. */
void latex_put_text(const char *text, double line_width, FILE *stream);
double latex_text_width(const char *text);

/* A number as it is typeset. A very long one is rounded and given a power of ten. */
typedef struct latex_number {
    bool approximate;
    char digits[GPB_NUMBER_SIZE];
    long exponent; /* 0 for none */
} latex_number;

void latex_number_make(const char *number, number_direction safe_side, latex_number *made);
double latex_number_width(const latex_number *number);
/* In mathematics, and on several lines if it is wider than `line_width`, which is at least 4. */
void latex_put_number(const latex_number *number, double line_width, FILE *stream);

#endif
