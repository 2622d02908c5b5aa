/* The characters of a user's text, which is meant as UTF-8 but can hold any bytes. */
#ifndef IO_TEXT_CHARACTER_H
#define IO_TEXT_CHARACTER_H

#include "io/text/span.h"

typedef struct utf8_character {
    size_t length; /* in bytes, and at least 1 */
    unsigned long code;
    bool valid;   /* if not, it is one stray byte */
    bool control; /* it moves the cursor, starts a command, or reverses the text after it */
} utf8_character;

/* The first character of a span that is not empty, and of a string. */
utf8_character character_first(span text);
utf8_character character_at(const char *text);

#endif
