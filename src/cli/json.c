#include "cli/json.h"

#include "cli/console.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>

void json_begin(void)
{
    put(stdout, "{\n  \"version\": ");
    json_put_text(gpb_version());
}

void json_end(void)
{
    put(stdout, "\n}\n");
}

void json_key(const char *key)
{
    put(stdout, ",\n  \"%s\": ", key);
}

/* The length of the well-formed UTF-8 sequence at `text`, or 0. A path can hold any bytes. */
static int sequence_length(const unsigned char *text)
{
    const unsigned lead = text[0];
    if (lead < 0xC2 || lead > 0xF4) {
        return lead < 0x80;
    }
    const int length = 2 + (lead >= 0xE0) + (lead >= 0xF0);
    unsigned long code = lead & (0x7FU >> length);
    for (int i = 1; i < length; i++) {
        if ((text[i] & 0xC0U) != 0x80) {
            return 0;
        }
        code = code << 6U | (text[i] & 0x3FU);
    }
    const bool overlong = (length == 3 && code < 0x800) || (length == 4 && code < 0x10000);
    const bool surrogate = code >= 0xD800 && code <= 0xDFFF;
    return overlong || surrogate || code > 0x10FFFF ? 0 : length;
}

void json_put_text(const char *text)
{
    if (text == NULL) {
        put(stdout, "null");
        return;
    }
    put(stdout, "\"");
    while (*text != '\0') {
        const int length = sequence_length((const unsigned char *)text);
        if (length == 0 || (unsigned char)*text < ' ') {
            put(stdout, "\\u%04x", length == 0 ? 0xFFFDU : (unsigned char)*text);
        } else {
            put(stdout, "%s%.*s", *text == '"' || *text == '\\' ? "\\" : "", length, text);
        }
        text += length > 0 ? length : 1;
    }
    put(stdout, "\"");
}

/* With no more digits than it takes to read the same double back. */
void json_put_real(double real)
{
    char text[32] = "null";
    for (int digits = DBL_DIG; isfinite(real) && digits <= DBL_DECIMAL_DIG; digits++) {
        (void)snprintf(text, sizeof text, "%.*g", digits, real == 0 ? 0 : real);
        if (strtod(text, NULL) == real) {
            break;
        }
    }
    put(stdout, "%s", text);
}

void json_text(const char *key, const char *text)
{
    json_key(key);
    json_put_text(text);
}

void json_real(const char *key, double real)
{
    json_key(key);
    json_put_real(real);
}

void json_exact(const char *key, const char *decimal)
{
    json_key(key);
    put(stdout, "%s", decimal != NULL ? decimal : "null");
}

void json_count(const char *key, size_t count)
{
    json_key(key);
    put(stdout, "%zu", count);
}

void json_flag(const char *key, bool flag)
{
    json_exact(key, flag ? "true" : "false");
}
