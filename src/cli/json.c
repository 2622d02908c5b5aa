#include "cli/json.h"

#include "cli/console.h"
#include "report/printable.h"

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

void json_put_text(const char *text)
{
    if (text == NULL) {
        put(stdout, "null");
        return;
    }
    put(stdout, "\"");
    while (*text != '\0') {
        const utf8_character next = character_at(text);
        if (!next.valid || next.control) {
            put(stdout, "\\u%04lx", next.valid ? next.code : 0xFFFDUL);
        } else {
            put(stdout, "%s%.*s", *text == '"' || *text == '\\' ? "\\" : "", (int)next.length,
                text);
        }
        text += next.length;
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
