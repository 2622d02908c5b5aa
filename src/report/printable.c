#include "report/printable.h"

#include <stdio.h>
#include <string.h>

void make_printable(const char *text, char *printable, size_t size)
{
    size_t used = 0;
    while (*text != '\0') {
        const utf8_character next = character_at(text);
        char piece[24] = "";
        if (next.valid && !next.control) {
            memcpy(piece, text, next.length);
        } else {
            (void)snprintf(piece, sizeof piece, next.length == 1 ? "\\x%02lx" : "\\u%04lx",
                           next.code);
        }
        const size_t length = strlen(piece);
        if (used + length >= size) {
            break;
        }
        memcpy(printable + used, piece, length + 1);
        used += length;
        text += next.length;
    }
    printable[used] = '\0';
}
