/* The characters of a user's text, which is meant as UTF-8 but can hold any bytes. */
#ifndef REPORT_CHARACTER_H
#define REPORT_CHARACTER_H

#include <stdbool.h>
#include <stddef.h>

typedef struct utf8_character {
    size_t length; /* in bytes, and at least 1 */
    unsigned long code;
    bool valid;   /* if not, it is one stray byte */
    bool control; /* it moves the cursor, starts a command, or reverses the text after it */
} utf8_character;

utf8_character character_at(const char *text);

#endif
