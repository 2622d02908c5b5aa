#include "io/text/character.h"

static bool is_control(unsigned long code)
{
    return code < 0x20 || (code >= 0x7F && code <= 0x9F) || (code >= 0x2028 && code <= 0x202E) ||
           (code >= 0x2066 && code <= 0x2069);
}

utf8_character character_first(span text)
{
    const unsigned char *bytes = (const unsigned char *)text.start;
    const unsigned lead = bytes[0];
    const utf8_character one_byte = {1, lead, lead < 0x80, is_control(lead)};
    if (lead < 0xC2 || lead > 0xF4) {
        return one_byte;
    }
    const size_t length = 2U + (lead >= 0xE0) + (lead >= 0xF0);
    unsigned long code = lead & (0x7FU >> length);
    for (size_t i = 1; i < length; i++) {
        if (i == text.length || (bytes[i] & 0xC0U) != 0x80) {
            return one_byte;
        }
        code = code << 6U | (bytes[i] & 0x3FU);
    }
    const bool overlong = (length == 3 && code < 0x800) || (length == 4 && code < 0x10000);
    const bool surrogate = code >= 0xD800 && code <= 0xDFFF;
    if (overlong || surrogate || code > 0x10FFFF) {
        return one_byte;
    }
    return (utf8_character){length, code, true, is_control(code)};
}

utf8_character character_at(const char *text)
{
    enum { LONGEST = 4 }; /* the terminator continues no character, so nothing past it is read */
    return character_first((span){text, LONGEST});
}
