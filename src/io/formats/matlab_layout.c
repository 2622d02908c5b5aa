/* What is read from the bytes of a MATLAB file without matio. */
#include "io/formats/readers.h"

#include <string.h>

bool matlab_has_header(span bytes)
{
    /* From version 5 on, the header ends in a version number and a mark of the byte order. */
    enum { VERSION_AT = 124 };
    if (bytes.length < VERSION_AT + 4) {
        return false;
    }
    const char *end = bytes.start + VERSION_AT;
    return (end[0] == '\0' && memcmp(end + 2, "IM", 2) == 0) ||
           (end[1] == '\0' && memcmp(end + 2, "MI", 2) == 0);
}
