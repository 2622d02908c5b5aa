/* Users' text, such as a path or a vertex's name, can hold any bytes. Some of them would steer a
 * terminal, and so could rewrite a verdict on the screen. */
#ifndef REPORT_PRINTABLE_H
#define REPORT_PRINTABLE_H

#include "io/text/character.h"

enum { LONGEST_ESCAPE = 4 }; /* for each byte of the original */

/* Copies the text with control characters and stray bytes spelled out, as in \x1b or \u202e. What
 * does not fit in `size` bytes is left off. */
void make_printable(const char *text, char *printable, size_t size);

#endif
